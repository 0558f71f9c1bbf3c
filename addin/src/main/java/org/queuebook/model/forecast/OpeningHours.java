package org.queuebook.model.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The intervals of each weekday that are open at the end of a history, and the day since which each has been.
 *
 * <p>An interval has opened or closed where its calls rose from, or fell to, a tenth or less, by more than chance
 * allows. That must show on two days of one weekday or on three days in a row, so that one outage is no change.
 */
final class OpeningHours {
    /** The log of the Poisson likelihood ratio that a change must reach, beyond the log of the days that are tried. */
    private static final double EVIDENCE = 7;

    private static final double CLOSED_SHARE = 0.1;
    private static final int DAYS_OF_A_WEEKDAY = 2;
    private static final int DAYS_IN_A_ROW = 3;
    private static final int RECENT_DAYS = 182;

    /** The first or last intervals are outside the hours if they seldom have a row and hold this share of the calls. */
    private static final double STRAY_SHARE = 0.005;

    /** An interval that never had a call is closed, and not just quiet, if the one before it had this many. */
    private static final double BUSY = 8;

    /** One day with this share of an interval's calls makes them a burst. */
    private static final double BURST_SHARE = 0.8;

    private final History history;
    private final int[][] daysOf = new int[7][];
    private final boolean[][] open;
    private final int[][] since;
    private int lastChange = -1;

    /** Finds the hours from the days that count: whole ones with calls, which are no holidays. */
    OpeningHours(History history, IntPredicate counts) {
        this.history = history;
        this.open = new boolean[7][history.slots()];
        this.since = new int[7][history.slots()];
        int[] days = IntStream.range(0, history.days()).filter(counts).toArray();
        for (int each = 0; each < 7; each++) {
            int weekday = each;
            daysOf[weekday] = IntStream.of(days)
                    .filter(day -> history.weekday(day) == weekday)
                    .toArray();
            findUsualHours(weekday);
        }
        for (int slot = 0; history.slots() > 1 && slot < history.slots(); slot++) {
            findChanges(days, slot);
        }
    }

    boolean isOpen(int weekday, int slot) {
        return open[weekday][slot];
    }

    /** Whether an interval of the history lies within today's hours, and did so then. */
    boolean covers(int day, int slot) {
        int weekday = history.weekday(day);
        return open[weekday][slot] && day >= since[weekday][slot];
    }

    /** Whether a closed interval still has its row of 0 in the history, as it then has in the forecast. */
    boolean hasRowOfZero(int weekday, int slot) {
        int[] days = daysOf[weekday];
        return days.length > 0 && history.calls(days[days.length - 1], slot) == 0;
    }

    /** The latest day from which the hours were different, if that is recent. */
    Optional<LocalDate> lastChange() {
        return lastChange < Math.max(0, history.days() - RECENT_DAYS)
                ? Optional.empty()
                : Optional.of(history.date(lastChange));
    }

    private void findUsualHours(int weekday) {
        int[] days = daysOf[weekday];
        double[] calls = new double[history.slots()];
        for (int day : days) {
            for (int slot = 0; slot < calls.length; slot++) {
                calls[slot] += count(day, slot);
            }
        }
        int first = edge(days, calls, 0, 1);
        int last = edge(days, calls, calls.length - 1, -1);
        double before = 0;
        for (int slot = first; slot <= last; slot++) {
            open[weekday][slot] = (calls[slot] > 0 || before < BUSY) && !hasLostItsRows(days, slot);
            before = calls[slot] > 0 ? calls[slot] : before;
        }
    }

    /** The first interval from one end of the day that is within the hours. */
    private int edge(int[] days, double[] calls, int from, int step) {
        double stray = STRAY_SHARE * RobustStatistics.sum(calls);
        int slot = from;
        for (; slot >= 0 && slot < calls.length; slot += step) {
            stray -= calls[slot];
            if (stray < 0 || (calls[slot] > 0 && rowsOfLate(days, slot, 4) >= Math.min(2, days.length))) {
                break;
            }
        }
        return slot;
    }

