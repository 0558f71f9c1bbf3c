package org.queuebook.model.chain;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.CountQuantile;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.LinearRates;

/**
 * The negative binomial distribution by the incomplete beta function, for a spread too wide to tabulate. Its mean is
 * {@code shape * odds}.
 */
record NegativeBinomial(double shape, double odds) implements CountDistribution {
    /**
     * Whether a table would have fewer states than so many. The far tail falls by 1 / (1 + odds) a state, and underflows
     * after about 700 such lengths.
     */
    boolean isNarrow(double states) {
        return 700 * (1 + odds) + 75 * Math.sqrt(variance()) < states || odds < 1;
    }

    BirthDeathRates rates() {
        return new LinearRates(mean(), odds, 0, 1 + odds);
    }

    @Override
    public double mean() {
        return shape * odds;
    }

    @Override
    public double variance() {
        return mean() * (1 + odds);
    }

    @Override
    public double moment(int k) {
        return ClassicCounts.negativeBinomial(shape, mean()).moment(k);
    }

    @Override
    public double pmf(long n) {
        return n < 0 ? 0 : RegularizedBeta.derivative(stop(), shape, n + 1.0) * stop() / (shape + (double) n);
    }

    @Override
    public double cdf(long n) {
        return n < 0 ? 0 : RegularizedBeta.value(stop(), shape, n + 1.0);
    }

    @Override
    public double tail(long n) {
        return n < 0 ? 1 : RegularizedBeta.complement(stop(), shape, n + 1.0);
    }

    @Override
    public long quantile(double p) {
        return CountQuantile.of(this, p, 0, Long.MAX_VALUE);
    }

    private double stop() {
        return 1 / (1 + odds);
    }
}
