package org.queuebook.job.staff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.Formulas;
import org.queuebook.job.columns.JobColumns;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.columns.Placement;
import org.queuebook.job.columns.ResultFormulas;
import org.queuebook.job.output.Content;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.Task;
import org.queuebook.job.staff.plan.ForecastInputs;
import org.queuebook.job.staff.plan.Note;
import org.queuebook.job.staff.plan.Settings;
import org.queuebook.job.staff.plan.StaffOptions;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.job.staff.plan.StaffingRows;
import org.queuebook.job.tables.CatalogColumns;
import org.queuebook.table.Forecast;
import org.queuebook.table.InputTable;
import org.queuebook.table.TableReader;
import org.queuebook.table.headers.CallGrid;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.TableRequest;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.FileFormat;

/** The staff job on one file: it reads the forecast, plans it and lays out the results. */
final class Staffer {
    /** The word for this job in a workbook's marks. */
    static final String JOB = "staff";

    private final Task task;
    private final Findings findings;
    private final Settings settings;
    private final Overrides reading;

    Staffer(Task task, Settings settings, Overrides reading) {
        this.task = task;
        this.findings = task.findings();
        this.settings = settings;
        this.reading = reading;
    }

    /** Computes the changes. A caller who watches is shown the layout, also after a refusal, and the plan. */
    Result run() {
        try {
            Changes changes = new Changes();
            Formulas kind = ResultFormulas.prepare(task, changes, RowCalls.FUNCTIONS);
            return settings.allSheets() ? staffEachSheet(kind, changes) : staff(reading, kind, changes);
        } catch (QueuebookException refusal) {
            try {
                JobColumns own = new JobColumns(task, JOB, ResultCells.headerRun());
                task.show(
                        new TableReader(task.workbook(), wanted(settings.given().keySet(), reading), own)::survey);
            } catch (QueuebookException unreadable) {
                refusal.addSuppressed(unreadable);
            }
            boolean asksWhichSheet = refusal.remedies().stream()
                    .anyMatch(remedy ->
                            remedy.option().equals("sheet") && !remedy.choices().isEmpty());
            throw asksWhichSheet
                    ? QueuebookException.invalid(
                            "sheet",
                            Message.of(
                                    refusal.message(), ", or staff them all with ", StaffOptions.ALL_SHEETS.remedy()))
                    : refusal;
        }
    }

