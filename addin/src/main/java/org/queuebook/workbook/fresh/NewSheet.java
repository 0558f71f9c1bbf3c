package org.queuebook.workbook.fresh;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.chart.NativeChart;

/** A sheet of a new workbook. Each call adds something below the last. It prints one page wide, on A4. */
public final class NewSheet {
    static final int ROW_HEIGHT = 15;
    static final int CHART_ROWS = 15;

    /** The least width of a sentence or a chart, in characters. */
    private static final int LEAST_SPAN = 95;

    /** The tallest row that Excel allows, in points. */
    private static final int TALLEST = 409;

    /** A chart, and the row of its top edge. */
    record AnchoredChart(NativeChart chart, int row) {}

    final String name;
    final List<Consumer<RowWriter>> blocks = new ArrayList<>();
    final SortedMap<Integer, Integer> widths = new TreeMap<>();
    final List<AnchoredChart> charts = new ArrayList<>();
    final List<Integer> pageBreaks = new ArrayList<>();

    @Nullable
    CellRange mainTable;

    final List<CellRange> heatMaps = new ArrayList<>();

    /** The job whose side results it holds, or empty. */
    String job = "";

    int frozenRows;

    /** The characters in a column that has no width of its own. */
    int baseWidth = 8;

    boolean landscape;
    boolean onePage;
    boolean hidden;
    boolean bare;

    private int nextRow;

    NewSheet(String name) {
        this.name = name;
    }

    public NewSheet landscape() {
        landscape = true;
        return this;
    }

    /** Shrinks it to one printed page. */
    public NewSheet onePage() {
        onePage = true;
        return this;
    }

    /** Keeps the top rows in view. */
    public NewSheet freeze(int rows) {
        frozenRows = rows;
        return this;
    }

    /** Sets the width of the columns that are not widened, in characters. */
    public NewSheet columnsOf(int characters) {
        baseWidth = characters;
        return this;
    }

    /** Marks it as holding what a job has to add to its main table, so that the next job does not take it for its input. */
    public NewSheet aside(String jobName) {
        job = jobName;
        return this;
    }

    public NewSheet hide() {
        hidden = true;
        return this;
    }

    /** Makes a column at least so many characters wide. Tables do this for their own columns. */
    public NewSheet widen(int column, int characters) {
        widths.merge(column, characters, Math::max);
        return this;
    }

    public NewSheet title(String text) {
        return say(Look.TITLE, text);
    }

    /** Adds a heading, after an empty row. */
    public NewSheet heading(String text) {
        return gap().say(Look.HEADING, text);
    }

    /** Adds text across the sheet, in a row that is tall enough for it if the look wraps. */
    public NewSheet say(Look look, String text) {
        int row = nextRow++;
        blocks.add(out -> {
            int columns = spannedColumns();
            // Widths count digits of 11 points, which are a little wider than the average letter.
            int lines = look.wraps() ? 1 + text.length() * look.points() / (11 * span()) : 1;
            out.row(row, Math.min(TALLEST, lines * (look.points() + 4) + look.points() - 6));
            for (int column = 0; column < columns; column++) {
                out.cell(column, column == 0 ? CellValue.of(text) : CellValue.BLANK, NewStyle.text(look));
            }
            if (columns > 1) {
                out.merge(new CellRange(row, 0, row, columns - 1));
            }
        });
        return this;
    }

    /** Adds a label, a number in a format, and a remark that may be empty. NaN gives a blank cell. */
    public NewSheet figure(String label, double number, String format, String remark) {
        int row = nextRow++;
        blocks.add(out -> {
            out.row(row, 0).cell(0, CellValue.of(label), NewStyle.text(Look.BODY));
            out.cell(1, CellValue.orBlank(number), NewStyle.number(Look.STRONG, format));
            out.cell(2, remark.isEmpty() ? CellValue.BLANK : CellValue.of(remark), NewStyle.text(Look.QUIET));
        });
        return widen(0, label.length() + 3).widen(1, 15);
    }

    /** Adds a row whose cells the caller writes. Its height is in points, or 0 for the usual one. */
    public NewSheet row(double height, Consumer<RowWriter> cells) {
        int row = nextRow++;
        blocks.add(out -> cells.accept(out.row(row, height)));
        return this;
    }

    public NewSheet gap() {
        nextRow++;
        return this;
    }

    /** Starts a new printed page. */
    public NewSheet pageBreak() {
        pageBreaks.add(nextRow);
        return this;
    }

    public PlacedTable table(NewTable table) {
        if (nextRow + table.rows >= CellAddress.MAX_ROWS) {
            throw QueuebookException.tooLarge(Message.of(
                    "the result has " + table.rows
                            + " rows, which is more than a sheet holds; write it as text, as with ",
                    Remedy.of("output", "result.csv")));
        }
        PlacedTable placed = new PlacedTable(name, nextRow, table);
        List<Integer> needed = placed.widths();
        for (int column = 0; column < needed.size(); column++) {
            widen(column, needed.get(column));
        }
        blocks.add(placed::write);
        nextRow += placed.range().rows();
        return placed;
    }

    /** Adds the table that the sheet is for. Its header stays in view, has a filter, and is printed on every page. */
    public PlacedTable mainTable(NewTable table) {
        PlacedTable placed = table(table);
        mainTable = placed.range();
        freeze(mainTable.firstRow() + 1);
        return placed;
    }

    /** Adds a table whose cells, after the first column, are shaded the darker the larger they are. */
    public NewSheet heatMap(NewTable table) {
        CellRange all = table(table).range();
        heatMaps.add(new CellRange(all.firstRow() + 1, 1, all.lastRow(), all.lastColumn()));
        return this;
    }

    /** Adds a chart across the sheet. Three fit on an upright page, and two on a landscape one. */
    public NewSheet chart(NativeChart chart) {
        charts.add(new AnchoredChart(chart, nextRow));
        nextRow += (chart.isGraph() ? NativeChart.GRAPH_HEIGHT / ROW_HEIGHT : CHART_ROWS) + 1;
        return this;
    }

    /** Makes this a sheet with gridlines and no print setup, whose cells the caller streams when it is written. */
    public NewSheet bare(Consumer<RowWriter> cells) {
        blocks.add(cells);
        bare = true;
        return this;
    }

    /** The columns that sentences and charts cover. */
    int spannedColumns() {
        int columns = widths.isEmpty() ? 1 : widths.lastKey() + 1;
        while (widthOf(columns) < LEAST_SPAN) {
            columns++;
        }
        return columns;
    }

    private int span() {
        return widthOf(spannedColumns());
    }

    private int widthOf(int columns) {
        int width = 0;
        for (int column = 0; column < columns; column++) {
            width += widths.getOrDefault(column, baseWidth + 1);
        }
        return width;
    }
}
