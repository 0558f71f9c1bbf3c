package org.queuebook.workbook.fresh;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.chart.PlottedCells;
import org.queuebook.workbook.fresh.NewTable.TableField;
import org.queuebook.workbook.number.NumberFormat;

/** A table on its sheet, from which charts can take cells. */
public final class PlacedTable {
    private static final int HEADER_HEIGHT = 32;
    private static final int TWO_LINES = 28;
    private static final int WIDEST = 60;

    /** Characters for the indent, and for a filter's button. */
    private static final int MARGIN = 4;

    private final String sheet;
    private final int headerRow;
    private final NewTable table;

    PlacedTable(String sheet, int headerRow, NewTable table) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.table = table;
    }

    /** A column's cells, from one row of data up to but not including another. */
    public PlottedCells cells(String header, int from, int to) {
        int column = table.fields.stream().map(TableField::header).toList().indexOf(header);
        TableField field = table.fields.get(column);
        return new PlottedCells(
                new SheetRange(sheet, new CellRange(headerRow + 1 + from, column, headerRow + to, column)),
                field.style().format(),
                IntStream.range(from, to).mapToObj(field.value()).toList());
    }

    CellRange range() {
        return new CellRange(headerRow, 0, headerRow + table.rows, table.fields.size() - 1);
    }

    /** The characters that each column needs, with its header on at most two lines. */
    List<Integer> widths() {
        return table.fields.stream().map(this::width).toList();
    }

    void write(RowWriter out) {
        out.row(headerRow, HEADER_HEIGHT);
        List<TableField> fields = table.fields;
        for (int column = 0; column < fields.size(); column++) {
            TableField field = fields.get(column);
            out.cell(
                    column,
                    CellValue.of(field.header()),
                    new NewStyle(Look.HEADER, NewStyle.GENERAL, field.style().side()));
        }
        boolean hasTiles = fields.stream().anyMatch(field -> field.style().look() == Look.TILE);
        for (int row = 0; row < table.rows; row++) {
            out.row(headerRow + 1 + row, hasTiles ? TWO_LINES : 0);
            boolean alert = table.alert.test(row);
            for (int column = 0; column < fields.size(); column++) {
                TableField field = fields.get(column);
                CellValue value = field.value().apply(row);
                boolean isGap = hasTiles && value.kind() == CellKind.BLANK;
                out.cell(
                        column,
                        value,
                        alert || isGap ? field.style().with(alert ? Look.ALERT : Look.BODY) : field.style());
            }
        }
    }

    private int width(TableField field) {
        String header = field.header();
        int width = header.length();
        for (int space = header.indexOf(' '); space >= 0; space = header.indexOf(' ', space + 1)) {
            width = Math.min(width, Math.max(space, header.length() - space - 1));
        }
        double largest = 0;
        for (int row = 0; row < table.rows; row++) {
            CellValue value = field.value().apply(row);
            width = Math.max(
                    width, value.text().lines().mapToInt(String::length).max().orElse(0));
            largest = value.kind() == CellKind.NUMBER ? Math.max(largest, Math.abs(value.number())) : largest;
        }
        String format = field.style().format();
        int shown = NumberFormat.of(format).isTemporal()
                ? format.length() + 1
                : String.format(Locale.ROOT, "%,.2f", largest).length() + 1;
        return Math.min(WIDEST, Math.max(width, shown) + MARGIN);
    }
}
