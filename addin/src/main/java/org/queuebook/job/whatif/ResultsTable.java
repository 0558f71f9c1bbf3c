package org.queuebook.job.whatif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.formulas.Readout;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.chart.NativeChart;
import org.queuebook.workbook.chart.SeriesMark;
import org.queuebook.workbook.fresh.NewSheet;
import org.queuebook.workbook.fresh.NewStyle;
import org.queuebook.workbook.fresh.NewTable;
import org.queuebook.workbook.fresh.NewWorkbook;
import org.queuebook.workbook.fresh.PlacedTable;
import org.queuebook.workbook.number.NumberFormat;

/** What was read back from each workbook or scenario. A value that is in doubt stands only in its row's note. */
public final class ResultsTable {
    static final String SHEET = "Results";
    static final String NOTE = "Note";

    private static final int MOST_CHARTS = 6;

    /** With more rows than this, bars could not be told apart. */
    private static final int MOST_BARS = 40;

    private static final int MOST_IN_A_NOTE = 5;

    private final String labelHeader;
    private final List<ResultsRow> rows;

    /**
     * One workbook or scenario.
     *
     * @param remarks what else there is to say of it
     */
    public record ResultsRow(String label, List<Readout> inputs, List<Readout> answers, List<String> remarks) {
        static ResultsRow failed(String label, List<Readout> inputs, QueuebookException refusal) {
            return new ResultsRow(label, inputs, List.of(), List.of(refusal.getMessage()));
        }

        public String note() {
            List<String> all = Stream.concat(
                            answers.stream()
                                    .filter(each -> !each.doubt().isEmpty())
                                    .map(ResultsTable::inDoubt),
                            remarks.stream())
                    .toList();
            String more = all.size() > MOST_IN_A_NOTE ? "; and " + (all.size() - MOST_IN_A_NOTE) + " more" : "";
            return String.join("; ", all.subList(0, Math.min(all.size(), MOST_IN_A_NOTE))) + more;
        }
    }

    ResultsTable(String labelHeader, List<ResultsRow> rows) {
        this.labelHeader = labelHeader;
        this.rows = List.copyOf(rows);
    }

    public String labelHeader() {
        return labelHeader;
    }

    public List<ResultsRow> rows() {
        return rows;
    }

    /** Words for a value that is in doubt. */
    static String inDoubt(Readout readout) {
        return readout.label() + " " + readout.doubt()
                + (readout.value().kind() == CellKind.BLANK
                        ? ""
                        : " (it shows " + readout.value().shown() + ")");
    }

    void writeCsv(OutputStream stream) throws IOException {
        table(new ArrayList<>()).writeCsv(stream);
    }

    /** The table, and a chart for each of the first answers that are numbers. */
    void writeWorkbook(OutputStream stream) throws IOException {
        List<String> plotted = new ArrayList<>();
        NewWorkbook book = new NewWorkbook();
        PlacedTable placed = book.sheet(SHEET).landscape().mainTable(table(plotted));
        if (!plotted.isEmpty()) {
            NewSheet charts = book.sheet("Charts");
            for (String header : plotted.subList(0, Math.min(plotted.size(), MOST_CHARTS))) {
                String format = column(ResultsRow::answers)
                        .getOrDefault(header, NumberFormat.GENERAL)
                        .code();
                charts.chart(new NativeChart(
                                header,
                                new NativeChart.Axis(labelHeader, NewStyle.GENERAL),
                                new NativeChart.Axis("", format))
                        .add(
                                rows.size() > MOST_BARS ? SeriesMark.LINE : SeriesMark.BARS,
                                header,
                                placed.cells(labelHeader, 0, rows.size()),
                                placed.cells(header, 0, rows.size()))
                        .labelEvery((rows.size() - 1) / MOST_BARS + 1));
            }
        }
        book.writeTo(stream);
    }

    private NewTable table(List<String> plotted) {
        NewTable table = new NewTable(rows.size())
                .texts(labelHeader, row -> rows.get(row).label());
        Map<String, NumberFormat> answers = column(ResultsRow::answers);
        Map<String, NumberFormat> all = column(ResultsRow::inputs);
        all.keySet().removeAll(answers.keySet());
        all.putAll(answers);
        List<Map<String, CellValue>> values =
                rows.stream().map(ResultsTable::soundValues).toList();
        all.forEach((header, format) -> {
            IntFunction<CellValue> value = row -> values.get(row).getOrDefault(header, CellValue.BLANK);
            boolean onlyNumbers =
                    IntStream.range(0, rows.size()).mapToObj(value).noneMatch(each -> each.kind() == CellKind.TEXT);
            table.formatted(header, format, value);
            if (answers.containsKey(header) && onlyNumbers && !format.isTemporal()) {
                plotted.add(header);
            }
        });
        return table.texts(NOTE, row -> rows.get(row).note())
                .alertWhere(row -> !rows.get(row).note().isEmpty());
    }

    /** The labels in the order in which they first come, each with the first format that it has. */
    private Map<String, NumberFormat> column(Function<ResultsRow, List<Readout>> part) {
        Map<String, NumberFormat> formats = new LinkedHashMap<>();
        rows.forEach(row -> part.apply(row)
                .forEach(each -> formats.merge(
                        each.label(),
                        each.format(),
                        (first, next) -> first.equals(NumberFormat.GENERAL) ? next : first)));
        return formats;
    }

    private static Map<String, CellValue> soundValues(ResultsRow row) {
        Map<String, CellValue> values = new HashMap<>();
        Stream.concat(row.inputs().stream(), row.answers().stream())
                .forEach(each -> values.put(each.label(), each.doubt().isEmpty() ? each.value() : CellValue.BLANK));
        return values;
    }
}
