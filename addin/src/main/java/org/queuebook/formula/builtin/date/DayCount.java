package org.queuebook.formula.builtin.date;

import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.DateSystem.CalendarDay;
import org.queuebook.formula.operand.ErrorValue;

/** A convention for counting the days between two dates, and the days of a year. They stand in the order of Excel's "basis". */
enum DayCount {
    US_30_360,
    ACTUAL_ACTUAL,
    ACTUAL_360,
    ACTUAL_365,
    EUROPEAN_30_360;

    /** The convention with a basis from 0 to 4; else {@code #NUM!}. */
    static DayCount of(double basis) {
        ErrorValue.NUM.unless(basis >= 0 && basis < values().length);
        return values()[(int) basis];
    }

    /** The days from one day to a later one, as {@code YEARFRAC} counts them. */
    long days(long start, long end, DateSystem dates) {
        if (this != US_30_360 && this != EUROPEAN_30_360) {
            return end - start;
        }
        CalendarDay from = dates.calendar((double) start);
        CalendarDay to = dates.calendar((double) end);
        if (this == EUROPEAN_30_360) {
            return inMonthsOf30(from, Math.min(from.day(), 30), to, Math.min(to.day(), 30));
        }
        if (endsFebruary(from, dates)) {
            return inMonthsOf30(from, 30, to, endsFebruary(to, dates) ? 30 : to.day());
        }
        return usDays360(start, end, dates);
    }

    /** The length of a year for the span from one day to a later one. */
    double daysInYear(long start, long end, DateSystem dates) {
        return switch (this) {
            case US_30_360, ACTUAL_360, EUROPEAN_30_360 -> 360;
            case ACTUAL_365 -> 365;
            case ACTUAL_ACTUAL -> actualYear(start, end, dates);
        };
    }

    /** The years between two days, in either order, as {@code YEARFRAC} gives them. */
    double years(long one, long other, DateSystem dates) {
        long start = Math.min(one, other);
        long end = Math.max(one, other);
        return (double) days(start, end, dates) / daysInYear(start, end, dates);
    }

    /** The American count of {@code DAYS360}, which differs from {@link #US_30_360} after the last day of February. */
    static long usDays360(long start, long end, DateSystem dates) {
        CalendarDay from = dates.calendar((double) start);
        CalendarDay to = dates.calendar((double) end);
        int first = endsFebruary(from, dates) ? 30 : Math.min(from.day(), 30);
        return inMonthsOf30(from, first, to, first == 30 ? Math.min(to.day(), 30) : to.day());
    }

    private static long inMonthsOf30(CalendarDay from, int firstDay, CalendarDay to, int lastDay) {
        return 360L * (to.year() - from.year()) + 30L * (to.month() - from.month()) + lastDay - firstDay;
    }

    private static boolean endsFebruary(CalendarDay date, DateSystem dates) {
        return date.month() == 2 && date.day() == dates.daysIn(date.year(), 2);
    }

    /** Up to a year across a new year, it is 366 if the span holds a 29 February. Else it is the mean of the years touched. */
    private static double actualYear(long start, long end, DateSystem dates) {
        CalendarDay from = dates.calendar((double) start);
        CalendarDay to = dates.calendar((double) end);
        boolean beforeAnniversary = to.month() < from.month() || (to.month() == from.month() && to.day() <= from.day());
        if (to.year() == from.year() + 1 && beforeAnniversary) {
            boolean leapDay = (dates.daysIn(from.year(), 2) == 29 && from.month() <= 2)
                    || (dates.daysIn(to.year(), 2) == 29 && end >= dates.serial(to.year(), 2, 29));
            return leapDay ? 366 : 365;
        }
        long days = dates.serial(to.year() + 1, 1, 1) - dates.serial(from.year(), 1, 1);
        return (double) days / (to.year() - from.year() + 1);
    }
}
