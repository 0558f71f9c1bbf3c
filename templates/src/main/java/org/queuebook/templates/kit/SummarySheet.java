package org.queuebook.templates.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.queuebook.catalog.NumberText;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Call;
import org.queuebook.formula.Formulas;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.chart.Palette;
import org.queuebook.workbook.fresh.Look;

/** The first sheet: the answer and the status, inputs beside results, then the charts and the notes. */
final class SummarySheet {
    static final String NAME = "Summary";

    private static final int[] WIDTHS = {30, 13, 31, 2, 35, 19, 20};
    private static final int LAST_COLUMN = WIDTHS.length - 1;
    private static final int INPUTS = 0;
    private static final int RESULTS = 4;
    private static final int ANSWER_ROW = 2;
    private static final int STATUS_ROW = 3;
    private static final int CHART_ROWS = 17;
    private static final int LETTERS_A_LINE = 175;
    private static final float LINE_POINTS = 17;

    private final Page page;
    private final Book book;
    private final List<XSSFChart> frames = new ArrayList<>();
    private int row = STATUS_ROW + 1;

    SummarySheet(Page page, Book book) {
        this.page = page;
        this.book = book;
    }

    /** Writes the sheet, and returns an empty frame for each of the book's charts. */
    List<XSSFChart> write(String status, String url) {
        for (int column = 0; column < WIDTHS.length; column++) {
            page.width(column, WIDTHS[column]);
        }
        top(status);
        heading(INPUTS, INPUTS + 2, "Inputs: the yellow cells" + otherInputs());
        heading(RESULTS, LAST_COLUMN, "Results");
        row += 2 + Math.max(inputs(), results());
        charts();
        heading(0, LAST_COLUMN, "Assumptions");
        book.notes.forEach(this::paragraph);
        row += 2;
        calculation(url);
        page.sheet.createFreezePane(0, STATUS_ROW + 1);
        page.print(row, LAST_COLUMN, false, 1);
        return frames;
    }

    private void top(String status) {
        purpose(page.title(book.title));
        XSSFCell answer = page.span(ANSWER_ROW, 0, LAST_COLUMN, page.styles.of(Look.ANSWER));
        answer.setCellFormula("IFERROR(" + book.answer + ",\"No answer yet: see the status below.\")");
        page.height(ANSWER_ROW, 42);
        page.name("QueuebookAnswer", answer);
        XSSFCell statusCell = page.status(STATUS_ROW, LAST_COLUMN);
        statusCell.setCellFormula(status);
        page.name(Status.NAME, statusCell);
    }

    /** The data are called synthetic until the user gives theirs, or types them over the example. */
    private void purpose(XSSFCell cell) {
        Values values = book.values();
        Optional<Input> example = values.data().filter(input -> !values.isGiven(input.name()));
        String rest = values.hasExamples() ? " Check the inputs that you did not give." : "";
        if (example.isEmpty()) {
            cell.setCellValue(book.purpose + "." + rest);
            return;
        }
        List<String> unchanged = new ArrayList<>(List.of("TRUE"));
        if (example.get().isSingle()) {
            unchanged.add(sumsTo(example.get().name(), values.list(example.get().name())));
        } else {
            book.tables.forEach(table -> table.columns().stream()
                    .filter(column -> column.input.equals(example))
                    .forEach(column -> unchanged.add(sumsTo(table.all(column.key), column.values))));
        }
        cell.setCellFormula(Sentence.literal(book.purpose + ".") + "&IF(IFERROR(AND(" + String.join(",", unchanged)
                + "),FALSE),\" Example data are synthetic.\",\"\")");
    }

    private static String sumsTo(String name, List<CellValue> values) {
        double sum = values.stream().mapToDouble(CellValue::number).sum();
        return "ROUND(SUM(" + name + ")-(" + NumberText.exact(sum) + "),6)=0";
    }

    private String otherInputs() {
        List<String> sheets = book.tables.stream()
                .filter(Table::hasInputs)
                .map(table -> table.name)
                .toList();
        if (sheets.size() > 2) {
            return ", here and on the other sheets";
        }
        return sheets.isEmpty() ? "" : ", here and on " + String.join(" and ", sheets);
    }

