package org.queuebook.model.chain;

import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.LogBeta;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.CountQuantile;
import org.queuebook.model.numeric.RawMoments;
import org.queuebook.model.solver.SteadyState;

/**
 * Waring's distribution: the steady state of a population whose birth and death rates are equal, held down by
 * emigration alone. Its tail falls like a power, so it cannot be tabulated, and has only the moments below that power.
 *
 * @param inflow immigration over the birth rate
 * @param power emigration less immigration, over the birth rate
 */
record WaringCounts(double inflow, double power) implements CountDistribution {
    /** Up to here the tail's factors are taken one by one, as a difference of log-beta functions may cancel. */
    private static final int MOST_FACTORS = 20_000;

    @Override
    public double mean() {
        return moment(1);
    }

    @Override
    public double variance() {
        requireMoment(2);
        return mean() * (1 + mean()) * power / (power - 2);
    }

    @Override
    public double moment(int k) {
        requireMoment(Check.atLeast("k", k, 0));
        return RawMoments.fromFactorial(k, j -> (j + 1) * (inflow + j) / (power - j - 1));
    }

    @Override
    public double pmf(long n) {
        return n < 0 ? 0 : tail(n - 1) * power / (inflow + power + (double) n);
    }

    @Override
    public double cdf(long n) {
        return -Math.expm1(logTail(n));
    }

    @Override
    public double tail(long n) {
        return Math.exp(logTail(n));
    }

    @Override
    public long quantile(double p) {
        return CountQuantile.of(this, p, 0, SteadyState.UNBOUNDED);
    }

    /** The tail is the product of (inflow + j) / (inflow + power + j) over j from 0 to n. */
    private double logTail(long n) {
        if (n > MOST_FACTORS) {
            return LogBeta.value(inflow + (double) n + 1, power) - LogBeta.value(inflow, power);
        }
        Sum sum = Sum.create();
        for (int j = 0; j <= n; j++) {
            sum.add(-Math.log1p(power / (inflow + j)));
        }
        return sum.getAsDouble();
    }

    private void requireMoment(int k) {
        if (power <= k) {
            throw QueuebookException.noAnswer(
                    "moment " + k + " of the steady size is infinite: with birth_rate equal to"
                            + " death_rate it needs emigration above immigration + " + k
                            + " times birth_rate; ask for a quantile, or give a time");
        }
    }
}
