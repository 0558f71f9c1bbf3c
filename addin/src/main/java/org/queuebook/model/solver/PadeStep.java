package org.queuebook.model.solver;

/**
 * An implicit step of the forward equations on a run of states whose ends reflect. It applies the (11, 12) Pad&eacute;
 * approximant of the exponential, which is of order 23 and damps every fast component, so its cost does not depend on
 * the rates.
 *
 * <p>The approximant is a product of six factors, each one complex tridiagonal solve. The pivots are formed without
 * subtraction, as in the GTH algorithm, so a slow rate beside a fast one is not lost.
 */
final class PadeStep {
    /** The factor constant + Re(residue / (pole - z)): a pair of poles and its zeros, scaled to be 1 at z = 0. */
    private record Factor(double constant, double poleRe, double poleIm, double residueRe, double residueIm) {}

    private static final Factor[] FACTORS = {
        new Factor(0.982485667020077, 5.693577605830485, 19.484629368297686, -25.832422190400727, 7.9188568004251305),
        new Factor(0.9685945942458759, 9.664602916038778, 15.526988725976901, -40.47146689515622, 25.86757283032512),
        new Factor(0.9564318529849097, 12.223227980126936, 11.913370853790163, -49.40089728647553, 51.75121252000877),
        new Factor(0.9447619096720354, 13.92872030465138, 8.44249696607331, -54.885867149395075, 92.28830432110406),
        new Factor(0.9329528585084067, 14.989472084936066, 5.042673013194198, -57.77400293777083, 175.06016192092395),
        new Factor(0.0, 15.500399108416358, 1.6774090754267155, -14.958115257777783, 283.1347684290717),
    };

    /** Far from the mass a solve decays towards subnormal numbers, which are very slow. */
    private static final double TINY = 1e-300;

    private final double[] births;
    private final double[] deaths;
    private final double[] inversePivotRe;
    private final double[] inversePivotIm;
    private final double[] partialRe;
    private final double[] partialIm;

    PadeStep(BirthDeathRates rates, StateRange range) {
        int size = range.size();
        births = new double[size];
        deaths = new double[size];
        for (int i = 1; i < size; i++) {
            births[i - 1] = rates.birth(range.first() + i - 1);
            deaths[i] = rates.death(range.first() + i);
        }
        inversePivotRe = new double[size];
        inversePivotIm = new double[size];
        partialRe = new double[size];
        partialIm = new double[size];
    }

    /** Advances {@code mass} in place, and adds its integral over the step to {@code timeIn}. */
    void advance(double[] mass, double[] timeIn, double step) {
        for (Factor factor : FACTORS) {
            eliminate(factor, mass, step);
            substitute(factor, mass, timeIn, step);
        }
    }

    /** The upward sweep of x (pole - step Q) = mass. */
    private void eliminate(Factor factor, double[] mass, double step) {
        double keptRe = 0;
        double keptIm = 0;
        double carriedRe = 0;
        double carriedIm = 0;
        for (int i = 0; i < mass.length; i++) {
            double birth = step * births[i];
            double death = step * deaths[i];
            double slackRe = factor.poleRe + death * keptRe;
            double slackIm = factor.poleIm + death * keptIm;
            double pivotRe = slackRe + birth;
            double scale = 1 / (pivotRe * pivotRe + slackIm * slackIm);
            keptRe = (slackRe * pivotRe + slackIm * slackIm) * scale;
            keptIm = slackIm * birth * scale;
            double inverseRe = pivotRe * scale;
            double inverseIm = -slackIm * scale;
            double sourceRe = mass[i] + carriedRe;
            double re = sourceRe * inverseRe - carriedIm * inverseIm;
            double im = sourceRe * inverseIm + carriedIm * inverseRe;
            if (Math.abs(re) + Math.abs(im) < TINY) {
                re = 0;
                im = 0;
            }
            inversePivotRe[i] = inverseRe;
            inversePivotIm[i] = inverseIm;
            partialRe[i] = re;
            partialIm[i] = im;
            carriedRe = birth * re;
            carriedIm = birth * im;
        }
    }

    /** The downward sweep. The integral telescopes over the factors: (F(z) - 1) / z = Re(residue / pole / (pole - z)). */
    private void substitute(Factor factor, double[] mass, double[] timeIn, double step) {
        double scale = step / (factor.poleRe * factor.poleRe + factor.poleIm * factor.poleIm);
        double integralRe = (factor.residueRe * factor.poleRe + factor.residueIm * factor.poleIm) * scale;
        double integralIm = (factor.residueIm * factor.poleRe - factor.residueRe * factor.poleIm) * scale;
        double carriedRe = 0;
        double carriedIm = 0;
        for (int i = mass.length - 1; i >= 0; i--) {
            double re = partialRe[i] + (carriedRe * inversePivotRe[i] - carriedIm * inversePivotIm[i]);
            double im = partialIm[i] + (carriedRe * inversePivotIm[i] + carriedIm * inversePivotRe[i]);
            if (Math.abs(re) + Math.abs(im) < TINY) {
                re = 0;
                im = 0;
            }
            mass[i] = factor.constant * mass[i] + (factor.residueRe * re - factor.residueIm * im);
            timeIn[i] += integralRe * re - integralIm * im;
            double death = step * deaths[i];
            carriedRe = death * re;
            carriedIm = death * im;
        }
    }
}
