package org.queuebook.formula.builtin.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuebook.failure.Check;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Coercion;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.formula.operand.ValueOrder;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Filtering, sorting and picking the rows or columns of an array. */
public final class SelectionBuiltIns {
    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("FILTER", "array array [branch]", SelectionBuiltIns::filter),
            BuiltIn.of("UNIQUE", "array [logical] [logical]", SelectionBuiltIns::unique),
            BuiltIn.of("SORT", "array [array] [array] [logical]", SelectionBuiltIns::sort),
            BuiltIn.of("SORTBY", "array (array [number])...", SelectionBuiltIns::sortBy),
            BuiltIn.of("CHOOSEROWS", "array array...", call -> choose(call, false)),
            BuiltIn.of("CHOOSECOLS", "array array...", call -> choose(call, true)),
            BuiltIn.of("TAKE", "array number [number]", call -> cut(call, true)),
            BuiltIn.of("DROP", "array number [number]", call -> cut(call, false)));

    private SelectionBuiltIns() {}

    private static Operand filter(Invocation call) {
        Rectangle array = call.rectangle(0);
        Rectangle wanted = call.rectangle(1);
        boolean ofRows = wanted.columns() == 1 && wanted.rows() == array.rows();
        ErrorValue.VALUE.unless(ofRows || (wanted.rows() == 1 && wanted.columns() == array.columns()));
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Check.notInterrupted();
            if (Coercion.logical(wanted.item(i))) {
                kept.add(i);
            } else if (ofRows && i >= wanted.variedRows()) {
                break;
            }
        }
        Operand otherwise = kept.isEmpty() ? call.operand(2) : Scalar.OMITTED;
        return otherwise.equals(Scalar.OMITTED) ? new ArrayLines(array, !ofRows).chosen(kept) : otherwise;
    }

    private static Operand unique(Invocation call) {
        ArrayLines lines = new ArrayLines(call.rectangle(0), call.logical(1));
        Map<List<CellValue>, List<Integer>> alike = new LinkedHashMap<>();
        // Of the rows that repeat at the end, two are enough to show that they do.
        int count = lines.areColumns()
                ? lines.count()
                : Math.min(lines.count(), lines.array().variedRows() + 1);
        for (int line = 0; line < count; line++) {
            Check.notInterrupted();
            List<CellValue> key = lines.line(line).items().stream()
                    .map(value -> new CellValue(value.kind(), value.number() + 0.0, ValueOrder.folded(value.text())))
                    .toList();
            alike.computeIfAbsent(key, absent -> new ArrayList<>()).add(line);
        }
        return lines.chosen(alike.values().stream()
                .filter(same -> same.size() == 1 || !call.logical(2))
                .map(same -> same.get(0))
                .toList());
    }

    private static Operand sort(Invocation call) {
        ArrayLines lines = new ArrayLines(call.rectangle(0), call.logical(3));
        List<Integer> keys = call.has(1) ? wholes(call, 1) : List.of(1);
        List<Integer> directions = call.has(2) ? wholes(call, 2) : List.of(1);
        ErrorValue.VALUE.unless(directions.size() == 1 || directions.size() == keys.size());
        List<Comparator<Integer>> orders = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            int key = keys.get(i) - 1;
            ErrorValue.VALUE.unless(key >= 0 && key < lines.length());
            orders.add(Comparator.comparing(line -> lines.at(line, key), order(directions.get(i % directions.size()))));
        }
        return sorted(lines, orders);
    }

    private static Operand sortBy(Invocation call) {
        Rectangle first = call.rectangle(1);
        ArrayLines lines = new ArrayLines(call.rectangle(0), first.columns() > 1);
        List<Comparator<Integer>> orders = new ArrayList<>();
        for (int i = 1; i < call.count(); i += 2) {
            Rectangle keys = call.rectangle(i);
            ErrorValue.VALUE.unless(keys.hasShapeOf(first)
                    && keys.size() == lines.count()
                    && Math.min(keys.rows(), keys.columns()) == 1);
            orders.add(Comparator.comparing(keys::item, order(call.has(i + 1) ? call.whole(i + 1) : 1)));
        }
        return sorted(lines, orders);
    }

    private static Operand sorted(ArrayLines lines, List<Comparator<Integer>> orders) {
        Comparator<Integer> all =
                orders.stream().reduce(Comparator::thenComparing).orElseThrow();
        return lines.chosen(lines.positions().stream().sorted(all).toList());
    }

    /** Blanks come last in either direction. */
    private static Comparator<CellValue> order(int direction) {
        ErrorValue.VALUE.unless(direction == 1 || direction == -1);
        return (one, other) -> {
            Check.notInterrupted();
            boolean blank = one.kind() == CellKind.BLANK || other.kind() == CellKind.BLANK;
            return (blank ? 1 : direction) * ValueOrder.SORTED.compare(one, other);
        };
    }

    /** A negative position counts from the end. */
    private static Operand choose(Invocation call, boolean columns) {
        ArrayLines lines = new ArrayLines(call.rectangle(0), columns);
        List<Integer> chosen = new ArrayList<>();
        for (int i = 1; i < call.count(); i++) {
            for (int position : wholes(call, i)) {
                ErrorValue.VALUE.unless(position != 0 && position >= -lines.count() && position <= lines.count());
                chosen.add(position > 0 ? position - 1 : lines.count() + position);
            }
        }
        return lines.chosen(chosen);
    }

    /** A negative count is of the last rows or columns. A part of a reference is a reference. */
    private static Operand cut(Invocation call, boolean takes) {
        Rectangle array = call.rectangle(0);
        int[] first = new int[2];
        int[] size = {array.rows(), array.columns()};
        for (int side = 0; side < 2; side++) {
            if (call.has(side + 1)) {
                int count = (int) Math.min(size[side], Math.abs(call.number(side + 1)));
                int kept = takes ? count : size[side] - count;
                ErrorValue.CALC.unless(kept > 0);
                first[side] = (call.number(side + 1) < 0) == takes ? size[side] - kept : 0;
                size[side] = kept;
            }
        }
        return array.part(first[0], first[1], size[0], size[1]);
    }

    private static List<Integer> wholes(Invocation call, int index) {
        Rectangle list = call.rectangle(index);
        ErrorValue.VALUE.unless(list.rows() == 1 || list.columns() == 1);
        return list.items().stream()
                .map(value -> (int) Coercion.number(value, call.dates()))
                .toList();
    }
}
