package org.queuebook.model.solver;

import java.util.Arrays;
import java.util.Optional;

/**
 * Notices that a distribution has stopped changing, by proof and not by its changing slowly, which a stiff chain does
 * too.
 *
 * <p>Let b be the distribution that balances births against deaths on the states around the mode. If p lies within a
 * factor 1 &plusmn; &epsilon; of b, apart from a remainder r, then it does so at all later times, because the forward
 * equations keep signs and never enlarge a remainder. All that b itself can lose is its flow over the two edges.
 */
final class SteadinessProof {
    /** The factor &epsilon;. Rounding keeps a slow chain from coming much nearer than this. */
    private static final double NEARNESS = 1e-11;

    private static final int LEAST_MARGIN = 1024;

    private SteadinessProof() {}

    /** The distribution that {@code now} keeps for the time remaining, if it has reached one. */
    static Optional<StateWindow> settled(BirthDeathRates rates, StateWindow now, double remaining, double errorBound) {
        double total = now.total();
        StateWindow balanced = balanced(rates, now).withTotal(total);
        double leak = balanced.weight(balanced.last()) * rates.birth(balanced.last())
                + (balanced.first() == 0 ? 0 : balanced.weight(balanced.first()) * rates.death(balanced.first()));
        double remainder = 2 * leak * remaining;
        for (long n = Math.min(now.first(), balanced.first()); n <= Math.max(now.last(), balanced.last()); n++) {
            remainder += Math.max(0, Math.abs(now.weight(n) - balanced.weight(n)) - NEARNESS * balanced.weight(n));
        }
        return remainder <= errorBound / 2 ? Optional.of(balanced.trimmed(0)) : Optional.empty();
    }

    /** Balanced weights, outward from the mode. Overflow gives NaN, which fails the comparison above. */
    private static StateWindow balanced(BirthDeathRates rates, StateWindow now) {
        StateRange range = StateRange.around(now, Math.max(LEAST_MARGIN, now.size()), rates);
        long origin = range.first();
        double[] weights = new double[range.size()];
        int high = (int) (now.mode() - origin);
        int low = high;
        weights[high] = 1;
        while (high < weights.length - 1 && weights[high] > 0 && rates.death(origin + high + 1) > 0) {
            weights[high + 1] = flushed(weights[high] * rates.birth(origin + high) / rates.death(origin + high + 1));
            high++;
        }
        while (low > 0 && weights[low] > 0 && rates.birth(origin + low - 1) > 0) {
            weights[low - 1] = flushed(weights[low] * rates.death(origin + low) / rates.birth(origin + low - 1));
            low--;
        }
        return new StateWindow(origin + low, Arrays.copyOfRange(weights, low, high + 1));
    }

    private static double flushed(double weight) {
        return weight < Double.MIN_NORMAL ? 0 : weight;
    }
}
