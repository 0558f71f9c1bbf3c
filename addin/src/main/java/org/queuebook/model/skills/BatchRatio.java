package org.queuebook.model.skills;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A long-run ratio, estimated from consecutive batches of a run, less what {@link ControlVariates} explains of it.
 *
 * @param halfWidth of its 95% confidence interval
 * @param memory the correlation between neighbouring batches. The interval holds only if this is small
 */
record BatchRatio(double value, double halfWidth, double memory) {
    /** A control that the earlier ones explain up to this share of its square adds nothing. */
    private static final double REDUNDANT = 1e-10;

    /**
     * Regresses the batches on the controls, which are made orthogonal in turn so that redundant ones drop out.
     *
     * @param controls indexes into {@link BatchSums#luck}
     */
    static BatchRatio of(
            List<BatchSums> batches,
            ToDoubleFunction<BatchSums> above,
            ToDoubleFunction<BatchSums> below,
            int[] controls) {
        int count = batches.size();
        double meanBelow = batches.stream().mapToDouble(below).sum() / count;
        if (meanBelow == 0) {
            return new BatchRatio(0, 1, 0);
        }
        double plain = batches.stream().mapToDouble(above).sum() / count / meanBelow;
        double[] errors = batches.stream()
                .mapToDouble(batch -> (above.applyAsDouble(batch) - plain * below.applyAsDouble(batch)) / meanBelow)
                .toArray();
        double memory = neighbourCorrelation(errors);
        double[][] columns = new double[controls.length][count];
        double[] means = new double[controls.length];
        double[] sizes = new double[controls.length];
        for (int c = 0; c < controls.length; c++) {
            int control = controls[c];
            double mean =
                    batches.stream().mapToDouble(batch -> batch.luck[control]).sum() / count;
            Arrays.setAll(columns[c], b -> batches.get(b).luck[control] - mean);
            means[c] = mean;
            sizes[c] = dot(columns[c], columns[c]);
        }
        double value = plain;
        double leverage = 1.0 / count;
        int freedom = count - 1;
        for (int c = 0; c < controls.length; c++) {
            double square = dot(columns[c], columns[c]);
            if (square > REDUNDANT * sizes[c]) {
                value -= takeOut(errors, columns[c], square) * means[c];
                leverage += means[c] * means[c] / square;
                freedom--;
                for (int later = c + 1; later < controls.length; later++) {
                    means[later] -= takeOut(columns[later], columns[c], square) * means[c];
                }
            }
        }
        // Student's 97.5% point, a little high from 20 degrees of freedom up.
        double student = 1.96 + 2.6 / freedom;
        return new BatchRatio(value, student * Math.sqrt(dot(errors, errors) / freedom * leverage), memory);
    }

    /** The value as a share, which the correction for luck may have pushed just past an end. */
    double share() {
        return Math.max(0, Math.min(1, value));
    }

    /** Subtracts from a column its projection on a direction, and returns the coefficient. */
    private static double takeOut(double[] column, double[] direction, double square) {
        double coefficient = dot(column, direction) / square;
        Arrays.setAll(column, b -> column[b] - coefficient * direction[b]);
        return coefficient;
    }

    private static double neighbourCorrelation(double[] errors) {
        double sum = 0;
        for (int b = 1; b < errors.length; b++) {
            sum += errors[b - 1] * errors[b];
        }
        return sum == 0 ? 0 : sum / dot(errors, errors);
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int b = 0; b < left.length; b++) {
            sum += left[b] * right[b];
        }
        return sum;
    }
}
