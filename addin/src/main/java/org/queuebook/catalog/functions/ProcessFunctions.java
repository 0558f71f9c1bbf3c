package org.queuebook.catalog.functions;

import java.util.List;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.process.BrownianMotion;
import org.queuebook.model.process.PoissonProcess;
import org.queuebook.model.process.RandomWalk;
import org.queuebook.model.process.Renewals;

/** Arrival processes and walks. */
final class ProcessFunctions {
    private static final Parameter TIME = Parameter.of("time", Unit.TIME, "Length of the period");
    private static final String POISSON_LIMITS =
            "Up to 1,000,000 rates. The mean count may be up to 4 billion, or up to 1e15 if you ask"
                    + " only for the mean, variance and moments.";

    private static final Declaration POISSON = Declaration.model(
                    "poisson",
                    given -> PoissonProcess.of(given.list("rates"), given.number("time"))
                            .thinned(given.number("keep"))
                            .mixed(given.number("rate_cv")))
            .purpose("How many incidents come in a period when they come at random, and how many come close together.")
            .parameters(
                    Parameter.of("rates", Unit.RATE, "Rate of each stream of incidents")
                            .list(),
                    TIME,
                    Parameter.of("keep", Unit.PROBABILITY, "Chance that an incident is counted")
                            .orElse("1"),
                    Parameter.of(
                                    "rate_cv",
                                    Unit.NUMBER,
                                    "Uncertainty of the total rate: its standard deviation divided by its mean")
                            .orElse("0"))
            .measures(Measure.counts("the incidents counted", PoissonProcess::count))
            .measure(Measure.atWhole(
                    "arrival_cdf",
                    Parameter.of("k", Unit.WHOLE, "An incident's number"),
                    Unit.PROBABILITY,
                    "Chance that the k-th incident has come by the time",
                    PoissonProcess::arrivalCdf))
            .measure(Measure.at(
                    "clustered",
                    Parameter.of("gap", Unit.TIME, "A length of time"),
                    Unit.NUMBER,
                    "Expected incidents that are followed by another within the gap",
                    PoissonProcess::clustered))
            .assumptions("Incidents are independent and their rate is constant. With rate_cv that rate is drawn once"
                    + " from a gamma law. The streams go on after the period.")
            .method("The count is Poisson, or negative binomial with rate_cv.")
            .limits(POISSON_LIMITS + " rate_cv may be up to 1,000.")
            .example("rates=1.8 time=10", "mean,tail:25,clustered:0.25");

    private static final Declaration POISSON_GIVEN = Declaration.model(
                    "poisson_given",
                    given -> PoissonProcess.given(given.whole("count"), given.number("time"), given.number("part")))
            .purpose("How many of a known number of incidents fell in the first part of their period.")
            .parameters(
                    Parameter.of("count", Unit.WHOLE, "Incidents in the whole period"),
                    TIME.positive(),
                    Parameter.of("part", Unit.TIME, "Length of its first part"))
            .measures(Measure.counts("the incidents in that part", count -> count))
            .assumptions("Incidents are independent and their rate is constant; it need not be known.")
            .method("The count is binomial, with the chance part / time.")
            .limits("A count of up to 2 billion.")
            .example("count=12 time=8 part=2", "mean,pmf:3,tail:5");

    private static final Declaration POISSON_VARYING = Declaration.model(
                    "poisson_varying",
                    given -> PoissonProcess.varying(
                            given.list("rates"), given.number("step"), given.number("begin"), given.number("end")))
            .purpose("How many incidents come between two times when their rate changes through the day.")
            .parameters(
                    Parameter.of("rates", Unit.RATE, "Rate in each step, the first from time 0")
                            .list(),
                    Parameter.of("step", Unit.TIME, "How long each rate lasts").positive(),
                    Parameter.of("begin", Unit.TIME, "Time at which counting begins"),
                    Parameter.of("end", Unit.TIME, "Time at which it ends, no later than the last step does"))
            .measures(Measure.counts("the incidents between the two times", count -> count))
            .assumptions("Incidents are independent, and their rate is constant within a step.")
            .method("The count is Poisson, and its mean is the area under the rates.")
            .limits(POISSON_LIMITS)
            .example("rates=2;5;3 step=1 begin=0.5 end=2.25", "mean,pmf:6,quantile:0.95");

