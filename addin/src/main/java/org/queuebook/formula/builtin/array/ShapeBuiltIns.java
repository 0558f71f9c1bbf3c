package org.queuebook.formula.builtin.array;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Making arrays, and giving them another shape. */
public final class ShapeBuiltIns {
    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("SEQUENCE", "number [number] [number] [number]", ShapeBuiltIns::sequence),
            BuiltIn.of("TRANSPOSE", "array", call -> transposed(call.rectangle(0))),
            BuiltIn.of("VSTACK", "array...", call -> stack(call, false)),
            BuiltIn.of("HSTACK", "array...", call -> stack(call, true)),
            BuiltIn.of("TOCOL", "array [number] [logical]", call -> ItemArray.column(flattened(call))),
            BuiltIn.of("TOROW", "array [number] [logical]", call -> ItemArray.row(flattened(call))),
            BuiltIn.of("WRAPROWS", "array number [any]", ShapeBuiltIns::wrapped),
            BuiltIn.of("WRAPCOLS", "array number [any]", call -> transposed(wrapped(call))),
            BuiltIn.of("EXPAND", "array number [number] [any]", ShapeBuiltIns::expanded));

    private ShapeBuiltIns() {}

    private static Operand sequence(Invocation call) {
        int rows = call.has(0) ? call.whole(0) : 1;
        int columns = call.has(1) ? call.whole(1) : 1;
        ErrorValue.VALUE.unless(
                rows >= 0 && columns >= 0 && rows <= CellAddress.MAX_ROWS && columns <= CellAddress.MAX_ROWS);
        double step = call.has(3) ? call.number(3) : 1;
        double start = call.has(2) ? call.number(2) : 1;
        return ItemArray.of(rows, columns, (row, column) -> CellValue.of(start + step * (row * columns + column)));
    }

    private static ItemArray transposed(Rectangle array) {
        return ItemArray.of(array.columns(), array.rows(), (row, column) -> array.at(column, row));
    }

    private static Operand stack(Invocation call, boolean across) {
        List<Rectangle> lines = new ArrayList<>();
        int length = 0;
        for (Operand operand : call.operands(0)) {
            ErrorValue.VALUE.unless(!operand.equals(Scalar.OMITTED));
            for (Rectangle part : AreaList.partsOf(operand)) {
                ArrayLines each = new ArrayLines(part, across);
                length = Math.max(length, each.length());
                ItemArray.checkSize((long) lines.size() + each.count(), length);
                each.positions().forEach(line -> lines.add(each.line(line)));
            }
        }
        ItemArray stacked = ItemArray.of(
                lines.size(),
                length,
                (line, item) -> item < lines.get(line).size() ? lines.get(line).item(item) : ErrorValue.NA.value());
        return across ? transposed(stacked) : stacked;
    }

    /** The second argument leaves out blanks (1), error values (2) or both (3). */
    private static List<CellValue> flattened(Invocation call) {
        int leftOut = call.whole(1);
        ErrorValue.VALUE.unless(leftOut >= 0 && leftOut <= 3);
        List<CellValue> items = new ArrayList<>();
        for (Rectangle part : AreaList.partsOf(call.operand(0))) {
            Rectangle used = leftOut % 2 == 1 ? part.part(0, 0, Math.max(1, part.usedRows()), part.columns()) : part;
            items.addAll((call.logical(2) ? transposed(used) : used).items());
        }
        items.removeIf(item ->
                (leftOut % 2 == 1 && item.kind() == CellKind.BLANK) || (leftOut >= 2 && item.kind() == CellKind.ERROR));
        return items;
    }

    private static ItemArray wrapped(Invocation call) {
        Rectangle line = call.rectangle(0);
        ErrorValue.VALUE.unless(line.rows() == 1 || line.columns() == 1);
        ErrorValue.NUM.unless(call.whole(1) >= 1);
        int width = line.size() == 1 ? 1 : call.whole(1);
        return ItemArray.of(
                (int) ((line.size() - 1) / width + 1),
                width,
                (row, column) ->
                        row * width + column < line.size() ? line.item(row * width + column) : padding(call, 2));
    }

    private static Operand expanded(Invocation call) {
        Rectangle array = call.rectangle(0);
        int rows = call.has(1) ? call.whole(1) : array.rows();
        int columns = call.has(2) ? call.whole(2) : array.columns();
        ErrorValue.VALUE.unless(rows >= array.rows() && columns >= array.columns());
        return ItemArray.of(
                rows,
                columns,
                (row, column) ->
                        row < array.rows() && column < array.columns() ? array.at(row, column) : padding(call, 3));
    }

    private static CellValue padding(Invocation call, int index) {
        return call.has(index) ? call.value(index) : ErrorValue.NA.value();
    }
}
