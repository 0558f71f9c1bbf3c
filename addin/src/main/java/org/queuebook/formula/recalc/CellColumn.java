package org.queuebook.formula.recalc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** The cells of one column that hold something, in parallel arrays sorted by row. A number costs no object. */
final class CellColumn {
    private int size;
    private int[] rows = new int[4];
    private double[] numbers = new double[4];
    private @Nullable CellValue[] others = new CellValue[4];
    private @Nullable FormulaCell[] formulas = new FormulaCell[4];

    /** The values that have taken the place of the file's. */
    private @Nullable CellValue[] fresh = new CellValue[4];

    /** By row, so that they stay right when a cell is inserted. */
    private final @Nullable RowSet[] marks = new RowSet[CellMark.values().length];

    /** The position of a row's cell, or a negative number if there is none. */
    int position(int row) {
        int unbroken = size == 0 ? -1 : row - rows[0];
        return unbroken >= 0 && unbroken < size && rows[unbroken] == row
                ? unbroken
                : Arrays.binarySearch(rows, 0, size, row);
    }

    /** The position of a row's cell, which is made blank if there was none. */
    int open(int row) {
        int found = size == 0 || row > rows[size - 1] ? -size - 1 : position(row);
        if (found >= 0) {
            return found;
        }
        if (size == rows.length) {
            int capacity = size + size / 2;
            rows = Arrays.copyOf(rows, capacity);
            numbers = Arrays.copyOf(numbers, capacity);
            others = Arrays.copyOf(others, capacity);
            formulas = Arrays.copyOf(formulas, capacity);
            fresh = Arrays.copyOf(fresh, capacity);
        }
        int at = -found - 1;
        if (at < size) {
            System.arraycopy(rows, at, rows, at + 1, size - at);
            System.arraycopy(numbers, at, numbers, at + 1, size - at);
            System.arraycopy(others, at, others, at + 1, size - at);
            System.arraycopy(formulas, at, formulas, at + 1, size - at);
            System.arraycopy(fresh, at, fresh, at + 1, size - at);
        }
        size++;
        rows[at] = row;
        others[at] = CellValue.BLANK;
        formulas[at] = null;
        fresh[at] = null;
        return at;
    }

    int size() {
        return size;
    }

    int row(int position) {
        return rows[position];
    }

    CellValue value(int position) {
        CellValue value = fresh[position];
        return value == null ? stored(position) : value;
    }

    void setValue(int position, CellValue value) {
        fresh[position] = value;
    }

    /** The value in the file. */
    CellValue stored(int position) {
        CellValue other = others[position];
        return other == null ? CellValue.of(numbers[position]) : other;
    }

    void store(int position, CellValue value) {
        numbers[position] = value.number();
        others[position] = value.kind() == CellKind.NUMBER ? null : value;
    }

    @Nullable
    FormulaCell formula(int position) {
        return formulas[position];
    }

    void setFormula(int position, @Nullable FormulaCell formula) {
        formulas[position] = formula;
    }

    void mark(CellMark mark, int firstRow, int lastRow, boolean on) {
        RowSet marked = marks[mark.ordinal()];
        if (marked == null) {
            marked = new RowSet();
            marks[mark.ordinal()] = marked;
        }
        for (int row = firstRow; row <= lastRow; row++) {
            marked.set(row, on);
        }
    }

    /** The first row of a span that has a mark, or -1. */
    int firstMarked(CellMark mark, int firstRow, int lastRow) {
        RowSet marked = marks[mark.ordinal()];
        return marked == null ? -1 : marked.first(firstRow, lastRow);
    }

    /** Goes back to the file's values, with no mark. */
    void reset() {
        Arrays.fill(fresh, null);
        Arrays.fill(marks, null);
    }
}
