package org.queuebook.model.solver;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * Weights, such as probabilities or times, on a run of consecutive states. Every other state weighs 0.
 *
 * @hidden
 */
public final class StateWindow {
    private final long first;
    private final double[] weights;

    /** Takes over the array. */
    public StateWindow(long first, double[] weights) {
        this.first = first;
        this.weights = weights;
    }

    /** Weights from 0 up, of which there is at least one, on the states from {@code first}. */
    public static StateWindow of(long first, double[] weights) {
        if (first < 0 || weights.length == 0) {
            throw new IllegalArgumentException("a window holds at least one state, from 0 up");
        }
        return new StateWindow(first, weights.clone());
    }

    /** Certainty of one state. */
    public static StateWindow at(long state) {
        return of(state, new double[] {1});
    }

    /** The lowest state. */
    public long first() {
        return first;
    }

    /** The highest state. */
    public long last() {
        return first + weights.length - 1;
    }

    /** The number of states. */
    public int size() {
        return weights.length;
    }

    /** The weight of any state. */
    public double weight(long state) {
        return state < first || state > last() ? 0 : weights[(int) (state - first)];
    }

    /** A copy of the weights, from the lowest state. */
    public double[] weights() {
        return weights.clone();
    }

    /** The sum of the weights. */
    public double total() {
        return weightBelow(last() + 1);
    }

    /** The sum of the weights of the states below this one. */
    public double weightBelow(long state) {
        int states = (int) Math.max(0, Math.min(weights.length, state - first));
        return Sums.ofFirst(weights, states);
    }

    /** The weighted sum of a function of the state. */
    public double sum(LongToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * value.applyAsDouble(first + i);
        }
        return sum;
    }

    /** The lowest state of the greatest weight. */
    long mode() {
        int mode = 0;
        for (int i = 1; i < weights.length; i++) {
            if (weights[i] > weights[mode]) {
                mode = i;
            }
        }
        return first + mode;
    }

    /** The same proportions with another total. */
    public StateWindow withTotal(double total) {
        double present = total();
        double divisor = present > 0 ? present : 1;
        double[] scaled = new double[weights.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = weights[i] / divisor * total;
        }
        return new StateWindow(first, scaled);
    }

    /** The state-by-state sum. */
    StateWindow plus(StateWindow other) {
        long from = Math.min(first, other.first);
        double[] sum = new double[Math.toIntExact(Math.max(last(), other.last()) - from + 1)];
        copyInto(sum, from);
        int offset = (int) (other.first - from);
        for (int i = 0; i < other.weights.length; i++) {
            sum[offset + i] += other.weights[i];
        }
        return new StateWindow(from, sum);
    }

    /** Without the states at either end that weigh no more than {@code floor}. One state always stays. */
    StateWindow trimmed(double floor) {
        int from = 0;
        int to = weights.length;
        while (to - from > 1 && weights[to - 1] <= floor) {
            to--;
        }
        while (to - from > 1 && weights[from] <= floor) {
            from++;
        }
        return new StateWindow(first + from, Arrays.copyOfRange(weights, from, to));
    }

    /** Without as many states at each end as weigh no more than {@code share} together. One state always stays. */
    public StateWindow withoutTails(double share) {
        int from = 0;
        int to = weights.length;
        for (double cut = weights[to - 1]; to - from > 1 && cut <= share; cut += weights[to - 1]) {
            to--;
        }
        for (double cut = weights[from]; to - from > 1 && cut <= share; cut += weights[from]) {
            from++;
        }
        return to - from == weights.length
                ? this
                : new StateWindow(first + from, Arrays.copyOfRange(weights, from, to));
    }

    /** Writes the weights into an array whose first place stands for the state {@code origin}. */
    void copyInto(double[] target, long origin) {
        System.arraycopy(weights, 0, target, (int) (first - origin), weights.length);
    }
}
