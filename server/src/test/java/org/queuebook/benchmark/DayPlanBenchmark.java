package org.queuebook.benchmark;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.queuebook.model.contact.Day;
import org.queuebook.model.contact.DayForecast;
import org.queuebook.model.contact.DayPlan;
import org.queuebook.model.contact.Goals;
import org.queuebook.model.contact.Seconds;

/** Planning synthetic days of 48 half-hours that peak at about 200 agents, with short calls and with long ones. */
final class DayPlanBenchmark implements Benchmark {
    private static final int HALF_HOURS = 48;
    private static final int DAYS = 8;
    private static final Seconds WITHIN = Seconds.of(20);
    private static final Goals GOALS = Goals.of(0.8, WITHIN);

    @Override
    public void run(Bench bench) throws Exception {
        double oneDay = 0;
        for (int minutes : new int[] {4, 15}) {
            DayForecast forecast = forecast(1, minutes);
            Day plan = DayPlan.of(forecast, GOALS);
            int[] agents =
                    IntStream.rangeClosed(1, HALF_HOURS).map(plan::agents).toArray();
            oneDay = bench.median(21, () -> DayPlan.of(forecast, GOALS));
            double evaluation = bench.median(31, () -> Day.of(forecast, agents, WITHIN));
            int peak = IntStream.of(agents).max().orElseThrow();
            bench.slower(
                    "day_plan, " + minutes + "-minute calls, peak " + peak + ", beside one day",
                    oneDay,
                    evaluation,
                    30);
        }
        DayForecast week = forecast(DAYS, 15);
        double manyDays = bench.median(11, () -> DayPlan.of(week, GOALS));
        bench.slower("day_plan, " + DAYS + " times the intervals in one run", manyDays, oneDay, 1.5 * DAYS);
    }

    static DayForecast forecast(int days, int ahtMinutes) {
        SplittableRandom random = new SplittableRandom(1);
        double[] calls = IntStream.range(0, days * HALF_HOURS)
                .mapToDouble(i -> 10 + 178 * Math.pow(Math.sin(Math.PI * i / HALF_HOURS), 2))
                .map(load -> load * random.nextDouble(0.97, 1.03) * 30 / ahtMinutes)
                .toArray();
        return DayForecast.of(calls, Seconds.ofMinutes(30), Seconds.ofMinutes(ahtMinutes));
    }
}