    /** A sheet that is refused is a failure in the report, unless all are. */
    private Result staffEachSheet(Formulas kind, Changes changes) {
        List<String> names = new TableReader(
                        task.workbook(), wanted(settings.given().keySet(), reading), OwnColumns.NONE)
                .sheetsWithTables();
        if (names.isEmpty() || task.workbook().format() == FileFormat.CSV) {
            return staff(reading, kind, changes);
        }
        Map<String, Content> tables = new LinkedHashMap<>();
        List<QueuebookException> refusals = new ArrayList<>();
        for (String name : names) {
            String sheet = "sheet " + Spelling.quote(name);
            findings.startWarningsWith("On " + sheet + ": ");
            findings.source("sheet", name);
            findings.summary("sheet", name);
            try {
                staff(reading.onSheet(Optional.of(name)), kind, changes)
                        .table()
                        .ifPresent(table -> tables.put(name, table));
            } catch (QueuebookException refusal) {
                Check.notInterrupted();
                if (changes.sheets()
                        .containsKey(task.workbook().sheet(name).orElseThrow().index())) {
                    throw refusal.at(sheet);
                }
                refusals.add(refusal.at(sheet));
                findings.summary("rows", "none, as the sheet was refused");
                findings.fail(name, refusal);
            }
        }
        findings.startWarningsWith("");
        if (tables.isEmpty()) {
            throw refusals.get(0);
        }
        String others = task.workbook().worksheets().stream()
                .filter(sheet -> !names.contains(sheet.name()))
                .filter(sheet -> !ResultSheet.isOurs(task.workbook(), sheet))
                .map(sheet -> Spelling.quote(sheet.name()))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            findings.source("left out", "the sheets that are hidden or hold no forecast: " + others);
        }
        return Result.of(changes, new JoinedTables(tables));
    }

    private Result staff(Overrides overrides, Formulas kind, Changes changes) {
        JobColumns own = new JobColumns(task, JOB, ResultCells.headerRun());
        Forecast forecast = new TableReader(
                        task.workbook(), wanted(settings.given().keySet(), overrides), own)
                .withTimeline(settings.interval(), source -> new ResultSheet(task, source).name(1));
        InputTable table = forecast.table();
        table.report().forEach(line -> findings.source(line.label(), line.text()));
        table.warnings().forEach(findings::warn);
        Staffed staffed = new StaffingRows(forecast, settings).planAndReport(task);
        if (!settings.allSheets()) {
            task.show(table::layout);
            task.show(() -> staffed);
        }

        TotalsSheet totals = new TotalsSheet(
                task,
                staffed,
                table.copy()
                        .map(InputTable.Upright::source)
                        .orElse(table.extent().sheet()));
        if (settings.options().isOn(StaffOptions.TOTALS)) {
            totals.write(
                    changes,
                    settings.options().get(StaffOptions.WEEKLY_HOURS).orElse((double) StaffOptions.USUAL_WEEKLY_HOURS));
        } else {
            totals.warnIfLeft();
        }
        List<NewColumn> values = ResultCells.of(staffed);
        List<String> headers = new ArrayList<>();
        values.forEach(column -> headers.add(column.header()));
        if (recordsGoals()) {
            headers.add(headers.size() - 1, AssumptionsColumn.HEADER);
        }
        if (kind == Formulas.SERVICE) {
            // Before the notes, which may need the room to their right.
            headers.add(headers.size() - 1, NewColumn.REPLY);
        }
        Optional<CallGrid> grid = forecast.grid();
        if (grid.isPresent()) {
            if (table.copy().isPresent()) {
                throw QueuebookException.invalid(
                        "the table is a grid with its calls labelled by row; give it a plain row of days or times");
            }
            GridSheet sheet = new GridSheet(task, table, grid.get(), headers);
            return sheet.fill(cells(staffed, kind, values, sheet::cell), changes);
        }
        if (table.copy().isPresent()) {
            CopySheet sheet = new CopySheet(task, table, headers);
            return sheet.fill(cells(staffed, kind, values, sheet::cell), changes);
        }
        Placement placement = own.place(table, headers);
        return placement.fill(cells(staffed, kind, values, placement::cell), changes, Note::isOurs);
    }

    private static TableRequest wanted(Set<String> given, Overrides reading) {
        return CatalogColumns.forecast(ForecastInputs.parameters(), given, reading, Remedy::of);
    }

    private boolean recordsGoals() {
        return task.options().given().isOn(StaffOptions.RECORD_GOALS);
    }

    private List<NewColumn> cells(
            Staffed staffed, Formulas kind, List<NewColumn> values, BiFunction<String, Integer, CellAddress> places) {
        List<NewColumn> columns = new ArrayList<>(results(staffed, kind, values, places));
        if (recordsGoals()) {
            columns.add(values.size() - 1, AssumptionsColumn.of(staffed, settings.options()));
        }
        return columns;
    }

    private List<NewColumn> results(
            Staffed staffed, Formulas kind, List<NewColumn> values, BiFunction<String, Integer, CellAddress> places) {
        if (kind == Formulas.VALUES) {
            return values;
        }
        Forecast forecast = staffed.forecast();
        Optional<String> otherSheet =
                forecast.grid().map(grid -> forecast.table().extent().sheet().name());
        RowCalls calls = new RowCalls(staffed.inputs(), otherSheet);
        if (settings.carryOver()) {
            LiveRuns runs = new LiveRuns(staffed, kind, calls, places);
            runs.warning().ifPresent(findings::warn);
            return runs.behind(values);
        }
        LiveCells live = new LiveCells(staffed, kind, calls, places);
        live.warning().ifPresent(findings::warn);
        return live.behind(values);
    }
}
