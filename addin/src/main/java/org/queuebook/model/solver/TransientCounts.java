package org.queuebook.model.solver;

import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.queuebook.failure.Check;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.numeric.TabulatedCounts;

/**
 * The state of a birth-death chain at a time, from a known start. It is solved when first asked, with an error bound
 * of 1e-24. An answer too small for that to leave it ten digits is solved again with a bound of 1e-280, unless that
 * would take more than a second or so.
 *
 * @hidden
 */
public final class TransientCounts implements CountDistribution {
    private static final double BOUND = 1e-24;
    private static final double SMALL = 1e-14;
    private static final double FINE_BOUND = 1e-280;
    private static final long FINE_UPDATES = 1_000_000_000;

    /** Higher moments may rest on states whose chance is below the first bound. */
    private static final int PLAIN_MOMENTS = 4;

    private final long highest;
    private final double time;
    private final Lazy<TabulatedCounts> counts;
    private final Lazy<TabulatedCounts> fineCounts;
    private final Lazy<StateWindow> times;
    private final Lazy<StateWindow> fineTimes;

    private TransientCounts(BirthDeathRates rates, long start, long highest, double time) {
        this.highest = time == 0 ? start : highest;
        this.time = time;
        StateWindow from = StateWindow.at(start);
        counts = Lazy.of(() -> table(ForwardEquations.end(rates, from, time, BOUND)));
        fineCounts = Lazy.of(
                () -> finely(rates, from, false).map(fine -> table(fine.end())).orElseGet(counts));
        times = Lazy.of(() -> ForwardEquations.advance(rates, from, time, BOUND).timeIn());
        fineTimes =
                Lazy.of(() -> finely(rates, from, true).map(Evolution::timeIn).orElseGet(times));
    }

    /**
     * The chain at {@code time}.
     *
     * @param highest the greatest state that it can reach, from which the birth rate is 0, or {@link
     *     SteadyState#UNBOUNDED}
     */
    public static TransientCounts of(BirthDeathRates rates, long start, long highest, double time) {
        return new TransientCounts(rates, Check.atLeast("start", start, 0), highest, Check.nonNegative("time", time));
    }

    /** The mean of a function of the state that is never negative, such as the length of the queue. */
    public double expect(LongToDoubleFunction function) {
        return toAllDigits(table -> table.expect(function));
    }

    /** The mean time spent in state n so far. */
    public double timeIn(long n) {
        double spent = times.get().weight(n);
        return spent >= SMALL * time || n < 0 || n > highest
                ? spent
                : fineTimes.get().weight(n);
    }

    @Override
    public double mean() {
        return toAllDigits(TabulatedCounts::mean);
    }

    @Override
    public double variance() {
        return toAllDigits(TabulatedCounts::variance);
    }

    @Override
    public double moment(int k) {
        return k <= PLAIN_MOMENTS
                ? toAllDigits(table -> table.moment(k))
                : fineCounts.get().moment(k);
    }

    @Override
    public double pmf(long n) {
        return n < 0 || n > highest ? 0 : toAllDigits(table -> table.pmf(n));
    }

    @Override
    public double cdf(long n) {
        return n < 0 ? 0 : toAllDigits(table -> table.cdf(n));
    }

    @Override
    public double tail(long n) {
        return n >= highest ? 0 : toAllDigits(table -> table.tail(n));
    }

    @Override
    public long quantile(double p) {
        return (p > 0 && p < SMALL ? fineCounts : counts).get().quantile(p);
    }

    private double toAllDigits(ToDoubleFunction<TabulatedCounts> measure) {
        double value = measure.applyAsDouble(counts.get());
        return value >= SMALL ? value : measure.applyAsDouble(fineCounts.get());
    }

    private Optional<Evolution> finely(BirthDeathRates rates, StateWindow from, boolean timed) {
        return ForwardEquations.solve(rates, from, time, FINE_BOUND, timed, FINE_UPDATES);
    }

    private TabulatedCounts table(StateWindow window) {
        return TabulatedCounts.of(window.first(), window.weights(), time == 0 ? highest : 0, highest);
    }
}
