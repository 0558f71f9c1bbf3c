package org.queuebook.workbook.xlsx;

import static org.queuebook.workbook.number.DayNumbers.MILLISECONDS_A_DAY;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.number.DayNumbers;
import org.queuebook.workbook.number.NumberFormat;

/** Turns the ISO 8601 text of a date cell into the day count that other cells hold. */
final class IsoDates {

    /** The 1900 system counts a 29 February 1900, so earlier days are one less than their distance from its epoch. */
    private static final int MARCH_1900 = 61;

    private static final Pattern MOMENT = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)?[T ]?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?\\d*(?:Z|[+-]\\d\\d:?\\d\\d)?");

    private IsoDates() {}

    /** Sets a cell to a date, a time or a duration, with a format that says so; to the text if it is none of them. */
    static void read(String text, boolean date1904, Cell cell) {
        Matcher moment = MOMENT.matcher(text.strip());
        try {
            if (moment.matches() && (moment.group(1) != null || moment.group(2) != null)) {
                String date = moment.group(1);
                String time = moment.group(2);
                double days = date == null ? 0 : days(LocalDate.parse(date), date1904);
                double part = time == null ? 0 : LocalTime.parse(time).toNanoOfDay() / 1e6 / MILLISECONDS_A_DAY;
                set(cell, days + part, date == null ? "h:mm:ss" : time == null ? "yyyy-mm-dd" : "yyyy-mm-dd h:mm:ss");
            } else {
                set(cell, Duration.parse(text.strip()).toMillis() / MILLISECONDS_A_DAY, "[h]:mm:ss");
            }
        } catch (DateTimeException | ArithmeticException notADate) {
            cell.setText(text);
        }
    }

    private static double days(LocalDate date, boolean date1904) {
        long days = DayNumbers.of(date, date1904);
        return (double) (!date1904 && days > 0 && days < MARCH_1900 ? days - 1 : days);
    }

    private static void set(Cell cell, double days, String format) {
        cell.setNumber(days);
        if (!cell.format().isTemporal()) {
            cell.setFormat(NumberFormat.of(format));
        }
    }
}
