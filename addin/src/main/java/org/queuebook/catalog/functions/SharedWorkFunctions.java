package org.queuebook.catalog.functions;

import static org.queuebook.catalog.functions.ContactParameters.INTERVAL;
import static org.queuebook.catalog.functions.ContactParameters.PATIENCE;
import static org.queuebook.catalog.functions.ContactParameters.TARGET;
import static org.queuebook.catalog.functions.ContactParameters.WITHIN;
import static org.queuebook.catalog.functions.ContactParameters.seconds;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.operations.DeferredProgress;
import org.queuebook.model.operations.DeferredWork;
import org.queuebook.model.skills.CallTypes;
import org.queuebook.model.skills.SharedPlan;
import org.queuebook.model.skills.SharedService;
import org.queuebook.model.skills.SkillMatrix;

/** Work that is shared among groups of agents, or among the intervals up to its deadline. */
final class SharedWorkFunctions {
    private static final Parameter CALLS = Parameter.of("calls", Unit.NUMBER, "Calls of each type in the interval")
            .list();
    private static final Parameter AHT = Parameter.of(
                    "aht", Unit.SECONDS, "Average handle time of each type, or one for all")
            .guarding(UnitTrap.HANDLE_TIME)
            .list();
    private static final Parameter SKILLS = Parameter.of(
                    "skills",
                    Unit.WHOLE,
                    "A row for each group and a column for each call type: 0 if the group cannot take"
                            + " the type, 1 for first choice, 2 for second")
            .matrix();
    private static final Parameter SEED =
            Parameter.of("seed", Unit.WHOLE, "Seed of the random numbers").orElse("1");
    private static final Parameter TYPE = Measure.numbered("i", "A call type");
    private static final Parameter GROUP = Measure.numbered("g", "A group");

    private static final List<Measure<SharedService>> MEASURES = List.of(
            Measure.atWhole(
                    "service_level",
                    TYPE,
                    Unit.SHARE,
                    "Calls of type i answered in time, of all offered",
                    SharedService::serviceLevel),
            Measure.atWhole(
                    "asa",
                    TYPE,
                    Unit.SECONDS,
                    "Mean wait of the answered calls of type i",
                    (s, i) -> s.asa(i).value()),
            Measure.atWhole("p_abandon", TYPE, Unit.SHARE, "Calls of type i that hang up", SharedService::pAbandon),
            Measure.atWhole(
                    "group_occupancy",
                    GROUP,
                    Unit.SHARE,
                    "Busy share of the agents of group g",
                    SharedService::occupancy),
            Measure.of(
                    "overall_service_level",
                    Unit.SHARE,
                    "Service level of all the calls",
                    SharedService::overallServiceLevel),
            Measure.of(
                    "margin",
                    Unit.SHARE,
                    "Margin of error of the service levels, at 95% confidence; at most 0.01",
                    SharedService::margin));

    private record Deferred(DeferredWork work, Lazy<DeferredProgress> progress) {}

    private SharedWorkFunctions() {}

    static Declaration deferred() {
        return Declaration.model("deferred", SharedWorkFunctions::deferredWork)
                .purpose("The staff for e-mail and other work that can wait until a deadline, and its backlog.")
                .parameters(
                        Parameter.of("items", Unit.NUMBER, "Items that come in each open interval")
                                .list(),
                        INTERVAL,
                        ContactParameters.AHT.positive(),
                        Parameter.of(
                                        "deadline",
                                        Unit.SECONDS,
                                        "Time in which an item must be done, counting only opening hours")
                                .guarding(UnitTrap.INTERVAL),
                        Parameter.of(
                                        "backlog",
                                        Unit.NUMBER,
                                        "Items waiting at the start; their deadline counts from then")
                                .orElse("0"),
                        Parameter.of(
                                        "roster",
                                        Unit.NUMBER,
                                        "Agents in each interval, or one number for all; if left out, the"
                                                + " agents needed")
                                .list()
                                .optional())
                .measure(Measure.of(
                        "agents", Unit.WHOLE, "Whole agents: agents_fractional rounded up", d -> d.work.agents()))
                .measure(Measure.of(
                        "agents_fractional",
                        Unit.NUMBER,
                        "Least constant staff who meet every deadline and keep up with the mean load",
                        d -> d.work.agentsFractional()))
                .measure(Measure.of(
                        "on_time",
                        Unit.SHARE,
                        "Items done by their deadline, the backlog included",
                        d -> d.progress.get().onTime()))
                .measure(Measure.atWhole(
                        "backlog",
                        Measure.numbered("i", "An interval"),
                        Unit.NUMBER,
                        "Items waiting at the end of interval i",
                        (d, n) -> d.progress.get().backlog(n)))
                .assumptions("Work flows in steadily, and the oldest is done first. Chance plays no part, so"
                        + " the deadline should be many times the handle time. Items come evenly within"
                        + " an interval. Closed hours do not count as time, and the last interval's staff"
                        + " stay on.")
                .method(
                        "The greatest ratio, over all runs of intervals, of the work that comes to the time allowed for it.")
                .limits("Up to 100,000 intervals and 10,000,000 agents.")
                .example(
                        "items=40;90;120;60;30;20;10;10 interval=1h aht=7m deadline=2h",
                        "agents,agents_fractional,on_time,backlog:1..8");
    }

