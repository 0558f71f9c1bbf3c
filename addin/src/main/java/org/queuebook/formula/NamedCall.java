package org.queuebook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.number.Decimals;

/** A {@code QUEUE.*} call, read back from its text. */
record NamedCall(Call call, List<MeasureText> measures) {
    /** Reads the call of a function, given its bare name and its operands. */
    static NamedCall read(String name, List<String> operands) {
        if (name.equals(Call.WHY)) {
            throw QueuebookException.invalid(
                    "only named formulas have " + Call.WHY + "; delete it, or leave it as it is");
        }
        boolean cells = name.equals(Call.CELLS);
        String[] names = cells
                ? FormulaText.literal(operands.get(0))
                        .orElseThrow(() -> QueuebookException.invalid("its function's name is not constant text"))
                        .split(":", 2)
                : new String[] {name.substring(Call.PREFIX.length()).toLowerCase(Locale.ROOT)};
        Declaration function = Catalog.function(names[0]);
        int first = cells ? 2 : function.isPlain() ? 0 : 1;
        if (operands.size() < first
                || operands.size() > first + function.parameters().size()) {
            throw QueuebookException.invalid("it gives " + function.name() + " too many or too few arguments");
        }
        Call call = Call.of(function);
        for (int i = first; i < operands.size(); i++) {
            String parameter = function.parameters().get(i - first).name();
            if (names.length > 1 && parameter.equalsIgnoreCase(names[1])) {
                call = call.forEach(parameter, argument(operands.get(i)));
            } else if (!operands.get(i).isEmpty()) {
                call = call.with(parameter, argument(operands.get(i)));
            }
        }
        return new NamedCall(call, first == 0 ? List.of(MeasureText.VALUE) : measures(operands.get(first - 1)));
    }

    private static Argument argument(String operand) {
        return ServiceUrl.isNumber(operand)
                ? Argument.number(Decimals.parse(operand))
                : FormulaText.literal(operand).map(Argument::text).orElseGet(() -> Argument.formula(operand));
    }

    /** Reads constant text joined with computed points, as in {@code "Lq,pmf:"&A5}; anything else is sent whole. */
    private static List<MeasureText> measures(String operand) {
        List<MeasureText> measures = new ArrayList<>();
        String pending = "";
        for (String part : FormulaText.split(operand, '&')) {
            Optional<String> literal = FormulaText.literal(part);
            boolean followsAPoint = pending.isEmpty() && !measures.isEmpty();
            if (followsAPoint && !literal.orElse("").startsWith(",")) {
                return List.of(MeasureText.from(operand));
            }
            if (literal.isPresent()) {
                pending += followsAPoint ? literal.get().substring(1) : literal.get();
            } else if (pending.endsWith(":") || pending.endsWith("..")) {
                measures.add(MeasureText.at(pending, FormulaText.unbracketed(part)));
                pending = "";
            } else {
                return List.of(MeasureText.from(operand));
            }
        }
        if (!pending.isEmpty()) {
            measures.add(MeasureText.of(pending));
        }
        return measures;
    }
}
