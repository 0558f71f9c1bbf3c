package org.queuebook.formula.builtin.statistics;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Arithmetic;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;

/** Tests of significance, each of which gives a p-value. */
public final class HypothesisBuiltIns {
    private static final int PAIRED = 1;
    private static final int EQUAL_VARIANCES = 2;
    private static final int UNEQUAL_VARIANCES = 3;

    private static final BuiltIn T_TEST = BuiltIn.numeric(
                    "T.TEST", "array array number number", HypothesisBuiltIns::student)
            .limited(Pairs.LIMIT + " Nor is a pooled test with a sample of one number.");
    private static final BuiltIn F_TEST = BuiltIn.numeric("F.TEST", "array array", HypothesisBuiltIns::variances)
            .limited(Pairs.LIMIT);
    private static final BuiltIn Z_TEST = BuiltIn.numeric("Z.TEST", "range number [number]", HypothesisBuiltIns::normal)
            .limited("A range without numbers, and a deviation that is left empty, are not computed.");
    private static final BuiltIn CHISQ_TEST = BuiltIn.numeric(
                    "CHISQ.TEST", "array array", HypothesisBuiltIns::chiSquared)
            .limited("It is computed only if the two tables have the same shape, more than one cell, and a"
                    + " number in every cell.");

    public static final List<BuiltIn> ALL = List.of(
            T_TEST,
            T_TEST.named("TTEST"),
            F_TEST,
            F_TEST.named("FTEST"),
            Z_TEST,
            Z_TEST.named("ZTEST"),
            CHISQ_TEST,
            CHISQ_TEST.named("CHITEST"));

    private HypothesisBuiltIns() {}

    private static double student(Invocation call) {
        Moments one = sample(call, 0);
        Moments other = sample(call, 1);
        int tails = call.whole(2);
        int type = call.whole(3);
        ErrorValue.NUM.unless((tails == 1 || tails == 2) && type >= PAIRED && type <= UNEQUAL_VARIANCES);
        if (type == PAIRED) {
            Pairs pairs = Pairs.of(call, 0);
            Moments gaps = new Moments(IntStream.range(0, pairs.count())
                    .mapToDouble(i -> pairs.first()[i] - pairs.second()[i])
                    .toArray());
            return tails * tail(gaps.mean(), gaps.sampleVariance() / gaps.count(), gaps.count() - 1);
        }
        double gap = one.mean() - other.mean();
        if (type == EQUAL_VARIANCES) {
            if (one.count() == 1 || other.count() == 1) {
                throw Uncomputable.unsupported("a pooled t-test with a sample of one number");
            }
            double freedom = one.count() + other.count() - 2;
            double pooled = Arithmetic.divide(one.squares() + other.squares(), freedom);
            return tails * tail(gap, pooled / one.count() + pooled / other.count(), freedom);
        }
        double first = one.sampleVariance() / one.count();
        double variance = first + other.sampleVariance() / other.count();
        double share = Arithmetic.divide(first, variance);
        // Welch's degrees of freedom, which Excel does not round here.
        double freedom = 1 / (share * share / (one.count() - 1) + (1 - share) * (1 - share) / (other.count() - 1));
        return tails * tail(gap, variance, freedom);
    }

    private static double tail(double gap, double variance, double freedom) {
        double score = Arithmetic.divide(Math.abs(gap), Math.sqrt(variance));
        ErrorValue.NUM.unless(Double.isFinite(score) && Double.isFinite(variance));
        return TDistribution.of(freedom).survivalProbability(score);
    }

    private static double variances(Invocation call) {
        Moments one = sample(call, 0);
        Moments other = sample(call, 1);
        double ratio = Arithmetic.divide(one.sampleVariance(), other.sampleVariance());
        ErrorValue.DIV0.unless(ratio != 0);
        ErrorValue.NUM.unless(Double.isFinite(ratio));
        FDistribution f = FDistribution.of(one.count() - 1, other.count() - 1);
        return 2 * Math.min(f.cumulativeProbability(ratio), f.survivalProbability(ratio));
    }

    private static double normal(Invocation call) {
        Moments sample = new Moments(call.numbersIn(0, 1));
        if (sample.count() == 0 || (call.count() > 2 && !call.has(2))) {
            throw Uncomputable.unsupported("a z-test without numbers, or with an empty deviation");
        }
        ErrorValue.NUM.unless(call.number(2, 1) > 0);
        double deviation = call.number(2, Math.sqrt(sample.sampleVariance()));
        double score = Arithmetic.divide(sample.mean() - call.number(1), deviation / Math.sqrt(sample.count()));
        return NormalDistribution.of(0, 1).survivalProbability(score);
    }

    /** Excel takes negative counts, as long as the statistic is not negative. */
    private static double chiSquared(Invocation call) {
        Pairs pairs = Pairs.of(call, 0);
        Rectangle table = call.rectangle(0);
        ErrorValue.DIV0.unless(pairs.count() > 0);
        if (table.size() == 1 || pairs.count() < table.size() || !table.hasShapeOf(call.rectangle(1))) {
            throw Uncomputable.unsupported("a chi-squared test of one cell, of tables with gaps, or of two shapes");
        }
        double statistic =
                pairs.sum((seen, expected) -> Arithmetic.divide((seen - expected) * (seen - expected), expected));
        ErrorValue.NUM.unless(statistic >= 0 && Double.isFinite(statistic));
        double freedom = Math.max(1.0, table.rows() - 1) * Math.max(1.0, table.columns() - 1);
        return RegularizedGamma.Q.value(freedom / 2, statistic / 2);
    }

    private static Moments sample(Invocation call, int index) {
        Pairs.sample(call, index);
        return new Moments(call.numbersIn(index, index + 1));
    }
}
