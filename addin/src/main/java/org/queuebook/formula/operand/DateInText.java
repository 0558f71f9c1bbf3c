package org.queuebook.formula.operand;

import static org.queuebook.workbook.number.DayNumbers.SECONDS_A_DAY;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date, a time or both from text, where every English Excel that reads it at all reads it alike. */
public final class DateInText {
    private static final String CLOCK =
            "(?<h>\\d{1,4})(?=:| [ap]m?$)(?::(?<m>\\d{0,4})(?::(?<s>\\d{1,4}))?(?<part>\\.\\d++)?)?"
                    + "(?: (?<half>[ap])m?)?";
    private static final Pattern WITH_TIME = Pattern.compile("(?:(?<date>.*?[^ ]) ++)??" + CLOCK);
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<y>\\d{4})[-/](?<m>\\d\\d?)(?:[-/](?<d>\\d\\d?))?");
    private static final Pattern MONTH_FIRST = Pattern.compile("(?<m>\\d\\d?)[-/](?<d>\\d\\d?)[-/](?<y>\\d\\d|\\d{4})");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(?<d>\\d\\d?)[-/ ]?(?<m>[a-z]{3,9})[-/ ]?(?<y>\\d\\d|\\d{4})");
    private static final Pattern NAME_FIRST =
            Pattern.compile("(?<m>[a-z]{3,9})(?: (?<d>\\d\\d?), |[-/ ]?(?=\\d{4}))(?<y>\\d\\d|\\d{4})");

    /** Groups of digits, or a month among them: a date in some country, or in the present year. */
    private static final Pattern MAY_BE_A_DATE = Pattern.compile("\\d{1,4}(?: ?[-/.] ?\\d{1,4}){1,2}\\.?"
            + "|\\d\\d?[-/. ]++\\p{L}{3,}+[-/., ]++\\d{2,4}"
            + "|[-/., \\d]*+(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-/., \\d]*+");

    /** Spaces beside a separator, and all but one of several. */
    private static final Pattern IDLE_SPACES = Pattern.compile(" (?=[-/ ])|(?<=[-/]) ++");

    /** Two digits below this are a year from 2000 on. */
    private static final int CENTURY_TURN = 30;

    private DateInText() {}

    /**
     * The date's number, with the time as its fraction; NaN if the text is neither.
     *
     * @throws Uncomputable if that depends on the country or on the present year
     */
    public static double read(String written, DateSystem dates) {
        String text = IDLE_SPACES
                .matcher(NumberInText.withoutSpaces(written))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        Matcher timed = WITH_TIME.matcher(text);
        if (!timed.matches()) {
            return date(text, written, dates);
        }
        return (timed.group("date") == null ? 0 : date(timed.group("date"), written, dates)) + time(timed);
    }

    private static double time(Matcher clock) {
        double hours = whole(clock.group("h"));
        double minutes = whole(clock.group("m"));
        double seconds = whole(clock.group("s"));
        double part = clock.group("part") == null ? 0 : Double.parseDouble(clock.group("part"));
        if (clock.group("part") != null && clock.group("s") == null) {
            return (60 * hours + minutes + part) / SECONDS_A_DAY; // 1:30.5 is minutes and seconds.
        }
        int overflows = (hours >= 24 ? 1 : 0) + (minutes >= 60 ? 1 : 0) + (seconds >= 60 ? 1 : 0);
        String half = clock.group("half");
        if (overflows > 1 || (half != null && (hours > 12 || overflows > 0))) {
            return Double.NaN;
        }
        double fromMidnight = half == null ? hours : hours % 12 + (half.equals("p") ? 12 : 0);
        return (3600 * fromMidnight + 60 * minutes + seconds + part) / SECONDS_A_DAY;
    }

    private static double date(String text, String written, DateSystem dates) {
        for (Pattern form : List.of(YEAR_FIRST, MONTH_FIRST, DAY_AND_NAME, NAME_FIRST)) {
            Matcher date = form.matcher(text);
            int month = date.matches() ? month(date.group("m")) : 0;
            if (month == 0) {
                continue;
            }
            int day = date.group("d") == null ? 1 : whole(date.group("d"));
            boolean maySwap = form.equals(MONTH_FIRST) && day <= 12 && day != month;
            if (!maySwap) {
                return serial(date.group("y"), month, day, dates);
            }
        }
        if (MAY_BE_A_DATE.matcher(text).matches()) {
            throw Uncomputable.regional(written);
        }
        return Double.NaN;
    }

    private static double serial(String digits, int month, int day, DateSystem dates) {
        int written = whole(digits);
        int year = digits.length() > 2 ? written : written + (written < CENTURY_TURN ? 2000 : 1900);
        return year >= dates.firstYear() && month <= 12 && day >= 1 && day <= dates.daysIn(year, month)
                ? (double) dates.serial(year, month, day)
                : Double.NaN;
    }

    /** The month that digits or the start of an English name stand for, or 0. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return whole(text);
        }
        for (Month month : Month.values()) {
            if (month.name().toLowerCase(Locale.ROOT).startsWith(text)) {
                return month.getValue();
            }
        }
        return 0;
    }

    private static int whole(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }
}
