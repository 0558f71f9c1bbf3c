package org.queuebook.formula.builtin.distribution;

import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;

/** The beta distribution, and the F distribution that derives from it. */
public final class BetaBuiltIns {
    private static final String BETA_LIMIT =
            "It is not computed if a shape is above 1E+12 or the upper bound is left empty. Nor is the"
                    + " density at a bound whose shape is 1.";
    private static final String F_LIMIT = "Degrees of freedom from 1E+10 on are not computed.";

    private static final BuiltIn BETA_INV = DistributionDomain.declare(
                    "BETA.INV", "number number number [number] [number]", BetaBuiltIns::quantile)
            .limited(BETA_LIMIT);
    private static final BuiltIn F_DIST_RT = DistributionDomain.declare(
                    "F.DIST.RT",
                    "number number number",
                    call -> f(call).survivalProbability(DistributionDomain.notNegative(call, 0)))
            .limited(F_LIMIT);
    private static final BuiltIn F_INV_RT = DistributionDomain.declare(
                    "F.INV.RT",
                    "number number number",
                    call -> DistributionDomain.upperQuantile(f(call), DistributionDomain.probability(call, 0)))
            .limited(F_LIMIT);

    public static final List<BuiltIn> ALL = List.of(
            DistributionDomain.declare(
                            "BETA.DIST",
                            "number number number logical [number] [number]",
                            call -> call.logical(3) ? cumulative(call, 4) : density(call))
                    .limited(BETA_LIMIT),
            DistributionDomain.declare(
                            "BETADIST", "number number number [number] [number]", call -> cumulative(call, 3))
                    .limited(BETA_LIMIT),
            BETA_INV,
            BETA_INV.named("BETAINV"),
            DistributionDomain.declare(
                            "F.DIST",
                            "number number number logical",
                            call -> call.logical(3)
                                    ? f(call).cumulativeProbability(DistributionDomain.notNegative(call, 0))
                                    : f(call).density(DistributionDomain.notNegative(call, 0)))
                    .limited(F_LIMIT),
            F_DIST_RT,
            F_DIST_RT.named("FDIST"),
            DistributionDomain.declare(
                            "F.INV",
                            "number number number",
                            call -> DistributionDomain.quantile(f(call), DistributionDomain.probability(call, 0)))
                    .limited(F_LIMIT),
            F_INV_RT,
            F_INV_RT.named("FINV"));

    private BetaBuiltIns() {}

    private static double cumulative(Invocation call, int bounds) {
        return beta(call).cumulativeProbability(share(call, bounds));
    }

    private static double density(Invocation call) {
        BetaDistribution beta = beta(call);
        double share = share(call, 4);
        if ((share == 0 && beta.getAlpha() == 1) || (share == 1 && beta.getBeta() == 1)) {
            throw Uncomputable.unsupported("the beta density at a bound whose shape is 1");
        }
        return beta.density(share) / width(call, 4);
    }

    private static double quantile(Invocation call) {
        return call.number(3)
                + width(call, 3) * DistributionDomain.quantile(beta(call), DistributionDomain.chance(call, 0));
    }

    /** Where the first argument lies between the bounds, which are the two arguments from a position on. */
    private static double share(Invocation call, int bounds) {
        double share = (call.number(0) - call.number(bounds)) / width(call, bounds);
        ErrorValue.NUM.unless(share >= 0 && share <= 1);
        return share;
    }

    private static double width(Invocation call, int bounds) {
        if (call.count() > bounds + 1 && !call.has(bounds + 1)) {
            throw Uncomputable.unsupported("a beta distribution whose upper bound is left empty");
        }
        double width = call.number(bounds + 1, 1) - call.number(bounds);
        ErrorValue.NUM.unless(width > 0);
        return width;
    }

    private static BetaDistribution beta(Invocation call) {
        return BetaDistribution.of(DistributionDomain.shape(call, 1), DistributionDomain.shape(call, 2));
    }

    private static FDistribution f(Invocation call) {
        double numerator = DistributionDomain.freedom(call, 1);
        double denominator = DistributionDomain.freedom(call, 2);
        if (Math.max(numerator, denominator) >= DistributionDomain.MOST_FREEDOM) {
            throw Uncomputable.unsupported("an F distribution with 1E+10 degrees of freedom or more");
        }
        return FDistribution.of(numerator, denominator);
    }
}
