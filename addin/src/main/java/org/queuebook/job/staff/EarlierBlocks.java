package org.queuebook.job.staff;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.queuebook.job.columns.HeaderRun;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.WorkbookFile;

/**
 * The cells on a {@link GridSheet} of an earlier run, told apart by the corners of its blocks.
 *
 * @param ours those inside a block
 * @param users all others, such as totals that the user has added below or beside a block
 * @param corners where each block starts, by its header
 */
record EarlierBlocks(Set<CellAddress> ours, Set<CellAddress> users, Map<String, CellAddress> corners) {
    static EarlierBlocks read(WorkbookFile workbook, int sheet) {
        NavigableMap<CellAddress, String> cells = cells(workbook, sheet);
        Optional<CellAddress> first = corner(cells, Figure.AGENTS);
        Optional<CellAddress> second = corner(cells, Figure.SCHEDULED);
        if (first.isEmpty()
                || second.isEmpty()
                || second.get().row() <= first.get().row()) {
            return new EarlierBlocks(Set.of(), cells.keySet(), Map.of());
        }
        int top = first.get().row();
        int left = first.get().column();
        int step = second.get().row() - top;
        // A column that the user has added is seldom added to every block.
        int right = Integer.MAX_VALUE;
        for (int block = 0; Figure.values()[block].always(); block++) {
            right = Math.min(right, lastColumn(cells, top + block * step, step));
        }
        HeaderRun headers = ResultCells.headerRun();
        EarlierBlocks blocks = new EarlierBlocks(new HashSet<>(), new HashSet<>(), new HashMap<>());
        for (CellAddress cell : cells.keySet()) {
            int rowInBlock = Math.floorMod(cell.row() - top, step);
            String corner = cells.get(new CellAddress(cell.row() - rowInBlock, left));
            boolean inBlock = rowInBlock < step - GridSheet.ROWS_BETWEEN_BLOCKS
                    && cell.column() >= left
                    && cell.column() <= right
                    && (headers.has(corner) || NewColumn.REPLY.equals(corner));
            (inBlock ? blocks.ours : blocks.users).add(cell);
            if (inBlock && rowInBlock == 0 && cell.column() == left) {
                blocks.corners.put(cells.get(cell), cell);
            }
        }
        return blocks;
    }

    private static NavigableMap<CellAddress, String> cells(WorkbookFile workbook, int sheet) {
        NavigableMap<CellAddress, String> cells = new TreeMap<>();
        try (Rows rows = workbook.rows(sheet)) {
            while (rows.next()) {
                for (int i = 0; i < rows.row().size(); i++) {
                    Cell cell = rows.row().at(i);
                    cells.put(new CellAddress(rows.row().index(), cell.column()), cell.text());
                }
            }
        }
        return cells;
    }

    private static Optional<CellAddress> corner(Map<CellAddress, String> cells, Figure figure) {
        return cells.entrySet().stream()
                .filter(cell -> cell.getValue().equals(figure.header()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The last column that holds anything in some rows; no bound where they are empty. */
    private static int lastColumn(NavigableMap<CellAddress, String> cells, int firstRow, int rows) {
        return cells.subMap(new CellAddress(firstRow, 0), new CellAddress(firstRow + rows, 0)).keySet().stream()
                .mapToInt(CellAddress::column)
                .max()
                .orElse(Integer.MAX_VALUE);
    }
}
