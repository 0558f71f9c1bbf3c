package org.queuebook.model.chain;

import java.util.Optional;
import org.queuebook.failure.Check;
import org.queuebook.failure.Internal;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.GeometricTail;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.numeric.TabulatedCounts;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.SteadyState;
import org.queuebook.model.solver.TransientCounts;

/**
 * A chain on the whole numbers that moves by one at a time, at any listed rates. It starts in state 0 and is seen in
 * the long run, until {@link #startingAt} and {@link #at} say otherwise. Rates of 0 are allowed, and can make the long
 * run depend on the start.
 */
public final class BirthDeath {
    private static final int MOST_STATES = 1_000_000;

    private final ListedRates rates;
    private final long lastState;
    private final long start;
    private final Horizon horizon;
    private final Optional<TransientCounts> atTime;
    private final Lazy<CountDistribution> longRun = Lazy.of(this::solveLongRun);

    private BirthDeath(ListedRates rates, long lastState, long start, Horizon horizon) {
        this.rates = rates;
        this.lastState = lastState;
        this.start = start;
        this.horizon = horizon;
        atTime = horizon.map(time -> TransientCounts.of(rates, start, rates.highestFrom(start), time));
    }

    /**
     * The chain on the states 0 to K.
     *
     * @param births the K rates of moving up, from states 0 to K - 1
     * @param deaths the K rates of moving down, from states 1 to K
     */
    public static BirthDeath bounded(double[] births, double[] deaths) {
        return new BirthDeath(checked(births, deaths, false), births.length, 0, Horizon.LONG_RUN);
    }

    /** The chain whose last birth rate and last death rate repeat for ever. */
    public static BirthDeath unbounded(double[] births, double[] deaths) {
        return new BirthDeath(checked(births, deaths, true), SteadyState.UNBOUNDED, 0, Horizon.LONG_RUN);
    }

    /** The same chain from another state. */
    public BirthDeath startingAt(long state) {
        Check.that(
                Check.atLeast("start", state, 0) <= lastState,
                "start",
                "at most " + lastState + ", the last state, unless the chain is unbounded",
                (double) state);
        Check.limit("start", (double) state, MOST_STATES);
        return new BirthDeath(rates, lastState, state, horizon);
    }

    /** The same chain, seen at a time after its start. */
    public BirthDeath at(double time) {
        return new BirthDeath(rates, lastState, start, Horizon.at(time));
    }

    /** The distribution of the state; {@code no_answer} in the long run of a chain with no steady state. */
    public CountDistribution count() {
        return atTime.isPresent() ? atTime.get() : longRun.get();
    }

    /** The mean time from the start until the chain is first in state n; {@code no_answer} if it is infinite. */
    public double passageTime(long n) {
        if (n < 0 || n > lastState) {
            throw QueuebookException.noAnswer("the chain never gets to " + n + ": its states are 0 "
                    + (lastState == SteadyState.UNBOUNDED ? "and up" : "to " + lastState));
        }
        return n == start ? 0 : passageTo(n).meanTime();
    }

    /** The chance that the chain is ever in state n. */
    public double pReach(long n) {
        if (n < 0 || n > lastState) {
            return 0;
        }
        return n == start ? 1 : passageTo(n).chance();
    }

    /** The mean time spent in state n up to the time given to {@link #at}. */
    public double timeIn(long n) {
        return atTime.orElseThrow(() -> Horizon.missing("time_in")).timeIn(n);
    }

    /**
     * The rates in each state. Nobody leaves state 0 downward, whatever its death rate.
     *
     * @hidden
     */
    @Internal
    public BirthDeathRates rates() {
        return rates;
    }

    private static ListedRates checked(double[] births, double[] deaths, boolean unbounded) {
        Check.atLeast("births length", births.length, 1);
        Check.limit("births length", births.length, MOST_STATES);
        if (deaths.length != births.length) {
            throw QueuebookException.invalid(
                    "deaths",
                    "deaths must have as many items as births, " + births.length + "; got " + deaths.length
                            + ". List births from state 0 and deaths from state 1");
        }
        return new ListedRates(Rates.checked("births", births), Rates.checked("deaths", deaths), unbounded);
    }

    private FirstPassage passageTo(long n) {
        Check.limit("n", (double) n, MOST_STATES);
        return new FirstPassage(rates, start, n);
    }

    /** Zero rates cut the states into classes. The chain stays in its own, or ends in the lowest or the highest. */
    private CountDistribution solveLongRun() {
        long bottom = rates.classBottom(start);
        long top = rates.classTop(start);
        long lowest = rates.lowestFrom(start);
        long highest = rates.highestFrom(start);
        boolean canSink = lowest < bottom;
        boolean canRise = highest > top;
        if (highest == SteadyState.UNBOUNDED) {
            requireSteadyState(canSink && !canRise);
        }
        if (!canRise) {
            return within(lowest, rates.classTop(lowest));
        }
        TabulatedCounts upper =
                within(rates.classBottom(highest == SteadyState.UNBOUNDED ? rates.lastListed() : highest), highest);
        if (!canSink) {
            return upper;
        }
        TabulatedCounts lower = within(lowest, rates.classTop(lowest));
        double sinks = new FirstPassage(rates, start, bottom - 1).chance();
        double rises = new FirstPassage(rates, start, top + 1).chance();
        double[] weights = new double[(int) (upper.last() - lowest + 1)];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = sinks * lower.pmf(lowest + i) + rises * upper.pmf(lowest + i);
        }
        return TabulatedCounts.of(lowest, weights, lowest, tailAfter(highest));
    }

    /** With equal last rates the chain always comes back down, so a trap below holds it in the end. */
    private void requireSteadyState(boolean trapBelow) {
        if (rates.lastBirth() > rates.lastDeath() || (rates.lastBirth() == rates.lastDeath() && !trapBelow)) {
            throw QueuebookException.noAnswer("there is no steady state: the last birth rate, "
                    + Check.show(rates.lastBirth()) + ", is not below the last death rate, "
                    + Check.show(rates.lastDeath()) + "; give a time, or bound the chain");
        }
    }

    private TabulatedCounts within(long first, long last) {
        return SteadyState.withTail(
                rates, first, last == SteadyState.UNBOUNDED ? rates.lastListed() : last, tailAfter(last));
    }

    private GeometricTail tailAfter(long last) {
        return last == SteadyState.UNBOUNDED
                ? GeometricTail.of(rates.lastBirth(), 1, rates.lastDeath())
                : GeometricTail.NONE;
    }
}
