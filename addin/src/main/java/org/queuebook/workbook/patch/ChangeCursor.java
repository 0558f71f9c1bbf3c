package org.queuebook.workbook.patch;

import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellChange;
import org.queuebook.workbook.ResultColumn;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.SheetChanges;

/** Walks a sheet's changes in the order of the file, merging single cells with result columns. */
public final class ChangeCursor {
    /** The row and column once there is no further change. */
    public static final int END = Integer.MAX_VALUE;

    private final Iterator<Map.Entry<CellAddress, CellChange>> singles;
    private final ResultColumns block;
    private final ResultColumn[] columns;
    private Map.@Nullable Entry<CellAddress, CellChange> single;
    private int resultRow;
    private int resultPlace;
    private int row;
    private int column;

    /** Starts at the first change. */
    public ChangeCursor(SheetChanges changes) {
        singles = changes.cells().entrySet().iterator();
        single = singles.hasNext() ? singles.next() : null;
        block = changes.results().orElse(ResultColumns.NONE);
        columns = block.columns().toArray(ResultColumn[]::new);
        resultRow = columns.length == 0 ? END : block.headerRow();
        settle();
    }

    public int row() {
        return row;
    }

    public int column() {
        return column;
    }

    /** The place of the current change among the result columns, or -1 if it is to a single cell. */
    public int resultPlace() {
        return resultRow == row && columns[resultPlace].column() == column ? resultPlace : -1;
    }

    /** The current change, if it is to a single cell. */
    public CellChange single() {
        return Objects.requireNonNull(single).getValue();
    }

    /** Sets a cell to the current change's value and formula. */
    public void fill(Cell cell) {
        if (resultPlace() >= 0) {
            block.fill(columns[resultPlace], row, cell);
        } else {
            cell.reset(column);
            cell.setValue(single().value());
            cell.setFormula(single().formula());
        }
    }

    /** Moves to the next change. */
    public void advance() {
        if (resultPlace() >= 0 && ++resultPlace == columns.length) {
            resultPlace = 0;
            do {
                resultRow = resultRow < block.lastRow() ? resultRow + 1 : END;
            } while (resultRow != END && !block.covers(resultRow));
        }
        if (single != null && single.getKey().row() == row && single.getKey().column() == column) {
            single = singles.hasNext() ? singles.next() : null;
        }
        settle();
    }

    private void settle() {
        row = resultRow;
        column = resultRow == END ? END : columns[resultPlace].column();
        if (single != null) {
            CellAddress cell = single.getKey();
            if (cell.row() < row || (cell.row() == row && cell.column() < column)) {
                row = cell.row();
                column = cell.column();
            }
        }
    }
}
