package org.queuebook.workbook.imported;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.queuebook.failure.Check;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.number.NumberFormat;

/** A sheet whose values are held in memory. */
public final class HeldSheet {
    final List<CellRange> merged = new ArrayList<>();
    private final String name;
    private final boolean hidden;
    private final HeapBudget budget;
    private final NavigableMap<Integer, List<HeldCell>> rows = new TreeMap<>();

    private record HeldCell(int column, CellValue value, NumberFormat format) {}

    public HeldSheet(String name, boolean hidden, HeapBudget budget) {
        this.name = name;
        this.hidden = hidden;
        this.budget = budget;
    }

    /** Adds a cell, right of all others in its row. A blank one is left out. */
    public void add(long row, long column, CellValue value, NumberFormat format) {
        if (value.kind() == CellKind.BLANK
                || (value.kind() == CellKind.TEXT && value.text().isBlank())) {
            return;
        }
        if (row >= CellAddress.MAX_ROWS || column >= CellAddress.MAX_COLUMNS) {
            throw Refusals.pastLimit("the sheet '" + name + "' has more rows or columns than a workbook holds");
        }
        List<HeldCell> cells = rows.computeIfAbsent((int) row, absent -> new ArrayList<>());
        if (row < 0
                || column <= (cells.isEmpty() ? -1 : cells.get(cells.size() - 1).column())) {
            throw Refusals.damaged("the cells of the sheet '" + name + "' are out of order");
        }
        budget.spend(Long.BYTES * 4L + value.text().length());
        cells.add(new HeldCell((int) column, value, format));
        Check.notInterrupted();
    }

    /** Merges so many rows and columns from a cell on, if they are more than one cell and lie within a sheet. */
    void merge(long row, long column, int height, int width) {
        if ((height > 1 || width > 1)
                && row + height <= CellAddress.MAX_ROWS
                && column + width <= CellAddress.MAX_COLUMNS) {
            budget.spend(Long.BYTES);
            merged.add(new CellRange((int) row, (int) column, (int) row + height - 1, (int) column + width - 1));
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    String name() {
        return name;
    }

    boolean hidden() {
        return hidden;
    }

    Rows rows() {
        Iterator<Map.Entry<Integer, List<HeldCell>>> each = rows.entrySet().iterator();
        Row row = new Row();
        return new Rows() {
            @Override
            public boolean next() {
                if (!each.hasNext()) {
                    return false;
                }
                Map.Entry<Integer, List<HeldCell>> next = each.next();
                row.start(next.getKey(), false);
                for (HeldCell held : next.getValue()) {
                    Cell cell = row.add(held.column());
                    cell.setValue(held.value());
                    cell.setFormat(held.format());
                }
                return true;
            }

            @Override
            public Row row() {
                return row;
            }

            @Override
            public void close() {}
        };
    }
}
