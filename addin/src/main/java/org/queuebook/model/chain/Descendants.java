package org.queuebook.model.chain;

import org.queuebook.model.solver.LinearRates;

/**
 * One member and its descendants after a time, with no migration. The family has died out, or else its size is 1 plus
 * a geometric number.
 *
 * @param extinct the chance that it has died out
 * @param alive the chance that it has not
 * @param odds the mean of that geometric number
 * @param logGrowth the logarithm of its mean size
 * @param lived the integral of its mean size over the time
 */
record Descendants(double extinct, double alive, double odds, double logGrowth, double lived) {
    /** The forms below hold at equal rates, and give the two chances however far the mean size overflows. */
    static Descendants after(LinearRates rates, double time) {
        double birth = rates.birthsPerHead();
        double death = rates.deathsPerHead();
        double gap = Math.abs(birth - death);
        double decay = Math.exp(-gap * time);
        double damped = gap * time < Double.MIN_NORMAL ? time : -Math.expm1(-gap * time) / gap;
        double lived = birth > death ? damped / decay : damped;
        double survivors = birth > death ? 1 : decay;
        double either = survivors + death * damped;
        return new Descendants(
                death * damped / either, survivors / either, birth * lived, (birth - death) * time, lived);
    }
}
