package org.queuebook.model.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.model.forecast.SetAside.Cause;

/** A history without its closed days, gaps, outages and bursts, and each day's total as if it had been whole. */
final class UsableDays {
    /** A weekday with a median below this can have a day without calls by chance. */
    private static final double QUIET_DAY = 6;

    /** A stretch without calls is an outage where this many were due. Missing rows are a gap from half as many. */
    private static final double DUE_IN_AN_OUTAGE = 14;

    /** The share of the calls due that may still trickle in during an outage. */
    private static final double TRICKLE = 0.1;

    /** Callers who met an outage ring again, so one that took this share of a day spoils the rest of it. */
    private static final double SPOILING_OUTAGE = 0.05;

    /** The least share of a day from which its total is estimated. */
    private static final double ENOUGH_OF_A_DAY = 0.7;

    private final History history;
    private final @Nullable Cause[] causes;
    private final boolean[] openWeekdays = new boolean[7];
    private final OpeningHours hours;
    private final double[][] cells;
    private final double[] totals;

    /** The last day is taken to be cut short if {@code mayEndEarly} and its rows stop earlier than a week before. */
    UsableDays(History history, Holidays holidays, boolean mayEndEarly) {
        this.history = history;
        this.causes = new Cause[history.days()];
        this.cells = new double[history.days()][history.slots()];
        this.totals = new double[history.days()];
        Arrays.setAll(totals, history::total);
        for (int weekday = 0; weekday < 7; weekday++) {
            findClosedDays(weekday, holidays);
        }
        if (mayEndEarly && endsEarly()) {
            causes[history.days() - 1] = Cause.PARTLY_THERE;
        }
        this.hours = new OpeningHours(
                history, day -> causes[day] == null && totals[day] > 0 && openWeekdays[history.weekday(day)]);
        for (int day = 0; day < totals.length; day++) {
            copy(day);
        }
        estimateTotals(profiles(totals, ProfileSettings.USUAL));
        DayProfiles rough = profiles(totals, ProfileSettings.USUAL);
        double busy = RobustStatistics.quantile(totals, 0.9);
        for (int day = 0; day < totals.length; day++) {
            if (totals[day] > 0 && history.slots() > 1) {
                maskOutages(day, rough, busy);
                capBursts(day, rough);
            }
        }
        estimateTotals(rough);
        estimateTotals(profiles(totals, ProfileSettings.USUAL));
    }

    /** Each day's calls in today's opening hours; NaN for a day that is closed or set aside. */
    double[] totals() {
        return totals.clone();
    }

    /** Why a day is set aside; null for one that is not, or that falls on a closed weekday. */
    @Nullable
    Cause cause(int day) {
        return openWeekdays[history.weekday(day)] ? causes[day] : null;
    }

    boolean isOpen(int weekday) {
        return openWeekdays[weekday];
    }

    OpeningHours hours() {
        return hours;
    }

    /** The profiles of those days that have a total. */
    DayProfiles profiles(double[] totalsOfDays, ProfileSettings settings) {
        return new DayProfiles(history, hours, cells, totalsOfDays, settings);
    }

    /** A weekday is open if it had calls in half of its last four weeks, or is so quiet that this says nothing. */
    private void findClosedDays(int weekday, Holidays holidays) {
        int[] days = IntStream.range(0, totals.length)
                .filter(day -> history.weekday(day) == weekday)
                .toArray();
        double[] withCalls = IntStream.of(days)
                .mapToDouble(day -> totals[day])
                .filter(sum -> sum > 0)
                .toArray();
        boolean quiet = RobustStatistics.median(withCalls) < QUIET_DAY;
        int weeks = 0;
        int worked = 0;
        for (int i = days.length - 1; i >= 0; i--) {
            int day = days[i];
            if (holidays.has(history.date(day))) {
                causes[day] = Cause.HOLIDAY;
                continue;
            }
            if (totals[day] == 0 && (!quiet || (history.writesZeros() && !history.hasRows(day)))) {
                causes[day] = history.hasRows(day) ? Cause.NO_CALLS : Cause.NO_ROWS;
            }
            boolean tells = totals[day] > 0 || !(isInGap(day) || Holidays.isYearEnd(history.date(day)));
            if (weeks < 4 && tells) {
                weeks++;
                worked += totals[day] > 0 ? 1 : 0;
            }
        }
        openWeekdays[weekday] = quiet || (worked > 0 && 2 * worked >= weeks);
    }

