package org.queuebook.job.scenario;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuebook.catalog.Answer;
import org.queuebook.catalog.Ask;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Check;
import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Formulas;
import org.queuebook.job.columns.HeaderRun;
import org.queuebook.job.columns.JobColumns;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.columns.Placement;
import org.queuebook.job.columns.ResultFormulas;
import org.queuebook.job.columns.RowArguments;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.Task;
import org.queuebook.job.tables.CatalogColumns;
import org.queuebook.table.InputTable;
import org.queuebook.table.TableReader;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.TableRequest;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.ResultColumn;

/** Reads one file's table, solves its rows and lays out the results. */
public record ScenarioTable(Task task, Request request, Overrides reading) {
    private static final String JOB = "model";
    /** A result takes 8 bytes, and the table itself and the writing need room too. */
    private static final int BYTES_PER_RESULT = 32;

    private static final int NUMBER_WIDTH = 11;
    private static final int NOTE_WIDTH = 40;
    private static final int HEADER_MARGIN = 3;

    /** The changes that add the columns, or update those of an earlier run. */
    public Result fill() {
        Changes changes = new Changes();
        Formulas kind = ResultFormulas.prepare(task, changes, List.of(request.function()));
        List<String> headers =
                new ArrayList<>(request.asks().stream().map(Ask::label).toList());
        headers.add(NewColumn.NOTE);
        JobColumns own = new JobColumns(task, JOB, HeaderRun.of(List.copyOf(headers)));
        task.progress("reading", 0);
        TableRequest wanted = CatalogColumns.cases(
                request.function().parameters(), request.constants().keySet(), reading);
        InputTable table = new TableReader(task.workbook(), wanted, own).table();
        report(table);
        headers.addAll(LiveMeasures.extraHeaders(kind, request));
        Placement placement = own.place(table, headers);

        Scenarios scenarios = new Scenarios(request, table);
        Measures measures = solve(scenarios, placement);
        List<NewColumn> columns = columns(measures);
        return placement.fill(
                kind == Formulas.VALUES ? columns : new LiveMeasures(scenarios, kind, placement).behind(columns),
                changes);
    }

    private Measures solve(Scenarios scenarios, Placement placement) {
        InputTable table = scenarios.table();
        List<Ask> asks = request.asks();
        long mostResults = Runtime.getRuntime().maxMemory() / BYTES_PER_RESULT;
        if ((long) table.size() * asks.size() > mostResults) {
            throw QueuebookException.tooLarge(table.size() + " rows of " + asks.size() + " measures are more than the "
                    + mostResults + " results that fit in Java's memory; ask for fewer, or " + JavaMemory.allowMore());
        }
        Measures measures = new Measures(asks.size(), table.size());
        int noted = 0;
        for (int item = 0; item < table.size(); item++) {
            noted += solve(scenarios, item, measures, placement) ? 0 : 1;
            Check.notInterrupted();
            if (item % Math.max(1, table.size() / 200) == 0) {
                task.progress("computing", (double) item / table.size());
            }
        }
        task.findings().summary("rows", FigureText.number(table.size(), 0));
        task.findings().summary("rows with a note", FigureText.number(noted, 0));
        return measures;
    }

    /** Solves a row, and tells whether all its measures have a value. */
    private boolean solve(Scenarios scenarios, int item, Measures measures, Placement placement) {
        CharSequence problem = scenarios.table().problem(item);
        QueuebookException cause;
        Ask first = request.asks().get(0);
        String note;
        try {
            if (problem != null) {
                throw scenarios.table().isWrongType(item)
                        ? QueuebookException.wrongType("row", problem)
                        : QueuebookException.invalid(problem);
            }
            List<Answer.Failed> failed = measures.put(item, scenarios.answers(item));
            task.findings().computed(request.asks().size() - failed.size());
            if (failed.isEmpty()) {
                return true;
            }
            first = failed.get(0).ask();
            cause = failed.get(0).failure();
            note = Measures.reasons(failed);
        } catch (QueuebookException refusal) {
            Check.notInterrupted();
            measures.fail(item, refusal);
            cause = refusal;
            note = refusal.getMessage();
        }
        measures.note(item, note);
        CellAddress cell = placement.cell(first.label(), item);
        boolean isText = task.workbook().format() == FileFormat.CSV;
        task.findings()
                .fail(
                        isText
                                ? cell.toString()
                                : cell.on(scenarios.table().extent().sheet().name()),
                        cause.kind(),
                        note);
        return false;
    }

    private List<NewColumn> columns(Measures measures) {
        List<NewColumn> columns = new ArrayList<>();
        for (Ask ask : request.asks()) {
            int measure = columns.size();
            columns.add(new NewColumn(
                    ask.label(),
                    format(ask.measure().unit(), measures.numbers(measure)),
                    Math.max(NUMBER_WIDTH, ask.label().length() + HEADER_MARGIN),
                    (item, cell) -> measures.fill(measure, item, cell)));
        }
        columns.add(new NewColumn(NewColumn.NOTE, ResultColumn.TEXT, NOTE_WIDTH, measures::fillNote));
        return columns;
    }

    /** A format that shows the column's numbers in line, and none that is above 0 as if it were 0. */
    private static String format(Unit unit, double[] numbers) {
        if (unit == Unit.TEXT) {
            return ResultColumn.TEXT;
        }
        if (unit == Unit.WHOLE || unit == Unit.FLAG) {
            return "0";
        }
        boolean anyTiny = Arrays.stream(numbers).anyMatch(number -> number != 0 && Math.abs(number) < 5e-4);
        if (unit == Unit.SHARE) {
            return anyTiny ? "0.000%" : "0.0%";
        }
        if (Arrays.stream(numbers).anyMatch(number -> Math.abs(number) >= 1e8)) {
            return "0.000E+00";
        }
        boolean anyLarge = Arrays.stream(numbers).anyMatch(number -> Math.abs(number) >= 1000);
        String usual = anyLarge ? "0.00" : "0.0000";
        return anyTiny && Arrays.stream(numbers).allMatch(number -> number >= 0)
                ? "[=0]0;[<0.0005]0.00E+00;" + usual
                : usual;
    }

    private void report(InputTable table) {
        Findings findings = task.findings();
        table.report().forEach(line -> findings.source(line.label(), line.text()));
        table.warnings().forEach(findings::warn);
        List<Parameter> parameters = request.function().parameters();
        for (Parameter parameter : parameters) {
            if (request.constants().containsKey(parameter.name())) {
                findings.source(
                        parameter.name(),
                        Message.of(
                                RowArguments.text(request.constants().get(parameter.name()), parameter.unit()),
                                ", from ",
                                Remedy.of("set")));
            }
        }
        String defaults = parameters.stream()
                .filter(each -> !request.constants().containsKey(each.name())
                        && table.column(each.name()).isEmpty())
                .map(each -> each.name() + " " + each.defaultText().orElse("none"))
                .collect(joining(", "));
        if (!defaults.isEmpty()) {
            findings.source("defaults", defaults);
        }
        findings.source("model", request.function().name());
    }
}
