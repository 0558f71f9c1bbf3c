package org.queuebook.catalog.functions;

import static org.queuebook.catalog.functions.ContactParameters.AGENTS;
import static org.queuebook.catalog.functions.ContactParameters.AHT;
import static org.queuebook.catalog.functions.ContactParameters.CALLS;
import static org.queuebook.catalog.functions.ContactParameters.CONCURRENCY;
import static org.queuebook.catalog.functions.ContactParameters.FORECAST_CV;
import static org.queuebook.catalog.functions.ContactParameters.GOALS;
import static org.queuebook.catalog.functions.ContactParameters.INTERVAL;
import static org.queuebook.catalog.functions.ContactParameters.LINES;
import static org.queuebook.catalog.functions.ContactParameters.PATIENCE;
import static org.queuebook.catalog.functions.ContactParameters.REDIAL;
import static org.queuebook.catalog.functions.ContactParameters.SHRINKAGE;
import static org.queuebook.catalog.functions.ContactParameters.TARGET;
import static org.queuebook.catalog.functions.ContactParameters.WITHIN;
import static org.queuebook.catalog.functions.ContactParameters.goals;
import static org.queuebook.catalog.functions.ContactParameters.seconds;
import static org.queuebook.catalog.functions.ContactParameters.shrinkage;
import static org.queuebook.catalog.functions.ContactParameters.workload;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.contact.Headcount;
import org.queuebook.model.contact.Service;
import org.queuebook.model.contact.Shrinkage;
import org.queuebook.model.contact.Staffing;

/** Service and staffing in one interval, and the headcount for a period. */
final class ContactFunctions {
    private static final String STEADY =
            "Calls arrive at random at a steady rate, handle times are exponential, and calls are answered in"
                    + " order. The interval is treated as if the same conditions had always held, so no queue carries"
                    + " over from the one before.";
    private static final String LIMITS = "Up to 10,000,000 erlangs.";

    private static final List<Parameter> SERVICE_PARAMETERS =
            List.of(CALLS, INTERVAL, AHT, AGENTS, WITHIN, PATIENCE, LINES, CONCURRENCY, FORECAST_CV, REDIAL);
    private static final List<Parameter> STAFFING_PARAMETERS = withGoals(CALLS, INTERVAL, AHT);

    private static final List<Measure<Service>> SERVICE_MEASURES = List.of(
            Measure.of("load", Unit.ERLANGS, "Offered load: calls x aht / interval", Service::load),
            Measure.of("service_level", Unit.SHARE, "Calls answered in time, of all offered", Service::serviceLevel),
            Measure.of(
                    "asa",
                    Unit.SECONDS,
                    "Mean wait of answered calls",
                    s -> s.asa().value()),
            Measure.of("occupancy", Unit.SHARE, "Share of their time that agents are busy", Service::occupancy),
            Measure.of("p_wait", Unit.SHARE, "Calls that have to wait", Service::pWait),
            Measure.of("p_abandon", Unit.SHARE, "Calls that hang up", Service::pAbandon),
            Measure.of("p_block", Unit.SHARE, "Calls that find no line free", Service::pBlock),
            Measure.of(
                    "service_level_answered",
                    Unit.SHARE,
                    "Calls answered in time, of those answered",
                    Service::serviceLevelAnswered),
            Measure.of(
                    "service_level_virtual",
                    Unit.SHARE,
                    "Service level for a caller who never hangs up",
                    Service::serviceLevelVirtual),
            Measure.at(
                    "wait_quantile",
                    Measure.PROBABILITY,
                    Unit.SECONDS,
                    "Wait that a share p of callers do not exceed, answered or not",
                    (s, p) -> s.waitQuantile(p).value()),
            Measure.of("attempts", Unit.NUMBER, "Calls plus their redials", Service::attempts));

    static final List<Declaration> ALL =
            List.of(staffing(), service(), agents(), scheduled(), serviceLevel(), asa(), maxCalls(), headcount());

    private record Plan(Staffing staffing, Shrinkage shrinkage) {}

    private record Period(Headcount headcount, Shrinkage shrinkage, double paidHours) {}

    private ContactFunctions() {}

