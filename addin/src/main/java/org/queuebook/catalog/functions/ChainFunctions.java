package org.queuebook.catalog.functions;

import java.util.List;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.chain.BirthDeath;
import org.queuebook.model.chain.MarkovChain;
import org.queuebook.model.chain.Population;

/** Birth-death and Markov chains. */
final class ChainFunctions {
    private static final Parameter TIME = Parameter.of(
                    "time", Unit.TIME, "Time since the start; the long run if left out")
            .optional();
    private static final Parameter STATE = Parameter.of("n", Unit.WHOLE, "A state");
    private static final Parameter MARKOV_STATE =
            Parameter.of("j", Unit.WHOLE, "A state, from 1").atLeast(1);

    private static final Declaration BIRTH_DEATH = Declaration.model("birth_death", ChainFunctions::birthDeath)
            .purpose("A count that rises and falls by one, at any rates: its distribution, and how soon it"
                    + " reaches a given value.")
            .parameters(
                    Parameter.of("births", Unit.RATE, "Rates of moving up, from states 0, 1, 2 and so on")
                            .list(),
                    Parameter.of(
                                    "deaths",
                                    Unit.RATE,
                                    "Rates of moving down, from states 1, 2, 3 and so on; as many as births")
                            .list(),
                    TIME,
                    Parameter.of("start", Unit.WHOLE, "State at time 0").orElse("0"),
                    Parameter.of("unbounded", Unit.FLAG, "Whether the last birth and death rates repeat for ever")
                            .orElse("0"))
            .measures(Measure.counts("the state", BirthDeath::count))
            .measure(Measure.atWhole(
                    "passage_time", STATE, Unit.TIME, "Mean time from start until first in n", BirthDeath::passageTime))
            .measure(Measure.atWhole(
                    "p_reach", STATE, Unit.PROBABILITY, "Chance of ever getting to n", BirthDeath::pReach))
            .measure(Measure.atWhole(
                    "time_in", STATE, Unit.TIME, "Mean time spent in n up to the time", BirthDeath::timeIn))
            .assumptions("The rates depend on the state alone. They may be 0, and the long run may then"
                    + " depend on start. An unbounded chain has a steady state only if its last birth"
                    + " rate is below its last death rate, or if a zero rate stops it from growing.")
            .method("The long run comes from detailed balance, with a geometric tail in closed form. Passage"
                    + " times come from recurrences that subtract nothing. The distribution at a time comes from"
                    + " uniformization over the states that hold probability, which stops once the steady state"
                    + " is provably reached. Its errors add up to at most 1e-24 before rounding. A chance below"
                    + " 1e-14 is solved again to 1e-280, unless that takes over a billion updates of a state. A"
                    + " stiff or slow chain continues with implicit steps, each checked to 1e-9 in relative"
                    + " terms.")
            .limits("Up to 1,000,000 rates in a list, each up to 1e100. The start and the target of a passage"
                    + " may be up to 1,000,000. With a time, the probability may spread over 1,000,000 states at"
                    + " once and move across 2,000,000, and the solver may make 30 billion updates of a state.")
            .example("births=4;3;2;1 deaths=1;2;3;4 start=4", "mean,pmf:2,passage_time:0");

    private static final Declaration POPULATION = Declaration.model("population", ChainFunctions::population)
            .purpose("A population whose members multiply and die: how large it gets, and whether it dies out.")
            .parameters(
                    Parameter.of("birth_rate", Unit.RATE, "Rate at which each member gives birth"),
                    Parameter.of("death_rate", Unit.RATE, "Rate at which each member dies; 0 for Yule's process"),
                    Parameter.of("immigration", Unit.RATE, "Total rate of arrivals from outside")
                            .orElse("0"),
                    Parameter.of("emigration", Unit.RATE, "Total rate of departures, while anyone is there")
                            .orElse("0"),
                    TIME,
                    Parameter.of("start", Unit.WHOLE, "Size at time 0").orElse("1"))
            .measures(Measure.counts("the size", Population::count))
            .measure(Measure.atWhole(
                    "time_in", STATE, Unit.TIME, "Mean time spent at size n up to the time", Population::timeIn))
            .measure(Measure.of(
                    "p_extinct",
                    Unit.PROBABILITY,
                    "Chance of having died out by the time, or ever; without immigration",
                    Population::pExtinct))
            .measure(Measure.of(
                    "total_mean",
                    Unit.NUMBER,
                    "Mean of all who ever live, the first included, whatever the time; without immigration",
                    Population::totalMean))
            .measure(Measure.atWhole(
                    "total_pmf",
                    Measure.COUNT,
                    Unit.PROBABILITY,
                    "Chance that exactly n ever live",
                    Population::totalPmf))
            .assumptions("Members act independently, and nothing limits growth. A steady state needs a birth rate"
                    + " below the death rate. If the two are equal, it needs emigration above immigration, or no"
                    + " immigration at all.")
            .method("Closed forms as sums of positive terms, which hold at equal birth and death rates too. The size"
                    + " with emigration, and time_in, are solved as in birth_death.")
            .limits("A start of up to 2 billion, growth by a factor of up to e to the 345th, and rates"
                    + " up to 1e100. With emigration, and for time_in, the limits are those of"
                    + " birth_death with a time. With emigration, the long-run size may also spread over"
                    + " at most 5,000,000 states, and total_pmf goes up to about 30,000.")
            .example("birth_rate=1 death_rate=1.2 time=2 start=3", "mean,p_extinct,total_mean");

