package org.queuebook.formula.builtin.lookup;

import java.util.List;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.SheetNames;

/** Making references, and telling where they lie. */
public final class ReferenceBuiltIns {
    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("INDEX", "array number [number] [number]", ReferenceBuiltIns::index)
                    .with(Trait.NEEDS_ARRAY_FORMULA),
            BuiltIn.of("OFFSET", "reference number number [number] [number]", ReferenceBuiltIns::offset)
                    .with(Trait.DYNAMIC),
            BuiltIn.of("INDIRECT", "text [logical]", ReferenceBuiltIns::indirect)
                    .with(Trait.DYNAMIC)
                    .limited("A reference to another workbook is not computed."),
            BuiltIn.of("ROW", "[reference]", call -> numbers(call, true)).with(Trait.POSITIONAL),
            BuiltIn.of("COLUMN", "[reference]", call -> numbers(call, false)).with(Trait.POSITIONAL),
            BuiltIn.numeric("ROWS", "array", call -> call.rectangle(0).rows()),
            BuiltIn.numeric("COLUMNS", "array", call -> call.rectangle(0).columns()),
            BuiltIn.numeric(
                    "AREAS",
                    "reference",
                    call -> AreaList.partsOf(call.operand(0)).size()),
            BuiltIn.textual("ADDRESS", "number number [number] [logical] [text]", ReferenceBuiltIns::address),
            BuiltIn.of("HYPERLINK", "text [value]", call -> call.operand(call.count() - 1)),
            BuiltIn.of("SINGLE", "array", ReferenceBuiltIns::single).with(Trait.POSITIONAL),
            BuiltIn.of("ANCHORARRAY", "reference", ReferenceBuiltIns::spill).with(Trait.POSITIONAL));

    private ReferenceBuiltIns() {}

    private static Operand index(Invocation call) {
        List<? extends Rectangle> areas =
                call.operand(0) instanceof AreaList several ? several.areas() : List.of(call.rectangle(0));
        int area = call.has(3) ? call.nearlyWhole(3) : 1;
        int row = call.nearlyWhole(1);
        int column = call.nearlyWhole(2);
        ErrorValue.VALUE.unless(area >= 1 && row >= 0 && column >= 0);
        ErrorValue.REF.unless(area <= areas.size());
        Rectangle values = areas.get(area - 1);
        if (call.count() == 2 && values.rows() == 1) {
            column = row;
            row = 0;
        }
        boolean lacksColumn = call.count() == 2 && values instanceof Area && values.rows() > 1 && values.columns() > 1;
        ErrorValue.REF.unless(row <= values.rows() && column <= values.columns() && !lacksColumn);
        Rectangle part = values.part(
                Math.max(0, row - 1),
                Math.max(0, column - 1),
                row == 0 ? values.rows() : 1,
                column == 0 ? values.columns() : 1);
        return part instanceof ItemArray && part.size() == 1 ? Operand.of(part.at(0, 0)) : part;
    }

    /** A negative height or width reaches up or left, the first cell included. */
    private static Operand offset(Invocation call) {
        Area start = call.area(0);
        int height = call.has(3) ? size(call, 3) : start.rows();
        int width = call.has(4) ? size(call, 4) : start.columns();
        ErrorValue.REF.unless(
                Math.abs(call.number(1)) < CellAddress.MAX_ROWS && Math.abs(call.number(2)) < CellAddress.MAX_ROWS);
        return start.part(
                call.surelyWhole(1) + Math.min(0, height + 1),
                call.surelyWhole(2) + Math.min(0, width + 1),
                Math.abs(height),
                Math.abs(width));
    }

    private static int size(Invocation call, int index) {
        double size = call.number(index);
        ErrorValue.REF.unless(size != 0 && Math.abs(size) <= CellAddress.MAX_ROWS);
        if (Math.abs(size) < 1) {
            throw Uncomputable.unsupported("OFFSET with a height or width below 1");
        }
        return call.surelyWhole(index);
    }

    private static Operand indirect(Invocation call) {
        String text = call.text(0);
        return call.site()
                .reference(
                        call.logical(1, true)
                                ? text
                                : RowColumnStyle.toA1(
                                        text, call.site().cells().range().first()));
    }

    private static Operand numbers(Invocation call, boolean rows) {
        Area area = call.has(0) ? call.area(0) : call.site().cells();
        int first = (rows ? area.range().firstRow() : area.range().firstColumn()) + 1;
        int count = rows ? area.rows() : area.columns();
        return count == 1 || !call.overArrays()
                ? Operand.of(first)
                : ItemArray.of(rows ? count : 1, rows ? 1 : count, (row, column) -> CellValue.of(first + row + column));
    }

    private static String address(Invocation call) {
        int kind = call.has(2) ? call.whole(2) : 1;
        ErrorValue.VALUE.unless(kind >= 1 && kind <= 4);
        boolean fixedRow = kind <= 2;
        boolean fixedColumn = kind % 2 == 1;
        boolean a1 = !call.has(3) || call.logical(3);
        int row = coordinate(call.whole(0), CellAddress.MAX_ROWS, a1 || fixedRow);
        int column = coordinate(call.whole(1), CellAddress.MAX_COLUMNS, a1 || fixedColumn);
        String sheet = !call.has(4) ? "" : call.text(4).isEmpty() ? "!" : SheetNames.shown(call.text(4)) + "!";
        return sheet
                + (a1
                        ? (fixedColumn ? "$" : "") + CellAddress.letters(column - 1) + (fixedRow ? "$" : "") + row
                        : "R" + RowColumnStyle.part(row, fixedRow) + "C" + RowColumnStyle.part(column, fixedColumn));
    }

    private static int coordinate(int number, int most, boolean fromOne) {
        ErrorValue.VALUE.unless(fromOne ? number >= 1 && number <= most : number > -most && number < most);
        return number;
    }

    /** The operator {@code @}. */
    private static Operand single(Invocation call) {
        return Operand.of(
                call.operand(0) instanceof Area area
                        ? area.crossing(call.site().cells().range().first())
                        : call.value(0));
    }

    /** The operator {@code #}. */
    private static Operand spill(Invocation call) {
        Area cell = call.area(0);
        CellRange range = cell.size() == 1
                ? cell.sheet().spill(cell.range().firstRow(), cell.range().firstColumn())
                : null;
        if (range == null) {
            throw ErrorValue.REF.raise();
        }
        return new Area(cell.sheet(), range);
    }
}
