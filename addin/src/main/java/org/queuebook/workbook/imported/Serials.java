package org.queuebook.workbook.imported;

import static org.queuebook.workbook.number.DayNumbers.MILLISECONDS_A_DAY;

import java.time.LocalDate;
import org.queuebook.workbook.number.DayNumbers;

/** Dates in ISO order as the days that a workbook counts. */
final class Serials {

    private Serials() {}

    /** A date with or without a time, by the clock on the wall. A long duration is written with more than 24 hours. */
    static double ofDate(String text) {
        String[] parts =
                text.strip().replaceFirst("(?:Z|[+-]\\d\\d:\\d\\d)$", "").split("[T:]", -1);
        double seconds = 0;
        for (int part = 1; part <= 3; part++) {
            seconds = 60 * seconds + (part < parts.length ? Double.parseDouble(parts[part]) : 0);
        }
        return (double) DayNumbers.of(LocalDate.parse(parts[0]), false) + 1000 * seconds / MILLISECONDS_A_DAY;
    }

    static String dateFormat(double days, boolean showsTime) {
        return days < 1 ? "h:mm:ss" : showsTime || days % 1 != 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd";
    }
}