    private static Declaration staffing() {
        return Declaration.model("staffing", a -> new Plan(staffing(a), shrinkage(a)))
                .purpose(
                        "The fewest agents that meet every goal in an interval, the staff to schedule, and their service.")
                .parameters(STAFFING_PARAMETERS)
                .measures(planMeasures())
                .measures(Measure.through(plan -> plan.staffing().service(), SERVICE_MEASURES))
                .measure(Measure.at(
                        "service_level_at",
                        Parameter.of("n", Unit.NUMBER, "Agents"),
                        Unit.SHARE,
                        "Service level with n agents instead",
                        (plan, n) -> plan.staffing().serviceLevelWith(n)))
                .assumptions(
                        STEADY + " With no calls, the answer is min_agents. With a target of 0, only the other goals"
                                + " decide. If you give both forecast_cv and max_asa, you must also give a patience.")
                .method("Tries numbers of agents with the function service, starting near the load. Fractional"
                        + " agents interpolate each measure linearly between whole numbers.")
                .limits(LIMITS)
                .example(
                        "calls=100 interval=30m aht=180 target=80% within=20 shrinkage=30%",
                        "agents,scheduled,service_level,asa,occupancy");
    }

    private static List<Measure<Plan>> planMeasures() {
        return List.of(
                Measure.of("agents", Unit.WHOLE, "Fewest whole agents that meet every goal", p -> p.staffing.agents()),
                Measure.of(
                        "agents_fractional",
                        Unit.NUMBER,
                        "Agents needed, interpolated between whole numbers",
                        p -> p.staffing.agentsFractional()),
                Measure.of("scheduled", Unit.WHOLE, "Staff to schedule: scheduled_exact rounded up", p ->
                        (double) p.shrinkage.scheduled(p.staffing.agents())),
                Measure.of(
                        "scheduled_exact",
                        Unit.NUMBER,
                        "Agents / (1 - shrinkage)",
                        p -> p.shrinkage.exact(p.staffing.agents())),
                Measure.of(
                        "scheduled_fractional",
                        Unit.NUMBER,
                        "Like scheduled_exact, but from agents_fractional",
                        p -> p.shrinkage.exact(p.staffing.agentsFractional())),
                Measure.text(
                        "limited_by",
                        "The goal that sets the agents: target, max_occupancy, max_asa, max_abandon or min_agents",
                        p -> p.staffing.limitedBy().parameter()));
    }

    private static Declaration service() {
        return Declaration.model("service", ContactFunctions::service)
                .purpose("The service that a given number of agents provide in an interval: Erlang C, or Erlang"
                        + " A with a patience.")
                .parameters(SERVICE_PARAMETERS)
                .measures(SERVICE_MEASURES)
                .assumptions(STEADY + " Patience is exponential. With concurrency, aht is how long a chat lasts when"
                        + " the agent holds that many at once. With forecast_cv, the true volume has a"
                        + " gamma distribution, and shares are weighted by calls. If the agents are"
                        + " overloaded and nobody hangs up, the service level is 0 and there is no asa."
                        + " With redial, attempts = calls + redial x lost attempts, and every other"
                        + " measure counts attempts rather than calls. Calls are lost only if you give a"
                        + " patience or lines.")
                .method("Erlang B for the states with a free agent, and sums of positive terms over the queue."
                        + " Fractional agents interpolate each measure linearly. forecast_cv is integrated by adaptive"
                        + " quadrature to 1e-7.")
                .limits(LIMITS)
                .example(
                        "calls=428 interval=30m aht=258 agents=60 patience=3m",
                        "service_level,asa,p_abandon,occupancy");
    }

    private static Declaration agents() {
        return plainForm(
                        Declaration.plain(
                                "agents",
                                Unit.WHOLE,
                                "Agents needed",
                                a -> staffing(a).agents()),
                        "staffing")
                .purpose("The fewest agents that meet every goal in an interval.")
                .parameters(STAFFING_PARAMETERS.stream()
                        .filter(p -> !p.equals(SHRINKAGE))
                        .toList())
                .example("calls=100 interval=30m aht=180");
    }

    private static Declaration scheduled() {
        return plainForm(
                        Declaration.plain("scheduled", Unit.WHOLE, "Staff to schedule", a ->
                                (double) shrinkage(a).scheduled(staffing(a).agents())),
                        "staffing")
                .purpose("The staff to schedule for an interval, after shrinkage.")
                .parameters(STAFFING_PARAMETERS)
                .example("calls=100 interval=30m aht=180 shrinkage=30%");
    }

