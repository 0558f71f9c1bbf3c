package org.queuebook.formula.builtin.distribution;

import java.util.List;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;

/** The normal and lognormal distributions, and the transformations that lead to the normal one. */
public final class NormalBuiltIns {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private static final BuiltIn NORM_DIST = BuiltIn.numeric(
            "NORM.DIST",
            "number number number logical",
            call -> call.logical(3)
                    ? STANDARD.cumulativeProbability(score(call.number(0), call))
                    : STANDARD.density(score(call.number(0), call)) / call.number(2));
    private static final BuiltIn NORM_INV =
            BuiltIn.numeric("NORM.INV", "number number number", NormalBuiltIns::quantile);
    private static final BuiltIn NORM_S_INV = BuiltIn.numeric(
            "NORM.S.INV", "number", call -> STANDARD.inverseCumulativeProbability(DistributionDomain.chance(call, 0)));
    private static final BuiltIn LOGNORM_INV =
            BuiltIn.numeric("LOGNORM.INV", "number number number", call -> Math.exp(quantile(call)));
    private static final BuiltIn CONFIDENCE_NORM =
            BuiltIn.numeric("CONFIDENCE.NORM", "number number number", NormalBuiltIns::confidence);

    public static final List<BuiltIn> ALL = List.of(
            NORM_DIST,
            NORM_DIST.named("NORMDIST"),
            NORM_INV,
            NORM_INV.named("NORMINV"),
            BuiltIn.numeric(
                    "NORM.S.DIST",
                    "number logical",
                    call -> call.logical(1)
                            ? STANDARD.cumulativeProbability(call.number(0))
                            : STANDARD.density(call.number(0))),
            BuiltIn.numeric("NORMSDIST", "number", call -> STANDARD.cumulativeProbability(call.number(0))),
            NORM_S_INV,
            NORM_S_INV.named("NORMSINV"),
            BuiltIn.numeric("LOGNORM.DIST", "number number number logical", call -> lognormal(call, call.logical(3))),
            BuiltIn.numeric("LOGNORMDIST", "number number number", call -> lognormal(call, true)),
            LOGNORM_INV,
            LOGNORM_INV.named("LOGINV"),
            CONFIDENCE_NORM,
            CONFIDENCE_NORM.named("CONFIDENCE"),
            BuiltIn.numeric("PHI", "number", call -> STANDARD.density(call.number(0))),
            BuiltIn.numeric("GAUSS", "number", call -> Erf.value(call.number(0) / Math.sqrt(2)) / 2),
            BuiltIn.numeric("STANDARDIZE", "number number number", call -> score(call.number(0), call)),
            BuiltIn.numeric("FISHER", "number", call -> (Math.log1p(call.number(0)) - Math.log1p(-call.number(0))) / 2),
            BuiltIn.numeric("FISHERINV", "number", call -> Math.tanh(call.number(0))));

    private NormalBuiltIns() {}

    /** How many deviations, the third argument, a number lies above the mean, the second. */
    private static double score(double x, Invocation call) {
        return (x - call.number(1)) / DistributionDomain.positive(call, 2);
    }

    private static double quantile(Invocation call) {
        return call.number(1)
                + DistributionDomain.positive(call, 2)
                        * STANDARD.inverseCumulativeProbability(DistributionDomain.chance(call, 0));
    }

    private static double lognormal(Invocation call, boolean cumulative) {
        double x = DistributionDomain.positive(call, 0);
        double score = score(Math.log(x), call);
        return cumulative ? STANDARD.cumulativeProbability(score) : STANDARD.density(score) / x / call.number(2);
    }

    private static double confidence(Invocation call) {
        double score = STANDARD.inverseSurvivalProbability(DistributionDomain.chance(call, 0) / 2);
        return score * DistributionDomain.positive(call, 1) / Math.sqrt(DistributionDomain.freedom(call, 2));
    }
}
