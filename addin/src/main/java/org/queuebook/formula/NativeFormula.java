package org.queuebook.formula;

import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes a {@link Call} in built-in functions, with the catalog's rules for no calls, overload and rounding. */
final class NativeFormula {
    private static final Set<String> BEYOND_ERLANG_C =
            Set.of("patience", "max_abandon", "lines", "concurrency", "forecast_cv", "redial");

    /** A wait that no goal in seconds comes near, for a blank {@code max_asa}. */
    private static final String NO_LIMIT = "1E+99";

    /** The measure of {@code staffing} whose point is a number of agents. */
    private static final String AT_AGENTS = "service_level_at:";

    private final String function;
    private final NativeInputs inputs;
    private final String agentsCell;

    NativeFormula(Call call, String agentsCell) {
        this.function = call.function().name();
        this.inputs = new NativeInputs(call);
        this.agentsCell = agentsCell;
    }

    String of(MeasureText measure) {
        inputs.without(BEYOND_ERLANG_C);
        String formula = switch (function) {
            case "erlang_b" -> erlangB(inputs.get("load"), wholeServers());
            case "erlang_c" -> erlangC(inputs.get("load"), wholeServers());
            case "lines" -> lines(inputs.get("load"));
            case "service_level", "asa" -> service(function);
            case "agents", "scheduled" -> staffing(function);
            case "service" -> service(nameOf(measure));
            case "staffing" ->
                measure.text().equalsIgnoreCase(AT_AGENTS)
                                && !measure.expression().isEmpty()
                        ? serviceLevelAt(JoinedFormula.operand(measure.expression()))
                        : staffing(nameOf(measure));
            default -> throw Formulas.NATIVE.cannotGive(function);
        };
        return inputs.guard(formula);
    }

    private String wholeServers() {
        String servers = inputs.get("servers");
        inputs.require(servers + "=INT(" + servers + ")");
        return servers;
    }

    private static String erlangB(String load, String servers) {
        return "IF(" + load + "=0,0," + ErlangFormulas.blocked(load, servers) + ")";
    }

    private static String erlangC(String load, String servers) {
        return "IF(" + load + ">=" + servers + ",1,IF(" + load + "=0,0," + ErlangFormulas.waiting(load, servers) + "))";
    }

    private String lines(String load) {
        return "IF(" + load + "=0,0," + ErlangFormulas.lines(load, inputs.get("max_block")) + ")";
    }

    private String service(String measure) {
        return between(measure, inputs.get("agents"));
    }

    private String serviceLevelAt(String agents) {
        inputs.require(agents + ">=0");
        return between("service_level", agents);
    }

    /** Fractional agents interpolate between the whole numbers on either side. */
    private String between(String measure, String agents) {
        UnaryOperator<String> at = whole -> serviceAt(measure, whole);
        String below = "INT(" + agents + ")";
        return "(1-" + agents + "+" + below + ")*" + at.apply(below) + "+(" + agents + "-" + below + ")*"
                + at.apply("ROUNDUP(" + agents + ",0)");
    }

    private String staffing(String measure) {
        String agents = agentsCell.isEmpty() || measure.equals("agents") ? "(" + agents() + ")" : agentsCell;
        return switch (measure) {
            case "agents" -> agents;
            case "scheduled_exact" -> scheduled(agents);
            case "scheduled" -> roundedUp(scheduled(agents));
            default -> serviceAt(measure, agents);
        };
    }

    private String scheduled(String agents) {
        return agents + "/(1-" + inputs.get("shrinkage") + ")";
    }

    private String agents() {
        String load = load();
        String aht = inputs.get("aht");
        // With a target of 0 some other goal must set the number.
        inputs.require("OR(" + inputs.get("target") + ">0," + inputs.get("max_occupancy") + "<1"
                + inputs.find("max_asa", NO_LIMIT)
                        .map(most -> "," + most + "<" + NO_LIMIT)
                        .orElse("") + ")");
        String test = ErlangFormulas.answers(load, inputs.get("target"), inputs.get("within") + "/" + aht)
                + inputs.find("max_asa", NO_LIMIT)
                        .map(most -> "*" + ErlangFormulas.waits(load, most + "/" + aht))
                        .orElse("*1");
        return "MAX(ROUNDUP(" + inputs.get("min_agents") + ",0),"
                + roundedUp(load + "/" + inputs.get("max_occupancy")) + ",IF(" + load + "=0,0,"
                + ErlangFormulas.servers(load, test) + "))";
    }

    private String serviceAt(String measure, String agents) {
        String load = load();
        String waiting = ErlangFormulas.waiting(load, agents);
        String spare = "(" + agents + "-" + load + ")";
        return switch (measure) {
            case "load" -> load;
            case "service_level", "service_level_answered", "service_level_virtual" -> {
                String late = "EXP(-MIN(700," + spare + "*" + inputs.get("within") + "/" + inputs.get("aht") + "))";
                yield byLoad(agents, "1", "0", "1-" + waiting + "*" + late);
            }
            case "asa" -> byLoad(agents, "0", "#NUM!", waiting + "*" + inputs.get("aht") + "/" + spare);
            case "occupancy" -> byLoad(agents, "0", "1", load + "/" + agents);
            case "p_wait" -> byLoad(agents, "0", "1", waiting);
            case "p_abandon", "p_block" -> "0";
            default -> throw Formulas.NATIVE.cannotGive(measure);
        };
    }

    private String byLoad(String agents, String idle, String overloaded, String steady) {
        return "IF(" + load() + "=0," + idle + ",IF(" + load() + ">=" + agents + "," + overloaded + "," + steady + "))";
    }

    private String load() {
        inputs.require("OR(" + inputs.get("calls") + "=0," + inputs.get("aht") + ">0)");
        return "(" + inputs.get("calls") + "*" + inputs.get("aht") + "/" + inputs.get("interval") + ")";
    }

    /** Up to a whole number, but never by floating-point noise: 21 / 0.7 is 30. */
    private static String roundedUp(String value) {
        return "ROUNDUP(ROUND(" + value + ",9),0)";
    }

    private static String nameOf(MeasureText measure) {
        if (!measure.expression().isEmpty()) {
            throw Formulas.NATIVE.cannotGive("a measure that a cell names");
        }
        return measure.text().toLowerCase(Locale.ROOT);
    }
}
