package org.queuebook.formula.builtin.distribution;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;

/** Student's t distribution. */
public final class StudentBuiltIns {
    private static final BuiltIn T_INV_2T =
            declare("T.INV.2T", "number number", call -> -quantile(call, call.number(0) / 2));

    public static final List<BuiltIn> ALL = List.of(
            declare("T.DIST", "number number logical", StudentBuiltIns::distribution),
            declare("T.DIST.RT", "number number", call -> student(call).survivalProbability(call.number(0))),
            declare("T.DIST.2T", "number number", call -> tails(call, 2)),
            declare("TDIST", "number number number", call -> tails(call, call.whole(2))),
            declare("T.INV", "number number", call -> quantile(call, call.number(0))),
            T_INV_2T,
            T_INV_2T.named("TINV"),
            declare("CONFIDENCE.T", "number number number", StudentBuiltIns::confidence));

    private StudentBuiltIns() {}

    private static BuiltIn declare(String name, String signature, ToDoubleFunction<Invocation> rule) {
        return DistributionDomain.declare(name, signature, rule)
                .limited("Degrees of freedom above 1E+10 are not computed.");
    }

    private static double distribution(Invocation call) {
        if (call.logical(2)) {
            return student(call).cumulativeProbability(call.number(0));
        }
        ErrorValue.DIV0.unless(DistributionDomain.count(call, 1) > 0);
        return student(call).density(call.number(0));
    }

    private static double tails(Invocation call, int tails) {
        ErrorValue.NUM.unless(tails == 1 || tails == 2);
        return tails * student(call).survivalProbability(DistributionDomain.notNegative(call, 0));
    }

    /** Excel checks the probability of one tail, so the two-tailed inverse takes any below 2. */
    private static double quantile(Invocation call, double below) {
        TDistribution student = student(call);
        ErrorValue.DIV0.unless(below != 0 || student.getDegreesOfFreedom() > 1);
        ErrorValue.NUM.unless(below > 0 && below < 1);
        if (below == 0.5) {
            return 0;
        }
        return Math.copySign(student.inverseSurvivalProbability(Math.min(below, 1 - below)), below - 0.5);
    }

    private static double confidence(Invocation call) {
        double tail = DistributionDomain.chance(call, 0) / 2;
        double deviation = DistributionDomain.positive(call, 1);
        double size = DistributionDomain.freedom(call, 2);
        ErrorValue.DIV0.unless(size > 1);
        return student(size - 1).inverseSurvivalProbability(tail) * deviation / Math.sqrt(size);
    }

    private static TDistribution student(Invocation call) {
        return student(DistributionDomain.freedom(call, 1));
    }

    private static TDistribution student(double freedom) {
        if (freedom > DistributionDomain.MOST_FREEDOM) {
            throw Uncomputable.unsupported("a t distribution with more than 1E+10 degrees of freedom");
        }
        return TDistribution.of(freedom);
    }
}
