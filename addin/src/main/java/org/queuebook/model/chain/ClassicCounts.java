package org.queuebook.model.chain;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.queuebook.failure.Check;
import org.queuebook.failure.Internal;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.numeric.RawMoments;
import org.queuebook.model.numeric.TabulatedCounts;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.SteadyState;

/**
 * The Poisson, binomial and negative binomial distributions. Moments are in closed form. Probabilities come from the
 * steady-state engine when first asked for, which keeps far tails right at sizes where the incomplete gamma and beta
 * functions lose digits.
 *
 * @hidden
 */
@Internal
public final class ClassicCounts implements CountDistribution {
    private static final double LONGEST_TABLE = 1_000_000;

    /** About so many states can be tabulated in the time of one incomplete beta function. */
    private static final double STATES_FOR_ONE_BETA = 50;

    private final double mean;
    private final double variance;
    private final IntToDoubleFunction factorialMomentRatio;
    private final Lazy<CountDistribution> probabilities;

    private ClassicCounts(
            double mean, double variance, IntToDoubleFunction factorialMomentRatio, Supplier<CountDistribution> table) {
        this.mean = mean;
        this.variance = variance;
        this.factorialMomentRatio = factorialMomentRatio;
        this.probabilities = Lazy.of(table);
    }

    /** The Poisson distribution with a mean from 0 up. */
    public static CountDistribution poisson(double mean) {
        return new ClassicCounts(
                mean,
                mean,
                j -> mean,
                () -> SteadyState.unimodal(new LinearRates(mean, 0, 0, 1), SteadyState.UNBOUNDED));
    }

    /** Successes in some trials. The chances of success and failure are given apart, so that each keeps its digits. */
    public static CountDistribution binomial(long trials, double success, double failure) {
        if (failure == 0) {
            return TabulatedCounts.certain(trials);
        }
        BirthDeathRates rates = new BirthDeathRates() {
            @Override
            public double birth(long n) {
                return (double) (trials - n) * success;
            }

            @Override
            public double death(long n) {
                return (double) n * failure;
            }
        };
        double mean = rates.birth(0);
        return new ClassicCounts(mean, mean * failure, rates::birth, () -> SteadyState.unimodal(rates, trials));
    }

    /** The Poisson distribution whose mean is gamma-distributed with this mean and a shape above 0. */
    public static CountDistribution negativeBinomial(double shape, double mean) {
        return negativeBinomial(shape, mean, Long.MAX_VALUE);
    }

    /** The same for a caller who wants only so many probabilities, for which a long table would not pay. */
    public static CountDistribution negativeBinomial(double shape, double mean, long wanted) {
        double worthwhile = Math.min(LONGEST_TABLE, STATES_FOR_ONE_BETA * (double) wanted);
        double odds = mean / shape;
        NegativeBinomial law = new NegativeBinomial(shape, odds);
        return new ClassicCounts(
                mean,
                mean * (1 + odds),
                j -> mean + j * odds,
                () -> law.isNarrow(worthwhile) ? SteadyState.unimodal(law.rates(), SteadyState.UNBOUNDED) : law);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public double moment(int k) {
        return RawMoments.fromFactorial(Check.atLeast("k", k, 0), factorialMomentRatio);
    }

    @Override
    public double pmf(long n) {
        return probabilities.get().pmf(n);
    }

    @Override
    public double cdf(long n) {
        return probabilities.get().cdf(n);
    }

    @Override
    public double tail(long n) {
        return probabilities.get().tail(n);
    }

    @Override
    public long quantile(double p) {
        return probabilities.get().quantile(p);
    }
}
