package org.queuebook.catalog.functions;

import static org.queuebook.catalog.functions.ContactParameters.GOALS;
import static org.queuebook.catalog.functions.ContactParameters.INTERVAL;
import static org.queuebook.catalog.functions.ContactParameters.PATIENCE;
import static org.queuebook.catalog.functions.ContactParameters.WITHIN;
import static org.queuebook.catalog.functions.ContactParameters.goals;
import static org.queuebook.catalog.functions.ContactParameters.seconds;
import static org.queuebook.catalog.functions.ContactParameters.shrinkage;

import java.util.Arrays;
import java.util.List;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.model.contact.Day;
import org.queuebook.model.contact.DayForecast;
import org.queuebook.model.contact.DayPlan;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Shrinkage;

/** Service and staffing through a run of intervals, with the queue carried over. */
final class DayFunctions {
    private static final Parameter CALLS =
            Parameter.of("calls", Unit.NUMBER, "Calls offered in each interval").list();
    private static final Parameter AHT = Parameter.of(
                    "aht", Unit.SECONDS, "Average handle time in each interval, or one for all")
            .guarding(UnitTrap.HANDLE_TIME)
            .list();
    private static final Parameter I = Measure.numbered("i", "An interval");

    private static final String ASSUMPTIONS =
            "The same as for the function service, except that each interval starts with the queue that"
                    + " the one before left. An interval's aht applies to all calls in progress. When the number"
                    + " of agents falls, idle agents leave first, and a busy agent finishes the call before"
                    + " leaving. The agents of the last interval stay on after it ends.";
    private static final String LIMITS =
            "Up to 40,000 intervals and 10,000,000 calls in all. One interval may have up to 50,000"
                    + " calls, 20,000 erlangs and 100,000 agents.";

    private static final List<Measure<Day>> MEASURES = List.of(
            Measure.atWhole("service_level", I, Unit.SHARE, "Calls of interval i answered in time", Day::serviceLevel),
            Measure.atWhole(
                    "asa",
                    I,
                    Unit.SECONDS,
                    "Mean wait of the answered calls of interval i",
                    (d, i) -> d.asa(i).value()),
            Measure.atWhole("occupancy", I, Unit.SHARE, "Share of interval i that its agents are busy", Day::occupancy),
            Measure.atWhole(
                    "p_abandon", I, Unit.SHARE, "Calls of interval i that hang up, in it or later", Day::pAbandon),
            Measure.atWhole("abandons", I, Unit.NUMBER, "Expected number who hang up during interval i", Day::abandons),
            Measure.atWhole(
                    "backlog", I, Unit.NUMBER, "Expected number waiting at the end of interval i", Day::backlog),
            Measure.of("day_service_level", Unit.SHARE, "Service level of all the calls", Day::serviceLevel),
            Measure.of("agent_hours", Unit.HOURS, "Hours on duty", Day::agentHours),
            Measure.of(
                    "overtime_hours",
                    Unit.HOURS,
                    "Expected hours that agents stay after their shift to finish calls",
                    Day::overtimeHours));

    static final List<Declaration> ALL = List.of(day(), dayPlan());

    private record Plan(Shrinkage shrinkage, Day day) {}

    private DayFunctions() {}

    private static Declaration day() {
        return Declaration.model(
                        "day",
                        a -> Day.of(forecast(a).withStart(a.whole("start")), a.wholes("agents"), seconds(a, "within")))
                .purpose(
                        "The service that a roster really gives, with the queue carried from each interval into the next.")
                .parameters(
                        CALLS,
                        INTERVAL,
                        AHT,
                        Parameter.of("agents", Unit.WHOLE, "Agents in each interval, or one number for all")
                                .list(),
                        WITHIN,
                        PATIENCE,
                        Parameter.of("start", Unit.WHOLE, "Callers served and waiting at the start")
                                .orElse("0"))
                .measures(MEASURES)
                .assumptions(ASSUMPTIONS)
                .method("Solves the forward equations by inverting their Laplace transform, or by uniformization where"
                        + " the queue is far from its balance. It follows the callers near an interval's end"
                        + " into the next. Shares are right to 1e-6.")
                .limits(LIMITS)
                .example(
                        "calls=20;60;90;40;15 interval=30m aht=420 agents=7;17;24;12;6 within=60",
                        "service_level:1..5,day_service_level");
    }

    private static Declaration dayPlan() {
        return Declaration.model("day_plan", a -> new Plan(shrinkage(a), DayPlan.of(forecast(a), goals(a))))
                .purpose(
                        "Agents that meet every goal in every interval, with the queue carried over and none to spare.")
                .parameters(CALLS, INTERVAL, AHT)
                .parameters(GOALS)
                .measure(Measure.atWhole("agents", I, Unit.WHOLE, "Agents in interval i", (p, i) -> p.day.agents(i)))
                .measure(Measure.atWhole(
                        "scheduled", I, Unit.WHOLE, "Staff to schedule in interval i, after shrinkage", (p, i) ->
                                (double) p.shrinkage.scheduled(p.day.agents(i))))
                .measures(Measure.through(Plan::day, MEASURES))
                .assumptions(ASSUMPTIONS + " No callers are present at the start.")
                .method("A beam search looks for the least agent_hours plus overtime_hours. The plan is"
                        + " then checked with the function day and adjusted, until every goal is met and"
                        + " no agent can be taken away. It may not be the cheapest plan possible.")
                .limits(LIMITS)
                .example(
                        "calls=20;60;90;40;15 interval=30m aht=420 within=60",
                        "agents:1..5,agent_hours,day_service_level");
    }

    private static DayForecast forecast(Arguments given) {
        Seconds[] aht = Arrays.stream(given.list("aht")).mapToObj(Seconds::of).toArray(Seconds[]::new);
        DayForecast forecast = DayForecast.of(given.list("calls"), seconds(given, "interval"), aht);
        return given.has("patience") ? forecast.withPatience(seconds(given, "patience")) : forecast;
    }
}
