package org.queuebook.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import org.queuebook.server.Program;

/** {@code staff --carry-over} on many short runs of a large team, and on one long run of a small one. */
final class CarryOverBenchmark implements Benchmark {
    private static final int HOURS = 365 * 24;
    private static final int WEEKDAYS = 164;
    private static final int INTERVALS_A_DAY = 169;

    @Override
    public void run(Bench bench) throws Exception {
        Path calls = Files.writeString(bench.folder().resolve("calls.csv"), weekdays());
        Path result = bench.folder().resolve("staffed.csv");
        double[] times = bench.medians(
                3,
                bench.queuebook("", "staff", calls, "--aht", "240", "--carry-over", "-o", result),
                bench.queuebook("", "staff", calls, "--aht", "240", "-o", result));
        bench.slower("staff --carry-over on 27,716 five-minute intervals, beside plain staff", times[0], times[1], 30);
        planYear(bench);
    }

    /**
     * Synthetic weekdays of a bank, from 07:00 to 21:05. Five minutes bring about 90 calls at opening, 290 from 10:00
     * and 70 at closing. Each day has a level of its own, and each interval scatters a little more than a Poisson count.
     */
    private static String weekdays() {
        Random random = new Random(WEEKDAYS);
        StringBuilder table = new StringBuilder("Time,Calls\n");
        for (int day = 0; day < WEEKDAYS; day++) {
            LocalDateTime opening = LocalDateTime.of(2027, 3, 1, 7, 0).plusDays(day / 5 * 7 + day % 5);
            double level = (day % 5 == 0 ? 1.12 : 0.97) * (1 + 0.06 * random.nextGaussian());
            for (int i = 0; i < INTERVALS_A_DAY; i++) {
                double hour = 7 + i / 12.0;
                double opened = 1 / (1 + Math.exp(2.5 * (8.7 - hour)));
                double stillOpen = 1 / (1 + Math.exp(0.75 * (hour - 17.2)));
                double usual = level * (85 - 2 * (hour - 7) + 215 * opened * stillOpen);
                table.append(opening.plusMinutes(5L * i))
                        .append(',')
                        .append(Math.round(usual + 1.2 * Math.sqrt(usual) * random.nextGaussian()))
                        .append('\n');
            }
        }
        return table.toString();
    }

    /** A synthetic year of hourly arrivals who stay three hours. */
    private static void planYear(Bench bench) throws Exception {
        Random random = new Random(HOURS);
        StringBuilder table = new StringBuilder("Time,Arrivals\n");
        for (int hour = 0; hour < HOURS; hour++) {
            double usual = 6 - 4 * Math.cos(2 * Math.PI * (hour - 3) / 24);
            table.append(LocalDateTime.of(2027, 1, 1, 0, 0).plusHours(hour))
                    .append(',')
                    .append(Math.round(usual * (0.6 + 0.8 * random.nextDouble())))
                    .append('\n');
        }
        Path year = Files.writeString(bench.folder().resolve("year.csv"), table);
        Program.Result result = Program.finish(
                bench.queuebook("-Xmx512m", "staff", year, "--aht", "3h", "--within", "30m", "--carry-over"));
        bench.check(
                "staff --carry-over plans a year of hours as one run within -Xmx512m",
                result.status() == 0 && result.err().contains("1 run of consecutive intervals"));
    }
}
