package org.queuebook.model.skills;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Workload;

/** The calls of several types in one interval. In this package types and groups count from 0. */
public final class CallTypes {
    /** The most call types. */
    static final int MOST = 32;

    private static final double MOST_ERLANGS = 4000;
    private static final double WIDEST_RATIO_OF_TIMES = 1000;

    private final double[] calls;
    private final double[] aht;
    private final Seconds interval;
    private final double[] within;
    private final Optional<Seconds> patience;

    private CallTypes(double[] calls, double[] aht, Seconds interval, double[] within, Optional<Seconds> patience) {
        this.calls = calls;
        this.aht = aht;
        this.interval = interval;
        this.within = within;
        this.patience = patience;
    }

    /** Handle times and the waits that count as in time are in seconds, and one of either may stand for all types. Without a patience nobody hangs up. */
    public static CallTypes of(
            double[] calls, Seconds interval, double[] aht, double[] within, Optional<Seconds> patience) {
        Check.limit("calls in call types", calls.length, MOST);
        Check.oneOrOneEach("aht", aht.length, "calls", calls.length, "call type");
        double[] offered = Check.nonNegative("calls", calls);
        double[] handle = new double[calls.length];
        Arrays.setAll(handle, k -> offered[k] == 0 ? 1 : Check.positive(Check.item("aht", k), aht[k % aht.length]));
        Check.positive("interval", interval.value());
        double[] inTime = new double[calls.length];
        Arrays.setAll(inTime, k -> Check.nonNegative("within", within[k % within.length]));
        patience.ifPresent(mean -> Check.positive("patience", mean.value()));
        CallTypes types = new CallTypes(offered, handle, interval, inTime, patience);
        Check.limit("calls x aht / interval, the load in erlangs,", types.load(), MOST_ERLANGS);
        double shortest = types.offered().mapToDouble(types::aht).min().orElse(1);
        Check.limit("aht of the longest type over the shortest", types.longestAht() / shortest, WIDEST_RATIO_OF_TIMES);
        return types;
    }

    /** The number of types. */
    int count() {
        return calls.length;
    }

    /** The types that have calls. */
    IntStream offered() {
        return IntStream.range(0, count()).filter(k -> load(k) > 0);
    }

    /** Calls in a second. */
    double rate(int type) {
        return calls[type] / interval.value();
    }

    double aht(int type) {
        return aht[type];
    }

    double longestAht() {
        return offered().mapToDouble(this::aht).max().orElse(1);
    }

    double load(int type) {
        return calls[type] * aht[type] / interval.value();
    }

    double load() {
        return IntStream.range(0, count()).mapToDouble(this::load).sum();
    }

    Seconds within(int type) {
        return Seconds.of(within[type]);
    }

    boolean hasPatience() {
        return patience.isPresent();
    }

    /** In seconds, and infinite if nobody hangs up. */
    double patience() {
        return patience.map(Seconds::value).orElse(Double.POSITIVE_INFINITY);
    }

    /** Some types as one queue, with their mean handle time. For a single type that is exact. */
    Workload pooled(int... types) {
        double all = Arrays.stream(types).mapToDouble(k -> calls[k]).sum();
        double mean = Arrays.stream(types)
                .mapToDouble(k -> all == 0 ? 0 : calls[k] / all * aht[k])
                .sum();
        Workload workload = Workload.of(all, interval, Seconds.of(mean));
        return patience.map(workload::withPatience).orElse(workload);
    }
}
