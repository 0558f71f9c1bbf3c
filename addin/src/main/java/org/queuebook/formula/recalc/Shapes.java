package org.queuebook.formula.recalc;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuebook.formula.FormulaText;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.FormulaSpans;
import org.queuebook.workbook.HeapBudget;

/**
 * Parses each of a sheet's formulas once, however far it is filled down. Two formulas of a column are the same if their
 * texts are, with each relative row number written as a distance.
 */
final class Shapes {
    private static final int BYTES_FOR_A_CHARACTER = 24;
    private static final int LONGEST_ROW_NUMBER = 7;
    private static final int LONGEST_COLUMN_NAME = 3;

    private final BookStructure structure;
    private final SheetCells sheet;
    private final HeapBudget budget;
    private final Map<String, Shape> byKey = new HashMap<>();
    private final Map<Integer, Filled> lastInColumn = new HashMap<>();
    private final StringBuilder key = new StringBuilder();

    private record Filled(Formula formula, Shape shape) {}

    Shapes(BookStructure structure, SheetCells sheet, HeapBudget budget) {
        this.structure = structure;
        this.sheet = sheet;
        this.budget = budget;
    }

    Shape of(Formula formula, int row, int column) {
        if (formula.kind() == Formula.Kind.DATA_TABLE) {
            // It runs the whole model again, so any change may reach it.
            return Shape.unreadable("it is a what-if data table", false);
        }
        @Nullable Filled above = formula.kind() == Formula.Kind.SHARED ? lastInColumn.get(column) : null;
        if (above != null && above.formula().equals(formula)) {
            return above.shape();
        }
        String text = formula.textAt(row, column);
        writeKey(text, row, column);
        String written = key.toString();
        Shape shape = byKey.get(written);
        if (shape == null) {
            shape = new ShapeReader(structure, sheet).read(text, new CellAddress(row, column));
            budget.spend((long) BYTES_FOR_A_CHARACTER * text.length());
            byKey.put(budget.keep(written), shape);
        }
        if (formula.kind() == Formula.Kind.SHARED) {
            lastInColumn.put(column, new Filled(formula, shape));
        }
        return shape;
    }

    private void writeKey(String text, int row, int column) {
        key.setLength(0);
        key.append(column).append(' ');
        int copied = 0;
        int at = 0;
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && FormulaText.isInName(text.charAt(at))) {
                at++;
            }
            int digits = at == start ? -1 : relativeRowIn(text, start, at);
            if (digits >= 0) {
                key.append(text, copied, digits).append('\0');
                key.append(Integer.parseInt(text, digits, at, 10) - row).append('\0');
                copied = at;
            } else if (at > start && Character.isDigit(text.charAt(start)) && touchesAColon(text, start, at)) {
                key.append(row).append('\0'); // A whole row, as in 2:2, is rare enough to be parsed for each row.
            } else if (at == start) {
                at = FormulaSpans.skip(text, at);
            }
        }
        key.append(text, copied, text.length());
    }

    private static boolean touchesAColon(String text, int start, int end) {
        return text.startsWith(":", start - 1) || text.startsWith(":", end);
    }

    /** Where the row number starts in a word such as {@code $B7}; -1 in any other word. */
    private static int relativeRowIn(String text, int start, int end) {
        int digits = end;
        while (digits > start && text.charAt(digits - 1) >= '0' && text.charAt(digits - 1) <= '9') {
            digits--;
        }
        int letters = text.charAt(start) == '$' ? start + 1 : start;
        boolean isCell = digits < end
                && end - digits <= LONGEST_ROW_NUMBER
                && letters < digits
                && !text.startsWith("(", end)
                && !text.startsWith("!", end)
                && !text.startsWith("[", end)
                && digits - letters <= LONGEST_COLUMN_NAME;
        int row = isCell ? Integer.parseInt(text, digits, end, 10) : 0;
        return row > 0 && row <= CellAddress.MAX_ROWS && CellAddress.columnOf(text.substring(letters, digits)) >= 0
                ? digits
                : -1;
    }
}
