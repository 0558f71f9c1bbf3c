package org.queuebook.model.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuebook.model.forecast.SetAside.Cause;

/** What the day of the month, a holiday, the day after one, and last year's season do to a day's calls. */
final class CalendarFactors {
    private static final int YEAR = 364;

    /** Days of the month are told apart up to this many from its start, and the rest are counted from its end. */
    private static final int FROM_THE_START = 20;

    private static final int PLACES = 31;

    /** Each factor starts from 1 with the weight of this many days. */
    private static final double PRIOR_DAYS = 3;

    /** A holiday that keeps its weekday falls up to so many days from its date in an earlier year. */
    private static final int HOLIDAY_SHIFT = 7;

    private final History history;
    private final UsableDays days;
    private final DailySeries series;
    private final Holidays holidays;
    private final double[] ofMonth = new double[PLACES];
    private final double afterClosing;

    CalendarFactors(History history, UsableDays days, DailySeries series, Holidays holidays) {
        this.history = history;
        this.days = days;
        this.series = series;
        this.holidays = holidays;
        double[] departures = new double[PLACES];
        double[] weights = new double[PLACES];
        double surplus = 0;
        int reopenings = 0;
        for (int day = 0; day < history.days(); day++) {
            if (followsClosing(day) && days.cause(day) == null && series.expected(day) > 0) {
                surplus += RobustStatistics.clip(history.total(day) / series.expected(day) - 1, -0.5, 0.5);
                reopenings++;
            } else if (!Double.isNaN(series.value(day))) {
                for (int step = -2; step <= 2; step++) {
                    int place = Math.floorMod(placeInMonth(day) + step, PLACES);
                    double weight = 1 - Math.abs(step) / 3.0;
                    departures[place] += weight * (series.value(day) / series.local(day) - 1);
                    weights[place] += weight;
                }
            }
        }
        this.afterClosing = 1 + surplus / (reopenings + 1);
        Arrays.setAll(ofMonth, place -> 1 + departures[place] / (weights[place] + PRIOR_DAYS));
    }

    double dayOfMonth(int day) {
        return ofMonth[placeInMonth(day)];
    }

    /** The factor of the first open day after a holiday or a closed day; 1 for any other. */
    double reopening(int day) {
        return followsClosing(day) ? afterClosing : 1;
    }

    /** Whether the history reaches far enough back to set its last quarter beside the year before. */
    boolean hasSeason() {
        return history.days() >= YEAR + 91;
    }

    /** The level on the same day of the latest year that the history has. */
    double season(int day) {
        int then = day - YEAR;
        while (then >= history.days()) {
            then -= YEAR;
        }
        return series.local(Math.max(0, then));
    }

    /**
     * A holiday's factor: as stated, else that of the past holiday nearest to the same date in an earlier year, else
     * the median of all past ones. NaN if there is none to learn from.
     */
    double holiday(int day) {
        double stated = holidays.stated(history.date(day));
        if (!Double.isNaN(stated)) {
            return stated;
        }
        for (int away = 0; away <= 2 * HOLIDAY_SHIFT; away++) {
            for (int years = 1; years <= 2; years++) {
                int shift = away % 2 == 0 ? -away / 2 : (away + 1) / 2;
                double past = pastHoliday(history.dayOf(history.date(day).minusYears(years)) + shift);
                if (!Double.isNaN(past)) {
                    return past;
                }
            }
        }
        return RobustStatistics.median(IntStream.range(0, history.days())
                .mapToDouble(this::pastHoliday)
                .toArray());
    }

    private double pastHoliday(int day) {
        return day >= 0 && day < history.days() && days.cause(day) == Cause.HOLIDAY && series.expected(day) > 0
                ? history.total(day) / series.expected(day)
                : Double.NaN;
    }

    private boolean followsClosing(int day) {
        int before = lastOpenWeekdayBefore(day);
        return !holidays.has(history.date(day))
                && (holidays.has(history.date(before)) || (isEmpty(before) && !isEmpty(lastOpenWeekdayBefore(before))));
    }

    private boolean isEmpty(int day) {
        return day >= 0
                && day < history.days()
                && (days.cause(day) == Cause.NO_ROWS || days.cause(day) == Cause.NO_CALLS);
    }

    private int lastOpenWeekdayBefore(int day) {
        int before = day - 1;
        while (before > day - 7 && !days.isOpen(history.weekday(before))) {
            before--;
        }
        return before;
    }

    private int placeInMonth(int day) {
        LocalDate date = history.date(day);
        int place = date.getDayOfMonth() - 1;
        return place < FROM_THE_START ? place : place + PLACES - date.lengthOfMonth();
    }
}
