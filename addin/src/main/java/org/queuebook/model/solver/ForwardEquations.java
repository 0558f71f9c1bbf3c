package org.queuebook.model.solver;

import java.util.Optional;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;

/**
 * The time-dependent solver: carries a distribution over the states of a birth-death chain through a stretch of time.
 *
 * <p>The method is uniformization over the states that hold mass ({@link UniformizedChain}), in stretches that each
 * have their own clock, so the rates may be unbounded. It stops early once the distribution provably stays as it is
 * ({@link SteadinessProof}), which may move each probability by 2e-11 of itself. Apart from that and rounding, the absolute
 * errors of all the probabilities add up to at most the chosen bound, and those of the times to the bound times the
 * time.
 *
 * <p>A chain that is still moving after a million ticks, or as much work, is stiff or slow. Further ticks would cost
 * too much and gather rounding error, so implicit steps ({@link ImplicitStepper}) take it the rest of the way.
 *
 * @hidden
 */
public final class ForwardEquations {
    /** The most states that may hold mass at one time. */
    public static final int MOST_STATES = 1_000_000;

    /** The most work for one solution, in updates of one state. */
    static final long MOST_UPDATES = 30_000_000_000L;

    /** Following mass as it travels costs about this many updates for each state of the way, at any speed. */
    private static final long UPDATES_PER_STATE_TRAVELLED = 15_000;

    /** Long enough that the Poisson weights past the mean add little work, short enough to follow changing rates. */
    private static final double TICKS_PER_STRETCH = 4096;

    private static final int MOST_STRETCHES = 250;
    private static final long PATIENT_UPDATES = 100_000_000;
    private static final double TICKS_WORTH_STEPPING = 100_000;

    /** Over this many states the mass is so smooth that one implicit step does more than its cost in ticks. */
    private static final int WIDE = 10_000;

    private static final int LEAST_MARGIN = 8;

    private final BirthDeathRates rates;
    private final double total;
    private final double errorBound;
    private final boolean timed;
    private final long mostUpdates;
    private StateWindow now;
    private StateWindow timeIn;
    private double remaining;
    private long updates;

    private ForwardEquations(
            BirthDeathRates rates, StateWindow from, double time, double errorBound, boolean timed, long mostUpdates) {
        this.rates = rates;
        this.total = from.total();
        this.errorBound = errorBound;
        this.timed = timed;
        this.mostUpdates = mostUpdates;
        now = from;
        timeIn = new StateWindow(from.first(), new double[1]);
        remaining = time;
    }

    /**
     * The distribution after {@code time}, and the time spent in each state. The weights of {@code from} may add up to
     * less than 1, and keep their total.
     *
     * @param errorBound from 1e-280 up; the cost grows only with its logarithm
     */
    public static Evolution advance(BirthDeathRates rates, StateWindow from, double time, double errorBound) {
        return solve(rates, from, time, errorBound, true, MOST_UPDATES).orElseThrow(ForwardEquations::tooMuchWork);
    }

    /** The distribution after {@code time} alone, which takes less work. */
    public static StateWindow end(BirthDeathRates rates, StateWindow from, double time, double errorBound) {
        return solve(rates, from, time, errorBound, false, MOST_UPDATES)
                .orElseThrow(ForwardEquations::tooMuchWork)
                .end();
    }

    /** The solution, if it takes no more than that much work. Unless it is {@code timed}, its times mean nothing. */
    static Optional<Evolution> solve(
            BirthDeathRates rates, StateWindow from, double time, double errorBound, boolean timed, long mostUpdates) {
        ForwardEquations run = new ForwardEquations(rates, from, time, errorBound, timed, mostUpdates);
        run.uniformize();
        return run.remaining > 0 ? Optional.empty() : Optional.of(new Evolution(run.now, run.timeIn));
    }

    private void uniformize() {
        int margin = LEAST_MARGIN;
        int stretches = 0;
        while (goesOn()) {
            margin = Math.max(margin, now.size() / 4);
            double clockRate = StateRange.around(now, margin, rates).fastestRate(rates);
            if (clockRate * remaining < Double.MIN_NORMAL || total == 0) {
                rest(now);
                return;
            }
            Check.limit("time times the fastest rate", clockRate * remaining, 1e100);
            double length = Math.min(remaining, TICKS_PER_STRETCH / clockRate);
            boolean impatient = stretches >= MOST_STRETCHES || (stretches > 0 && updates > PATIENT_UPDATES);
            double ticksWorthStepping = now.size() > WIDE ? TICKS_PER_STRETCH : TICKS_WORTH_STEPPING;
            if (impatient && clockRate * remaining > ticksWorthStepping) {
                stepImplicitly(length);
                return;
            }
            // These shares add up to an eighth, however many stretches there are. Restoring the total may double the
            // error, and noticing the steady state takes a half.
            double share = errorBound / 8 / (stretches + 1) / (stretches + 2);
            UniformizedChain chain = new UniformizedChain(rates, clockRate, now, length, share);
            Optional<Evolution> stretch = chain.run(timed);
            updates += chain.updates();
            if (stretch.isPresent()) {
                stretches++;
                accept(stretch.get(), length);
            } else {
                margin *= 2;
            }
        }
    }

    private void stepImplicitly(double firstStep) {
        if (DriftForecast.exceeds(rates, now, remaining, mostUpdates / UPDATES_PER_STATE_TRAVELLED)) {
            return;
        }
        ImplicitStepper stepper = new ImplicitStepper(rates, firstStep, errorBound / 10);
        while (goesOn()) {
            double length = Math.min(remaining, stepper.step());
            stepper.attempt(now, length).ifPresent(step -> accept(step, length));
            updates += stepper.updates();
        }
    }

    private boolean goesOn() {
        Check.notInterrupted();
        return remaining > 0 && updates <= mostUpdates && now.size() <= MOST_STATES;
    }

    private void accept(Evolution stretch, double length) {
        // Rounding makes the total drift, by the same factor in every state.
        now = stretch.end().withTotal(total);
        spend(stretch.timeIn(), length);
        if (remaining > 0) {
            SteadinessProof.settled(rates, now, remaining, errorBound).ifPresent(this::rest);
        }
    }

    private void rest(StateWindow steady) {
        now = steady;
        spend(steady, remaining);
    }

    private void spend(StateWindow shares, double length) {
        if (timed) {
            Check.limit("time covers a number of states that", (double) timeIn.size(), 10.0 * MOST_STATES);
            timeIn = timeIn.plus(shares.withTotal(total * length));
        }
        remaining -= length;
    }

    public static QueuebookException tooMuchWork() {
        return QueuebookException.tooLarge(
                "time",
                "time is too long for this chain, which would spread over more than " + MOST_STATES
                        + " states or travel more than " + MOST_UPDATES / UPDATES_PER_STATE_TRAVELLED
                        + ", or take as much work; try a shorter time");
    }
}