    private static Declaration serviceLevel() {
        return plainForm(
                        Declaration.plain(
                                "service_level",
                                Unit.SHARE,
                                "Service level",
                                a -> service(a).serviceLevel()),
                        "service")
                .purpose("The share of offered calls that a given number of agents answer in time.")
                .parameters(SERVICE_PARAMETERS)
                .example("calls=100 interval=30m aht=180 agents=13");
    }

    private static Declaration asa() {
        return plainForm(
                        Declaration.plain(
                                "asa",
                                Unit.SECONDS,
                                "Average speed of answer",
                                a -> service(a).asa().value()),
                        "service")
                .purpose("The mean wait of answered calls, with a given number of agents.")
                .parameters(SERVICE_PARAMETERS)
                .example("calls=100 interval=30m aht=180 agents=14");
    }

    private static Declaration maxCalls() {
        return Declaration.plain(
                        "max_calls",
                        Unit.NUMBER,
                        "Most calls, not rounded",
                        a -> Staffing.maxCalls(
                                calls -> workload(a, calls),
                                a.number("agents"),
                                a.number("target"),
                                seconds(a, "within")))
                .purpose("The most calls that a given number of agents can take in an interval and still meet"
                        + " the target.")
                .parameters(AGENTS, INTERVAL, AHT, TARGET.positive(), WITHIN, PATIENCE)
                .assumptions(STEADY)
                .method("Searches for the calls at which the service level equals the target, by Brent's method.")
                .limits("Up to 5,000,000 erlangs.")
                .example("agents=14 interval=30m aht=180");
    }

    private static Declaration headcount() {
        return Declaration.model("headcount", ContactFunctions::period)
                .purpose("The full-time equivalents that a week's or a month's calls need.")
                .parameters(withGoals(
                        Parameter.of("calls", Unit.NUMBER, "Calls in the whole period"),
                        Parameter.of("profile", Unit.NUMBER, "A weight for each interval of a day, in any scale")
                                .list(),
                        INTERVAL,
                        AHT,
                        Parameter.of("days", Unit.NUMBER, "Days open in the period")
                                .positive()
                                .orElse("5"),
                        Parameter.of("paid_hours", Unit.HOURS, "Hours that one person is paid for in the period")
                                .positive()
                                .orElse("40")))
                .measure(Measure.of(
                        "agent_hours",
                        Unit.HOURS,
                        "Hours on the phones, from whole agents",
                        p -> p.headcount.agentHours()))
                .measure(Measure.of(
                        "peak_agents", Unit.WHOLE, "Agents in the busiest interval", p -> p.headcount.peakAgents()))
                .measure(Measure.of(
                        "fte",
                        Unit.NUMBER,
                        "Agent hours / (1 - shrinkage) / paid_hours",
                        p -> p.headcount.fte(p.shrinkage, p.paidHours)))
                .assumptions("The calls are split evenly over the days. Shifts are assumed to fit the need exactly."
                        + " Real rosters do not, so include that loss in the shrinkage.")
                .method("Each interval of the profile is staffed with the function staffing.")
                .limits("Up to 10,080 intervals in the profile.")
                .example(
                        "calls=12000 profile=1;3;6;8;7;5;6;4;2 interval=1h aht=300 shrinkage=30%",
                        "fte,agent_hours,peak_agents");
    }

    private static Declaration.Builder<Double> plainForm(Declaration.Builder<Double> plain, String model) {
        return plain.assumptions("The same as for the function " + model + ".")
                .method("It is the measure with the same name in the function " + model + ".")
                .limits(LIMITS);
    }

    private static List<Parameter> withGoals(Parameter... forecast) {
        List<Parameter> all = new ArrayList<>(List.of(forecast));
        all.addAll(GOALS);
        all.addAll(List.of(CONCURRENCY, FORECAST_CV, REDIAL));
        return all;
    }

    private static Staffing staffing(Arguments given) {
        return Staffing.of(workload(given), goals(given));
    }

    private static Service service(Arguments given) {
        return Service.of(workload(given), given.number("agents"), seconds(given, "within"));
    }

    private static Period period(Arguments given) {
        Headcount headcount = Headcount.of(
                given.number("calls"),
                given.number("days"),
                given.list("profile"),
                calls -> workload(given, calls),
                goals(given));
        return new Period(headcount, shrinkage(given), given.number("paid_hours"));
    }
}
