package org.queuebook.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Columns of results beside a table. They are marked as ours, and those that directly follow an Excel table, a filter
 * or a print area join it. The caller chooses the places, and so answers for not overwriting the user's cells.
 *
 * @param job a lower-case word for the {@link Marks}, such as {@code staff}
 * @param headerRow the row of the headers; cells are asked for from the next row to {@code lastRow}
 * @param likeColumn the user's column whose font, fill and borders each new cell takes, row by row; -1 for none
 * @param columns in any order, and not necessarily adjacent
 * @param keptRows rows below the header that are left alone, such as those with the user's own subtotals
 */
public record ResultColumns(
        String job, int headerRow, int lastRow, int likeColumn, List<ResultColumn> columns, Set<Integer> keptRows) {
    /** The block of a sheet that gets no results. */
    public static final ResultColumns NONE = new ResultColumns("", -1, -1, -1, List.of());

    /** Sorts the columns from left to right. */
    public ResultColumns {
        columns = columns.stream()
                .sorted(Comparator.comparingInt(ResultColumn::column))
                .toList();
    }

    /** A block that leaves no row alone. */
    public ResultColumns(String job, int headerRow, int lastRow, int likeColumn, List<ResultColumn> columns) {
        this(job, headerRow, lastRow, likeColumn, columns, Set.of());
    }

    /** Sets a cell to what one of the columns holds in a row of the block: its header or its result. */
    public void fill(ResultColumn column, int row, Cell cell) {
        cell.reset(column.column());
        if (row == headerRow) {
            cell.setText(column.header());
        } else {
            column.cells().fill(row, cell);
        }
    }

    /** Whether a row is the header or one of the results. */
    public boolean covers(int row) {
        return row >= headerRow && row <= lastRow && (keptRows.isEmpty() || !keptRows.contains(row));
    }

    /** A range with the columns that directly follow it; the same range if none do, or it lies beside other rows. */
    public CellRange extend(CellRange range) {
        if (range.lastRow() < headerRow || range.firstRow() > lastRow) {
            return range;
        }
        int last = range.lastColumn();
        for (ResultColumn column : columns) {
            if (column.column() == last + 1) {
                last++;
            }
        }
        return range.withLastColumn(last);
    }

    /** A column's cells, from its header down. */
    public CellRange rangeOf(ResultColumn column) {
        return new CellRange(headerRow, column.column(), Math.max(headerRow, lastRow), column.column());
    }

    public Marks.Column markOf(ResultColumn column, int sheet) {
        return new Marks.Column(job, column.header(), sheet, new CellAddress(headerRow, column.column()));
    }
}
