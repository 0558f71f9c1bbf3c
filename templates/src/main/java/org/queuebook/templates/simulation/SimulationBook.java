package org.queuebook.templates.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import org.queuebook.catalog.simulation.Estimate;
import org.queuebook.catalog.simulation.Sample;
import org.queuebook.catalog.simulation.Simulation;
import org.queuebook.failure.Check;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.fresh.Look;
import org.queuebook.workbook.fresh.NewSheet;
import org.queuebook.workbook.fresh.NewStyle;
import org.queuebook.workbook.fresh.NewWorkbook;
import org.queuebook.workbook.fresh.RowWriter;

/** The workbook of one simulation. Its first sheet says what was simulated, and the command that repeats it. */
public final class SimulationBook {
    private static final NewStyle PLAIN = NewStyle.plain(NewStyle.GENERAL);
    private static final NewStyle HEADER = NewStyle.number(Look.PLAIN_HEADER, NewStyle.GENERAL);
    private static final NewStyle WORDS = NewStyle.number(Look.PLAIN, NewStyle.GENERAL);
    private static final NewStyle FIGURES = NewStyle.plain("[>=0.001]0.00000;[<=-0.001]-0.00000;0.00E+00");
    private static final int COLUMN_WIDTH = 14;

    private final NewWorkbook workbook = new NewWorkbook();
    private final NewSheet summary =
            workbook.sheet("Summary").landscape().onePage().columnsOf(COLUMN_WIDTH);

    private SimulationBook(Simulation simulation, String command) {
        CellValue title = CellValue.of("Simulation: " + simulation.name());
        summary.row(22, row -> row.cell(0, title, NewStyle.text(Look.PLAIN_TITLE)));
        say(List.of(simulation.purpose(), command));
    }

    /** Writes paths or a pattern: a chart, every row, and the cells behind the chart. */
    public static void write(Simulation.Request request, String command, Sample sample, OutputStream out)
            throws IOException {
        SimulationBook book = new SimulationBook(request.simulation(), command);
        Drawing drawing = Drawing.of(sample, request.simulation().plot(), request.arguments());
        book.note(sample.notes());
        book.say(drawing.omissions());
        book.workbook.sheet("Data").columnsOf(COLUMN_WIDTH).freeze(1).bare(cells -> rows(sample, cells));
        book.summary
                .gap()
                .chart(SampleChart.add(
                        book.workbook, drawing, request, sample.columns().get(0)));
        book.workbook.writeTo(out);
    }

    /** Writes a table of estimates. */
    public static void write(Simulation.Request request, String command, Estimate.Table table, OutputStream out)
            throws IOException {
        SimulationBook book = new SimulationBook(request.simulation(), command);
        book.estimates(table);
        book.workbook.writeTo(out);
    }

    private static void rows(Sample sample, RowWriter out) {
        header(out.row(0, 0), sample.header());
        int next = 1;
        for (double[] values : sample.rows()) {
            numbers(out.row(next++, 0), 0, values, PLAIN);
        }
    }

    private void estimates(Estimate.Table table) {
        say(List.of(table.runs() + " runs. Low and high bound a " + Check.show(100 * table.confidence())
                + "% confidence interval."));
        note(table.notes());
        int last = Estimate.HEADER.size() - 1;
        summary.widen(0, 2 * COLUMN_WIDTH).widen(last, 2 * COLUMN_WIDTH);
        summary.gap().row(0, row -> header(row, Estimate.HEADER));
        for (Estimate estimate : table.rows()) {
            summary.row(0, row -> {
                row.cell(0, CellValue.of(estimate.name()), WORDS);
                numbers(row, 1, estimate.numbers(), FIGURES);
                row.cell(last, CellValue.of(estimate.source()), WORDS);
            });
        }
    }

    private static void header(RowWriter row, List<String> names) {
        for (int column = 0; column < names.size(); column++) {
            row.cell(column, CellValue.of(names.get(column)), HEADER);
        }
    }

    private static void numbers(RowWriter row, int first, double[] values, NewStyle style) {
        for (int i = 0; i < values.length; i++) {
            row.cell(first + i, CellValue.orBlank(values[i]), style);
        }
    }

    private void note(Collection<String> notes) {
        say(notes.stream().map(note -> "Note: " + note + ".").toList());
    }

    private void say(List<String> lines) {
        lines.forEach(line -> summary.row(0, row -> row.cell(0, CellValue.of(line), PLAIN)));
    }
}