    static Declaration skills() {
        return Declaration.model("skills", a -> SharedService.of(types(a), matrix(a), a.wholes("agents"), seed(a)))
                .purpose("The service of each call type when groups of agents share the types.")
                .parameters(
                        CALLS,
                        INTERVAL,
                        AHT,
                        Parameter.of("agents", Unit.WHOLE, "Agents in each group")
                                .list(),
                        SKILLS,
                        WITHIN,
                        PATIENCE,
                        SEED)
                .measures(MEASURES)
                .assumptions("The same as for the function service. A new call goes to a free agent in the group"
                        + " that has the best choice number (1 before 2) for its type. On a tie, it goes to the"
                        + " first such group. An agent who comes free looks at the types that have calls waiting,"
                        + " keeps those with the group's best choice number, and takes the call that has waited"
                        + " longest. A type that is overloaded, or that no group takes, has no results. The other"
                        + " types still have theirs.")
                .method("Simulates call by call until the margin is met, with batch means and control variates. A seed"
                        + " gives the same numbers on any machine.")
                .limits(
                        "Up to 32 types, 64 groups, 5,000 agents and 4,000 erlangs, with handle times within a factor of"
                                + " 1,000. A run has at most 100,000,000 calls, which may be too few for a type with under 1 in"
                                + " 10,000 of the calls, or for one on the edge of overload.")
                .example(
                        "calls=100;60 interval=30m aht=180;300 agents=7;7;10 skills=1;0|0;1|2;2",
                        "service_level:1..2,group_occupancy:1..3,margin");
    }

    static Declaration plan() {
        return Declaration.model(
                        "skills_plan",
                        a -> SharedPlan.of(types(a), matrix(a), new double[] {a.number("target")}, costs(a), seed(a)))
                .purpose("The cheapest groups of agents found that meet the target for every call type.")
                .parameters(
                        CALLS,
                        INTERVAL,
                        AHT,
                        SKILLS,
                        TARGET.positive().atMost(0.99),
                        WITHIN,
                        PATIENCE,
                        Parameter.of("costs", Unit.NUMBER, "Cost of an agent in each group; 1 if left out")
                                .positive()
                                .list()
                                .optional(),
                        SEED)
                .measure(Measure.atWhole(
                        "agents",
                        GROUP,
                        Unit.WHOLE,
                        "Agents in group g",
                        (p, g) -> p.service().agents(g)))
                .measure(Measure.of(
                        "total_agents",
                        Unit.WHOLE,
                        "Agents in all groups",
                        p -> p.service().totalAgents()))
                .measure(Measure.of(
                        "separate_agents",
                        Unit.WHOLE,
                        "Agents if each type is staffed alone",
                        SharedPlan::separateAgents))
                .measure(Measure.of("cost", Unit.NUMBER, "Cost of all the agents", SharedPlan::cost))
                .measures(Measure.through(SharedPlan::service, MEASURES))
                .assumptions("The same as for the function skills. The plan may not be the cheapest possible, and a"
                        + " true service level may lie below the one shown by about the margin.")
                .method("Simulation gives the effect of one more agent in each group, and a linear"
                        + " program then chooses the next plan. The final plan is checked by the function"
                        + " skills with the given seed, whose random numbers the search never uses. If it"
                        + " misses the target there, agents are added. A type that shares no agents is"
                        + " computed exactly.")
                .limits("The same as for the function skills, but up to 16 types, 32 groups and 1,500 erlangs.")
                .example(
                        "calls=100;60 interval=30m aht=180;300 skills=1;0|0;1|2;2 costs=1;1;1.1",
                        "agents:1..3,total_agents,separate_agents,service_level:1..2");
    }

    private static Deferred deferredWork(Arguments a) {
        DeferredWork work = DeferredWork.of(
                a.list("items"),
                seconds(a, "interval"),
                seconds(a, "aht"),
                seconds(a, "deadline"),
                a.number("backlog"));
        if (a.has("roster")) {
            DeferredProgress rostered = work.with(a.list("roster"));
            return new Deferred(work, Lazy.of(() -> rostered));
        }
        return new Deferred(work, Lazy.of(() -> work.with(work.agents())));
    }

    private static CallTypes types(Arguments a) {
        return CallTypes.of(
                a.list("calls"),
                seconds(a, "interval"),
                a.list("aht"),
                new double[] {a.number("within")},
                a.has("patience") ? Optional.of(seconds(a, "patience")) : Optional.empty());
    }

    private static SkillMatrix matrix(Arguments a) {
        return SkillMatrix.of(a.matrix("skills"), a.list("calls").length);
    }

    private static double[] costs(Arguments a) {
        return a.has("costs")
                ? a.list("costs")
                : DoubleStream.generate(() -> 1)
                        .limit(a.matrix("skills").length)
                        .toArray();
    }

    private static long seed(Arguments a) {
        return (long) a.number("seed");
    }
}
