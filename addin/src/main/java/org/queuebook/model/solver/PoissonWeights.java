package org.queuebook.model.solver;

import java.util.Arrays;

/**
 * The chances of 0, 1, 2... jumps of a Poisson clock, up to where the rest is negligible. They are built outward from
 * the mode and then normalized, as Fox and Glynn do, so no exponential underflows.
 */
public final class PoissonWeights {
    private final double[] exactly;
    private final double[] moreThan;

    /** Weights that leave out a chance of at most {@code neglected}, which is at least 1e-300. */
    public PoissonWeights(double mean, double neglected) {
        int mode = (int) mean;
        double[] weights = new double[mode + 64];
        weights[mode] = 1;
        for (int k = mode; k > 0 && weights[k] > Double.MIN_NORMAL; k--) {
            weights[k - 1] = weights[k] * k / mean;
        }
        int last = mode;
        // Past the mode the terms fall at least as fast as a geometric series, which bounds what is left out.
        do {
            if (++last == weights.length) {
                weights = Arrays.copyOf(weights, last + last / 2);
            }
            weights[last] = weights[last - 1] * mean / last;
        } while (weights[last] * (last + 1) > neglected * (last + 1 - mean));

        exactly = Arrays.copyOf(weights, last + 1);
        moreThan = new double[last + 1];
        double total = 0;
        for (int k = last; k >= 0; k--) {
            moreThan[k] = total;
            total += exactly[k];
        }
        for (int k = 0; k <= last; k++) {
            exactly[k] /= total;
            moreThan[k] /= total;
        }
    }

    /** The most jumps that carry weight. */
    public int last() {
        return exactly.length - 1;
    }

    public double exactly(int jumps) {
        return exactly[jumps];
    }

    public double moreThan(int jumps) {
        return moreThan[jumps];
    }
}
