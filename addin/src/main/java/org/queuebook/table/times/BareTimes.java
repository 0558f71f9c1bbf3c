package org.queuebook.table.times;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Word;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.WrittenNumber;

/** What plain numbers in a column of times mean. It is decided from all of them and from the header. */
public enum BareTimes {
    /** There are none, or they only count the intervals and so tell no length. */
    NONE(""),
    /** Dates such as 03012027, which a spreadsheet stores without their first zero. */
    YEAR_LAST("numbers read as dates"),
    /** Days as spreadsheets count them, with the time as the fraction. */
    SERIALS("numbers read as days"),
    UNIX_SECONDS("numbers read as seconds since 1970"),
    PACKED_DATES("numbers read as yyyymmdd"),
    SHORT_DATES("numbers read as yymmdd"),
    HOURS("numbers read as hours"),
    MINUTES("numbers read as minutes since midnight"),
    /** 8.30 for half past eight. */
    DOTTED("numbers read as hours.minutes"),
    /** 830 for half past eight. */
    PACKED("numbers read as hhmm");

    /** The year 2173. */
    static final double LAST_SERIAL = 100_000;

    private static final double FIRST_SERIAL = 25_600;

    /** The year 1900, written as yyyymmdd. */
    private static final double FIRST_PACKED_DATE = 19_000_000;

    /** The year 2200, written in the same way. */
    private static final double LAST_PACKED_DATE = 22_000_000;

    /** What such a date is multiplied by when hhmm follows it. */
    private static final double WITH_CLOCK = 10_000;

    private final String inWords;

    BareTimes(String inWords) {
        this.inWords = inWords;
    }

    static BareTimes of(RawColumn cells, Phrase header, boolean yearFirst) {
        double[] numbers = IntStream.range(0, yearFirst ? cells.size() : 0)
                .mapToDouble(i -> numberIn(cells, i))
                .filter(number -> number >= 0)
                .toArray();
        long dates = Arrays.stream(numbers).filter(BareTimes::isShortDate).count();
        return dates > 0 && dates >= numbers.length - numbers.length / 10 ? SHORT_DATES : of(cells, header);
    }

    private static boolean isShortDate(double number) {
        double month = Math.floor(number / 100) % 100;
        return number % 1 == 0
                && number > 10_000
                && number < 1_000_000
                && month >= 1
                && month <= 12
                && number % 100 >= 1
                && number % 100 <= 31;
    }

    /** The digits of a date that is packed into a number, as {@link MomentText} reads them. */
    String asText(double number) {
        long whole = (long) number + (this != SHORT_DATES ? 0 : number < 500_000 ? 20_000_000 : 19_000_000);
        String digits = (whole < 10_000_000 ? "0" : "") + whole;
        return digits.length() > 8 ? digits.substring(0, 8) + "T" + digits.substring(8) : digits;
    }

    private static BareTimes of(RawColumn cells, Phrase header) {
        int count = 0;
        int serials = 0;
        int packed = 0;
        int dotted = 0;
        int fractional = 0;
        int small = 0;
        int yearLast = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        boolean onlyDotted = false;
        for (int i = 0; i < cells.size(); i++) {
            double number = numberIn(cells, i);
            if (number >= 0) {
                count++;
                least = Math.min(least, number);
                most = Math.max(most, number);
                double hundredths = 100 * (number % 1);
                long whole = Math.round(hundredths);
                serials += number >= FIRST_SERIAL && number < LAST_SERIAL ? 1 : 0;
                packed += hundredths == 0 && number % 100 < 60 && number % 5 == 0 && number <= 2400 ? 1 : 0;
                dotted += Math.abs(hundredths - whole) < 1e-6 && whole < 60 && whole % 5 == 0 ? 1 : 0;
                onlyDotted |= whole % 25 != 0;
                fractional += hundredths == 0 ? 0 : 1;
                small += number <= 24 ? 1 : 0;
                yearLast += endsInYear(number) ? 1 : 0;
            }
        }
        // One mistyped cell is that row's problem, and does not change how the rest are read.
        int enough = count - count / 10;
        if (count == 0 || serials >= enough) {
            return count == 0 ? NONE : SERIALS;
        }
        if (yearLast >= enough) {
            return YEAR_LAST;
        }
        if (least > FIRST_PACKED_DATE) {
            return most < LAST_PACKED_DATE
                            || (least > FIRST_PACKED_DATE * WITH_CLOCK && most < LAST_PACKED_DATE * WITH_CLOCK)
                    ? PACKED_DATES
                    : UNIX_SECONDS;
        }
        if (packed >= enough && most >= 100 && !header.has(Word.MINUTES)) {
            return PACKED;
        }
        if (header.has(Word.MINUTES) && !header.has(Word.HOURS) && most <= 1440 && small < count && least % 5 == 0) {
            return MINUTES;
        }
        if (small < enough) {
            return NONE;
        }
        if (fractional > 0 && dotted >= enough && onlyDotted) {
            return DOTTED;
        }
        if (fractional > 0 && (most <= 1 || (most < 2 && least < 1 && !header.has(Word.HOURS)))) {
            return SERIALS;
        }
        boolean ofTheClock =
                header.has(Word.HOURS) || header.has(Word.TIME) || header.has(Word.START) || header.has(Word.END);
        return ofTheClock || fractional > 0 ? HOURS : NONE;
    }

    private static boolean endsInYear(double number) {
        double year = number % 10_000;
        return number > 1_010_000
                && number < 31_130_000
                && year % 1 == 0
                && year >= MomentText.FIRST_YEAR_AT_THE_END
                && year <= 2100;
    }

    /** The plain number in a cell, also as text; NaN if there is none, or it is formatted as a date or time. */
    public static double numberIn(RawColumn cells, int at) {
        if (cells.kind(at) == CellKind.NUMBER) {
            return cells.format(at).isTemporal() ? Double.NaN : cells.number(at);
        }
        String text = cells.isFigure(at) ? cells.text(at) : "";
        return WrittenNumber.parse(text, text.indexOf(',') >= 0 ? ',' : '.');
    }

    /** The seconds since midnight of a time of day; absent if the number is none. */
    int seconds(double number) {
        double hours = switch (this) {
            case HOURS -> number;
            case MINUTES -> number / 60;
            case DOTTED -> number % 1 < 0.6 ? Math.floor(number) + number % 1 / 0.6 : Double.NaN;
            case PACKED -> number % 100 < 60 ? Math.floor(number / 100) + number % 100 / 60 : Double.NaN;
            default -> Double.NaN;
        };
        return hours >= 0 && hours < 48 ? (int) Math.round(3600 * hours) : MomentText.ABSENT;
    }

    /** The reading, for the report. */
    String inWords() {
        return inWords;
    }
}
