package org.queuebook.formula.builtin.format;

import static org.queuebook.workbook.number.DayNumbers.SECONDS_A_DAY;

import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.queuebook.formula.builtin.format.FormatToken.Role;
import org.queuebook.formula.builtin.math.Rounding;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.DateSystem.CalendarDay;
import org.queuebook.formula.operand.ErrorValue;

/** Writes a date, a time of day or a duration. It is rounded to the second, or to the decimals of it that are shown. */
final class DateLayout {
    private static final int MOST_DECIMALS = 3;
    private static final FormatToken ZERO = new FormatToken(Role.DIGIT, "0");

    private final List<FormatToken> tokens;
    private final boolean twelveHours;
    private final int decimals;

    DateLayout(List<FormatToken> tokens, String code) {
        this.tokens = tokens;
        twelveHours = FormatToken.count(tokens, Role.HALF_DAY) > 0;
        decimals = FormatToken.count(tokens, Role.DIGIT);
        int first = FormatToken.first(tokens, Role.DIGIT);
        boolean followSeconds = first >= 2
                && tokens.get(first - 1).role() == Role.POINT
                && unitNear(first, -1) == 's'
                && tokens.subList(first, first + decimals).stream().allMatch(ZERO::equals);
        int elapsed = FormatToken.count(tokens, Role.ELAPSED);
        if ((decimals > 0 && (!followSeconds || decimals > MOST_DECIMALS))
                || (elapsed > 0 && (elapsed > 1 || twelveHours || !isLedByElapsed()))
                || Stream.of(Role.PERCENT, Role.EXPONENT, Role.GENERAL)
                        .anyMatch(role -> FormatToken.count(tokens, role) > 0)) {
            throw FormatReader.unknown(code);
        }
    }

    /** The number must not be negative. One beyond the last date is {@code #VALUE!}. */
    String show(double days, DateSystem dates) {
        long perSecond = (long) Math.pow(10, decimals);
        double ticks = Rounding.toPlaces(days * (double) (SECONDS_A_DAY * perSecond), 0, RoundingMode.HALF_UP);
        long seconds = (long) ticks / perSecond;
        ErrorValue.VALUE.unless(seconds / SECONDS_A_DAY <= dates.lastDay());
        String fraction = padded((long) ticks % perSecond, decimals);
        StringBuilder text = new StringBuilder();
        int place = 0;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            text.append(
                    switch (token.role()) {
                        case DATE ->
                            isOfTheClock(i)
                                    ? clock(token.text(), seconds)
                                    : calendar(token.text(), seconds / SECONDS_A_DAY, dates);
                        case ELAPSED ->
                            padded(
                                    seconds / secondsIn(token.text()),
                                    token.text().length());
                        case HALF_DAY -> half(token.text(), seconds % SECONDS_A_DAY >= SECONDS_A_DAY / 2);
                        case DIGIT -> fraction.substring(place, ++place);
                        default -> token.text();
                    });
        }
        return text.toString();
    }

    /** Whether the elapsed count comes before all other units, and is not repeated among them. */
    private boolean isLedByElapsed() {
        int index = FormatToken.first(tokens, Role.ELAPSED);
        String unit = tokens.get(index).text().substring(0, 1);
        return unitNear(index, -1) == ' '
                && tokens.stream()
                        .noneMatch(token ->
                                token.role() == Role.DATE && token.text().startsWith(unit));
    }

    /** An m or mm is minutes after hours, and before or after seconds; else it is the month. */
    private boolean isOfTheClock(int index) {
        String unit = tokens.get(index).text();
        if (unit.charAt(0) != 'm') {
            return unit.charAt(0) == 'h' || unit.charAt(0) == 's';
        }
        boolean firstAfterSeconds = unitNear(index, -1) == 's'
                && tokens.subList(0, index).stream()
                        .noneMatch(token ->
                                token.role() == Role.DATE && token.text().startsWith("m"));
        return unit.length() <= 2 && (unitNear(index, -1) == 'h' || unitNear(index, 1) == 's' || firstAfterSeconds);
    }

    /** The letter of the nearest unit in a direction; a space if there is none. */
    private char unitNear(int index, int direction) {
        for (int i = index + direction; i >= 0 && i < tokens.size(); i += direction) {
            if (tokens.get(i).role() == Role.DATE || tokens.get(i).role() == Role.ELAPSED) {
                return tokens.get(i).text().charAt(0);
            }
        }
        return ' ';
    }

    private String clock(String unit, long seconds) {
        long count = seconds / secondsIn(unit);
        long hour = twelveHours ? (count + 11) % 12 + 1 : count % 24;
        return padded(unit.charAt(0) == 'h' ? hour : count % 60, Math.min(2, unit.length()));
    }

    private static long secondsIn(String unit) {
        return switch (unit.charAt(0)) {
            case 'h' -> 3600;
            case 'm' -> 60;
            default -> 1;
        };
    }

    private static String calendar(String unit, long day, DateSystem dates) {
        CalendarDay date = dates.calendar((double) day);
        int length = unit.length();
        if (unit.charAt(0) == 'y') {
            return length <= 2 ? padded(date.year() % 100, 2) : Integer.toString(date.year());
        }
        boolean month = unit.charAt(0) == 'm';
        if (length <= 2) {
            return padded(month ? date.month() : date.day(), length);
        }
        String capitals = month
                ? Month.of(date.month()).name()
                : DayOfWeek.of(dates.weekday(day) + 1).name();
        String name = capitals.charAt(0) + capitals.substring(1).toLowerCase(Locale.ROOT);
        return length == 3 ? name.substring(0, 3) : unit.equals("mmmmm") ? name.substring(0, 1) : name;
    }

    /** A/P keeps the letter case in which it is written, and AM/PM does not. */
    private static String half(String written, boolean afternoon) {
        String both = written.length() > "a/p".length() ? "AM/PM" : written;
        return afternoon ? both.substring(both.indexOf('/') + 1) : both.substring(0, both.indexOf('/'));
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
