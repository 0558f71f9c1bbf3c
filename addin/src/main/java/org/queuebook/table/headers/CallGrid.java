package org.queuebook.table.headers;

import java.util.List;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * A forecast whose calls fill a rectangle, with times down and days across or the other way round. An item stands at
 * {@link InputTable#row} and {@link #column}.
 *
 * @param labels the cells that head its rows and columns, which a result of the same shape repeats
 * @param columns each item's column
 */
public record CallGrid(List<Label> labels, int[] columns) {
    /** A day, a time or the corner, as the sheet has it. */
    public record Label(int row, int column, CellValue value, NumberFormat format) {
        public static Label of(RawColumn cells, int slot) {
            CellAddress place = cells.place(slot);
            return new Label(place.row(), place.column(), cells.value(slot), cells.format(slot));
        }
    }

    /** The sheet's column of an item. */
    public int column(int item) {
        return columns[item];
    }
}