    private static final Declaration RENEWAL = Declaration.model(
                    "renewal",
                    given -> Renewals.count(
                            given.number("gap_mean"),
                            given.number("gap_sd"),
                            given.number("time"),
                            QueueTerms.law(given)))
            .purpose("How many replacements or arrivals fall in a period, when the gaps between them have any spread.")
            .parameters(
                    Parameter.of("gap_mean", Unit.TIME, "Mean gap between renewals")
                            .positive(),
                    Parameter.of("gap_sd", Unit.TIME, "Standard deviation of a gap; 0 for a constant gap"),
                    TIME,
                    QueueTerms.LAW)
            .measures(Measure.counts("the renewals by the time", count -> count))
            .assumptions(
                    "Gaps are independent and alike. The first starts at time 0, which is not counted as a renewal.")
            .method("Gamma gaps are exact, by the incomplete gamma function. For the other laws the"
                    + " Laplace transform is inverted as a Fourier series; their chances are right to"
                    + " 1e-9 absolute, not in relative terms. Their variance is right to 1e-6. With a"
                    + " very long tail, it is right to 1e-12 x (time / gap_mean)^2, if that is more.")
            .limits("The time may be up to 10 million mean gaps, or 100,000 for laws other than gamma. gap_sd"
                    + " may be up to 1,000 times the mean. The count may spread over up to 2,000,000 values.")
            .example("gap_mean=2 gap_sd=1 time=15", "mean,variance,quantile:0.95");

    private static final Declaration RANDOM_WALK = Declaration.model(
                    "random_walk", given -> RandomWalk.of(given.whole("steps"), given.number("p_up")))
            .purpose("Where a balance stands after some steps of one up or one down.")
            .parameters(
                    Parameter.of("steps", Unit.WHOLE, "Steps taken"),
                    Parameter.of("p_up", Unit.PROBABILITY, "Chance that a step goes up")
                            .orElse("0.5"))
            .measures(Measure.counts("the position, which may be negative", walk -> walk))
            .assumptions("The walk starts at 0, has no barrier, and takes independent steps.")
            .method("The steps up are binomial.")
            .limits("Up to 2 billion steps.")
            .example("steps=100", "variance,pmf:-10,tail:20");

    private static final Declaration BROWNIAN = Declaration.model(
                    "brownian",
                    given -> BrownianMotion.of(given.number("time"), given.number("sigma"), given.number("drift")))
            .purpose("Where a level that drifts and wanders stands at a time, and whether it has touched a limit.")
            .parameters(
                    TIME,
                    Parameter.of("sigma", Unit.NUMBER, "Standard deviation of the change over one unit of time")
                            .orElse("1"),
                    Parameter.of("drift", Unit.RATE, "Mean change over one unit of time")
                            .anySign()
                            .orElse("0"))
            .measure(Measure.of("mean", Unit.NUMBER, "Mean of the position at the time", BrownianMotion::mean))
            .measure(Measure.of("variance", Unit.NUMBER, "Variance of the position", BrownianMotion::variance))
            .measure(Measure.at(
                    "cdf",
                    Parameter.of("x", Unit.NUMBER, "A position").anySign(),
                    Unit.PROBABILITY,
                    "Chance that the position is x or less",
                    BrownianMotion::cdf))
            .measure(Measure.at(
                    "quantile", Measure.PROBABILITY, Unit.NUMBER, "Position whose cdf is p", BrownianMotion::quantile))
            .measure(Measure.at(
                    "p_reach",
                    Parameter.of("level", Unit.NUMBER, "A level above or below 0")
                            .anySign(),
                    Unit.PROBABILITY,
                    "Chance of having touched the level by the time",
                    BrownianMotion::pReach))
            .assumptions("The motion starts at 0, and its changes are normal and independent.")
            .method("The normal distribution, and the reflection principle in a form that does not overflow.")
            .limits("A mean and a standard deviation of up to 1e150.")
            .example("time=4 sigma=1.5 drift=0.25", "mean,cdf:2,p_reach:3");

    static final List<Declaration> ALL = List.of(
            POISSON,
            POISSON_GIVEN,
            POISSON_VARYING,
            RENEWAL,
            RANDOM_WALK,
            BROWNIAN,
            EpidemicFunctions.SIMPLE,
            EpidemicFunctions.SIR);

    private ProcessFunctions() {}
}
