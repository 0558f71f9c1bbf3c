package org.queuebook.model.solver;

import java.util.Optional;
import org.queuebook.failure.Check;

/**
 * A distribution and its chain, on the run of states that it is likely to keep to for a time. That time is the unit of
 * the rates. Mass that steps out of the run is lost.
 */
final class BoundedChain {
    /** A guess of how far the mass spreads beyond its edge, in standard deviations of a free walk. */
    private static final double DEVIATIONS = 2;

    /** A side ends sooner where the balanced weight has fallen to this share of that at the mass's edge. */
    private static final double REMOTE = 1e-5;

    private static final int LEAST_MARGIN = 8;
    private static final int MOST_STATES = 100_000;

    /** Elimination leaves two complex numbers for a state and a point: the pivot's inverse and the unknown so far. */
    private static final int SLOTS = 4;

    private final long first;
    private final double total;
    private final double[] mass;
    private final double[] births;

    /** One longer than the others, with a 0 for the state beyond the last. */
    private final double[] deaths;

    private BoundedChain(StateWindow start, BirthDeathRates rates, double time, StateRange range) {
        first = range.first();
        total = start.total();
        mass = new double[range.size()];
        births = new double[range.size()];
        deaths = new double[range.size() + 1];
        start.copyInto(mass, first);
        for (int n = 0; n < mass.length; n++) {
            births[n] = time * rates.birth(first + n);
            deaths[n] = first + n == 0 ? 0 : time * rates.death(first + n);
        }
    }

    /** The Laplace transform of the distribution at one point, by state. */
    record Transform(double[] real, double[] imaginary) {}

    /**
     * The chain on the states of {@code start} and some more on each side, unless those are too many.
     *
     * @param widening a factor on the guess of how far the mass gets
     */
    static Optional<BoundedChain> around(StateWindow start, BirthDeathRates rates, double time, int widening) {
        double remote = Math.pow(REMOTE, widening);
        long last = start.last();
        double above = widening * margin(rates.birth(last) * time, rates.death(last + 1) * time);
        for (double weight = 1; weight > remote && last - start.last() < Math.min(above, MOST_STATES); last++) {
            weight *= rates.birth(last) / rates.death(last + 1);
        }
        long first = start.first();
        double below = first == 0 ? 0 : widening * margin(rates.death(first) * time, rates.birth(first - 1) * time);
        for (double weight = 1;
                weight > remote && first > 0 && start.first() - first < Math.min(below, MOST_STATES);
                first--) {
            weight *= rates.death(first) / rates.birth(first - 1);
        }
        return last - first < MOST_STATES
                ? Optional.of(new BoundedChain(start, rates, time, new StateRange(first, last)))
                : Optional.empty();
    }

    private static double margin(double stepsOut, double stepsBack) {
        return LEAST_MARGIN + Math.max(0, stepsOut - stepsBack) + DEVIATIONS * Math.sqrt(stepsOut + stepsBack);
    }

    long first() {
        return first;
    }

    int size() {
        return mass.length;
    }

    /** How often the fastest state jumps in the time. */
    double mostJumps() {
        double most = 0;
        for (int n = 0; n < mass.length; n++) {
            most = Math.max(most, births[n] + deaths[n]);
        }
        return most;
    }

    /** The mass that steps out of the run, given the time spent in each of its states. */
    double lost(StateWindow timeIn) {
        int top = mass.length - 1;
        return deaths[0] * timeIn.weight(first) + births[top] * timeIn.weight(first + top);
    }

    /** As {@link ContourSolution} defines it. It is infinite or NaN for a chain that has no balance. */
    double imbalance() {
        double balanced = 1;
        double allBalanced = 0;
        double squares = 0;
        for (int n = 0; n < mass.length; n++) {
            allBalanced += balanced;
            squares += mass[n] * mass[n] / balanced;
            balanced *= births[n] / deaths[n + 1];
        }
        return Math.sqrt(allBalanced * squares) / total;
    }

    /**
     * The transforms at the points x + iy, by elimination down the states and substitution back up. No pivot has an
     * imaginary part below y, which must be above 0, so the rows need no exchange.
     */
    Transform[] transforms(double[] x, double[] y) {
        Check.notInterrupted();
        double[] table = eliminate(x, y);
        Transform[] transforms = new Transform[x.length];
        for (int k = 0; k < x.length; k++) {
            transforms[k] = substitute(table, SLOTS * k, SLOTS * x.length);
        }
        return transforms;
    }

    /** Takes all points through a state together, so that one's division need not wait for another's. */
    private double[] eliminate(double[] x, double[] y) {
        int width = SLOTS * x.length;
        // The first row stays 0, and stands for the state before the first.
        double[] table = new double[width * (mass.length + 1)];
        double rising = 0;
        for (int n = 0; n < mass.length; n++) {
            double coupling = rising * deaths[n];
            double leaving = births[n] + deaths[n];
            double source = mass[n];
            for (int k = 0; k < x.length; k++) {
                int above = n * width + SLOTS * k;
                double pivotRe = x[k] + leaving - coupling * table[above];
                double pivotIm = y[k] - coupling * table[above + 1];
                double sourceRe = source + rising * table[above + 2];
                double sourceIm = rising * table[above + 3];
                double scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
                double inverseRe = pivotRe * scale;
                double inverseIm = -pivotIm * scale;
                table[above + width] = inverseRe;
                table[above + width + 1] = inverseIm;
                table[above + width + 2] = sourceRe * inverseRe - sourceIm * inverseIm;
                table[above + width + 3] = sourceRe * inverseIm + sourceIm * inverseRe;
            }
            rising = births[n];
        }
        return table;
    }

    private Transform substitute(double[] table, int column, int width) {
        double[] real = new double[mass.length];
        double[] imaginary = new double[mass.length];
        double re = 0;
        double im = 0;
        for (int n = mass.length - 1; n >= 0; n--) {
            int at = (n + 1) * width + column;
            double factorRe = table[at] * deaths[n + 1];
            double factorIm = table[at + 1] * deaths[n + 1];
            double nextRe = table[at + 2] + factorRe * re - factorIm * im;
            im = table[at + 3] + factorRe * im + factorIm * re;
            re = nextRe;
            real[n] = re;
            imaginary[n] = im;
        }
        return new Transform(real, imaginary);
    }
}
