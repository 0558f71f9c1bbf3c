package org.queuebook.job.staff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.run.Task;
import org.queuebook.job.staff.plan.StaffOptions;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellChange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.ResultColumn;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;

/** The sheet of a plan's {@link PeriodTotals}, as fixed values. */
record TotalsSheet(Task task, Staffed staffed, Sheet source) {
    private static final String NAME = "Totals";
    private static final List<String> HEADERS = List.of(
            "Total of", "From", "Queue", "Agent-hours", "Peak agents", "Paid hours", "Hours of one FTE", "FTE", "Note");
    private static final int FIRST_NUMBER = 3;
    private static final int NOTE = HEADERS.size() - 1;
    private static final String INCOMPLETE = "No total, as there is no result in ";
    private static final String FIGURES = "#,##0.0";
    private static final int WIDTH = 14;
    private static final int WIDEST = 40;

    void write(Changes changes, double weeklyHours) {
        if (task.tableOnly()) {
            throw QueuebookException.invalid(
                    "totals",
                    Message.of(
                            StaffOptions.TOTALS.remedy(),
                            " adds a sheet, which a printed table cannot hold; write a workbook, as with ",
                            Remedy.of("output", "plan.xlsx")));
        }
        SheetChanges sheet = place().in(changes, this::obstacle, earlier -> {
            changes.sheet(earlier).clear();
            return changes.sheet(earlier);
        });
        for (int column = 0; column < HEADERS.size(); column++) {
            String format = column < FIRST_NUMBER ? ResultColumn.TEXT : column < NOTE ? FIGURES : CellChange.NOTE;
            sheet.setHeading(0, column, CellValue.of(HEADERS.get(column)), format);
            sheet.widen(column, column == NOTE ? WIDEST : Math.max(WIDTH, ResultCells.width(HEADERS.get(column))));
        }
        PeriodTotals totals = new PeriodTotals(staffed, weeklyHours);
        int row = 1;
        for (PeriodTotals.Line line : totals.lines()) {
            label(sheet, row, line, totals);
            figures(sheet, row++, line);
        }
        task.findings()
                .summary("totals", "fixed values, with " + Check.show(weeklyHours) + " paid hours a week for one FTE");
    }

    /** Says so if an earlier run's totals stay beside a new plan. */
    void warnIfLeft() {
        task.workbook()
                .sheet(place().name(1))
                .filter(sheet -> ResultSheet.isOurs(task.workbook(), sheet))
                .ifPresent(sheet -> task.findings()
                        .warn(Message.of(
                                "The sheet '" + sheet.name() + "' is from an earlier run; give ",
                                StaffOptions.TOTALS.remedy(),
                                " to bring it up to date.")));
    }

    private ResultSheet place() {
        return new ResultSheet(task, source, NAME);
    }

    private void label(SheetChanges sheet, int row, PeriodTotals.Line line, PeriodTotals totals) {
        sheet.setValue(row, 0, CellValue.of(line.span().word));
        if (line.span() != PeriodTotals.Span.ALL) {
            sheet.setValue(row, 1, CellValue.of(totals.dayName(line.firstItem())));
        }
        String queue = line.queue().orElse("All queues");
        if (!queue.isEmpty()) {
            sheet.setValue(row, 2, CellValue.of(queue));
            sheet.widen(2, Math.min(WIDEST, ResultCells.width(queue)));
        }
    }

    private static void figures(SheetChanges sheet, int row, PeriodTotals.Line line) {
        if (line.missing() > 0) {
            sheet.setValue(
                    row, NOTE, CellValue.of(INCOMPLETE + FigureText.count(line.missing(), "row")), CellChange.NOTE);
            return;
        }
        double[] numbers = {
            line.agentHours(), line.peak(), line.paidHours(), line.fteHours(), line.paidHours() / line.fteHours()
        };
        for (int i = 0; i < numbers.length; i++) {
            sheet.setValue(row, FIRST_NUMBER + i, CellValue.of(numbers[i]), i == 1 ? "#,##0" : FIGURES);
        }
    }

    /** An earlier sheet is written afresh only if it holds nothing but lines of totals. */
    private Optional<String> obstacle(int earlier) {
        return ResultSheet.unlessAllMayGo(task.workbook(), earlier, (row, cell) -> cell.isEmpty() || isOurs(row, cell));
    }

    private static boolean isOurs(Row row, Cell cell) {
        if (cell.formula() != null || cell.column() > NOTE) {
            return false;
        }
        if (row.index() == 0) {
            return cell.text().equals(HEADERS.get(cell.column()));
        }
        boolean isLine = Stream.of(PeriodTotals.Span.values())
                .anyMatch(span -> span.word.equals(row.at(0).text()));
        return isLine && (cell.column() < NOTE || cell.text().startsWith(INCOMPLETE));
    }
}
