package org.queuebook.model.chain;

import java.util.function.LongToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.queuebook.failure.Check;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.CountQuantile;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.numeric.PoissonDensity;
import org.queuebook.model.numeric.RawMoments;
import org.queuebook.model.numeric.TabulatedCounts;
import org.queuebook.model.solver.LinearRates;

/**
 * The size of a population with no emigration at a time, in closed form. Of the first members' families a binomial
 * number J is alive. Given J, the size is J plus a negative binomial number of shape J + immigration / birth rate.
 * Every probability is a sum of positive terms over J, so its cost does not grow with the population.
 */
final class PopulationCounts implements CountDistribution {
    /** The mean size may grow by e to this power, which leaves room to square it. */
    private static final double MOST_GROWTH = 345;

    /** With a larger shape than this the immigrants' families are Poisson to all digits. */
    private static final double POISSON_SHAPE = 1e22;

    private final long start;
    private final long highest;
    private final Descendants family;
    private final double immigrants;
    private final double immigrantShape;
    private final Lazy<Mixture> mixture = Lazy.of(this::mixture);

    /** The number of living families, the least and greatest that has a chance, and the rest of the size at those two. */
    private record Mixture(
            CountDistribution living,
            long fewest,
            long most,
            CountDistribution restAtFewest,
            CountDistribution restAtMost) {}

    PopulationCounts(LinearRates rates, long start, long highest, Descendants family) {
        Check.limit("time times (birth_rate - death_rate)", family.logGrowth(), MOST_GROWTH);
        this.start = start;
        this.highest = highest;
        this.family = family;
        immigrants = rates.births() * family.lived();
        immigrantShape = immigrants == 0 ? 0 : rates.births() / rates.birthsPerHead();
        Check.limit("time times the rates", immigrants + family.odds(), Double.MAX_VALUE);
    }

    @Override
    public double mean() {
        return (double) start * Math.exp(family.logGrowth()) + immigrants;
    }

    @Override
    public double variance() {
        double size = 1 + family.odds();
        double ofOneFamily = family.alive() * size * (family.odds() + family.extinct() * size);
        return (double) start * ofOneFamily + immigrants * size;
    }

    @Override
    public double moment(int k) {
        CountDistribution offspring = ClassicCounts.negativeBinomial(1, family.odds());
        RawMoments alive =
                RawMoments.of(Check.atLeast("k", k, 0), offspring::moment).plus(RawMoments.of(k, power -> 1));
        return alive.withChance(family.alive())
                .timesIndependently(start)
                .plus(RawMoments.of(k, rest(0)::moment))
                .highest();
    }

    @Override
    public double pmf(long n) {
        Mixture over = mixture.get();
        return sum(over.fewest, Math.min(n, over.most), j -> over.living.pmf(j) * lastSucceeds(j, n) * trials(j, n));
    }

    /** Given J = j, the chance of n or less is the sum of {@link #trials} from j up; the two sums are exchanged. */
    @Override
    public double cdf(long n) {
        if (n < 0) {
            return 0;
        }
        Mixture over = mixture.get();
        double chance = over.restAtMost.cdf(n - over.most)
                + sum(over.fewest, Math.min(n, over.most - 1), j -> over.living.cdf(j) * trials(j, n));
        return Math.min(1, chance);
    }

    @Override
    public double tail(long n) {
        if (n < 0) {
            return 1;
        }
        Mixture over = mixture.get();
        double chance = over.restAtFewest.tail(n - over.fewest)
                + sum(over.fewest, Math.min(n, over.most - 1), j -> over.living.tail(j) * trials(j, n));
        return Math.min(1, chance);
    }

    @Override
    public long quantile(double p) {
        return CountQuantile.of(this, p, family.extinct() == 0 ? start : 0, highest);
    }

    private Mixture mixture() {
        CountDistribution living = ClassicCounts.binomial(start, family.alive(), family.extinct());
        long fewest = living.quantile(0.5);
        long most = fewest;
        while (living.pmf(fewest - 1) > 0) {
            fewest--;
        }
        while (living.pmf(most + 1) > 0) {
            most++;
        }
        return new Mixture(living, fewest, most, rest(fewest), rest(most));
    }

    /** The size beyond one member for each of j living families. */
    private CountDistribution rest(long j) {
        double mean = (double) j * family.odds() + immigrants;
        if (mean == 0) {
            return TabulatedCounts.certain(0);
        }
        return isPoisson()
                ? ClassicCounts.poisson(mean)
                : ClassicCounts.negativeBinomial((double) j + immigrantShape, mean);
    }

    /** The binomial chance of n - j failures in n + shape trials, as a ratio of Poisson densities. */
    private double trials(long j, long n) {
        double failures = (double) (n - j);
        if (isPoisson()) {
            return density(failures, (double) n * family.odds() + immigrants);
        }
        double all = (double) n + immigrantShape;
        double successes = all / (1 + family.odds());
        return density(failures, successes * family.odds())
                * (density((double) j + immigrantShape, successes) / density(all, all));
    }

    /** The chance that the last of those trials is a success, which makes the binomial a negative binomial. */
    private double lastSucceeds(long j, long n) {
        return j == n || isPoisson() ? 1 : ((double) j + immigrantShape) / ((double) n + immigrantShape);
    }

    private boolean isPoisson() {
        return immigrantShape > POISSON_SHAPE;
    }

    private static double density(double count, double mean) {
        if (count == 0) {
            return Math.exp(-mean);
        }
        return mean == 0 ? 0 : PoissonDensity.at(count, mean);
    }

    private static double sum(long first, long last, LongToDoubleFunction term) {
        Check.notInterrupted();
        Sum sum = Sum.create();
        for (long j = first; j <= last; j++) {
            sum.add(term.applyAsDouble(j));
        }
        return sum.getAsDouble();
    }
}
