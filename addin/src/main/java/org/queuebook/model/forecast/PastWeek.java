package org.queuebook.model.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A week of the history, forecast from the days before it with every candidate for the settings. */
final class PastWeek {

    /** An interval that expects fewer calls may have none by chance, and so no row. */
    private static final double QUIET_CALLS = 5;

    private final History history;
    private final int monday;
    private final double[][] totals = new double[LevelSettings.CANDIDATES.size()][7];
    private final List<DayProfiles> profiles;
    private final double[] levelErrors = new double[totals.length];
    private final double[] profileErrors = new double[ProfileSettings.CANDIDATES.size()];

    PastWeek(History history, int monday, Holidays holidays) {
        this.history = history;
        this.monday = monday;
        FittedHistory fit = new FittedHistory(history, monday, holidays);
        this.profiles = ProfileSettings.CANDIDATES.stream().map(fit::profiles).toList();
        for (int candidate = 0; candidate < totals.length; candidate++) {
            ToDoubleFunction<LocalDate> calls = fit.dailyCalls(LevelSettings.CANDIDATES.get(candidate));
            Arrays.setAll(totals[candidate], weekday -> calls.applyAsDouble(history.date(monday + weekday)));
        }
        for (int weekday = 0; weekday < 7 && monday + weekday < history.days(); weekday++) {
            if (!holidays.has(history.date(monday + weekday))) {
                score(weekday);
            }
        }
    }

    double levelError(int candidate) {
        return levelErrors[candidate];
    }

    double profileError(int candidate) {
        return profileErrors[candidate];
    }

    double forecast(int level, int profile, int weekday, int slot) {
        return totals[level][weekday] * profiles.get(profile).share(weekday, slot);
    }

    /** The real count. NaN if it is unknown; a missing row is 0 where the history writes none and few were due. */
    double count(int weekday, int slot) {
        int day = monday + weekday;
        double calls = history.calls(day, slot);
        double due = forecast(0, 0, weekday, slot);
        boolean isQuiet = Double.isNaN(calls)
                && !history.writesZeros()
                && day < history.days() - 1
                && due > 0
                && due < QUIET_CALLS;
        return isQuiet && (history.slots() == 1 || history.hasRows(day)) ? 0 : calls;
    }

    /** A level is judged by the day's total, and a profile by how it spreads the real total. */
    private void score(int weekday) {
        double[] counts = new double[history.slots()];
        Arrays.setAll(counts, slot -> count(weekday, slot));
        double real = RobustStatistics.sum(counts);
        for (int candidate = 0; candidate < profileErrors.length; candidate++) {
            DayProfiles profile = profiles.get(candidate);
            double seen = shareSeen(profile, weekday, counts);
            // A storm's day weighs no more than two ordinary ones.
            double weight = Math.min(1, 2 * totals[0][weekday] / real);
            for (int slot = 0; real > 0 && seen > 0 && slot < counts.length; slot++) {
                double error = Math.abs(counts[slot] - real * profile.share(weekday, slot) / seen);
                profileErrors[candidate] += Double.isNaN(error) ? 0 : weight * error;
            }
        }
        double seen = shareSeen(profiles.get(0), weekday, counts);
        for (int candidate = 0; candidate < totals.length; candidate++) {
            levelErrors[candidate] += Math.abs(real - seen * totals[candidate][weekday]);
        }
    }

    private static double shareSeen(DayProfiles profile, int weekday, double[] counts) {
        double seen = 0;
        for (int slot = 0; slot < counts.length; slot++) {
            seen += Double.isNaN(counts[slot]) ? 0 : profile.share(weekday, slot);
        }
        return seen;
    }
}
