package org.queuebook.model.forecast;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Splits daily totals into weekday factors, a slowly moving level, and the days that lie far from both. */
final class DailySeries {
    /** A day is set aside at this many standard deviations from the days both before and after it. */
    private static final double FAR = 3.5;

    /** However steady a history is, a day within this share of its neighbours is ordinary. */
    private static final double NEAR = 0.2;

    /** Other days count as no more than this many standard deviations from their neighbours. */
    private static final double CLIP = 2;

    private static final int NEIGHBOURS = 14;
    private static final double WEEKDAY_HALF_LIFE = 13;

    /** With fewer days, neither their spread nor a far one can be told. */
    private static final int FEWEST_DAYS = 10;

    /** The weekday factors and the spread are those of the last half year. */
    private static final int RECENT_WEEKS = 26;

    private final History history;
    private final double[] weekdays = new double[7];
    private final double[] values;
    private final double[] local;
    private final double[] rescaled;
    private final int[] sides;
    private final double spread;
    private final Optional<LevelChange> change;

    DailySeries(History history, double[] totals) {
        this.history = history;
        this.values = new double[totals.length];
        this.local = new double[totals.length];
        this.rescaled = new double[totals.length];
        this.sides = new int[totals.length];
        Arrays.fill(rescaled, 1);
        Arrays.fill(local, 1);
        for (int round = 0; round < 2; round++) {
            Arrays.setAll(weekdays, weekday -> typicalRatio(totals, weekday));
            adjust(totals);
        }
        boolean enough = Arrays.stream(values).filter(value -> value >= 0).count() >= FEWEST_DAYS;
        this.spread = enough ? spreadAroundNeighbours() : Double.POSITIVE_INFINITY;
        this.change = LevelChange.find(history, values, Math.max(spread, chance(totals.length - 1)));
        change.ifPresent(step -> Arrays.fill(rescaled, 0, history.dayOf(step.date()), step.factor()));
        adjust(totals);
        Arrays.setAll(sides, this::findSide);
        double[] kept = totals.clone();
        Arrays.setAll(kept, day -> sides[day] == 0 ? totals[day] : Double.NaN);
        adjust(kept);
        Arrays.setAll(values, this::clipped);
        refineWeekdays();
    }

    double weekdayFactor(int weekday) {
        return weekdays[weekday];
    }

    /** A day's calls without its weekday factor, at today's level and clipped; NaN for a day that does not count. */
    double value(int day) {
        return values[day];
    }

    /** The median of the four weeks around a day, in the terms of {@link #value}. */
    double local(int day) {
        return local[day];
    }

    /** The calls of an ordinary day in the place of this one. */
    double expected(int day) {
        return local[day] * weekdays[history.weekday(day)] / rescaled[day];
    }

    /** 1 for a day far above its neighbours, -1 for one far below them, and else 0. */
    int side(int day) {
        return sides[day];
    }

    Optional<LevelChange> change() {
        return change;
    }

    /** The median over the last half year, or the mean where most days have no calls. */
    private double typicalRatio(double[] totals, int weekday) {
        double[] ratios = IntStream.range(0, totals.length)
                .map(back -> totals.length - 1 - back)
                .filter(day -> history.weekday(day) == weekday && totals[day] >= 0 && local[day] > 0)
                .limit(RECENT_WEEKS)
                .mapToDouble(day -> totals[day] / local[day])
                .toArray();
        double median = RobustStatistics.median(ratios);
        return median > 0 ? median : Arrays.stream(ratios).average().orElse(0);
    }

    private void adjust(double[] totals) {
        for (int day = 0; day < totals.length; day++) {
            double factor = weekdays[history.weekday(day)];
            values[day] = factor > 0 ? totals[day] * rescaled[day] / factor : Double.NaN;
        }
        for (int day = 0; day < totals.length; day++) {
            double median = RobustStatistics.median(values, day - NEIGHBOURS, day + NEIGHBOURS + 1);
            local[day] = median > 0 ? median : day > 0 ? local[day - 1] : 1;
        }
    }

    /** From the last half year. It is widened for the weekday factors, which were fitted to the same days. */
    private double spreadAroundNeighbours() {
        double[] departures = IntStream.range(0, values.length)
                .map(back -> values.length - 1 - back)
                .filter(day -> values[day] >= 0)
                .limit(7L * RECENT_WEEKS)
                .mapToDouble(day -> Math.abs(values[day] / local[day] - 1))
                .toArray();
        return RobustStatistics.MAD_TO_SD
                * RobustStatistics.median(departures)
                * departures.length
                / (departures.length - 7);
    }

    /** The relative standard deviation that a day has from Poisson arrivals alone. */
    private double chance(int day) {
        double calls = expected(day) > 0
                ? expected(day)
                : local[day] * Arrays.stream(weekdays).max().orElse(1);
        return Math.sqrt(1 + 2 / calls) / Math.sqrt(calls);
    }

    private int findSide(int day) {
        if (Double.isNaN(values[day]) || Double.isInfinite(spread)) {
            return 0;
        }
        double reach = Math.max(NEAR, FAR * Math.max(spread, chance(day)));
        double before = day < 7 ? Double.NaN : RobustStatistics.median(values, day - 2 * NEIGHBOURS, day);
        double after = day >= values.length - NEIGHBOURS
                ? Double.NaN
                : RobustStatistics.median(values, day + 1, day + 1 + 2 * NEIGHBOURS);
        double highest =
                DoubleStream.of(before, after).filter(level -> level > 0).max().orElse(local[day]);
        double lowest =
                DoubleStream.of(before, after).filter(level -> level > 0).min().orElse(local[day]);
        if (values[day] > highest * (1 + reach)) {
            return 1;
        }
        return values[day] < lowest * Math.max(1 - reach, chance(day) < 0.1 ? 1 / (1 + reach) / 2 : -1) ? -1 : 0;
    }

    private double clipped(int day) {
        double reach = CLIP * Math.max(spread, 1.5 * chance(day));
        return RobustStatistics.clip(values[day], local[day] * (1 - reach), local[day] * (1 + reach));
    }

    /** Moves the factors from medians to weighted means, which use the days better. */
    private void refineWeekdays() {
        double[] seen = new double[7];
        double[] due = new double[7];
        for (int day = 0; day < values.length; day++) {
            if (!Double.isNaN(values[day])) {
                double weight = RobustStatistics.fade(values.length - day, WEEKDAY_HALF_LIFE);
                seen[history.weekday(day)] += weight * values[day] / local[day];
                due[history.weekday(day)] += weight;
            }
        }
        for (int weekday = 0; weekday < 7; weekday++) {
            seen[weekday] = seen[weekday] > 0 ? seen[weekday] / due[weekday] : 1;
            weekdays[weekday] *= seen[weekday];
        }
        Arrays.setAll(values, day -> values[day] / seen[history.weekday(day)]);
    }
}
