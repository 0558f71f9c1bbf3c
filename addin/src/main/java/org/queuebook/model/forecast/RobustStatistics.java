package org.queuebook.model.forecast;

import java.util.Arrays;

/** Sums and order statistics that pass over NaN, which stands for a missing value. */
final class RobustStatistics {
    /** Turns the median absolute deviation of a normal sample into its standard deviation. */
    static final double MAD_TO_SD = 1.4826;

    private RobustStatistics() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum;
    }

    static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The median of a range, which is cut to the array's bounds. */
    static double median(double[] values, int from, int to) {
        int start = Math.min(values.length, Math.max(0, from));
        return median(Arrays.copyOfRange(values, start, Math.max(start, Math.min(values.length, to))));
    }

    /** Interpolates between neighbouring values; NaN if there are none. */
    static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int size = sorted.length;
        while (size > 0 && Double.isNaN(sorted[size - 1])) {
            size--;
        }
        if (size == 0) {
            return Double.NaN;
        }
        double place = share * (size - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(size - 1, below + 1)] - sorted[below]);
    }

    static double clip(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** The weight of a day that lies so many days back. */
    static double fade(int days, double halfLifeInWeeks) {
        return Math.exp(-Math.log(2) * days / (7 * halfLifeInWeeks));
    }
}
