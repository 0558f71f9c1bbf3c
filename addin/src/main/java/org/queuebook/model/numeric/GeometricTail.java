package org.queuebook.model.numeric;

import org.apache.commons.numbers.core.Sum;

/**
 * Weights r, r<sup>2</sup>, r<sup>3</sup>, ... with r below 1. The slack 1 - r is held apart, since at a utilization
 * of 0.999999 subtracting would lose six digits of it.
 */
public record GeometricTail(double ratio, double slack) {
    /** No tail. */
    public static final GeometricTail NONE = new GeometricTail(0, 1);

    /** The tail of a chain whose rates stay at {@code birth} and {@code servers * death}, the greater. */
    public static GeometricTail of(double birth, double servers, double death) {
        double capacity = servers * death;
        return new GeometricTail(
                birth / capacity, Sum.of(-birth).addProduct(servers, death).getAsDouble() / capacity);
    }

    /** r to a power from 0 up. */
    double power(double j) {
        return ratio < 0.5 ? Math.pow(ratio, j) : Math.exp(j * Math.log1p(-slack));
    }

    /** The sum of all the weights. */
    double total() {
        return ratio / slack;
    }

    /** The sum of the first j weights. */
    double totalOfFirst(double j) {
        return ratio == 0 ? 0 : -total() * Math.expm1(j * Math.log1p(-slack));
    }

    /** The sum of (offset + j)<sup>k</sup> r<sup>j</sup> over j from 1. */
    double powerSum(double offset, int k) {
        // With S(i) the sum for the i-th power, shifting j by one gives (1 - r) S(i) = r ((offset + 1)^i + the sum of
        // C(i, m) S(m) over m below i).
        double[] sums = new double[k + 1];
        for (int i = 0; i <= k; i++) {
            double lower = Math.pow(offset + 1, i);
            double binomial = 1;
            double shifted = 0;
            for (int m = 0; m < i; m++) {
                shifted += binomial * sums[m];
                binomial = binomial * (i - m) / (m + 1);
            }
            sums[i] = total() * (lower + shifted);
        }
        return sums[k];
    }
}
