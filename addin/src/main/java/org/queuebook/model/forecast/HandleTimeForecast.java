package org.queuebook.model.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The handle time of each interval: a recent level, times a factor for the weekday and one for the time of day. All are
 * means weighted by calls, and a factor that rests on few calls stays near 1.
 */
final class HandleTimeForecast {
    private static final double LEVEL_HALF_LIFE = 2;
    private static final double FACTOR_HALF_LIFE = 13;

    /** One call's time varies by about its mean, and times of day differ by about a tenth: 1 / 0.1² calls. */
    private static final double PRIOR_CALLS = 100;

    /** An interval is left out, as when a call stayed open overnight, at so many standard errors over thrice the usual. */
    private static final double FAR = 10;

    private final History history;
    private final double[] ofWeekday = {1, 1, 1, 1, 1, 1, 1};
    private final double[] ofSlot;
    private final double[] usual;
    private final double level;

    HandleTimeForecast(FittedHistory fit) {
        this.history = fit.history();
        this.ofSlot = new double[history.slots()];
        this.usual = new double[history.days()];
        Arrays.fill(ofSlot, 1);
        Arrays.fill(usual, Double.POSITIVE_INFINITY);
        double[] daily = new double[history.days()];
        Arrays.setAll(daily, day -> meanOver(day, day + 1, 1));
        boolean anyOrdinary = IntStream.range(0, daily.length)
                .anyMatch(day -> daily[day] > 0 && fit.series().value(day) >= 0);
        for (int day = 0; day < daily.length; day++) {
            boolean counts = daily[day] > 0 && (!anyOrdinary || fit.series().value(day) >= 0);
            usual[day] = counts ? RobustStatistics.median(daily, day - 7, day + 8) : Double.NaN;
        }
        for (int round = 0; round < 2; round++) {
            fit(ofSlot, false);
            fit(ofWeekday, true);
        }
        this.level = meanOver(0, history.days(), LEVEL_HALF_LIFE);
    }

    /** In seconds; NaN if no interval of the history has both calls and a handle time. */
    double seconds(int weekday, int slot) {
        return level * ofWeekday[weekday] * ofSlot[slot];
    }

    private void fit(double[] factors, boolean byWeekday) {
        double[] seen = new double[factors.length];
        double[] due = new double[factors.length];
        Arrays.fill(factors, 1);
        for (int day = 0; day < history.days(); day++) {
            double fade = RobustStatistics.fade(history.days() - day, FACTOR_HALF_LIFE);
            for (int slot = 0; slot < history.slots(); slot++) {
                if (counts(day, slot)) {
                    int at = byWeekday ? history.weekday(day) : slot;
                    seen[at] += fade * history.calls(day, slot) * plain(day, slot) / usual[day];
                    due[at] += fade * history.calls(day, slot);
                }
            }
        }
        double mean = RobustStatistics.sum(seen) / RobustStatistics.sum(due);
        Arrays.setAll(factors, at -> mean > 0 ? (seen[at] / mean + PRIOR_CALLS) / (due[at] + PRIOR_CALLS) : 1);
    }

    private double meanOver(int from, int to, double halfLife) {
        double work = 0;
        double calls = 0;
        for (int day = from; day < to; day++) {
            double fade = RobustStatistics.fade(to - day, halfLife);
            for (int slot = 0; slot < history.slots(); slot++) {
                if (counts(day, slot)) {
                    work += fade * history.calls(day, slot) * plain(day, slot);
                    calls += fade * history.calls(day, slot);
                }
            }
        }
        return work / calls;
    }

    private boolean counts(int day, int slot) {
        double calls = history.calls(day, slot);
        double seconds = history.handleTime(day, slot);
        return calls > 0 && seconds > 0 && seconds < usual[day] * (3 + FAR / Math.sqrt(calls));
    }

    /** An interval's handle time without its factors. */
    private double plain(int day, int slot) {

        return history.handleTime(day, slot) / ofWeekday[history.weekday(day)] / ofSlot[slot];
    }
}
