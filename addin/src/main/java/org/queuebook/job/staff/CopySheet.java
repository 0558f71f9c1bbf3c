package org.queuebook.job.staff;

import java.util.List;
import java.util.Optional;
import org.queuebook.job.columns.DependentCells;
import org.queuebook.job.columns.JobColumns;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.columns.Placement;
import org.queuebook.job.output.Content;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.Task;
import org.queuebook.job.staff.plan.Note;
import org.queuebook.table.InputTable;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.ResultColumn;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.SheetChanges;

/** The upright copy of a table that has no headers or lies on its side, with the results beside it, on a sheet of its own. */
final class CopySheet {
    private final Task task;
    private final InputTable table;
    private final InputTable.Upright copy;
    private final Placement placement;

    CopySheet(Task task, InputTable table, List<String> headers) {
        this.task = task;
        this.table = table;
        this.copy = table.copy().orElseThrow();
        Task onCopy = new Task(copy.file(), task.options(), task.findings(), true, task.eachInput());
        this.placement = new JobColumns(onCopy, Staffer.JOB, ResultCells.headerRun()).place(table, headers);
    }

    CellAddress cell(String header, int item) {
        return placement.cell(header, item);
    }

    Result fill(List<NewColumn> columns, Changes changes) {
        Content printed = placement.fill(columns, new Changes()).table().orElseThrow();
        if (!task.tableOnly()) {
            SheetChanges draft = new Changes().sheet(0);
            write(columns, draft);
            int notes = cell(NewColumn.NOTE, 0).column();
            SheetChanges sheet = new ResultSheet(task, copy.source())
                    .in(changes, earlier -> obstacle(earlier, draft, notes), earlier -> {
                        changes.sheet(earlier).clear();
                        return changes.sheet(earlier);
                    });
            write(columns, sheet);
            DependentCells.refresh(task, changes);
        }
        return Result.of(changes, printed);
    }

    private void write(List<NewColumn> columns, SheetChanges sheet) {
        int headerRow = table.extent().headerRow();
        try (Rows rows = copy.file().rows(0)) {
            while (rows.next()) {
                Row row = rows.row();
                for (int i = 0; i < row.size(); i++) {
                    put(sheet, row.index(), row.at(i), row.at(i).format().code(), row.index() == headerRow);
                }
            }
        }
        Cell cell = new Cell();
        for (NewColumn column : columns) {
            int at = cell(column.header(), 0).column();
            cell.reset(at);
            cell.setText(column.header());
            put(sheet, headerRow, cell, ResultColumn.TEXT, true);
            sheet.widen(at, column.width());
            for (int item = 0; item < table.size(); item++) {
                cell.reset(at);
                column.cells().fill(item, cell);
                put(sheet, table.row(item), cell, column.numberFormat(), false);
            }
        }
    }

    private static void put(SheetChanges sheet, int row, Cell cell, String format, boolean isHeader) {
        if (cell.isEmpty()) {
            return;
        }
        if (isHeader) {
            sheet.setHeading(row, cell.column(), cell.value(), format);
        } else {
            sheet.setValue(row, cell.column(), cell.value(), format);
        }
        Formula formula = cell.formula();
        if (formula != null) {
            sheet.setFormula(row, cell.column(), formula.text(), cell.value());
        } else if (isHeader || cell.format().isTemporal() || row == 1) {
            sheet.widen(
                    cell.column(),
                    Math.max(
                                    cell.format().isTemporal() ? format.length() : 0,
                                    cell.text().length())
                            + 3.0);
        }
    }

    /** An earlier sheet is written afresh only if that loses nothing but cells which get a new value, and our own notes. */
    private Optional<String> obstacle(int earlier, SheetChanges draft, int notes) {
        return ResultSheet.unlessAllMayGo(task.workbook(), earlier, (row, cell) -> {
            boolean isNote =
                    cell.column() == notes && row.index() != table.extent().headerRow();
            return isNote
                    ? Note.isOurs(cell.text())
                    : draft.cells().containsKey(new CellAddress(row.index(), cell.column()));
        });
    }
}
