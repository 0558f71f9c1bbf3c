package org.queuebook.job.staff;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.PossibleReaders;
import org.queuebook.job.columns.DependentCells;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.Task;
import org.queuebook.table.InputTable;
import org.queuebook.table.headers.CallGrid;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellChange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.PlainCsv;
import org.queuebook.workbook.number.NumberFormat;

/**
 * The results of a grid, on a sheet of their own: a block of the grid's shape for each figure, one below the other,
 * with the figure's name in its corner. The first block, the required agents, has the same addresses as the calls.
 */
final class GridSheet {
    static final int ROWS_BETWEEN_BLOCKS = 1;

    private static final int CELL_WIDTH = 12;

    private final Task task;
    private final InputTable table;
    private final CallGrid grid;
    private final List<String> headers;
    private final IntSummaryStatistics rows;
    private final IntSummaryStatistics columns;
    private final int step;

    GridSheet(Task task, InputTable table, CallGrid grid, List<String> headers) {
        this.task = task;
        this.table = table;
        this.grid = grid;
        this.headers = headers;
        this.rows = IntStream.concat(
                        grid.labels().stream().mapToInt(CallGrid.Label::row),
                        IntStream.range(0, table.size()).map(table::row))
                .summaryStatistics();
        this.columns = IntStream.concat(
                        grid.labels().stream().mapToInt(CallGrid.Label::column), IntStream.of(grid.columns()))
                .summaryStatistics();
        this.step = rows.getMax() - rows.getMin() + 1 + ROWS_BETWEEN_BLOCKS;
        if (rows.getMin() + (long) step * headers.size()
                > task.workbook().format().maxRows()) {
            throw QueuebookException.tooLarge("the results of this grid need more rows than a sheet has; split it");
        }
    }

    CellAddress cell(String header, int item) {
        return new CellAddress(table.row(item) + step * headers.indexOf(header), grid.column(item));
    }

    /** Adds the sheet to the changes, or writes afresh the one that an earlier run added. */
    Result fill(List<NewColumn> blocks, Changes changes) {
        SheetChanges sheet = task.tableOnly() ? new Changes().sheet(0) : ownSheet(changes);
        for (int column = columns.getMin(); column <= columns.getMax(); column++) {
            sheet.widen(column, CELL_WIDTH);
        }
        for (NewColumn block : blocks) {
            if (fill(block, sheet) || !block.header().equals(NewColumn.NOTE)) {
                head(block.header(), sheet);
            }
        }
        if (!task.tableOnly()) {
            DependentCells.refresh(task, changes);
        }
        return Result.of(changes, stream -> print(sheet, stream));
    }

    private SheetChanges ownSheet(Changes changes) {
        WorkbookFile workbook = task.workbook();
        return new ResultSheet(task, table.extent().sheet())
                .in(
                        changes,
                        sheet -> obstacle(EarlierBlocks.read(workbook, sheet), sheet),
                        sheet -> emptied(changes.sheet(sheet), EarlierBlocks.read(workbook, sheet)));
    }

    /** Why the sheet of an earlier run cannot take the results. */
    private Optional<String> obstacle(EarlierBlocks earlier, int sheet) {
        if (earlier.users().stream().anyMatch(this::isInBlock)) {
            return Optional.of("has cells of yours where the results would go");
        }
        boolean blocksMove = earlier.corners().entrySet().stream()
                .anyMatch(block ->
                        headers.contains(block.getKey()) && !block.getValue().equals(corner(block.getKey())));
        return blocksMove && mayBeRead(earlier, sheet)
                ? Optional.of("has blocks that would move from under formulas of yours")
                : Optional.empty();
    }

    private boolean mayBeRead(EarlierBlocks earlier, int sheet) {
        Changes trial = new Changes();
        emptied(trial.sheet(sheet), earlier);
        return PossibleReaders.exist(task.workbook(), trial);
    }

    private CellAddress corner(String header) {
        return new CellAddress(rows.getMin() + step * headers.indexOf(header), columns.getMin());
    }

    private static SheetChanges emptied(SheetChanges sheet, EarlierBlocks earlier) {
        if (earlier.users().isEmpty()) {
            sheet.clear();
        } else {
            earlier.ours().forEach(cell -> sheet.setValue(cell.row(), cell.column(), CellValue.BLANK));
        }
        return sheet;
    }

    private boolean isInBlock(CellAddress cell) {
        int row = cell.row() - rows.getMin();
        return row >= 0
                && row < step * headers.size()
                && row % step < step - ROWS_BETWEEN_BLOCKS
                && cell.column() >= columns.getMin()
                && cell.column() <= columns.getMax();
    }

    /** Writes a block's cells, and tells whether it has any. */
    private boolean fill(NewColumn block, SheetChanges sheet) {
        boolean any = false;
        Cell cell = new Cell();
        for (int item = 0; item < table.size(); item++) {
            CellAddress place = cell(block.header(), item);
            cell.reset(place.column());
            block.cells().fill(item, cell);
            if (!cell.isEmpty()) {
                sheet.setValue(place.row(), place.column(), cell.value(), block.numberFormat());
                any = true;
            }
            Formula formula = cell.formula();
            if (formula != null) {
                sheet.setFormula(place.row(), place.column(), formula.text(), cell.value());
            }
        }
        return any;
    }

    private void head(String header, SheetChanges sheet) {
        int shift = step * headers.indexOf(header);
        for (CallGrid.Label label : grid.labels()) {
            sheet.setHeading(
                    label.row() + shift,
                    label.column(),
                    label.value(),
                    label.format().code());
        }
        CellAddress corner = corner(header);
        sheet.setHeading(corner.row(), corner.column(), CellValue.of(header), NumberFormat.GENERAL.code());
        sheet.widen(columns.getMin(), ResultCells.width(header));
    }

    private void print(SheetChanges sheet, OutputStream stream) throws IOException {
        PlainCsv csv = new PlainCsv(stream, task.workbook().date1904());
        Map<String, NumberFormat> formats = new HashMap<>();
        Cell cell = new Cell();
        for (int row = rows.getMin(); row <= sheet.cells().lastKey().row(); row++) {
            for (int column = columns.getMin(); column <= columns.getMax(); column++) {
                CellChange change = sheet.cells().get(new CellAddress(row, column));
                cell.reset(column);
                if (change != null) {
                    cell.setValue(change.value());
                    cell.setFormat(formats.computeIfAbsent(String.valueOf(change.numberFormat()), NumberFormat::of));
                }
                csv.add(cell);
            }
            csv.endLine();
        }
        csv.flush();
    }
}
