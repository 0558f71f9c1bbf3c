package org.queuebook.model.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import org.queuebook.failure.Check;

/** One queue's calls by day and interval. NaN stands for an interval that has no row. Daily totals have one interval. */
public final class History {
    private final LocalDate first;
    private final double[][] calls;
    private final double[][] handleTimes;
    private final boolean writesZeros;

    private History(LocalDate first, double[][] calls, double[][] handleTimes, boolean writesZeros) {
        this.first = first;
        this.calls = calls;
        this.handleTimes = handleTimes;
        this.writesZeros = writesZeros;
    }

    /**
     * A history that keeps the arrays it is given, since they are large.
     *
     * @param calls for each day from the first, the calls of each interval from midnight
     * @param handleTimes in seconds and of the same shape, with NaN where there is none; or no days at all
     */
    public static History of(LocalDate first, double[][] calls, double[][] handleTimes) {
        Check.atLeast("days", calls.length, 1);
        Check.that(
                handleTimes.length == 0 || handleTimes.length == calls.length,
                "aht",
                "given for every day or for none",
                handleTimes.length);
        boolean writesZeros = false;
        for (double[] day : calls) {
            Check.that(day.length > 0 && day.length == calls[0].length, "intervals", "the same each day", day.length);
            for (double count : day) {
                writesZeros |= !Double.isNaN(count) && Check.nonNegative("calls", count) == 0;
            }
        }
        return new History(first, calls, handleTimes, writesZeros);
    }

    public int days() {
        return calls.length;
    }

    /** The number of intervals in a day. */
    public int slots() {
        return calls[0].length;
    }

    /** The date of a day, counted from 0. It may lie outside the history. */
    public LocalDate date(int day) {
        return first.plusDays(day);
    }

    int dayOf(LocalDate date) {
        return (int) (date.toEpochDay() - first.toEpochDay());
    }

    /** The calls of an interval; NaN if it has no row or lies outside the history. */
    public double calls(int day, int slot) {
        return day >= 0 && day < calls.length ? calls[day][slot] : Double.NaN;
    }

    public boolean hasHandleTimes() {
        return handleTimes.length > 0;
    }

    /** The calls of a day's rows together. */
    public double total(int day) {
        return RobustStatistics.sum(calls[day]);
    }

    /** Whether a day has any row. */
    public boolean hasRows(int day) {
        return lastRow(day) >= 0;
    }

    /** The last interval of a day that has a row; -1 if none has. */
    int lastRow(int day) {
        int slot = slots() - 1;
        while (slot >= 0 && Double.isNaN(calls[day][slot])) {
            slot--;
        }
        return slot;
    }

    double handleTime(int day, int slot) {
        return handleTimes[day][slot];
    }

    /** From 0 for Monday. */
    int weekday(int day) {
        return Math.floorMod(first.getDayOfWeek().ordinal() + day, 7);
    }

    /** Whether any row says 0. If none does, a missing row may be how the system writes a quiet interval. */
    boolean writesZeros() {
        return writesZeros;
    }

    /** The days from one up to, but not including, another. */
    History between(int from, int to) {
        return new History(
                date(from),
                Arrays.copyOfRange(calls, from, to),
                hasHandleTimes() ? Arrays.copyOfRange(handleTimes, from, to) : handleTimes,
                writesZeros);
    }
}
