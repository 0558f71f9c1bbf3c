package org.queuebook.catalog.functions;

import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.process.SimpleEpidemic;
import org.queuebook.model.process.SirEpidemic;

/** Epidemics in a closed population. */
final class EpidemicFunctions {
    private static final Parameter POPULATION = Parameter.of(
                    "population", Unit.WHOLE, "People in all, the infected included")
            .atLeast(1);
    private static final Parameter INFECTED = Parameter.of("infected", Unit.WHOLE, "People infected at the start")
            .atLeast(1)
            .orElse("1");
    private static final Parameter SHARE = Parameter.of("share", Unit.PROBABILITY, "A share of the population");

    static final Declaration SIMPLE = Declaration.model(
                    "simple_epidemic",
                    given -> SimpleEpidemic.of(
                            given.whole("population"), given.number("pair_rate"), given.whole("infected")))
            .purpose("How fast an infection or a rumour reaches everyone, when nobody recovers.")
            .parameters(
                    POPULATION,
                    Parameter.of("pair_rate", Unit.RATE, "Rate at which one infected person infects one given other")
                            .positive(),
                    INFECTED)
            .measures(Measure.times("the time until all are infected", SimpleEpidemic::duration))
            .measure(Measure.of(
                    "half_life", Unit.TIME, "Mean time until more than half are infected", SimpleEpidemic::halfLife))
            .measure(Measure.at(
                    "cases",
                    Measure.TIME,
                    Unit.NUMBER,
                    "People infected by t, deterministically",
                    SimpleEpidemic::cases))
            .measure(Measure.at(
                    "curve", Measure.TIME, Unit.RATE, "Rate at which those cases grow at t", SimpleEpidemic::curve))
            .measure(Measure.of("peak_time", Unit.TIME, "Time at which that rate is highest", SimpleEpidemic::peakTime))
            .assumptions("Everyone mixes evenly, and the infected stay infectious.")
            .method("The time is a sum of stages, as in stages, one for each infection. The deterministic measures are"
                    + " the logistic curve.")
            .limits("A population of up to 1,000,000, or up to 2 billion for the deterministic measures.")
            .example("population=50 pair_rate=1", "mean,half_life,peak_time,cases:0.1");

    static final Declaration SIR = Declaration.model(
                    "sir",
                    given -> SirEpidemic.of(
                            given.whole("population"),
                            given.number("infection_rate"),
                            given.number("removal_rate"),
                            given.whole("infected")))
            .purpose("How many an epidemic infects in all, and the chance that it becomes an outbreak.")
            .parameters(
                    POPULATION,
                    Parameter.of("infection_rate", Unit.RATE, "Rate at which one case infects others at the start"),
                    Parameter.of("removal_rate", Unit.RATE, "Rate at which a case recovers or is isolated"),
                    INFECTED)
            .measures(Measure.counts("all who are ever infected, the first included", SirEpidemic::finalSize))
            .measure(Measure.of("r0", Unit.NUMBER, "Mean number that one case infects at the start", SirEpidemic::r0))
            .measure(Measure.at(
                    "p_outbreak",
                    SHARE,
                    Unit.PROBABILITY,
                    "Chance that more than that share is ever infected",
                    SirEpidemic::pOutbreak))
            .measure(Measure.at(
                    "whittle_low",
                    SHARE,
                    Unit.PROBABILITY,
                    "Whittle's lower bound on p_outbreak, for a large population",
                    SirEpidemic::whittleLow))
            .measure(Measure.of(
                    "whittle_high",
                    Unit.PROBABILITY,
                    "Whittle's upper bound on p_outbreak, for a large population",
                    SirEpidemic::whittleHigh))
            .assumptions("Everyone mixes evenly. With S susceptible and I infectious, infections come at the rate"
                    + " infection_rate x S x I / (population - infected). Infectious periods are exponential, and"
                    + " the removed are immune.")
            .method("The chain of infections and removals is followed exactly, one infection at a time. Nothing is"
                    + " subtracted, so it stays right where the usual triangular equations cancel away.")
            .limits("A population of up to 100,000, or up to 2 billion for r0 and Whittle's bounds.")
            .example("population=500 infection_rate=3 removal_rate=1", "r0,mean,p_outbreak:0.1");

    private EpidemicFunctions() {}
}