    private static final Declaration MARKOV = Declaration.model("markov", ChainFunctions::markov)
            .purpose("Any system that jumps between a finite number of states: where it is, and how soon"
                    + " it reaches a given state.")
            .parameters(
                    Parameter.of(
                                    "rates",
                                    Unit.RATE,
                                    "Rates from each row's state to each column's; the diagonal is blank, 0 or minus"
                                            + " the rest of its row")
                            .matrix()
                            .anySign(),
                    TIME,
                    Parameter.of("start", Unit.WHOLE, "State at time 0; the first state is 1")
                            .atLeast(1)
                            .orElse("1"))
            .measure(Measure.atWhole(
                    "prob",
                    MARKOV_STATE,
                    Unit.PROBABILITY,
                    "Chance of being in j, at the time or in the long run from start",
                    MarkovChain::prob))
            .measure(Measure.atWhole(
                    "holding_time", MARKOV_STATE, Unit.TIME, "Mean length of one stay in j", MarkovChain::holdingTime))
            .measure(Measure.atWhole(
                    "jump_prob",
                    MARKOV_STATE,
                    Unit.PROBABILITY,
                    "Chance that the first jump from start leads to j",
                    MarkovChain::jumpProb))
            .measure(Measure.atWhole(
                    "passage_time",
                    MARKOV_STATE,
                    Unit.TIME,
                    "Mean time from start until first in j",
                    MarkovChain::passageTime))
            .measure(Measure.atWhole(
                    "time_in", MARKOV_STATE, Unit.TIME, "Mean time spent in j up to the time", MarkovChain::timeIn))
            .measure(Measure.flag(
                    "reversible",
                    "Whether every cycle of states is as fast one way round as the other",
                    MarkovChain::isReversible))
            .assumptions("The rates depend on the state alone. States may be absorbing, and need not all lead to each"
                    + " other. A chain with a rate that has no rate back is not reversible.")
            .method("The long run, absorption and passage times come from GTH elimination. The distribution at"
                    + " a time comes from uniformization. Over a long time or with stiff rates, the transition"
                    + " matrix of a short stretch is squared repeatedly. None of these subtracts, so small"
                    + " chances keep their digits.")
            .limits("Up to 1,200 states. Each rate may be up to 1e100, and so may the fastest rate x time.")
            .example("rates=0;0.1;0|2;0;0.1|0;1;0 time=5", "prob:1..3,passage_time:3,reversible");

    static final List<Declaration> ALL = List.of(
            BIRTH_DEATH,
            POPULATION,
            MARKOV,
            StageFunctions.STAGES,
            StageFunctions.POWER_BIRTH,
            StageFunctions.COALESCENT);

    private ChainFunctions() {}

    private static BirthDeath birthDeath(Arguments given) {
        double[] births = given.list("births");
        double[] deaths = given.list("deaths");
        BirthDeath chain = (given.flag("unbounded")
                        ? BirthDeath.unbounded(births, deaths)
                        : BirthDeath.bounded(births, deaths))
                .startingAt(given.whole("start"));
        return given.has("time") ? chain.at(given.number("time")) : chain;
    }

    private static Population population(Arguments given) {
        Population population = Population.of(given.number("birth_rate"), given.number("death_rate"))
                .withMigration(given.number("immigration"), given.number("emigration"))
                .startingAt(given.whole("start"));
        return given.has("time") ? population.at(given.number("time")) : population;
    }

    private static MarkovChain markov(Arguments given) {
        MarkovChain chain = MarkovChain.of(given.matrix("rates")).startingAt(given.whole("start"));
        return given.has("time") ? chain.at(given.number("time")) : chain;
    }
}
