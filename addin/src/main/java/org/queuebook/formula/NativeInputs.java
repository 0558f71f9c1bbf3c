package org.queuebook.formula;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Range;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.Value;

/**
 * A call's arguments as operands of a native formula. A constant is read and checked at once. For a cell, the
 * declaration's default, range and unit trap become formula text, so that a native formula refuses what the others do.
 */
final class NativeInputs {
    private final Call call;
    private final Set<String> conditions = new LinkedHashSet<>();

    NativeInputs(Call call) {
        this.call = call;
    }

    /** The operand for a parameter that has a value, given or by default. */
    String get(String name) {
        return find(name, "").orElseThrow();
    }

    /**
     * The operand for a parameter; empty if the function has none such, or it has no value.
     *
     * @param blank what a blank cell stands for where the declaration has no default
     */
    Optional<String> find(String name, String blank) {
        if (call.function().parameters().stream().noneMatch(each -> each.name().equals(name))) {
            return Optional.empty();
        }
        Parameter parameter = call.function().parameter(name);
        Argument given = call.arguments().get(name);
        if (given == null || given.isConstant()) {
            return constant(parameter, given == null ? Value.blank() : Value.of(given.source()));
        }
        String cell = JoinedFormula.operand(given.source());
        String read = parameter.unit() == Unit.SHARE ? "IF(" + cell + ">1," + cell + "/100," + cell + ")" : cell;
        String sound = "ISNUMBER(" + cell + ")," + inRange(parameter, read) + outsideTrap(parameter, cell);
        if (parameter.isRequired()) {
            conditions.add(sound);
            return Optional.of(read);
        }
        conditions.add("IF(" + cell + "=\"\",TRUE,AND(" + sound + "))");
        return Optional.of(
                "IF(" + cell + "=\"\"," + constant(parameter, Value.blank()).orElse(blank) + "," + read + ")");
    }

    /** Refuses parameters that built-in functions cannot honour, unless they are blank or at their default. */
    void without(Set<String> names) {
        for (Map.Entry<String, Argument> given : call.arguments().entrySet()) {
            if (!names.contains(given.getKey())) {
                continue;
            }
            Parameter parameter = call.function().parameter(given.getKey());
            Optional<String> usual = constant(parameter, Value.blank());
            String source = given.getValue().source();
            if (!given.getValue().isConstant()) {
                String cell = JoinedFormula.operand(source);
                conditions.add(usual.map(value -> "OR(" + cell + "=\"\"," + cell + "=" + value + ")")
                        .orElse(cell + "=\"\""));
            } else if (!constant(parameter, Value.of(source)).equals(usual)) {
                throw Formulas.NATIVE.cannotGive(given.getKey());
            }
        }
    }

    /** Adds a condition of the formula's own. */
    void require(String condition) {
        conditions.add(condition);
    }

    /** The formula, or an error value where an input is not sound. */
    String guard(String formula) {
        return conditions.isEmpty() ? formula : "IF(AND(" + String.join(",", conditions) + ")," + formula + ",#NUM!)";
    }

    private static Optional<String> constant(Parameter parameter, Value given) {
        return parameter.read(given, Origin.CELL) instanceof Value.Numeric numeric
                ? Optional.of(JoinedFormula.operand(NumberText.exact(numeric.number())))
                : Optional.empty();
    }

    private static String inRange(Parameter parameter, String value) {
        Range range = parameter.range();
        String rule = value + (range.allows(range.low()) ? ">=" : ">") + NumberText.exact(range.low());
        if (Double.isFinite(range.high())) {
            rule += "," + value + (range.allows(range.high()) ? "<=" : "<") + NumberText.exact(range.high());
        }
        return parameter.unit() == Unit.WHOLE ? rule + "," + value + "=INT(" + value + ")" : rule;
    }

    private static String outsideTrap(Parameter parameter, String cell) {
        return switch (parameter.trap()) {
            case INTERVAL -> "," + cell + ">60";
            case HANDLE_TIME, WAIT -> ",OR(" + cell + "=0," + cell + ">=1)";
            case SMALL_GOAL -> "," + cell + "<>1";
            case NONE, SPREAD -> "";
        };
    }
}
