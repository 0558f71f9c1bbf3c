package org.queuebook.formula.builtin.total;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.failure.Check;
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
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Totals that leave out hidden rows, error values or other subtotals. */
public final class SubtotalBuiltIns {
    private static final String HIDDEN =
            "A form that includes hidden rows is not computed if its range has any, because the file"
                    + " does not say which of them a filter hides.";

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("SUBTOTAL", "number reference...", SubtotalBuiltIns::subtotal)
                    .with(Trait.SUBTOTAL)
                    .limited(HIDDEN),
            BuiltIn.of("AGGREGATE", "number number array...", SubtotalBuiltIns::aggregate)
                    .with(Trait.SUBTOTAL)
                    .limited(HIDDEN));

    /** The functions by their number, from 1. */
    private static final List<String> FUNCTIONS =
            List.of(("AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV.S STDEV.P SUM VAR.S VAR.P MEDIAN MODE.SNGL LARGE SMALL"
                            + " PERCENTILE.INC QUARTILE.INC PERCENTILE.EXC QUARTILE.EXC")
                    .split(" "));

    private static final int LAST_OF_SUBTOTAL = 11;
    private static final int FIRST_WITH_A_RANK = 14;

    /** Added to the function's number, this leaves out hidden rows. */
    private static final int VISIBLE_ONLY = 100;

    private record LeftOut(boolean subtotals, boolean hiddenRows, boolean errors) {}

    private SubtotalBuiltIns() {}

    private static Operand subtotal(Invocation call) {
        boolean visibleOnly = call.whole(0) > VISIBLE_ONLY;
        int number = call.whole(0) - (visibleOnly ? VISIBLE_ONLY : 0);
        ErrorValue.VALUE.unless(number >= 1 && number <= LAST_OF_SUBTOTAL);
        List<CellValue> values = kept(call.operands(1), new LeftOut(true, visibleOnly, false));
        return total(call, FUNCTIONS.get(number - 1), values);
    }

    private static Operand aggregate(Invocation call) {
        int number = call.whole(0);
        int options = call.whole(1);
        ErrorValue.VALUE.unless(number >= 1 && number <= FUNCTIONS.size() && options >= 0 && options <= 7);
        LeftOut leftOut = new LeftOut((options & 4) == 0, (options & 1) != 0, (options & 2) != 0);
        String function = FUNCTIONS.get(number - 1);
        if (number >= FIRST_WITH_A_RANK) {
            ErrorValue.VALUE.unless(call.count() == 4);
            return call.site()
                    .call(function, List.of(asArray(kept(List.of(call.operand(2)), leftOut)), call.operand(3)));
        }
        for (int i = 2; i < call.count(); i++) {
            if (!(call.operand(i) instanceof AreaList)) {
                call.area(i);
            }
        }
        return total(call, function, kept(call.operands(2), leftOut));
    }

    private static Operand total(Invocation call, String function, List<CellValue> values) {
        return function.equals("COUNTA")
                ? Operand.of(values.size())
                : call.site().call(function, List.of(asArray(values)));
    }

    /** No array is empty, so a blank stands for no values. */
    private static Operand asArray(List<CellValue> values) {
        return ItemArray.column(values.isEmpty() ? List.of(CellValue.BLANK) : values);
    }

    private static List<CellValue> kept(List<Operand> operands, LeftOut leftOut) {
        List<CellValue> values = new ArrayList<>();
        for (Operand operand : operands) {
            for (Rectangle part : AreaList.partsOf(operand)) {
                int rows = part instanceof Area ? part.variedRows() : part.rows();
                for (int row = 0; row < rows; row++) {
                    Check.notInterrupted();
                    for (int column = 0; column < part.columns(); column++) {
                        CellValue value = valueAt(part, row, column, leftOut);
                        if (value.kind() != CellKind.BLANK && !(leftOut.errors && value.kind() == CellKind.ERROR)) {
                            values.add(value);
                        }
                    }
                }
            }
        }
        return values;
    }

    private static CellValue valueAt(Rectangle part, int row, int column, LeftOut leftOut) {
        if (!(part instanceof Area area)) {
            return part.at(row, column);
        }
        int onSheet = area.range().firstRow() + row;
        boolean hidden = area.sheet().isHidden(onSheet);
        if ((hidden && leftOut.hiddenRows)
                || (leftOut.subtotals
                        && area.sheet().isSubtotal(onSheet, area.range().firstColumn() + column))) {
            return CellValue.BLANK;
        }
        CellValue value = area.at(row, column);
        if (hidden && value.kind() != CellKind.BLANK) {
            throw Uncomputable.unsupported("a subtotal over hidden rows, which a filter may or may not hide");
        }
        return value;
    }
}
