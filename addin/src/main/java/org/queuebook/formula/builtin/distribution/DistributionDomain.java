package org.queuebook.formula.builtin.distribution;

import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;

/** Reads the arguments of distributions. One that lies outside its domain makes the result {@code #NUM!}. */
final class DistributionDomain {
    /** The most degrees of freedom that Excel documents for any distribution. */
    static final double MOST_FREEDOM = 1e10;

    /** The time that an incomplete beta or gamma function takes grows with its shape, and it cannot be cancelled. */
    private static final double LARGEST_SHAPE = 1e12;

    private DistributionDomain() {}

    /** Declares a function of a library whose iterations may fail, which leaves the formula uncomputed. */
    static BuiltIn declare(String name, String signature, ToDoubleFunction<Invocation> rule) {
        return BuiltIn.numeric(name, signature, call -> {
            try {
                return rule.applyAsDouble(call);
            } catch (ArithmeticException | IllegalArgumentException | IllegalStateException failed) {
                throw Uncomputable.unsupported(name + " with such extreme arguments");
            }
        });
    }

    /** The value with a probability below it. The smaller tail is inverted, since the other has lost its digits. */
    static double quantile(ContinuousDistribution distribution, double below) {
        return below <= 0.5
                ? distribution.inverseCumulativeProbability(below)
                : distribution.inverseSurvivalProbability(1 - below);
    }

    /** The value with a probability above it. */
    static double upperQuantile(ContinuousDistribution distribution, double above) {
        return above <= 0.5 ? distribution.inverseSurvivalProbability(above) : quantile(distribution, 1 - above);
    }

    static double positive(Invocation call, int index) {
        double number = call.number(index);
        ErrorValue.NUM.unless(number > 0);
        return number;
    }

    static double notNegative(Invocation call, int index) {
        double number = call.number(index);
        ErrorValue.NUM.unless(number >= 0);
        return number;
    }

    /** A number without its fraction. Excel refuses a negative one even if it is above -1. */
    static double count(Invocation call, int index) {
        return Math.floor(notNegative(call, index));
    }

    /** A probability, which may be 0 or 1. */
    static double probability(Invocation call, int index) {
        double number = notNegative(call, index);
        ErrorValue.NUM.unless(number <= 1);
        return number;
    }

    /** A probability that is neither 0 nor 1. */
    static double chance(Invocation call, int index) {
        double number = positive(call, index);
        ErrorValue.NUM.unless(number < 1);
        return number;
    }

    /** Degrees of freedom, which are whole. */
    static double freedom(Invocation call, int index) {
        double freedom = count(call, index);
        ErrorValue.NUM.unless(freedom >= 1);
        return freedom;
    }

    /** A shape of the beta or gamma distribution. */
    static double shape(Invocation call, int index) {
        return moderate(positive(call, index));
    }

    /** A number that is small enough to serve as a shape. */
    static double moderate(double shape) {
        if (shape > LARGEST_SHAPE) {
            throw Uncomputable.unsupported("a distribution with a shape or a count above 1E+12");
        }
        return shape;
    }
}