    /** Where quiet intervals are written as 0, one that is no longer written has closed, however quiet it was. */
    private boolean hasLostItsRows(int[] days, int slot) {
        return history.writesZeros() && days.length > DAYS_IN_A_ROW && rowsOfLate(days, slot, DAYS_IN_A_ROW) == 0;
    }

    private int rowsOfLate(int[] days, int slot, int latest) {
        int rows = 0;
        for (int i = Math.max(0, days.length - latest); i < days.length; i++) {
            rows += Double.isNaN(history.calls(days[i], slot)) ? 0 : 1;
        }
        return rows;
    }

    private void findChanges(int[] days, int slot) {
        double[] means = new double[7];
        Arrays.setAll(means, weekday -> mean(daysOf[weekday], slot));
        double most = Arrays.stream(means).max().orElse(0);
        if (most == 0) {
            return;
        }
        int[] busy = IntStream.of(days)
                .filter(day -> means[history.weekday(day)] >= most / 4)
                .toArray();
        int closed = change(busy, slot, DAYS_IN_A_ROW, false);
        int opened = change(days, slot, DAYS_IN_A_ROW, true);
        for (int weekday = 0; weekday < 7; weekday++) {
            int[] own = daysOf[weekday];
            int latest = own.length == 0 ? -1 : own[own.length - 1];
            int ownClosed = change(own, slot, DAYS_OF_A_WEEKDAY, false);
            int ownOpened = change(own, slot, DAYS_OF_A_WEEKDAY, true);
            if (ownClosed >= 0 || (closed >= 0 && means[weekday] >= most / 4)) {
                open[weekday][slot] = false;
                lastChange = Math.max(lastChange, closed >= 0 ? closed : ownClosed);
            } else if (ownOpened >= 0 || opened >= 0) {
                since[weekday][slot] = ownOpened >= 0 ? ownOpened : opened;
                open[weekday][slot] |= latest >= since[weekday][slot] && count(latest, slot) > 0;
                lastChange = Math.max(lastChange, opened >= 0 ? opened : ownOpened);
            }
        }
    }

    /** The likeliest day on which an interval opened, or closed, for good; -1 if it did not. */
    private int change(int[] days, int slot, int fewestDays, boolean opening) {
        double all = mean(days, slot) * days.length;
        double after = 0;
        int witnesses = 0;
        double best = EVIDENCE + Math.log(days.length);
        int found = -1;
        for (int split = days.length - 1; split > 0; split--) {
            double calls = count(days[split], slot);
            after += calls;
            if (witnesses < fewestDays && (calls > 0 || !opening) && !Holidays.isYearEnd(history.date(days[split]))) {
                witnesses++;
            }
            double early = Math.max(0, all - after) / split;
            double late = after / (days.length - split);
            if (witnesses >= fewestDays && (opening ? early <= CLOSED_SHARE * late : late <= CLOSED_SHARE * early)) {
                double whole = all / days.length;
                double evidence = split * gain(early, whole) + (days.length - split) * gain(late, whole);
                boolean lasted = opening ? split >= fewestDays && recurs(days, split, slot) : recurs(days, 0, slot);
                if (evidence > best && lasted) {
                    best = evidence;
                    found = days[split];
                }
            }
        }
        return found;
    }

    /** Whether an interval's calls from some day on are spread over days, and are not one burst. */
    private boolean recurs(int[] days, int from, int slot) {
        double sum = 0;
        double most = 0;
        for (int i = from; i < days.length; i++) {
            sum += count(days[i], slot);
            most = Math.max(most, count(days[i], slot));
        }
        return most < BURST_SHARE * sum;
    }

    private static double gain(double mean, double whole) {
        return mean > 0 ? mean * Math.log(mean / whole) : 0;
    }

    private double mean(int[] days, int slot) {
        double sum = 0;
        for (int day : days) {
            sum += count(day, slot);
        }
        return sum / Math.max(1, days.length);
    }

    private double count(int day, int slot) {
        double calls = history.calls(day, slot);
        return Double.isNaN(calls) ? 0 : calls;
    }
}
