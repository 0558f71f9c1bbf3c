package org.queuebook.workbook.number;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * Dates and times as a workbook holds them: days from a day 0, with the time as their fraction. Before March 1900
 * Excel's own numbers are one less, because it counts a 29 February 1900 that never was.
 */
public final class DayNumbers {
    public static final int SECONDS_A_DAY = 86_400;
    public static final double MILLISECONDS_A_DAY = 1000.0 * SECONDS_A_DAY;

    private static final LocalDate ZERO_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate ZERO_1904 = LocalDate.of(1904, 1, 1);

    private DayNumbers() {}

    /** The date whose number is 0. */
    public static LocalDate zero(boolean date1904) {
        return date1904 ? ZERO_1904 : ZERO_1900;
    }

    /** The number of a date. */
    public static long of(LocalDate date, boolean date1904) {
        return date.toEpochDay() - zero(date1904).toEpochDay();
    }

    /** The number of a moment, in whole seconds. */
    public static double of(LocalDateTime moment, boolean date1904) {
        return (double) Duration.between(zero(date1904).atStartOfDay(), moment).toSeconds() / SECONDS_A_DAY;
    }

    /** The moment that a number stands for, to the nearest second. */
    public static LocalDateTime moment(double days, boolean date1904) {
        return zero(date1904).atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    }
}
