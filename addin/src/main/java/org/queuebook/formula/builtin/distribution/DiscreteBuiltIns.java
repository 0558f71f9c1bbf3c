package org.queuebook.formula.builtin.distribution;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.model.numeric.GammaTails;

/** The distributions of counts, and the numbers of permutations. */
public final class DiscreteBuiltIns {
    /** The hypergeometric distribution is summed term by term, which cannot be cancelled. */
    private static final int LARGEST_SAMPLE = 1_000_000;

    private static final String COUNT_LIMIT = "A count above 1E+12 is not computed.";
    private static final String SAMPLE_LIMIT =
            "It is not computed if the sample size or the number of successes is 0, or if the sample"
                    + " size is above a million.";

    private static final BuiltIn POISSON_DIST = DistributionDomain.declare(
                    "POISSON.DIST", "number number logical", DiscreteBuiltIns::poisson)
            .limited("A count above 1E+12, and a count of 0 with a negative mean, are not computed.");
    private static final BuiltIn BINOM_DIST =
            DistributionDomain.declare("BINOM.DIST", "number number number logical", DiscreteBuiltIns::binomial);
    private static final BuiltIn BINOM_INV = DistributionDomain.declare(
            "BINOM.INV",
            "number number number",
            call -> BinomialDistribution.of(trials(call, 0), DistributionDomain.chance(call, 1))
                    .inverseCumulativeProbability(DistributionDomain.chance(call, 2)));

    public static final List<BuiltIn> ALL = List.of(
            POISSON_DIST,
            POISSON_DIST.named("POISSON"),
            BINOM_DIST,
            BINOM_DIST.named("BINOMDIST"),
            DistributionDomain.declare(
                            "BINOM.DIST.RANGE", "number number number [number]", DiscreteBuiltIns::binomialRange)
                    .limited("A last argument that is left empty is not computed."),
            BINOM_INV,
            BINOM_INV.named("CRITBINOM"),
            DistributionDomain.declare(
                            "NEGBINOM.DIST", "number number number logical", call -> failures(call, call.logical(3)))
                    .limited(COUNT_LIMIT),
            DistributionDomain.declare("NEGBINOMDIST", "number number number", call -> failures(call, false))
                    .limited(COUNT_LIMIT),
            DistributionDomain.declare(
                            "HYPGEOM.DIST", "number number number number logical", call -> drawn(call, call.logical(4)))
                    .limited(SAMPLE_LIMIT),
            DistributionDomain.declare("HYPGEOMDIST", "number number number number", call -> drawn(call, false))
                    .limited(SAMPLE_LIMIT),
            BuiltIn.numeric("PERMUT", "number number", DiscreteBuiltIns::permutations),
            BuiltIn.numeric(
                    "PERMUTATIONA",
                    "number number",
                    call -> Math.pow(DistributionDomain.count(call, 0), DistributionDomain.count(call, 1))));

    private DiscreteBuiltIns() {}

    private static double poisson(Invocation call) {
        double count = DistributionDomain.moderate(DistributionDomain.count(call, 0));
        if (count == 0 && call.number(1) < 0) {
            throw Uncomputable.unsupported("a Poisson distribution with a negative mean");
        }
        double mean = DistributionDomain.notNegative(call, 1);
        return call.logical(2) ? GammaTails.above(count + 1, count + 1, mean) : GammaBuiltIns.density(count + 1, mean);
    }

    private static double binomial(Invocation call) {
        int trials = trials(call, 1);
        int successes = trials(call, 0);
        ErrorValue.NUM.unless(successes <= trials);
        BinomialDistribution binomial = BinomialDistribution.of(trials, DistributionDomain.probability(call, 2));
        return call.logical(3) ? binomial.cumulativeProbability(successes) : binomial.probability(successes);
    }

    private static double binomialRange(Invocation call) {
        if (call.count() > 3 && !call.has(3)) {
            throw Uncomputable.unsupported("BINOM.DIST.RANGE with an empty last argument");
        }
        int trials = trials(call, 0);
        int least = trials(call, 2);
        int most = call.has(3) ? trials(call, 3) : least;
        ErrorValue.NUM.unless(least <= most && most <= trials);
        return BinomialDistribution.of(trials, DistributionDomain.probability(call, 1))
                .probability(least - 1, most);
    }

    /** Excel counts trials in 32 bits. */
    private static int trials(Invocation call, int index) {
        double count = DistributionDomain.count(call, index);
        ErrorValue.NUM.unless(count < Integer.MAX_VALUE);
        return (int) count;
    }

    private static double failures(Invocation call, boolean cumulative) {
        double failures = DistributionDomain.moderate(DistributionDomain.count(call, 0));
        double successes = DistributionDomain.moderate(DistributionDomain.freedom(call, 1));
        double chance = DistributionDomain.chance(call, 2);
        return cumulative
                ? RegularizedBeta.value(chance, successes, failures + 1)
                : RegularizedBeta.derivative(chance, successes, failures + 1) * chance / (successes + failures);
    }

    /** For a count that cannot occur Excel gives a probability, although its help promises an error. */
    private static double drawn(Invocation call, boolean cumulative) {
        int drawn = trials(call, 0);
        int sample = trials(call, 1);
        int successes = trials(call, 2);
        int population = trials(call, 3);
        ErrorValue.NUM.unless(sample <= population && successes <= population);
        if (sample == 0 || successes == 0 || sample > LARGEST_SAMPLE) {
            throw Uncomputable.unsupported("a hypergeometric distribution of that size");
        }
        HypergeometricDistribution draws = HypergeometricDistribution.of(population, successes, sample);
        return cumulative ? draws.cumulativeProbability(drawn) : draws.probability(drawn);
    }

    /** The product overflows within 171 factors, which ends the loop. */
    private static double permutations(Invocation call) {
        double items = DistributionDomain.count(call, 0);
        double chosen = DistributionDomain.count(call, 1);
        ErrorValue.NUM.unless(chosen <= items);
        double product = 1;
        for (int i = 0; i < chosen && Double.isFinite(product); i++) {
            product *= items - i;
        }
        return product;
    }
}
