package org.queuebook.catalog.simulation;

import java.util.List;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.chain.BirthDeath;
import org.queuebook.model.chain.RateMatrix;
import org.queuebook.model.simulation.BirthDeathPath;
import org.queuebook.model.simulation.BrownianPath;
import org.queuebook.model.simulation.Genealogy;
import org.queuebook.model.simulation.MarkovPath;
import org.queuebook.model.simulation.Walk;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.LinearRates;

/** Walks and chains, with a row for the start and one for each move. */
final class PathSimulations {
    private static final int MOST_STATES_SHOWN = 20;
    private static final String JUMPS = "A row for the start and for each jump. Estimates are of the state at the end.";
    private static final Parameter TIME = Parameter.of("time", Unit.TIME, "Length of a run");

    private PathSimulations() {}

    static List<Simulation> all() {
        return List.of(
                Simulation.named("random_walk", PathSimulations::walk)
                        .purpose("A random walk of steps up and down, free or reflected at 0.")
                        .details("It starts at 0. Estimates are of the last position.")
                        .like("random_walk")
                        .parameters(Parameter.of("reflected", Unit.FLAG, "Whether a step down from 0 stays at 0")
                                .orElse("0"))
                        .example("steps=200 p_up=0.52", Plot.line("position")),
                Simulation.named("brownian", PathSimulations::brownian)
                        .purpose("A Brownian path, with or without drift.")
                        .details("It starts at 0. Estimates are of the last position. Touching the level between two"
                                + " steps counts, so the number of steps does not bias that estimate.")
                        .like("brownian")
                        .parameters(
                                Parameter.of("steps", Unit.WHOLE, "Equal steps at which the path is seen")
                                        .atLeast(1)
                                        .orElse("500"),
                                Parameter.of("level", Unit.NUMBER, "A level whose chance of being touched is estimated")
                                        .anySign()
                                        .optional())
                        .example("time=10 drift=0.2 level=3", Plot.line("position")),
                Simulation.named("birth_death", PathSimulations::birthDeath)
                        .purpose("A birth-death chain with any rates.")
                        .details(JUMPS)
                        .like("birth_death")
                        .parameters(TIME)
                        .example("births=3;3;3 deaths=1;2;3.5 unbounded=1 time=20", Plot.steps("state")),
                Simulation.named("population", PathSimulations::population)
                        .purpose("A population with births and deaths per head, immigration and emigration.")
                        .details(JUMPS)
                        .like("population")
                        .parameters(TIME)
                        .example("birth_rate=1 death_rate=0.8 start=5 time=8", Plot.steps("state")),
                Simulation.named("markov", PathSimulations::markov)
                        .purpose("A Markov chain with any matrix of rates.")
                        .details(JUMPS + " They cover the first " + MOST_STATES_SHOWN + " states.")
                        .like("markov")
                        .parameters(TIME)
                        .example("rates=0;1;0.2|2;0;1|0.5;0;0 time=20", Plot.steps("state")),
                Simulation.named("coalescent", PathSimulations::coalescent)
                        .purpose("The coalescent: a sample's lineages merge, back to one ancestor.")
                        .details("The sample is numbered from 1. Each row joins two lineages into an ancestor with the"
                                + " next number, so the rows give the whole tree.")
                        .like("coalescent")
                        .example("sample=12", Plot.steps("lineages")));
    }

    private static Experiment<Integer> walk(Arguments a) {
        Walk walk = new Walk(a.whole("steps"), a.number("p_up"), a.flag("reflected"));
        return walk.reflected()
                ? CountExperiments.of(walk, "position", null, null)
                : CountExperiments.of(walk, "position", ExactModel.of("random_walk", a));
    }

    private static Experiment<BrownianPath.Outcome> brownian(Arguments a) {
        ExactModel exact = ExactModel.of("brownian", a);
        Experiment<BrownianPath.Outcome> experiment = new Experiment<>(
                        new BrownianPath(a.number("time"), a.number("sigma"), a.number("drift"), a.whole("steps")))
                .estimating(Statistic.mean("mean position", BrownianPath.Outcome::position)
                        .beside(exact.gives("mean")))
                .estimating(Statistic.variance("variance of position", BrownianPath.Outcome::position)
                        .beside(exact.gives("variance")));
        a.optionalNumber("level")
                .ifPresent(level -> experiment.estimating(
                        Statistic.<BrownianPath.Outcome>chance("chance of touching level", path -> path.reached(level))
                                .beside(exact.gives("p_reach:" + NumberText.exact(level)))));
        return experiment;
    }

    private static Experiment<Long> birthDeath(Arguments a) {
        BirthDeath chain = a.flag("unbounded")
                ? BirthDeath.unbounded(a.list("births"), a.list("deaths"))
                : BirthDeath.bounded(a.list("births"), a.list("deaths"));
        return jumps(chain.startingAt(a.whole("start")).rates(), a, ExactModel.of("birth_death", a));
    }

    private static Experiment<Long> population(Arguments a) {
        LinearRates rates = new LinearRates(
                a.number("immigration"), a.number("birth_rate"), a.number("emigration"), a.number("death_rate"));
        return jumps(rates, a, ExactModel.of("population", a));
    }

    private static Experiment<Long> jumps(BirthDeathRates rates, Arguments a, ExactModel exact) {
        return CountExperiments.of(new BirthDeathPath(rates, a.whole("start"), a.number("time")), "state", exact)
                .estimating(Statistic.<Long>chance("chance of state 0", state -> state == 0)
                        .beside(exact.gives("pmf:0")));
    }

    private static Experiment<Integer> markov(Arguments a) {
        RateMatrix rates = new RateMatrix(a.matrix("rates"));
        ExactModel exact = ExactModel.of("markov", a);
        Experiment<Integer> experiment = new Experiment<>(new MarkovPath(rates, a.whole("start"), a.number("time")));
        for (int j = 1; j <= Math.min(rates.size(), MOST_STATES_SHOWN); j++) {
            experiment.estimating(Statistic.<Integer>chance("chance of state " + j, Integer.valueOf(j)::equals)
                    .beside(exact.gives("prob:" + j)));
        }
        return experiment;
    }

    private static Experiment<Double> coalescent(Arguments a) {
        return CountExperiments.of(
                new Genealogy(a.whole("sample"), a.number("rate")), "depth", ExactModel.of("coalescent", a));
    }
}
