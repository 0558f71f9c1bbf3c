package org.queuebook.workbook.csv;

import static org.queuebook.workbook.number.DayNumbers.SECONDS_A_DAY;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.DayNumbers;
import org.queuebook.workbook.number.NumberFormat.Meaning;

/** Prints cells as comma-separated UTF-8, with unrounded numbers and with dates and times in ISO order. */
public final class PlainCsv {

    /** The day after 31 December 9999, past which a spreadsheet shows no date. */
    private static final double DAYS_SHOWN = 2_958_466;

    private final CsvWriter writer;
    private final LocalDate dayZero;
    private final List<String> line = new ArrayList<>();

    /** Starts a table whose dates count days in the 1904 system or in the usual one. */
    public PlainCsv(OutputStream stream, boolean date1904) {
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(stream);
        dayZero = DayNumbers.zero(date1904);
    }

    /** Adds text to the line, behind an apostrophe where it would not stay text. */
    public void add(String text) {
        line.add(CsvText.inert(text));
    }

    /** Adds a value that has no format. */
    public void add(CellValue value) {
        line.add(value.kind() == CellKind.TEXT ? CsvText.inert(value.text()) : value.toString());
    }

    /** Adds a cell's value to the line. */
    public void add(Cell cell) {
        if (cell.kind() == CellKind.NUMBER
                && cell.format().isTemporal()
                && cell.number() >= 0
                && cell.number() < DAYS_SHOWN) {
            line.add(temporal(cell.number(), cell.format().meaning()));
        } else {
            add(cell.value());
        }
    }

    /** Prints the line and starts the next. */
    public void endLine() throws IOException {
        try {
            writer.writeRecord(line);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        line.clear();
    }

    /** Hands all lines to the stream, and leaves it open. */
    public void flush() throws IOException {
        writer.flush();
    }

    private String temporal(double days, Meaning meaning) {
        long seconds = Math.round(days * SECONDS_A_DAY);
        // A time format hides the date of a full timestamp, but a count of a few days is a time past midnight.
        if (meaning == Meaning.ELAPSED || (meaning == Meaning.TIME && days < 366)) {
            return clock(seconds);
        }
        String date = dayZero.plusDays(seconds / SECONDS_A_DAY).toString();
        return meaning == Meaning.DATE && seconds % SECONDS_A_DAY == 0
                ? date
                : date + " " + clock(seconds % SECONDS_A_DAY);
    }

    private static String clock(long seconds) {
        return twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}
