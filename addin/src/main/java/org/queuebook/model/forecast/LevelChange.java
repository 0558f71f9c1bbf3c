package org.queuebook.model.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A lasting step in the daily calls, as when a team takes over another's work.
 *
 * @param factor the new level over the old
 */
public record LevelChange(LocalDate date, double factor) {
    /** Older steps have faded from the level by themselves. */
    private static final int WEEKS_BACK = 16;

    private static final int DAYS_BEFORE = 21;
    private static final double LEAST_STEP = 0.1;

    /** The share of the days on each side that must be nearer to that side's level than to the other's. */
    private static final double AGREEING = 0.85;

    /** A step needs a working week of days on each side. */
    private static final int FEWEST_DAYS = 5;

    /** A step that could be a storm or the year's end counts only once it has held for so many days. */
    private static final int DAYS_TO_OUTLAST = 21;

    /**
     * Finds the clearest recent step that has held for a week and shows no sign of fading, as a storm would.
     *
     * @param values the daily calls without their weekday factors; NaN for a day that does not count
     * @param spread the relative standard deviation of an ordinary day
     */
    static Optional<LevelChange> find(History history, double[] values, double spread) {
        int[] days = IntStream.range(0, values.length)
                .filter(day -> !Double.isNaN(values[day]))
                .toArray();
        double[] known = IntStream.of(days).mapToDouble(day -> values[day]).toArray();
        LevelChange found = null;
        double best = 0;
        for (int at = known.length - FEWEST_DAYS;
                at >= FEWEST_DAYS && days[at] >= values.length - 7 * WEEKS_BACK;
                at--) {
            int from = Math.max(0, at - DAYS_BEFORE);
            int to = Math.min(known.length, at + DAYS_BEFORE);
            double old = RobustStatistics.median(known, from, at);
            double next = RobustStatistics.median(known, at, to);
            double step = Math.abs(Math.log(next / old));
            int age = values.length - days[at];
            double drift =
                    Math.log(RobustStatistics.median(known, to - 3, to) / RobustStatistics.median(known, at, at + 3));
            boolean mayPass = Holidays.isYearEnd(history.date(days[at]))
                    || (age < DAYS_TO_OUTLAST && next > old && hasStorms(known, at, spread));
            boolean lasts = age >= (mayPass ? DAYS_TO_OUTLAST : 7)
                    && Math.abs(drift) < Math.min(step / 2, Math.max(LEAST_STEP, 3 * spread));
            if (Double.isFinite(step)
                    && lasts
                    && step > Math.max(LEAST_STEP, (age < 14 ? 3 : 2) * spread)
                    && agreeing(known, from, at, old, next) >= AGREEING * (at - from)
                    && agreeing(known, at, to, next, old) >= AGREEING * (to - at)) {
                double clarity = step
                        * (agreeing(known, from, at, old, next) + agreeing(known, at, to, next, old))
                        / (to - from)
                        * Math.pow(Math.min(1, (to - at) / (double) DAYS_BEFORE), 0.25);
                if (clarity > best) {
                    best = clarity;
                    int start = firstDay(known, from, to, old, next);
                    found = new LevelChange(
                            history.date(days[start]), middle(known, start, to) / middle(known, from, start));
                }
            }
        }
        return Optional.ofNullable(found);
    }

    /** Whether the days before some place include several that were far above the weeks before them. */
    private static boolean hasStorms(double[] known, int end, double spread) {
        int storms = 0;
        for (int week = Math.max(DAYS_BEFORE, end - 364); week + 7 <= end; week += 7) {
            double far = RobustStatistics.median(known, week - DAYS_BEFORE, week) * Math.max(2, 1 + 5 * spread);
            storms += Arrays.stream(known, week, week + 7).anyMatch(calls -> calls > far) ? 1 : 0;
        }
        return storms >= 3;
    }

    /** The split that leaves the days nearest to their levels. */
    private static int firstDay(double[] known, int from, int to, double old, double next) {
        int best = from + 1;
        double cost = 0;
        double least = 0;
        for (int at = from + 2; at < to; at++) {
            cost += Math.abs(known[at - 1] - old) - Math.abs(known[at - 1] - next);
            if (cost < least) {
                least = cost;
                best = at;
            }
        }
        return best;
    }

    /** The mean of a range without its highest and lowest fifth. */
    private static double middle(double[] known, int from, int to) {
        int cut = (to - from) / 5;
        return Arrays.stream(known, from, to)
                .sorted()
                .skip(cut)
                .limit(to - from - 2L * cut)
                .average()
                .orElseThrow();
    }

    private static long agreeing(double[] known, int from, int to, double own, double other) {
        return Arrays.stream(known, from, to)
                .filter(value -> Math.abs(value - own) < Math.abs(value - other))
                .count();
    }
}
