package org.queuebook.job.staff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Value;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Argument;
import org.queuebook.formula.Call;
import org.queuebook.formula.CellsReply;
import org.queuebook.formula.FormulaText;
import org.queuebook.job.columns.RowArguments;
import org.queuebook.job.staff.plan.RowInput;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.workbook.CellAddress;

/** The calls of {@code day_plan} and {@code day} for some consecutive intervals, whose cells are their lists. */
record RunCalls(Staffed staffed, RowCalls rows, int[] items, double interval) {
    private static final Declaration DAY_PLAN = Catalog.function("day_plan");
    private static final Declaration DAY = Catalog.function("day");

    /** The parameters that may come from columns, and of which a run takes one value. */
    static List<String> goals() {
        return DAY_PLAN.parameters().stream()
                .filter(parameter -> parameter.shape() == Parameter.Shape.SINGLE)
                .map(Parameter::name)
                .filter(name -> !name.equals("interval"))
                .toList();
    }

    Call plan() {
        return call(DAY_PLAN);
    }

    /** The call for the agents that some formula text gives in each item. */
    Call day(IntFunction<String> agents) {
        return call(DAY).with("agents", list(agents));
    }

    /** What the service would answer to the plan's request. */
    String reply(String measures) {
        Map<String, Value> arguments = new HashMap<>();
        goals().forEach(name -> arguments.put(name, goal(name)));
        arguments.put("interval", Value.of(interval));
        List.of("calls", "aht").forEach(name -> arguments.put(name, Value.of(numbers(name))));
        return CellsReply.of(DAY_PLAN.solve(arguments, Origin.SETTLED).answers(DAY_PLAN.asks(measures)));
    }

    /** An input's number in each item. A row with no calls may lack its handle time, which is then 0. */
    double[] numbers(String name) {
        return IntStream.of(items)
                .mapToDouble(item -> staffed.input(name, item))
                .map(number -> Double.isNaN(number) ? 0 : number)
                .toArray();
    }

    private Call call(Declaration function) {
        Call call = Call.of(function).with("calls", input("calls")).with("aht", input("aht"));
        call = call.with("interval", RowArguments.of(function.parameter("interval"), Value.of(interval), ""));
        for (Parameter parameter : function.parameters()) {
            if (goals().contains(parameter.name())
                    && staffed.inputs().get(parameter.name()).isUsed()) {
                call = call.with(parameter.name(), RowArguments.of(parameter, goal(parameter.name()), ""));
            }
        }
        return call;
    }

    private Value goal(String name) {
        RowInput input = staffed.inputs().get(name);
        for (int item : items) {
            if (Double.compare(input.at(item), input.at(items[0])) != 0) {
                throw QueuebookException.invalid(
                        "formulas",
                        Message.of(
                                "the " + name + " changes in row "
                                        + (staffed.forecast().table().row(item) + 1)
                                        + ", and a formula takes one for a whole run of intervals; give ",
                                Remedy.of(name),
                                ", or write ",
                                Remedy.of("formulas", "values")));
            }
        }
        return RowCalls.value(input, items[0]);
    }

    private Argument input(String name) {
        RowInput input = staffed.inputs().get(name);
        if (input.column().isEmpty()) {
            return RowArguments.of(input.parameter(), RowCalls.value(input, items[0]), "");
        }
        return list(item -> rows.reference(input, item).isEmpty() ? "0" : rows.reference(input, item));
    }

    /**
     * A range, where the items are bare cells in a line. Else they are joined as text, since arithmetic on a range
     * would need an array formula.
     */
    private Argument list(IntFunction<String> reference) {
        List<String> references = IntStream.of(items).mapToObj(reference).toList();
        return Argument.formula(range(references)
                .orElseGet(() -> references.stream()
                        .map(each -> "(" + each + ")")
                        .collect(Collectors.joining("&\";\"&", "SUBSTITUTE(", ",\",\",\".\")"))));
    }

    private static Optional<String> range(List<String> references) {
        String first = references.get(0);
        String sheet = first.substring(0, first.lastIndexOf('!') + 1);
        boolean onOneSheet = FormulaText.words(first).size() == 1;
        return CellAddress.parse(first.substring(sheet.length()))
                .filter(start -> onOneSheet)
                .flatMap(start -> Stream.of(new CellAddress(1, 0), new CellAddress(0, 1))
                        .filter(step -> IntStream.range(0, references.size())
                                .allMatch(i -> references.get(i).equals(sheet + after(start, step, i))))
                        .findFirst()
                        .map(step -> sheet + start.absolute() + ":"
                                + after(start, step, references.size() - 1).absolute()));
    }

    private static CellAddress after(CellAddress start, CellAddress step, int steps) {
        return new CellAddress(start.row() + steps * step.row(), start.column() + steps * step.column());
    }
}
