package org.queuebook.formula.recalc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;

/** The values, formulas and marks of one sheet. */
final class SheetCells {
    private final int index;
    private final String name;
    private final BitSet hiddenRows = new BitSet();
    private final Map<Integer, BitSet> percentRows = new HashMap<>();
    private @Nullable CellColumn[] columns = new CellColumn[0];
    private int lastRow;

    SheetCells(int index, String name) {
        this.index = index;
        this.name = name;
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    int lastRow() {
        return lastRow;
    }

    int width() {
        return columns.length;
    }

    BitSet hiddenRows() {
        return hiddenRows;
    }

    @Nullable
    CellColumn column(int column) {
        return column >= 0 && column < columns.length ? columns[column] : null;
    }

    CellValue value(int row, int column) {
        CellColumn cells = column(column);
        int position = cells == null ? -1 : cells.position(row);
        return cells == null || position < 0 ? CellValue.BLANK : cells.value(position);
    }

    /** A cell's value in the file. */
    CellValue stored(int row, int column) {
        CellColumn cells = column(column);
        int position = cells == null ? -1 : cells.position(row);
        return cells == null || position < 0 ? CellValue.BLANK : cells.stored(position);
    }

    /** The formula that fills a cell, which for an array may stand in another. */
    @Nullable
    FormulaCell formula(int row, int column) {
        CellColumn cells = column(column);
        int position = cells == null ? -1 : cells.position(row);
        FormulaCell formula = cells == null || position < 0 ? null : cells.formula(position);
        return formula == null || formula.replaced ? null : formula;
    }

    void store(int row, int column, CellValue value) {
        CellColumn cells = open(row, column);
        cells.store(cells.open(row), value);
    }

    /** Notes that a cell is formatted as a percentage. */
    void showPercent(int row, int column) {
        percentRows.computeIfAbsent(column, absent -> new BitSet()).set(row);
    }

    boolean showsPercent(int row, int column) {
        BitSet rows = percentRows.get(column);
        return rows != null && rows.get(row);
    }

    void setValue(int row, int column, CellValue value) {
        CellColumn cells = open(row, column);
        cells.setValue(cells.open(row), value);
    }

    /** Puts a formula, or none, in all the cells of a range. */
    void place(CellRange range, @Nullable FormulaCell formula) {
        for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
            CellColumn cells = open(range.lastRow(), column);
            for (int row = range.firstRow(); row <= range.lastRow(); row++) {
                cells.setFormula(cells.open(row), formula);
            }
        }
    }

    /** Goes back to the file's values, with no mark. */
    void reset() {
        for (CellColumn cells : columns) {
            if (cells != null) {
                cells.reset();
            }
        }
    }

    void mark(CellMark mark, CellRange range, boolean on) {
        for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
            open(range.lastRow(), column).mark(mark, range.firstRow(), range.lastRow(), on);
        }
    }

    /** A cell of a range that has a mark, or null. */
    @Nullable
    CellAddress find(CellMark mark, CellRange range) {
        for (int column = range.firstColumn(); column <= range.lastColumn() && column < columns.length; column++) {
            CellColumn cells = columns[column];
            int row = cells == null ? -1 : cells.firstMarked(mark, range.firstRow(), range.lastRow());
            if (row >= 0) {
                return new CellAddress(row, column);
            }
        }
        return null;
    }

    private CellColumn open(int row, int column) {
        if (column >= columns.length) {
            columns = Arrays.copyOf(columns, column + 1);
        }
        CellColumn cells = columns[column];
        if (cells == null) {
            cells = new CellColumn();
            columns[column] = cells;
        }
        lastRow = Math.max(lastRow, row);
        return cells;
    }
}
