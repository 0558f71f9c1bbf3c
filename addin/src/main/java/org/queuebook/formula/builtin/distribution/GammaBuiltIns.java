package org.queuebook.formula.builtin.distribution;

import java.util.List;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.model.numeric.GammaTails;
import org.queuebook.model.numeric.PoissonDensity;

/** The gamma function, and the gamma, chi-squared, exponential and Weibull distributions. */
public final class GammaBuiltIns {
    private static final String SHAPE_LIMIT = "A shape above 1E+12 is not computed.";

    /** Below this shape, or within so many deviations of the mean, the library's density keeps its digits. */
    private static final double LARGE_SHAPE = 1000;

    private static final double FAR = 9;

    private static final BuiltIn GAMMALN =
            BuiltIn.numeric("GAMMALN", "number", call -> LogGamma.value(DistributionDomain.positive(call, 0)));
    private static final BuiltIn GAMMA_DIST = DistributionDomain.declare(
                    "GAMMA.DIST", "number number number logical", GammaBuiltIns::gamma)
            .limited(SHAPE_LIMIT);
    private static final BuiltIn GAMMA_INV = DistributionDomain.declare(
                    "GAMMA.INV",
                    "number number number",
                    call -> DistributionDomain.positive(call, 2)
                            * DistributionDomain.quantile(
                                    GammaDistribution.of(DistributionDomain.shape(call, 1), 1),
                                    DistributionDomain.probability(call, 0)))
            .limited(SHAPE_LIMIT);
    private static final BuiltIn CHISQ_DIST_RT = DistributionDomain.declare(
            "CHISQ.DIST.RT",
            "number number",
            call -> GammaTails.above(
                    halfFreedom(call), halfFreedom(call), DistributionDomain.notNegative(call, 0) / 2));
    private static final BuiltIn CHISQ_INV_RT = DistributionDomain.declare(
            "CHISQ.INV.RT",
            "number number",
            call -> DistributionDomain.upperQuantile(chiSquared(call), DistributionDomain.probability(call, 0)));
    private static final BuiltIn EXPON_DIST =
            BuiltIn.numeric("EXPON.DIST", "number number logical", GammaBuiltIns::exponential);
    private static final BuiltIn WEIBULL_DIST = BuiltIn.numeric(
                    "WEIBULL.DIST", "number number number logical", GammaBuiltIns::weibull)
            .limited("The density at 0 is not computed for a shape below 1.");

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.numeric("GAMMA", "number", call -> Gamma.value(call.number(0))),
            GAMMALN,
            GAMMALN.named("GAMMALN.PRECISE"),
            GAMMA_DIST,
            GAMMA_DIST.named("GAMMADIST"),
            GAMMA_INV,
            GAMMA_INV.named("GAMMAINV"),
            DistributionDomain.declare(
                    "CHISQ.DIST",
                    "number number logical",
                    call -> call.logical(2)
                            ? GammaTails.below(
                                    halfFreedom(call), halfFreedom(call), DistributionDomain.notNegative(call, 0) / 2)
                            : density(halfFreedom(call), DistributionDomain.notNegative(call, 0) / 2) / 2),
            CHISQ_DIST_RT,
            CHISQ_DIST_RT.named("CHIDIST"),
            DistributionDomain.declare(
                    "CHISQ.INV",
                    "number number",
                    call -> DistributionDomain.quantile(chiSquared(call), DistributionDomain.probability(call, 0))),
            CHISQ_INV_RT,
            CHISQ_INV_RT.named("CHIINV"),
            EXPON_DIST,
            EXPON_DIST.named("EXPONDIST"),
            WEIBULL_DIST,
            WEIBULL_DIST.named("WEIBULL"));

    private GammaBuiltIns() {}

    /** The density for a scale of 1. Far out, the library loses as many digits as the shape has. */
    static double density(double shape, double x) {
        return shape > LARGE_SHAPE && x >= 1 && Math.abs(x - shape) > FAR * Math.sqrt(shape)
                ? PoissonDensity.at(shape - 1, x)
                : RegularizedGamma.P.derivative(shape, x);
    }

    private static double gamma(Invocation call) {
        double scale = DistributionDomain.positive(call, 2);
        double x = DistributionDomain.notNegative(call, 0) / scale;
        double shape = DistributionDomain.shape(call, 1);
        if (call.logical(3)) {
            return GammaTails.below(shape, shape, x);
        }
        ErrorValue.NUM.unless(x > 0 || shape > 1); // Excel has no density at 0 for a shape of 1 either.
        return density(shape, x) / scale;
    }

    private static GammaDistribution chiSquared(Invocation call) {
        return GammaDistribution.of(halfFreedom(call), 2);
    }

    private static double halfFreedom(Invocation call) {
        double freedom = DistributionDomain.freedom(call, 1);
        ErrorValue.NUM.unless(freedom <= DistributionDomain.MOST_FREEDOM);
        return freedom / 2;
    }

    private static double exponential(Invocation call) {
        double rate = DistributionDomain.positive(call, 1);
        double exponent = -rate * DistributionDomain.notNegative(call, 0);
        return call.logical(2) ? -Math.expm1(exponent) : rate * Math.exp(exponent);
    }

    private static double weibull(Invocation call) {
        double x = DistributionDomain.notNegative(call, 0);
        double shape = DistributionDomain.positive(call, 1);
        double power = Math.pow(x / DistributionDomain.positive(call, 2), shape);
        if (call.logical(3)) {
            return -Math.expm1(-power);
        }
        if (x == 0 && shape < 1) {
            throw Uncomputable.unsupported("the Weibull density at 0 for a shape below 1");
        }
        // Excel gives 0 at 0 even for a shape of 1.
        return x == 0 || Double.isInfinite(power) ? 0 : power * Math.exp(-power) * shape / x;
    }
}
