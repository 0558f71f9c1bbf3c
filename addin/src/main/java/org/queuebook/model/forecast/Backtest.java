package org.queuebook.model.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;

/**
 * Chooses settings and a band by trying them on past weeks, and scores that whole procedure. Whatever is chosen for a
 * day rests only on the weeks before it, so a score is what a user would have got at the time.
 */
final class Backtest {
    /** How many past weeks choose the settings, and how many set the band. */
    private static final int CHOOSING_WEEKS = 26;

    private static final int BAND_WEEKS = 13;

    /** Other settings must beat the usual ones by this share over one week, and by less over more weeks. */
    private static final double MARGIN = 0.1;

    /** How many weeks back a plain forecast looks for a day that the recent weeks lack. */
    private static final int FURTHEST_WEEK = 8;

    private final History history;
    private final Holidays holidays;
    private final Map<Integer, PastWeek> weeks = new HashMap<>();

    /** Numbers of candidates, the band that they needed, and the number of weeks that chose them. */
    record ChosenSettings(int level, int profile, Band band, int weeks) {}

    Backtest(History history, Holidays holidays) {
        this.history = history;
        this.holidays = holidays;
    }

    /** Whether the week from a day has calls, and a week of history before it. */
    boolean canTry(int monday) {
        return monday >= 7
                && IntStream.range(monday, Math.min(history.days(), monday + 7)).anyMatch(day -> history.total(day) > 0)
                && IntStream.range(Math.max(0, monday - 28), monday).anyMatch(day -> history.total(day) > 0);
    }

    /** Chooses from the weeks that start before a day, which is a Monday or the end of the history. */
    ChosenSettings choose(int end) {
        List<PastWeek> past = IntStream.iterate(end - 1 - history.weekday(end - 1), day -> day >= 7, day -> day - 7)
                .filter(this::canTry)
                .limit(CHOOSING_WEEKS)
                .mapToObj(this::week)
                .toList();
        int level = best(LevelSettings.CANDIDATES.size(), past, PastWeek::levelError, MARGIN);
        int profile = best(ProfileSettings.CANDIDATES.size(), past, PastWeek::profileError, MARGIN / 20);
        DoubleStream.Builder forecasts = DoubleStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        for (PastWeek week : past.subList(0, Math.min(BAND_WEEKS, past.size()))) {
            for (int weekday = 0; weekday < 7; weekday++) {
                for (int slot = 0; slot < history.slots(); slot++) {
                    double forecast = week.forecast(level, profile, weekday, slot);
                    if (forecast > 0 && !Double.isNaN(week.count(weekday, slot))) {
                        forecasts.add(forecast);
                        counts.add(week.count(weekday, slot));
                    }
                }
            }
        }
        return new ChosenSettings(
                level,
                profile,
                Band.holding(forecasts.build().toArray(), counts.build().toArray()),
                past.size());
    }

    TrialScore score(int monday) {
        ChosenSettings chosen = choose(monday);
        PastWeek week = week(monday);
        TrialScore score = TrialScore.NONE;
        for (int weekday = 0; weekday < 7; weekday++) {
            for (int slot = 0; slot < history.slots(); slot++) {
                double count = week.count(weekday, slot);
                double forecast = week.forecast(chosen.level(), chosen.profile(), weekday, slot);
                if (!Double.isNaN(count)) {
                    boolean held = count >= chosen.band().low(forecast)
                            && count <= chosen.band().high(forecast);
                    score = score.plus(new TrialScore(
                            count,
                            Math.abs(count - forecast),
                            Math.abs(count - meanOfWeeksBefore(monday + weekday, slot, 1)),
                            Math.abs(count - meanOfWeeksBefore(monday + weekday, slot, 4)),
                            forecast > 0 && held ? 1 : 0,
                            forecast > 0 ? 1 : 0));
                }
            }
        }
        return score;
    }

    /** Passes over a week in which the day has no rows, as a planner would, and looks further back only if all lack it. */
    private double meanOfWeeksBefore(int day, int slot, int wanted) {
        double sum = 0;
        int found = 0;
        for (int back = 1; day - 7 * back >= 0 && (back <= wanted || (found == 0 && back <= FURTHEST_WEEK)); back++) {
            double calls = history.calls(day - 7 * back, slot);
            if (!Double.isNaN(calls) || (!history.writesZeros() && history.hasRows(day - 7 * back))) {
                sum += Double.isNaN(calls) ? 0 : calls;
                found++;
            }
        }
        return sum / Math.max(1, found);
    }

    private PastWeek week(int monday) {
        Check.notInterrupted();
        return weeks.computeIfAbsent(monday, day -> new PastWeek(history, day, holidays));
    }

    /** The error of one candidate in one week. */
    @FunctionalInterface
    private interface WeeklyError {
        double of(PastWeek week, int candidate);
    }

    /** The candidate with the least error. The first is the usual one, which another must beat by a margin. */
    private static int best(int candidates, List<PastWeek> past, WeeklyError error, double margin) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < candidates; candidate++) {
            double sum = 0;
            for (PastWeek week : past) {
                sum += error.of(week, candidate);
            }
            sum *= candidate == 0 ? 1 : 1 + margin / Math.sqrt(Math.max(1, past.size()));
            if (sum < least) {
                least = sum;
                best = candidate;
            }
        }
        return best;
    }
}
