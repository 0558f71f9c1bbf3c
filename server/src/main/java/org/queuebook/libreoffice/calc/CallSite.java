package org.queuebook.libreoffice.calc;

import com.sun.star.table.CellRangeAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.Value;

/**
 * One call as it is written in a cell.
 *
 * @param takesArrays whether a range in place of a single value gives a result for each of its cells
 * @param across whether the call is in an array formula that lies in one row, and that does not transpose it
 */
record CallSite(SheetPlace cell, List<Written> operands, boolean takesArrays, boolean across) {
    /** Calc writes a constant with 15 digits, so it may differ from the passed number in the last of them. */
    private static final double WRITTEN_ERROR = 1e-13;

    /**
     * What is known of an operand without computing anything.
     *
     * @param number its value, where it is a constant number or refers to one
     * @param text its value, where it is constant text
     * @param range the cells that it refers to, where they are several
     */
    record Written(
            Kind kind,
            OptionalDouble number,
            @Nullable String text,
            @Nullable CellRangeAddress range) {
        static Written of(Kind kind) {
            return new Written(kind, OptionalDouble.empty(), null, null);
        }

        boolean couldGive(Value passed) {
            return switch (kind) {
                case OMITTED -> passed instanceof Value.Blank;
                case BLANK_CELL -> passed instanceof Value.Numeric numeric && numeric.number() == 0;
                case NUMBER ->
                    passed instanceof Value.Numeric numeric
                            && Math.abs(numeric.number() - number.orElseThrow())
                                    <= WRITTEN_ERROR * Math.abs(numeric.number());
                case TEXT -> passed instanceof Value.Text words && words.text().equals(text);
                case RANGE -> range != null && passed instanceof Value.Grid grid && hasShapeOf(range, grid);
                case COMPUTED -> !(passed instanceof Value.Blank);
            };
        }

        private static boolean hasShapeOf(CellRangeAddress range, Value.Grid grid) {
            return grid.rows().size() == range.EndRow - range.StartRow + 1
                    && grid.rows().get(0).size() == range.EndColumn - range.StartColumn + 1;
        }
    }

    /** The kinds of {@link Written}. */
    enum Kind {
        OMITTED,
        BLANK_CELL,
        NUMBER,
        TEXT,
        RANGE,
        COMPUTED
    }

    /** Whether this could be the call that passed these operands, judged at some positions. */
    boolean couldGive(List<Value> passed, List<Integer> positions) {
        for (int position : positions) {
            if (!operand(position).couldGive(position < passed.size() ? passed.get(position) : Value.blank())) {
                return false;
            }
        }
        return true;
    }

    /** What this place adds to a call that it could have made. */
    PlaceEffects placing(PassedCall call) {
        Set<Integer> blanks = new HashSet<>(call.doubtfulZeros());
        blanks.removeIf(position -> operand(position).kind() != Kind.BLANK_CELL);
        Map<Integer, Integer> crossings = new HashMap<>();
        for (int position : call.arraysForOneValue()) {
            CellRangeAddress range = operand(position).range();
            if (range != null && !takesArrays) {
                crossings.put(position, crossing(range));
            }
        }
        return new PlaceEffects(blanks, crossings, across && call.asksForSeveral());
    }

    private Written operand(int position) {
        return position < operands.size() ? operands.get(position) : Written.of(Kind.OMITTED);
    }

    private int crossing(CellRangeAddress range) {
        if (range.StartColumn == range.EndColumn && range.StartRow <= cell.row() && cell.row() <= range.EndRow) {
            return cell.row() - range.StartRow;
        }
        boolean inRow = range.StartRow == range.EndRow
                && range.StartColumn <= cell.column()
                && cell.column() <= range.EndColumn;
        return inRow ? cell.column() - range.StartColumn : PlaceEffects.NO_CROSSING;
    }
}
