package org.queuebook.workbook.fresh;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.csv.PlainCsv;
import org.queuebook.workbook.number.DayNumbers;
import org.queuebook.workbook.number.NumberFormat;

/** A table for a sheet or for CSV. Its columns give the value of each row when asked, so nothing is copied. */
public final class NewTable {
    public static final String DATE_AND_TIME = "yyyy-mm-dd hh:mm";

    public static final String DATE = "yyyy-mm-dd";

    private static final double LAST_DAY = 2_958_466;
    private static final DateTimeFormatter PRINTED_DAY = DateTimeFormatter.ofPattern("uuuu-MM-dd", Locale.ROOT);
    private static final DateTimeFormatter PRINTED_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** A column, with its values as cells hold them and as CSV prints them. */
    record TableField(String header, NewStyle style, IntFunction<CellValue> value, IntFunction<CellValue> printed) {}

    final int rows;
    final List<TableField> fields = new ArrayList<>();
    IntPredicate alert = row -> false;

    public NewTable(int rows) {
        this.rows = rows;
    }

    /** Adds a column of text. Empty text gives a blank cell. */
    public NewTable texts(String header, IntFunction<String> text) {
        return values(header, NewStyle.text(Look.BODY), row -> {
            String value = text.apply(row);
            return value.isEmpty() ? CellValue.BLANK : CellValue.of(value);
        });
    }

    /** Adds a column of numbers, shown in a format such as {@code 0.0%}. NaN gives a blank cell. */
    public NewTable numbers(String header, String format, IntToDoubleFunction number) {
        return values(header, NewStyle.number(Look.BODY, format), row -> CellValue.orBlank(number.applyAsDouble(row)));
    }

    /**
     * Adds a column of moments, shown in a format such as {@link #DATE_AND_TIME}. Null gives a blank cell. CSV prints
     * {@code 2027-03-01 08:00}, or only the date if the format shows no hours.
     */
    public NewTable moments(String header, String format, IntFunction<@Nullable LocalDateTime> moment) {
        DateTimeFormatter printed = format.contains("h") ? PRINTED_TIME : PRINTED_DAY;
        fields.add(new TableField(
                header,
                new NewStyle(Look.BODY, format, NewStyle.Side.LEFT),
                row -> {
                    LocalDateTime value = moment.apply(row);
                    return value == null ? CellValue.BLANK : CellValue.of(DayNumbers.of(value, false));
                },
                row -> {
                    LocalDateTime value = moment.apply(row);
                    return value == null ? CellValue.BLANK : CellValue.of(printed.format(value));
                }));
        return this;
    }

    /** Adds a column of any values in a cell's format. CSV prints a date in it as {@link #moments} does. */
    public NewTable formatted(String header, NumberFormat format, IntFunction<CellValue> value) {
        DateTimeFormatter printed = format.meaning() == NumberFormat.Meaning.DATE ? PRINTED_DAY : PRINTED_TIME;
        boolean isDate =
                format.meaning() == NumberFormat.Meaning.DATE || format.meaning() == NumberFormat.Meaning.DATE_TIME;
        fields.add(new TableField(header, NewStyle.number(Look.BODY, format.code()), value, row -> {
            CellValue each = value.apply(row);
            return isDate && each.kind() == CellKind.NUMBER && Math.abs(each.number()) < LAST_DAY
                    ? CellValue.of(printed.format(DayNumbers.moment(each.number(), false)))
                    : each;
        }));
        return this;
    }

    /** Adds a column of any values. */
    public NewTable values(String header, NewStyle style, IntFunction<CellValue> value) {
        fields.add(new TableField(header, style, value, value));
        return this;
    }

    /** Shows some rows in red. */
    public NewTable alertWhere(IntPredicate test) {
        alert = test;
        return this;
    }

    public int size() {
        return rows;
    }

    public List<String> headers() {
        return fields.stream().map(TableField::header).toList();
    }

    /** A row's values as CSV prints them. */
    public List<CellValue> printed(int row) {
        return fields.stream().map(field -> field.printed.apply(row)).toList();
    }

    /** Prints the table with unrounded numbers, and leaves the stream open. */
    public void writeCsv(OutputStream stream) throws IOException {
        PlainCsv csv = new PlainCsv(stream, false);
        fields.forEach(field -> csv.add(field.header));
        csv.endLine();
        for (int row = 0; row < rows; row++) {
            for (TableField field : fields) {
                csv.add(field.printed.apply(row));
            }
            csv.endLine();
        }
        csv.flush();
    }
}