    /** Whether a day lies in a week or more without calls, which says nothing of the days on which a team works. */
    private boolean isInGap(int day) {
        int from = day;
        int to = day;
        while (from > 0 && totals[from - 1] == 0 && to - from < 6) {
            from--;
        }
        while (to < totals.length - 1 && totals[to + 1] == 0 && to - from < 6) {
            to++;
        }
        return to - from >= 6;
    }

    private boolean endsEarly() {
        int last = history.days() - 1;
        int step = last >= 7 ? 7 : 1;
        double later = 0;
        double all = 0;
        int weeks = 0;
        for (int day = last - step; day >= 0 && weeks < 4; day -= step, weeks++) {
            all += totals[day];
            for (int slot = history.lastRow(last) + 1; slot < history.slots(); slot++) {
                later += history.calls(day, slot) > 0 ? history.calls(day, slot) : 0;
            }
        }
        boolean likeTheDaysBefore = last >= 2
                && history.lastRow(last - 1) == history.lastRow(last)
                && history.lastRow(last - 2) == history.lastRow(last);
        return totals[last] > 0
                && !likeTheDaysBefore
                && later > SPOILING_OUTAGE * all
                && (history.writesZeros() || later > weeks * DUE_IN_AN_OUTAGE / 4);
    }

    private void copy(int day) {
        for (int slot = 0; slot < history.slots(); slot++) {
            double calls = history.calls(day, slot);
            double read = Double.isNaN(calls) && !history.writesZeros() ? 0 : calls;
            cells[day][slot] = hours.covers(day, slot) ? read : Double.NaN;
        }
        boolean counts = causes[day] == null && openWeekdays[history.weekday(day)];
        totals[day] = counts ? RobustStatistics.sum(cells[day]) : Double.NaN;
    }

    private void maskOutages(int day, DayProfiles profiles, double busyDay) {
        int weekday = history.weekday(day);
        double[] calls = cells[day];
        double lost = 0;
        for (int from = 0; from < calls.length; from++) {
            int to = from;
            double share = 0;
            boolean written = false;
            while (to < calls.length && !(calls[to] > TRICKLE * totals[day] * profiles.share(weekday, to))) {
                share += Double.isNaN(calls[to]) ? 0 : profiles.share(weekday, to);
                written |= !Double.isNaN(calls[to]) && !Double.isNaN(history.calls(day, to));
                to++;
            }
            double due = share * Math.min(busyDay, totals[day] / Math.max(1 - share, TRICKLE));
            if (due >= (written ? DUE_IN_AN_OUTAGE : DUE_IN_AN_OUTAGE / 2)) {
                Arrays.fill(calls, from, to, Double.NaN);
                lost += written ? share : 0;
            }
            from = to;
        }
        if (lost > SPOILING_OUTAGE) {
            causes[day] = Cause.OUTAGE;
        }
    }

    /** Cuts an interval back to three times its due and five standard deviations, which chance does not reach. */
    private void capBursts(int day, DayProfiles profiles) {
        double ordinary = RobustStatistics.median(totals, day - 7, day + 8);
        for (int slot = 0; slot < history.slots(); slot++) {
            double due = Math.max(totals[day], ordinary) * profiles.share(history.weekday(day), slot);
            cells[day][slot] = Math.min(cells[day][slot], 3 * due + 5 * Math.sqrt(due + 1));
        }
    }

    private void estimateTotals(DayProfiles profiles) {
        for (int day = 0; day < totals.length; day++) {
            int weekday = history.weekday(day);
            double seen = 0;
            double covered = 0;
            for (int slot = 0; slot < history.slots(); slot++) {
                seen += Double.isNaN(cells[day][slot]) ? 0 : profiles.share(weekday, slot);
                covered += hours.covers(day, slot) ? profiles.share(weekday, slot) : 0;
            }
            if (causes[day] == null && seen < ENOUGH_OF_A_DAY * covered) {
                causes[day] = Cause.PARTLY_THERE;
            }
            totals[day] = causes[day] == null && seen > 0 ? RobustStatistics.sum(cells[day]) / seen : Double.NaN;
        }
    }
}
