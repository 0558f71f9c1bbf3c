package org.queuebook.model.solver;

import java.util.Optional;
import org.queuebook.failure.Check;

/**
 * A distribution and its chain, on the run of states that it is likely to keep to for a time. That time is the unit of
 * the rates. Mass that steps out of the run is lost.
 */
final class BoundedChain {
    /** A guess of how far the mass spreads beyond its edge, in standard deviations of a free walk. */
    private static final double DEVIATIONS = 2.5;

    /** A side ends sooner where the balanced weight has fallen to this share of that at the mass's edge. */
    private static final double REMOTE = 1e-6;

    private static final int LEAST_MARGIN = 8;
    private static final int MOST_STATES = 100_000;

    /** Minors are scaled back when their square passes this, which leaves room for any next pivot. */
    private static final double LARGE_SQUARE = 0x1p800;

    private final long first;
    private final double total;
    private final double[] mass;
    private final double[] births;

    /** One longer than the others, with a 0 for the state beyond the last. */
    private final double[] deaths;

    private final double[] pivotReal;
    private final double[] pivotImaginary;

    private BoundedChain(StateWindow start, BirthDeathRates rates, double time, StateRange range) {
        first = range.first();
        total = start.total();
        mass = new double[range.size()];
        births = new double[range.size()];
        deaths = new double[range.size() + 1];
        pivotReal = new double[range.size()];
        pivotImaginary = new double[range.size()];
        start.copyInto(mass, first);
        for (int n = 0; n < mass.length; n++) {
            births[n] = time * rates.birth(first + n);
            deaths[n] = first + n == 0 ? 0 : time * rates.death(first + n);
        }
    }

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
     * The Laplace transform of the distribution at x + iy, by elimination down the states and substitution back up. No
     * pivot has an imaginary part below y, which must be above 0, so the rows need no exchange.
     */
    void transform(double x, double y, double[] real, double[] imaginary) {
        Check.notInterrupted();
        // A pivot is the ratio of two successive minors. Their recurrence has no division, so no step waits for one.
        double minorRe = 1;
        double minorIm = 0;
        double formerRe = 0;
        double formerIm = 0;
        double re = 0;
        double im = 0;
        double rising = 0;
        for (int n = 0; n < mass.length; n++) {
            double diagonal = x + births[n] + deaths[n];
            double coupling = rising * deaths[n];
            double nextRe = diagonal * minorRe - (y * minorIm + coupling * formerRe);
            double nextIm = diagonal * minorIm + (y * minorRe - coupling * formerIm);
            double square = nextRe * nextRe + nextIm * nextIm;
            double scale = 1 / square;
            double inverseRe = (minorRe * nextRe + minorIm * nextIm) * scale;
            double inverseIm = (minorIm * nextRe - minorRe * nextIm) * scale;
            formerRe = minorRe;
            formerIm = minorIm;
            minorRe = nextRe;
            minorIm = nextIm;
            if (square > LARGE_SQUARE || square < 1 / LARGE_SQUARE) {
                double factor = square > 1 ? 1 / Math.sqrt(LARGE_SQUARE) : Math.sqrt(LARGE_SQUARE);
                formerRe *= factor;
                formerIm *= factor;
                minorRe *= factor;
                minorIm *= factor;
            }
            double sourceRe = mass[n] + rising * re;
            double sourceIm = rising * im;
            re = sourceRe * inverseRe - sourceIm * inverseIm;
            im = sourceRe * inverseIm + sourceIm * inverseRe;
            real[n] = re;
            imaginary[n] = im;
            pivotReal[n] = inverseRe * deaths[n + 1];
            pivotImaginary[n] = inverseIm * deaths[n + 1];
            rising = births[n];
        }
        for (int n = mass.length - 2; n >= 0; n--) {
            double nextRe = real[n] + pivotReal[n] * re - pivotImaginary[n] * im;
            im = imaginary[n] + pivotReal[n] * im + pivotImaginary[n] * re;
            re = nextRe;
            real[n] = re;
            imaginary[n] = im;
        }
    }
}
