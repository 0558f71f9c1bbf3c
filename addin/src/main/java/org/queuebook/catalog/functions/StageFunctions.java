package org.queuebook.catalog.functions;

import java.util.OptionalDouble;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.process.PowerBirth;
import org.queuebook.model.process.Stages;

/** Chains that only move one way, so that their times are sums of exponential stages. */
final class StageFunctions {
    static final Declaration STAGES = Declaration.model("stages", given -> Stages.of(given.list("rates")))
            .purpose("The time that a job of several steps takes, when each step ends at its own rate.")
            .parameters(Parameter.of("rates", Unit.RATE, "Rate at which each stage ends: 1 / its mean length")
                    .list()
                    .positive())
            .measures(Measure.times("the time until the last stage ends", stages -> stages))
            .assumptions("The stages are exponential and independent, and follow each other with no wait.")
            .method("The Laplace transform is inverted along a path through its saddle point. Nothing cancels there, so"
                    + " rates may be equal, nearly equal or far apart, and far tails keep their digits.")
            .limits("Up to 1,000,000 stages.")
            .example("rates=1;2;3", "mean,time_cdf:2,time_quantile:0.95");

    static final Declaration POWER_BIRTH = Declaration.model("power_birth", Growth::of)
            .purpose("Growth that feeds on itself: whether and when it passes every bound, and where it is until then.")
            .parameters(
                    Parameter.of("rate", Unit.RATE, "Birth rate at a count of 1"),
                    Parameter.of("power", Unit.NUMBER, "Power of the count by which that rate is multiplied")
                            .anySign(),
                    Parameter.of("time", Unit.TIME, "Time since the start, for pmf and cdf")
                            .optional(),
                    Parameter.of("start", Unit.WHOLE, "Count at time 0")
                            .atLeast(1)
                            .orElse("1"))
            .measure(Measure.flag(
                    "explodes", "Whether the count passes every bound in a finite time", it -> it.process.explodes()))
            .measure(Measure.of(
                    "explosion_mean", Unit.TIME, "Mean time of the explosion", it -> it.process.explosionMean()))
            .measure(Measure.atWhole(
                    "pmf",
                    Measure.COUNT,
                    Unit.PROBABILITY,
                    "Chance that the count is n at the time",
                    (it, n) -> it.process.pmf(it.time(), n)))
            .measure(Measure.atWhole(
                    "cdf",
                    Measure.COUNT,
                    Unit.PROBABILITY,
                    "Chance that it is n or less, and so has not exploded",
                    (it, n) -> it.process.cdf(it.time(), n)))
            .assumptions("Births come one at a time, at the rate given by rate x count^power. Nobody dies.")
            .method("The time until the count passes n is a sum of stages, as in stages. The mean time of the"
                    + " explosion is Hurwitz's zeta function divided by the rate.")
            .limits("n up to 1,000,000 beyond start; a power from -100 to 100.")
            .example("rate=1 power=2 time=1", "explodes,explosion_mean,pmf:3");

    static final Declaration COALESCENT = Declaration.model(
                    "coalescent", given -> Stages.coalescent(given.whole("sample"), given.number("rate")))
            .purpose("The time back to the common ancestor of a sample, or until groups that merge in pairs are one.")
            .parameters(
                    Parameter.of("sample", Unit.WHOLE, "Lineages at the start").atLeast(1),
                    Parameter.of("rate", Unit.RATE, "Rate at which each pair merges")
                            .positive()
                            .orElse("1"))
            .measures(Measure.times("the time until one is left", stages -> stages))
            .assumptions("Kingman's coalescent: every pair merges independently, at one constant rate.")
            .method("A sum of stages, as in stages: k lineages become k - 1 at the rate given by rate x k (k -"
                    + " 1) / 2.")
            .limits("A sample of up to 1,000,000.")
            .example("sample=25", "mean,time_cdf:1");

    private StageFunctions() {}

    private record Growth(PowerBirth process, OptionalDouble givenTime) {
        static Growth of(Arguments given) {
            return new Growth(
                    PowerBirth.of(given.number("rate"), given.number("power"), given.whole("start")),
                    given.optionalNumber("time"));
        }

        double time() {
            return givenTime.orElseThrow(() ->
                    QueuebookException.noAnswer("there is no steady state, as the count never falls; give a time"));
        }
    }
}
