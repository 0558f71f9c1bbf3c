package org.queuebook.job.staff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Value;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.formula.Call;
import org.queuebook.formula.CellsReply;
import org.queuebook.job.columns.RowArguments;
import org.queuebook.job.staff.plan.ForecastInputs;
import org.queuebook.job.staff.plan.RowInput;
import org.queuebook.workbook.SheetNames;

/** The calls of {@code staffing} and {@code service} for each row, with the row's cells as their arguments. */
final class RowCalls {
    private static final Pattern CELL = Pattern.compile("(?<![\\w.$!])\\$?[A-Z]{1,3}\\$?[0-9]+");

    private static final Declaration STAFFING = Catalog.function("staffing");
    private static final Declaration SERVICE = Catalog.function("service");

    /** The functions that a steady plan's formulas call. */
    static final List<Declaration> FUNCTIONS = List.of(STAFFING, SERVICE);

    private final ForecastInputs inputs;
    private final Optional<String> sheet;

    /** Calls for formulas that stand on the forecast's sheet or, if that is named, on another. */
    RowCalls(ForecastInputs inputs, Optional<String> sheet) {
        this.inputs = inputs;
        this.sheet = sheet;
    }

    Call staffing(int item) {
        return call(STAFFING, item);
    }

    /** The call for the row's rostered agents. */
    Call service(int item) {
        return call(SERVICE, item);
    }

    /** The rostered agents as an operand. */
    String roster(int item) {
        return reference(inputs.get(ForecastInputs.ROSTER), item);
    }

    /** Whether a column's value stands in the row's formulas as a constant. The interval has no cell of its own. */
    boolean hasFixedInput(int item) {
        return inputs.all().stream()
                .filter(input -> !input.parameter().name().equals("interval"))
                .flatMap(input -> input.column().stream())
                .anyMatch(column -> !CELL.matcher(column.formula(item)).find());
    }

    /** What the service would answer to a row's request. */
    String reply(int item, List<String> measures) {
        Map<String, Value> arguments = new HashMap<>();
        for (Parameter parameter : STAFFING.parameters()) {
            arguments.put(parameter.name(), value(inputs.get(parameter.name()), item));
        }
        return CellsReply.of(
                STAFFING.solve(arguments, Origin.SETTLED).answers(STAFFING.asks(String.join(",", measures))));
    }

    private Call call(Declaration function, int item) {
        Call call = Call.of(function);
        for (Parameter parameter : function.parameters()) {
            if (!inputs.has(parameter.name())) {
                continue;
            }
            RowInput input = inputs.get(parameter.name());
            String reference = reference(input, item);
            if (input.given() || parameter.isRequired() || !reference.isEmpty()) {
                call = call.with(parameter.name(), RowArguments.of(parameter, value(input, item), reference));
            }
        }
        return call;
    }

    /** Formula text that gives an item's value from its cells; empty if there is none. */
    String reference(RowInput input, int item) {
        String formula = input.column().map(column -> column.formula(item)).orElse("");
        return sheet.map(name ->
                        CELL.matcher(formula).replaceAll(Matcher.quoteReplacement(SheetNames.quoted(name)) + "!$0"))
                .orElse(formula);
    }

    static Value value(RowInput input, int item) {
        return Double.isNaN(input.at(item)) ? Value.blank() : Value.of(input.at(item));
    }
}
