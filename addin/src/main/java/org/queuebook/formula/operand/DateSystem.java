package org.queuebook.formula.operand;

import java.time.LocalDate;
import org.queuebook.workbook.number.DayNumbers;

/** How a workbook numbers its days. */
public enum DateSystem {
    /** Day 1 is 1 January 1900. Day 0 is "0 January", and day 60 is a 29 February that never was. */
    FROM_1900,
    /** Day 0 is 1 January 1904. */
    FROM_1904;

    private static final int LAST_YEAR = 9999;
    private static final int FALSE_LEAP_DAY = 60;
    private static final long DAY_0_OF_1900 = DayNumbers.zero(false).toEpochDay();
    private static final long DAY_0_OF_1904 = DayNumbers.zero(true).toEpochDay();

    /** A day as a spreadsheet's calendar names it. */
    public record CalendarDay(int year, int month, int day) {}

    public int firstYear() {
        return this == FROM_1900 ? 1900 : 1904;
    }

    /** The number of 31 December 9999, after which there are no dates. */
    public long lastDay() {
        return serial(LAST_YEAR, 12, 31);
    }

    /** The number of a day, which may be out of range. A month or a day beyond its limits runs on into the next. */
    public long serial(int year, int month, long day) {
        long first = LocalDate.of(year, 1, 1).plusMonths(month - 1L).toEpochDay();
        if (this == FROM_1904) {
            return first - DAY_0_OF_1904 + day - 1;
        }
        long number = first - DAY_0_OF_1900;
        return (number <= FALSE_LEAP_DAY ? number - 1 : number) + day - 1;
    }

    /** The whole number of a date's day; {@code #NUM!} where there is no such day. */
    public long day(double serial) {
        ErrorValue.NUM.unless(serial >= 0 && serial < (double) (lastDay() + 1));
        return (long) serial;
    }

    /** The year, month and day of a date; {@code #NUM!} where there is no such day. */
    public CalendarDay calendar(double serial) {
        long day = day(serial);
        if (this == FROM_1900 && (day == 0 || day == FALSE_LEAP_DAY)) {
            return day == 0 ? new CalendarDay(1900, 1, 0) : new CalendarDay(1900, 2, 29);
        }
        long zero = this == FROM_1904 ? DAY_0_OF_1904 : DAY_0_OF_1900 + (day < FALSE_LEAP_DAY ? 1 : 0);
        LocalDate date = LocalDate.ofEpochDay(zero + day);
        return new CalendarDay(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** A day's place in the week, from 0 for Monday. */
    public int weekday(long day) {
        return Math.floorMod(day + (this == FROM_1900 ? 5 : 4), 7);
    }

    /** The days of a month from 1 to 12. */
    public int daysIn(int year, int month) {
        return (int) (serial(year, month + 1, 1) - serial(year, month, 1));
    }
}
