package org.queuebook.table.words;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.catalog.DurationText;
import org.queuebook.workbook.number.WrittenNumber;

/** Durations in cells: those of {@link DurationText}, also where a program has saved one as a date or a time of day. */
public final class WrittenDuration {
    /** What data frames and databases write before a duration of less than a day. */
    private static final List<String> NO_DAYS = List.of("0 days ", "1899-12-30 ", "1899-12-31 ");

    private static final Pattern TIME_OF_DAY = Pattern.compile("(0?[1-9]|1[0-2])(:\\d\\d)(:[\\d.,]+)? [AP]M");

    private WrittenDuration() {}

    /** The seconds in a text, taking two parts of a clock for minutes and seconds; NaN if it is no duration. */
    public static double seconds(String text, char decimalSign) {
        return DurationText.seconds(bare(text), number -> WrittenNumber.parse(number, decimalSign));
    }

    private static String bare(String text) {
        for (String noDays : NO_DAYS) {
            if (text.startsWith(noDays)) {
                return text.substring(noDays.length());
            }
        }
        // A spreadsheet shows 0:03:05 as a time of day, and saves it so.
        Matcher clock = text.endsWith("M") ? TIME_OF_DAY.matcher(text) : null;
        if (clock != null && clock.matches()) {
            int hours = Integer.parseInt(clock.group(1)) % 12 + (text.endsWith("PM") ? 12 : 0);
            return hours + clock.group(2) + Objects.requireNonNullElse(clock.group(3), ":00");
        }
        return text;
    }

    /** Whether a text is like 3:05, which could be hours and minutes too. */
    public static boolean hasTwoParts(String text) {
        int colon = text.indexOf(':');
        return colon > 0 && colon == text.lastIndexOf(':') && text.length() <= colon + 3;
    }
}
