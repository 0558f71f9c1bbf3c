package org.queuebook.model.chain;

import java.util.Arrays;
import org.queuebook.failure.Check;
import org.queuebook.model.solver.Evolution;
import org.queuebook.model.solver.PoissonWeights;
import org.queuebook.model.solver.StateWindow;

/**
 * A finite Markov chain up to a time, by uniformization. Where the clock would tick too often, as in a stiff chain,
 * only a short stretch is uniformized, from every state, and its transition matrix is squared until the stretch is the
 * whole time. Either way only numbers from 0 up are added and multiplied, so small probabilities keep their digits.
 */
final class MarkovTransient {
    /** Smaller probabilities are dropped, as subnormal numbers are very slow. */
    private static final double TINY = 1e-290;

    /** Lifts one factor of a product of two tiny probabilities, for the same reason. */
    private static final double LIFT = 0x1p1000;

    /** Past this many ticks their rounding errors add up to more than those of squaring. */
    private static final double MOST_TICKS = 1e6;

    /** Squaring costs about as much as this many products of two matrices. */
    private static final double SQUARING_PRODUCTS = 16;

    /** The stretch that is squared has at most 2 to this power ticks on average, and leaves out the chance below. */
    private static final int SHORT_EXPONENT = -4;

    private static final double SHORT_NEGLECTED = 1e-25;

    /** A matrix is steady when squaring changes no entry by more than this share. A slow leak would double. */
    private static final double STEADY = 1e-13;

    private final RateMatrix matrix;
    private final int size;

    /** The chances of moving at a tick; the diagonal holds those of staying. */
    private final double[][] moves;

    private MarkovTransient(RateMatrix matrix, double clockRate) {
        this.matrix = matrix;
        size = matrix.size();
        moves = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j : matrix.successors(i)) {
                moves[i][j] = matrix.rate(i, j) / clockRate;
            }
            moves[i][i] = (clockRate - matrix.leaving(i)) / clockRate;
        }
    }

    static Evolution from(RateMatrix matrix, int start, double time) {
        double clockRate = 0;
        double workPerTick = 0;
        for (int i = 0; i < matrix.size(); i++) {
            clockRate = Math.max(clockRate, matrix.leaving(i));
            workPerTick += Math.min(matrix.size(), 4 * (1 + matrix.successors(i).length));
        }
        double ticks = clockRate * time;
        Check.limit("time times the fastest rate", ticks, Rates.FASTEST);
        if (ticks < Double.MIN_NORMAL) {
            return new Evolution(StateWindow.at(start), StateWindow.at(start).withTotal(time));
        }
        MarkovTransient chain = new MarkovTransient(matrix, clockRate);
        Evolution found = ticks <= MOST_TICKS && ticks * workPerTick <= SQUARING_PRODUCTS * Math.pow(chain.size, 3)
                ? chain.uniformized(start, new PoissonWeights(ticks, TINY))
                : chain.squared(start, ticks);
        return new Evolution(found.end().withTotal(1), found.timeIn().withTotal(time));
    }

    /** Both parts of the result are right up to a factor. */
    private Evolution uniformized(int start, PoissonWeights ticks) {
        double[] end = new double[size];
        double[] timeIn = new double[size];
        double[] mass = new double[size];
        mass[start] = 1;
        for (int k = 0; k <= ticks.last(); k++) {
            Check.notInterrupted();
            addTo(end, ticks.exactly(k), mass);
            addTo(timeIn, ticks.moreThan(k), mass);
            mass = tick(mass);
        }
        return new Evolution(new StateWindow(0, end), new StateWindow(0, timeIn));
    }

    private double[] tick(double[] mass) {
        double[] next = new double[size];
        for (int i = 0; i < size; i++) {
            int[] successors = matrix.successors(i);
            if (mass[i] > TINY && 4 * successors.length > size) {
                addTo(next, mass[i], moves[i]);
            } else if (mass[i] > TINY) {
                next[i] += mass[i] * moves[i][i];
                for (int j : successors) {
                    next[j] += mass[i] * moves[i][j];
                }
            }
        }
        return next;
    }

    private Evolution squared(int start, double ticks) {
        int doublings = Math.max(0, Math.getExponent(ticks) + 1 - SHORT_EXPONENT);
        PoissonWeights shortTicks = new PoissonWeights(Math.scalb(ticks, -doublings), SHORT_NEGLECTED);
        double[][] transitions = new double[size][];
        Arrays.setAll(transitions, i -> uniformized(i, shortTicks).end().weights());
        double[] shares = uniformized(start, shortTicks).timeIn().withTotal(1).weights();
        for (boolean steady = false; doublings > 0 && !steady; doublings--) {
            double[][] once = transitions;
            shares = mixed(shares, 0.5, times(shares, once));
            transitions = Arrays.stream(once).map(row -> times(row, once)).toArray(double[][]::new);
            steady = agree(once, transitions);
        }
        shares = mixed(shares, Math.scalb(1.0, -doublings), transitions[start]);
        return new Evolution(new StateWindow(0, transitions[start]), new StateWindow(0, shares));
    }

    /** A distribution times a transition matrix. Its total is set to 1, or each squaring would double the drift. */
    private double[] times(double[] distribution, double[][] transitions) {
        Check.notInterrupted();
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            addTo(product, distribution[i] * LIFT, transitions[i]);
        }
        double total = Arrays.stream(product).sum();
        Arrays.setAll(product, j -> product[j] > total * TINY ? product[j] / total : 0);
        return product;
    }

    private double[] mixed(double[] first, double shareOfFirst, double[] second) {
        double[] mix = new double[size];
        addTo(mix, shareOfFirst, first);
        addTo(mix, 1 - shareOfFirst, second);
        return mix;
    }

    private boolean agree(double[][] once, double[][] twice) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (Math.abs(once[i][j] - twice[i][j]) > STEADY * twice[i][j]) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void addTo(double[] sum, double weight, double[] values) {
        if (weight > 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * values[i];
            }
        }
    }
}
