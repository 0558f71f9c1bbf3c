package org.queuebook.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.queuebook.catalog.Ask;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Solution;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.Value;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.QueuebookException;

/**
 * What a {@code QUEUE.*} call means, over plain values, for any program that evaluates formulas. That program keeps its
 * own rules for references, for error values among the operands, and for arrays in place of single values.
 */
public final class SheetFunction {
    /** The first operand of a model. */
    public static final Parameter MEASURE = Parameter.of("measure", Unit.TEXT, "What to compute");

    /** The first operand of {@link Call#WHY} and {@link Call#CELLS}. */
    static final Parameter FUNCTION =
            Parameter.of("function", Unit.TEXT, "The function's name in quotes, such as \"AGENTS\"");

    private final List<Parameter> operands;
    private final Function<List<Value>, List<SheetResult>> rule;
    private final Function<QueuebookException, SheetResult> refusal;

    /** Builds a model from its arguments. Neighbouring cells mostly ask one model, so an evaluator may keep the last. */
    public interface Solver {
        Solution solve(Declaration function, List<Value> arguments);
    }

    private SheetFunction(
            List<Parameter> operands,
            Function<List<Value>, List<SheetResult>> rule,
            Function<QueuebookException, SheetResult> refusal) {
        this.operands = operands;
        this.rule = rule;
        this.refusal = refusal;
    }

    /**
     * The function of a name such as {@code QUEUE.AGENTS}. A misspelt one exists too, and fails as {@code unknown}.
     *
     * @param first the first operand, by which {@code WHY} and {@code CELLS} name another function
     */
    public static SheetFunction named(String name, Value first, Solver solver) {
        return switch (Call.PREFIX + withoutPrefix(name).toUpperCase(Locale.ROOT)) {
            case Call.WHY -> orRefusing(text(first), inner -> why(inner, solver), SheetFunction::reason);
            case Call.CELLS -> orRefusing(text(first), SheetFunction::cells, SheetResult::refusingReply);
            default -> orRefusing(name, own -> declared(declaration(own), solver), SheetResult.Failed::new);
        };
    }

    /** What a formula passes to a function, in order: a model's measure, and then the parameters. */
    public static List<Parameter> operandsOf(Declaration function) {
        return function.isPlain() ? function.parameters() : joined(List.of(MEASURE), function.parameters());
    }

    /** What this call takes, in order. */
    public List<Parameter> operands() {
        return operands;
    }

    /** Whether the operand at a position is one value, so that an array there gives a result for each of its items. */
    public boolean takesOneValue(int position) {
        return position >= operands.size() || operands.get(position).shape() == Parameter.Shape.SINGLE;
    }

    /** The one result, or those of a run in their order. This never throws a failure. */
    public List<SheetResult> apply(List<Value> given) {
        try {
            return rule.apply(given);
        } catch (QueuebookException failure) {
            return List.of(refusing(failure));
        }
    }

    /** What the cell shows where the operands themselves cannot be read. */
    public SheetResult refusing(QueuebookException failure) {
        return refusal.apply(failure);
    }

    private static SheetFunction orRefusing(
            String name, Function<String, SheetFunction> find, Function<QueuebookException, SheetResult> refusal) {
        try {
            return find.apply(name);
        } catch (QueuebookException unknown) {
            return new SheetFunction(List.of(), given -> List.of(refusal.apply(unknown)), refusal);
        }
    }

    private static SheetFunction declared(Declaration function, Solver solver) {
        Function<List<Value>, List<SheetResult>> rule = given -> {
            List<Ask> asks = function.isPlain() ? function.defaultAsks() : function.asks(text(given, 0));
            return solver.solve(function, from(given, function.isPlain() ? 0 : 1)).answers(asks).stream()
                    .map(SheetResult::of)
                    .toList();
        };
        return new SheetFunction(operandsOf(function), rule, SheetResult.Failed::new);
    }

    /** The message of the first failure, or empty text where there is none. */
    private static SheetFunction why(String name, Solver solver) {
        SheetFunction inner = declared(declaration(name), solver);
        Function<List<Value>, List<SheetResult>> rule = given -> {
            for (SheetResult result : inner.apply(from(given, 1))) {
                if (result instanceof SheetResult.Failed failed) {
                    return List.of(reason(failed.failure()));
                }
            }
            return List.of(new SheetResult.Text(""));
        };
        return new SheetFunction(joined(List.of(FUNCTION), inner.operands), rule, SheetFunction::reason);
    }

    private static SheetFunction cells(String nameAndSweep) {
        String[] names = nameAndSweep.split(":", 2);
        Declaration function = declaration(names[0]);
        String each = names.length == 1 ? "" : function.parameter(names[1]).name();
        List<Parameter> parameters = function.parameters().stream()
                .map(parameter -> parameter.name().equals(each) ? parameter.list() : parameter)
                .toList();
        Function<List<Value>, List<SheetResult>> rule = given -> {
            List<Value> values = from(given, 2);
            if (values.size() > parameters.size()) {
                throw QueuebookException.invalid(
                        function.name() + " takes at most " + parameters.size() + " arguments");
            }
            Map<String, Value> arguments = new HashMap<>();
            for (int i = 0; i < values.size(); i++) {
                arguments.put(parameters.get(i).name(), values.get(i));
            }
            String get = text(given, 1);
            Query query =
                    new Query(function, arguments, get.isEmpty() ? function.defaultAsks() : function.asks(get), each);
            return List.of(SheetResult.replyTo(() -> query));
        };
        return new SheetFunction(joined(List.of(FUNCTION, MEASURE), parameters), rule, SheetResult::refusingReply);
    }

    private static SheetResult reason(QueuebookException failure) {
        return new SheetResult.Text(failure.getMessage());
    }

    private static Declaration declaration(String name) {
        return Catalog.function(withoutPrefix(name).toLowerCase(Locale.ROOT));
    }

    private static String withoutPrefix(String name) {
        String bare = FormulaText.bareName(name.strip());
        return bare.startsWith(Call.PREFIX) ? bare.substring(Call.PREFIX.length()) : bare;
    }

    private static String text(List<Value> given, int position) {
        return position < given.size() ? text(given.get(position)) : "";
    }

    private static String text(Value value) {
        if (value instanceof Value.Grid grid) {
            return text(grid.rows().get(0).get(0));
        }
        if (value instanceof Value.Numeric numeric) {
            return NumberText.exact(numeric.number());
        }
        return value instanceof Value.Text words ? words.text() : "";
    }

    private static List<Value> from(List<Value> given, int position) {
        return given.subList(Math.min(position, given.size()), given.size());
    }

    private static List<Parameter> joined(List<Parameter> first, List<Parameter> rest) {
        List<Parameter> all = new ArrayList<>(first);
        all.addAll(rest);
        return List.copyOf(all);
    }
}
