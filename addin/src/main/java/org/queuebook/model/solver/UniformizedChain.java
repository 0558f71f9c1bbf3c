package org.queuebook.model.solver;

import java.util.Arrays;
import java.util.Optional;
import org.queuebook.failure.Check;

/**
 * One stretch of uniformization. The chain is watched at the ticks of a Poisson clock that is at least as fast as any
 * state it visits, and the distributions after each tick are averaged with Poisson weights. Only numbers from 0 up are
 * added and multiplied, so small probabilities keep their digits.
 *
 * <p>The states that hold mass form a window, which gains or loses states at its edges as the mass moves. All error
 * is mass that is dropped there, or with the last Poisson weights, and it is kept within the bound.
 */
final class UniformizedChain {
    private static final int TICKS_BETWEEN_CHECKS = 64;

    /** Lifts the sums, so that a tiny weight times a tiny mass is not a subnormal number, which is very slow. */
    private static final double LIFT = 0x1p960;

    private final BirthDeathRates rates;
    private final double clockRate;
    private final PoissonWeights ticks;
    private final double negligible;

    /** The state that place 0 of every array stands for. The places at both ends stay empty. */
    private final long origin;

    private final double[] mass;
    private final double[] massBelow;
    private final double[] massAbove;

    /** The chances that a tick brings a place the mass of the one below it, its own, and that of the one above. */
    private final double[] fromBelow;

    private final double[] stay;
    private final double[] fromAbove;

    /** The places that hold mass now. */
    private int low;

    private int high;

    /** The places that have ever held mass, whose chances of moving are known. */
    private int lowest;

    private int highest;

    private long updates;

    /** The clock must be at least as fast as every state of {@code from}. */
    UniformizedChain(BirthDeathRates rates, double clockRate, StateWindow from, double time, double errorBound) {
        this.rates = rates;
        this.clockRate = clockRate;
        ticks = new PoissonWeights(clockRate * time, errorBound / 4);
        int reach = ticks.last() + 1;
        // A tick drops at most two overflows and admits at most two states, each of which may be dropped later.
        negligible = errorBound / 2 / (4.0 * reach + from.size());
        origin = Math.max(-1, from.first() - reach);
        int places = (int) (from.last() - origin) + reach + 1;
        mass = new double[places];
        massBelow = new double[places];
        massAbove = new double[places];
        fromBelow = new double[places];
        fromAbove = new double[places];
        stay = new double[places];
        from.copyInto(mass, origin);
        low = (int) (from.first() - origin);
        high = (int) (from.last() - origin);
        lowest = low;
        highest = high;
        for (int i = low; i <= high; i++) {
            load(i);
        }
    }

    /**
     * Runs the stretch, once. Empty if mass reached a state that is faster than the clock.
     *
     * @param timed whether to add up the time in each state, in ticks; it is otherwise left at 0
     */
    Optional<Evolution> run(boolean timed) {
        double[] end = new double[mass.length];
        double[] timeIn = new double[mass.length];
        for (int k = 0; ; k++) {
            if (ticks.exactly(k) > negligible) {
                addTo(end, ticks.exactly(k) * LIFT, low, high + 1);
            }
            if (k == ticks.last()) {
                return Optional.of(new Evolution(visited(end).trimmed(negligible), visited(timeIn)));
            }
            if (timed) {
                addTo(timeIn, ticks.moreThan(k) * LIFT, low, high + 1);
            }
            // Mass dropped now is missed only if the clock ticks again, so late ticks may drop more.
            if (!tick(negligible / ticks.moreThan(k))) {
                return Optional.empty();
            }
            if (k % TICKS_BETWEEN_CHECKS == 0) {
                Check.notInterrupted();
            }
        }
    }

    /** The work done, in updates of one state. */
    long updates() {
        return updates;
    }

    private boolean tick(double floor) {
        double below = mass[low] * fromAbove[low - 1];
        double above = mass[high] * fromBelow[high + 1];
        move(low, high + 1);
        updates += high - low + 1;
        if (above > floor) {
            mass[++high] = above;
        }
        if (below > floor) {
            mass[--low] = below;
        }
        while (high > low && mass[high] <= floor) {
            mass[high--] = 0;
        }
        while (low < high && mass[low] <= floor) {
            mass[low++] = 0;
        }
        return (high <= highest || load(++highest)) && (low >= lowest || load(--lowest));
    }

    /**
     * Moves the window's mass one tick. The compiler vectorizes a loop only if all its arrays share one index, so the
     * neighbours' masses are first copied into place.
     */
    private void move(int from, int to) {
        System.arraycopy(mass, from - 1, massBelow, from, to - from);
        System.arraycopy(mass, from + 1, massAbove, from, to - from);
        for (int i = from; i < to; i++) {
            mass[i] = fromBelow[i] * massBelow[i] + stay[i] * mass[i] + fromAbove[i] * massAbove[i];
        }
    }

    /** Notes a state's chances of moving at a tick, and tells whether the clock is fast enough for it. */
    private boolean load(int place) {
        long state = origin + place;
        double birth = rates.birth(state);
        double death = state == 0 ? 0 : rates.death(state);
        fromBelow[place + 1] = birth / clockRate;
        fromAbove[place - 1] = death / clockRate;
        stay[place] = (clockRate - (birth + death)) / clockRate;
        return stay[place] >= 0;
    }

    private void addTo(double[] sum, double weight, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weight * mass[i];
        }
    }

    private StateWindow visited(double[] lifted) {
        double[] weights = Arrays.copyOfRange(lifted, lowest, highest + 1);
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= LIFT;
        }
        return new StateWindow(origin + lowest, weights);
    }
}
