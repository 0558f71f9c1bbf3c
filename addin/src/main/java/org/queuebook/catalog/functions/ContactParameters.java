package org.queuebook.catalog.functions;

import java.util.List;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.model.contact.Goals;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Shrinkage;
import org.queuebook.model.contact.Workload;

/** The parameters that the contact-centre functions share, and the typed inputs that they make. */
final class ContactParameters {
    static final Parameter CALLS = Parameter.of("calls", Unit.NUMBER, "Calls offered in the interval");
    static final Parameter INTERVAL = Parameter.of("interval", Unit.SECONDS, "Length of the interval")
            .positive()
            .guarding(UnitTrap.INTERVAL);
    static final Parameter AHT = Parameter.of("aht", Unit.SECONDS, "Average handle time, with hold and wrap-up")
            .spelled("handle time", "average handle time")
            .guarding(UnitTrap.HANDLE_TIME);
    static final Parameter AGENTS = Parameter.of("agents", Unit.NUMBER, "Agents taking calls; may be fractional");
    static final Parameter TARGET = Parameter.of("target", Unit.SHARE, "Share of offered calls to answer in time")
            .below(1)
            .orElse("0.8");
    static final Parameter WITHIN = Parameter.of("within", Unit.SECONDS, "Longest wait that counts as in time")
            .guarding(UnitTrap.WAIT)
            .orElse("20");
    static final Parameter SHRINKAGE = Parameter.of(
                    "shrinkage", Unit.SHARE, "Share of paid time off the phones: breaks, training, leave")
            .below(1)
            .orElse("0");
    static final Parameter MAX_OCCUPANCY = Parameter.of(
                    "max_occupancy", Unit.SHARE, "Greatest share of their time that agents may be busy")
            .positive()
            .orElse("1");
    static final Parameter PATIENCE = Parameter.of(
                    "patience", Unit.SECONDS, "Mean time before a waiting caller hangs up; without it nobody does")
            .positive()
            .guarding(UnitTrap.WAIT)
            .optional();
    static final Parameter MAX_ASA = Parameter.of("max_asa", Unit.SECONDS, "Longest average speed of answer allowed")
            .positive()
            .guarding(UnitTrap.WAIT)
            .optional();
    static final Parameter MAX_ABANDON = Parameter.of(
                    "max_abandon", Unit.SHARE, "Greatest share of calls that may hang up; needs a patience")
            .positive()
            .guarding(UnitTrap.SMALL_GOAL)
            .optional();
    static final Parameter MIN_AGENTS = Parameter.of(
                    "min_agents", Unit.WHOLE, "Fewest agents on duty, even with no calls")
            .orElse("0");
    static final Parameter LINES = Parameter.of(
                    "lines", Unit.WHOLE, "Most callers at once, being served or waiting; without it there is no limit")
            .atLeast(1)
            .optional();
    static final Parameter CONCURRENCY = Parameter.of("concurrency", Unit.NUMBER, "Chats that an agent holds at once")
            .atLeast(1)
            .atMost(100)
            .orElse("1");
    static final Parameter FORECAST_CV = Parameter.of(
                    "forecast_cv", Unit.SHARE, "Standard deviation of the true volume, as a share of the forecast")
            .atMost(3)
            .guarding(UnitTrap.SPREAD)
            .orElse("0");
    static final Parameter REDIAL = Parameter.of(
                    "redial", Unit.SHARE, "Share of abandoned or blocked calls that come again in the interval")
            .orElse("0");

    /** What follows the forecast in {@code staffing}, up to {@code min_agents}. */
    static final List<Parameter> GOALS =
            List.of(TARGET, WITHIN, SHRINKAGE, MAX_OCCUPANCY, PATIENCE, MAX_ASA, MAX_ABANDON, MIN_AGENTS);

    private ContactParameters() {}

    static Workload workload(Arguments given) {
        return workload(given, given.number("calls"));
    }

    static Workload workload(Arguments given, double calls) {
        Workload workload = Workload.of(calls, seconds(given, "interval"), seconds(given, "aht"));
        if (given.has("patience")) {
            workload = workload.withPatience(seconds(given, "patience"));
        }
        if (given.has("lines")) {
            workload = workload.withLines(given.whole("lines"));
        }
        if (given.has("redial")) {
            workload = workload.withRedial(given.number("redial"));
        }
        return given.has("concurrency")
                ? workload.withConcurrency(given.number("concurrency")).withForecastCv(given.number("forecast_cv"))
                : workload;
    }

    static Goals goals(Arguments given) {
        Goals goals = Goals.of(given.number("target"), seconds(given, "within"))
                .withMaxOccupancy(given.number("max_occupancy"))
                .withMinAgents(given.whole("min_agents"));
        if (given.has("max_asa")) {
            goals = goals.withMaxAsa(seconds(given, "max_asa"));
        }
        return given.has("max_abandon") ? goals.withMaxAbandon(given.number("max_abandon")) : goals;
    }

    static Shrinkage shrinkage(Arguments given) {
        return new Shrinkage(given.number("shrinkage"));
    }

    static Seconds seconds(Arguments given, String name) {
        return Seconds.of(given.number(name));
    }
}
