package org.queuebook.model.solver;

/**
 * Rates that are a constant plus a multiple of the state.
 *
 * @hidden
 */
public record LinearRates(double births, double birthsPerHead, double deaths, double deathsPerHead)
        implements BirthDeathRates {
    @Override
    public double birth(long n) {
        return births + birthsPerHead * (double) n;
    }

    @Override
    public double death(long n) {
        return deaths + deathsPerHead * (double) n;
    }
}