    private int inputs() {
        List<Input> inputs = book.values().singles();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            XSSFCell cell = line(row + 1 + i, INPUTS, input.label(), Look.INPUT, input.format(), input.unit());
            Page.put(cell, book.values().single(input.name()));
            page.name(input.name(), cell);
            CellRangeAddress place = CellRangeAddress.valueOf(cell.getReference());
            page.validate(place, input);
            page.colour(place, "NOT(" + input.holdsIn(cell.getReference()) + ")", Palette.RED, Palette.PALE_RED);
        }
        return inputs.size();
    }

    private int results() {
        for (int i = 0; i < book.results.size(); i++) {
            Book.Result result = book.results.get(i);
            XSSFCell cell = line(row + 1 + i, RESULTS, result.label(), Look.STRONG, result.format(), result.unit());
            cell.setCellFormula("IF(" + Status.INPUT_PROBLEM + "=\"\"," + result.formula() + ",NA())");
            page.name(result.name(), cell);
        }
        return book.results.size();
    }

    /** Two to a row; one that is left over takes the whole width. */
    private void charts() {
        int count = book.charts.size();
        boolean left = true;
        for (int i = 0; i < count; i++) {
            int end = left && i < count - 1 ? RESULTS - 1 : WIDTHS.length;
            XSSFClientAnchor anchor = new XSSFClientAnchor(0, 0, 0, 0, left ? 0 : RESULTS, row, end, row + CHART_ROWS);
            XSSFChart frame = page.sheet.createDrawingPatriarch().createChart(anchor);
            frame.getGraphicFrame().setName(book.charts.get(i).title);
            frames.add(frame);
            left = end == WIDTHS.length;
            row += left ? CHART_ROWS + 1 : 0;
        }
    }

    private void calculation(String url) {
        heading(0, LAST_COLUMN, "How this workbook calculates");
        paragraph(
                switch (book.kind) {
                    case SERVICE ->
                        "Formulas ask the Queuebook service. Start it with \"queuebook serve\", then allow the calls:"
                                + " Enable Content in Excel on Windows, Allow updating in LibreOffice. Until something"
                                + " is recalculated, you see the stored values. " + Call.ASKING_AGAIN
                                + " \"queuebook fill\" computes a saved workbook with no service.";
                    case NAMED ->
                        "The QUEUE.* formulas are computed by LibreOffice with Queuebook's extension, by \"queuebook"
                                + " fill\", and by Apache POI with the add-in. Excel does not know them, and shows an"
                                + " error once it recalculates: for Excel, make this template with lambda or service"
                                + " formulas.";
                    case LAMBDA ->
                        "The QUEUE.* functions are saved in this workbook as named LAMBDAs, so in Excel 365 and 2024"
                                + " they need no service, macro or install. They cover up to 10,000 erlangs."
                                + " \"queuebook fill\" computes a saved workbook too.";
                    case NATIVE ->
                        "Formulas use built-in functions alone, so they need no service and no macros. They cover"
                                + " Erlang B and C: nobody hangs up.";
                    case VALUES ->
                        "Every result is a fixed number. For other inputs, run \"queuebook template\" again with "
                                + Remedy.of("set") + ", or with " + Remedy.of("formulas", "service")
                                + " for a live workbook.";
                });
        if (book.kind == Formulas.SERVICE || book.kind == Formulas.NAMED) {
            setting("Service address", Call.URL_NAME, CellValue.of(url), "as \"queuebook serve\" prints it");
        }
        if (book.kind == Formulas.SERVICE) {
            setting("Refresh number", Call.REFRESH_NAME, CellValue.of(1), "change it to ask the service again");
        }
    }

    private void setting(String label, String name, CellValue value, String hint) {
        page.height(++row, LINE_POINTS);
        page.text(row, 0, Look.BODY, label);
        XSSFCell cell = page.span(row, 1, 2, page.styles.of(Look.INPUT));
        Page.put(cell, value);
        page.name(name, cell);
        page.text(row, 3, Look.QUIET, hint);
    }

    private XSSFCell line(int at, int column, String label, Look look, Format format, String unit) {
        page.height(at, LINE_POINTS);
        page.text(at, column, Look.BODY, label);
        page.text(at, column + 2, Look.UNIT, unit);
        return page.cell(at, column + 1, page.styles.of(look, format, HorizontalAlignment.RIGHT));
    }

    private void heading(int first, int last, String text) {
        page.height(row, 20);
        page.span(row, first, last, page.styles.of(Look.HEADING)).setCellValue(text);
    }

    /** A merged cell does not grow with its text, so the height is estimated. */
    private void paragraph(String text) {
        page.span(++row, 0, LAST_COLUMN, page.styles.of(Look.PARAGRAPH)).setCellValue(text);
        page.height(row, 4f + 13 * (1 + Math.floorDiv(text.length(), LETTERS_A_LINE)));
    }
}
