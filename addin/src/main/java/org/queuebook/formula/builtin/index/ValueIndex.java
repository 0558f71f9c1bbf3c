package org.queuebook.formula.builtin.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuebook.failure.Check;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.NumberInText;
import org.queuebook.formula.operand.ValueOrder;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** The rows of a block of one column, by their text and in the order of their numbers. Text may count as both. */
final class ValueIndex {
    private final double[] numbers;
    private final int[] rowsByNumber;
    private final Map<String, List<Integer>> rowsByText = new HashMap<>();

    private record Numbered(double number, int row) {}

    ValueIndex(Area cells, DateSystem dates) {
        List<Numbered> found = new ArrayList<>();
        for (int row = 0; row < cells.rows(); row++) {
            Check.notInterrupted();
            CellValue value = cells.at(row, 0);
            double number = value.kind() == CellKind.NUMBER ? value.number() : Double.NaN;
            if (value.kind() == CellKind.TEXT) {
                rowsByText
                        .computeIfAbsent(ValueOrder.spelledOut(value.text()), text -> new ArrayList<>(1))
                        .add(row);
                number = NumberInText.readIfSure(value.text(), dates);
            }
            if (!Double.isNaN(number)) {
                found.add(new Numbered(number, row));
            }
        }
        found.sort(Comparator.comparingDouble(Numbered::number));
        numbers = found.stream().mapToDouble(Numbered::number).toArray();
        rowsByNumber = found.stream().mapToInt(Numbered::row).toArray();
    }

    int count(Probe probe) {
        return probe.text() != null
                ? rowsByText.getOrDefault(probe.text(), List.of()).size()
                : Math.max(
                        0,
                        ValueOrder.countBelow(numbers, Math.nextUp(probe.high()))
                                - ValueOrder.countBelow(numbers, probe.low()));
    }

    /** In rising order. */
    int[] rows(Probe probe) {
        int[] rows = new int[count(probe)];
        if (probe.text() != null) {
            List<Integer> listed = rowsByText.getOrDefault(probe.text(), List.of());
            Arrays.setAll(rows, listed::get);
        } else if (rows.length > 0) {
            System.arraycopy(rowsByNumber, ValueOrder.countBelow(numbers, probe.low()), rows, 0, rows.length);
            Arrays.sort(rows);
        }
        return rows;
    }
}
