package org.queuebook.model.solver;

import org.queuebook.failure.Check;
import org.queuebook.model.numeric.GeometricTail;
import org.queuebook.model.numeric.TabulatedCounts;

/**
 * The steady state of a birth-death chain: p(n) is proportional to birth(0)...birth(n - 1) / death(1)...death(n). Every
 * step multiplies or adds positive numbers, so small probabilities keep their digits.
 *
 * @hidden
 */
public final class SteadyState {
    /** The last state of a chain that has none. */
    public static final long UNBOUNDED = Long.MAX_VALUE;

    private SteadyState() {}

    /** A chain on 0 to {@code last} whose weights have one peak; see {@link PeakWeights}. Only that hump is visited. */
    public static TabulatedCounts unimodal(BirthDeathRates rates, long last) {
        PeakWeights hump = PeakWeights.of(rates, last, PeakWeights.EVERYTHING);
        long highest = hump.last() < last && rates.birth(hump.last()) == 0 ? hump.last() : last;
        return TabulatedCounts.of(hump.first(), hump.weights(), 0, highest);
    }

    /** An unbounded chain with one peak, whose weights fall by a constant ratio after state {@code last}. */
    public static TabulatedCounts unimodal(BirthDeathRates rates, long last, GeometricTail tail) {
        PeakWeights hump = PeakWeights.of(rates, last, PeakWeights.EVERYTHING);
        return hump.last() == last
                ? TabulatedCounts.of(hump.first(), hump.weights(), 0, tail)
                : TabulatedCounts.of(hump.first(), hump.weights(), 0, tail.ratio() == 0 ? hump.last() : UNBOUNDED);
    }

    /** A chain of any shape on {@code first} to {@code last}, with rates above 0 between them, and a tail after. */
    public static TabulatedCounts withTail(BirthDeathRates rates, long first, long last, GeometricTail tail) {
        return TabulatedCounts.of(first, weights(rates, first, last), first, tail);
    }

    /** Each weight keeps its binary exponent apart, since a valley between two peaks may be too deep for a double. */
    private static double[] weights(BirthDeathRates rates, long first, long last) {
        Check.limit("states of the chain", (double) (last - first + 1), PeakWeights.MOST_STATES);
        double[] weights = new double[(int) (last - first + 1)];
        long[] exponents = new long[weights.length];
        weights[0] = 1;
        long greatest = 0;
        for (int i = 1; i < weights.length; i++) {
            double birth = rates.birth(first + i - 1);
            double death = rates.death(first + i);
            double weight = weights[i - 1] * mantissa(birth) / mantissa(death);
            weights[i] = mantissa(weight);
            exponents[i] =
                    exponents[i - 1] + Math.getExponent(birth) - Math.getExponent(death) + Math.getExponent(weight);
            greatest = Math.max(greatest, exponents[i]);
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.scalb(weights[i], (int) Math.max(exponents[i] - greatest, Integer.MIN_VALUE));
        }
        return weights;
    }

    private static double mantissa(double value) {
        return Math.scalb(value, -Math.getExponent(value));
    }
}
