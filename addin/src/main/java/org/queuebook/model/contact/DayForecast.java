package org.queuebook.model.contact;

import java.util.Arrays;
import org.queuebook.failure.Check;

/** The calls of a run of consecutive intervals, through which the queue carries over. It may be longer than a day. */
public final class DayForecast {
    private static final int MOST_INTERVALS = 40_000;
    private static final int MOST_CALLS = 10_000_000;
    private static final int MOST_CALLS_IN_INTERVAL = 50_000;
    private static final int MOST_ERLANGS = 20_000;

    private final double[] calls;
    private final double interval;
    private final double[] aht;
    private final double patience;
    private final int start;

    private DayForecast(double[] calls, double interval, double[] aht, double patience, int start) {
        this.calls = calls;
        this.interval = interval;
        this.aht = aht;
        this.patience = patience;
        this.start = start;
    }

    /**
     * A run that starts empty, with callers who never hang up. One past a size limit is refused here, before any work.
     *
     * @param aht one handle time for all intervals, or one for each, which applies to all calls then in progress. An
     *     interval with no calls may give 0, and keeps the one before it.
     */
    public static DayForecast of(double[] calls, Seconds interval, Seconds... aht) {
        Check.limit("calls in intervals of one run", calls.length, MOST_INTERVALS);
        Check.atLeast("calls in intervals", calls.length, 1);
        double[] volumes = Check.nonNegative("calls", calls);
        double length = Check.positive("interval", interval.value());
        requireOneEach("aht", aht.length, calls.length);
        double[] handle = new double[calls.length];
        double latest = Arrays.stream(aht)
                .mapToDouble(Seconds::value)
                .filter(s -> s > 0)
                .findFirst()
                .orElse(length);
        for (int i = 0; i < handle.length; i++) {
            double given = aht[aht.length == 1 ? 0 : i].value();
            if (given != 0 || volumes[i] > 0) {
                latest = Check.positive(aht.length == 1 ? "aht" : Check.item("aht", i), given);
            }
            handle[i] = latest;
            Check.limit(Check.item("calls", i), volumes[i], MOST_CALLS_IN_INTERVAL);
            Check.limit(Check.item("calls", i) + " as a load in erlangs", volumes[i] * latest / length, MOST_ERLANGS);
        }
        Check.limit("calls in one run", Arrays.stream(volumes).sum(), MOST_CALLS);
        return new DayForecast(volumes, length, handle, Double.POSITIVE_INFINITY, 0);
    }

    /** With callers who hang up after an exponential time with this mean. */
    public DayForecast withPatience(Seconds mean) {
        return new DayForecast(calls, interval, aht, Check.positive("patience", mean.value()), start);
    }

    /** With this many callers, served and waiting, there at the start. They count in no interval's service. */
    public DayForecast withStart(int callers) {
        Check.limit("start", Check.atLeast("start", callers, 0), MOST_CALLS_IN_INTERVAL);
        return new DayForecast(calls, interval, aht, patience, callers);
    }

    /** The number of intervals. */
    public int intervals() {
        return calls.length;
    }

    double calls(int index) {
        return calls[index];
    }

    double interval() {
        return interval;
    }

    double aht(int index) {
        return aht[index];
    }

    int start() {
        return start;
    }

    boolean hasPatience() {
        return patience < Double.POSITIVE_INFINITY;
    }

    /** A wait that next to no caller has the patience for. */
    double longestWait() {
        return -Math.log(IntervalRates.NEGLIGIBLE) * patience;
    }

    /** The rates of an interval, from 0, with these agents. */
    IntervalRates rates(int index, int agents) {
        return new IntervalRates(calls[index] / interval, 1 / aht[index], 1 / patience, agents);
    }

    /** An interval taken alone, as a steady state. */
    Workload workload(int index) {
        Workload workload = Workload.of(calls[index], Seconds.of(interval), Seconds.of(aht[index]));
        return hasPatience() ? workload.withPatience(Seconds.of(patience)) : workload;
    }

    /** The place, from 0, of an interval that users number from 1. */
    int indexOf(long number) {
        return Check.index("i", "an interval", number, calls.length);
    }

    static void requireOneEach(String name, int given, int intervals) {
        Check.oneOrOneEach(name, given, "calls", intervals, "interval");
    }
}
