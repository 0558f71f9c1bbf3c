package org.queuebook.table.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Value;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.notes.ItemProblems;
import org.queuebook.table.times.BareTimes;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * A parameter that is more than a number: a choice, a yes or no, or a list or matrix. The catalog reads it, from text
 * such as {@code 1;2;3} in one cell or from a run of cells.
 *
 * @param signs the decimal sign of each column
 */
record CompoundCells(Parameter parameter, List<RawColumn> parts, List<Character> signs) {
    ColumnValues read(ItemProblems problems) {
        double[] none = new double[parts.get(0).size()];
        Arrays.fill(none, Double.NaN);
        for (int i = 0; i < none.length; i++) {
            try {
                argument(i);
            } catch (QueuebookException refusal) {
                String cause = place(i) + ": " + refusal.getMessage();
                if (refusal.isWrongType()) {
                    problems.add(i, cause);
                } else {
                    problems.addOutOfRange(i, cause);
                }
            }
        }
        return new ColumnValues(none, this::reference, this::argument);
    }

    private Value argument(int item) {
        List<Value> row = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            row.add(value(parts.get(part), item, signs.get(part)));
        }
        return parameter.read(new Value.Grid(List.of(row)), Origin.CELL);
    }

    /** The cells themselves, where a formula would read from them what was read here. */
    private String reference(int item) {
        boolean adjacent = parts.get(parts.size() - 1).place(item).column()
                        - parts.get(0).place(item).column()
                < parts.size();
        boolean plain = parts.stream().allMatch(part -> !part.format(item).isTemporal() && !part.isText(item));
        boolean words = parts.size() == 1
                && parts.get(0).isText(item)
                && Double.isNaN(BareTimes.numberIn(parts.get(0), item))
                && !Vocabulary.isMissing(parts.get(0).text(item));
        return (adjacent && plain) || words ? place(item) : "";
    }

    private String place(int item) {
        return parts.get(0).place(item)
                + (parts.size() == 1 ? "" : ":" + parts.get(parts.size() - 1).place(item));
    }

    private static Value value(RawColumn cells, int item, char sign) {
        if (cells.kind(item) == CellKind.NUMBER) {
            return cells.format(item).isTemporal()
                    ? Value.of(cells.number(item) * MomentText.DAY + "s")
                    : Value.of(cells.number(item));
        }
        String text = cells.text(item);
        double number = WrittenNumber.parse(text, sign);
        return !Double.isNaN(number) ? Value.of(number) : Vocabulary.isMissing(text) ? Value.blank() : Value.of(text);
    }
}
