package org.queuebook.model.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuebook.model.forecast.SetAside.Cause;

/** All that is learnt from the two years before some day, from which any settings give a forecast. */
final class FittedHistory {
    private static final int MOST_DAYS = 735;

    /** The days whose departure from the level is carried forward count half at this age, in weeks. */
    private static final double LAST_DAYS = 0.2;

    /** Days older than this have no weight in the level that matters. */
    private static final int LEVEL_DAYS = 280;

    private final History history;
    private final Holidays holidays;
    private final UsableDays days;
    private final DailySeries series;
    private final CalendarFactors calendar;

    /** The days that count towards the level, the latest first. */
    private final int[] counted;

    private final double[] ofMonth;
    private final double[] levels;

    /** Fits the days of a history before {@code end}. */
    FittedHistory(History whole, int end, Holidays holidays) {
        this.history = whole.between(Math.max(0, end - MOST_DAYS), end);
        this.holidays = holidays;
        this.days = new UsableDays(history, holidays, end == whole.days());
        this.series = new DailySeries(history, days.totals());
        this.calendar = new CalendarFactors(history, days, series, holidays);
        this.counted = IntStream.range(0, history.days())
                .map(back -> history.days() - 1 - back)
                .filter(day -> !Double.isNaN(series.value(day)))
                .limit(LEVEL_DAYS)
                .toArray();
        this.ofMonth = IntStream.of(counted).mapToDouble(calendar::dayOfMonth).toArray();
        this.levels = IntStream.of(counted)
                .mapToDouble(day -> series.value(day) / calendar.reopening(day))
                .toArray();
    }

    History history() {
        return history;
    }

    UsableDays days() {
        return days;
    }

    DailySeries series() {
        return series;
    }

    /** Whether there is no ordinary day to forecast from. */
    boolean isEmpty() {
        return counted.length == 0;
    }

    /** A day's calls as a multiple of an ordinary day's: 1 unless it is a holiday, and NaN for one of unknown size. */
    double holidayFactor(LocalDate date) {
        return holidays.has(date) ? calendar.holiday(history.dayOf(date)) : 1;
    }

    DayProfiles profiles(ProfileSettings settings) {
        double[] totals = days.totals();
        Arrays.setAll(totals, day -> series.side(day) == 0 ? totals[day] : Double.NaN);
        return days.profiles(totals, settings);
    }

    /** The calls of any date. A holiday of unknown size is taken for an ordinary day. */
    ToDoubleFunction<LocalDate> dailyCalls(LevelSettings settings) {
        if (isEmpty()) {
            return date -> 0;
        }
        double season = calendar.hasSeason() ? settings.season() : 0;
        double[] plain = new double[counted.length];
        Arrays.setAll(
                plain,
                i -> levels[i]
                        / (settings.dayOfMonth() ? ofMonth[i] : 1)
                        / Math.pow(calendar.season(counted[i]), season));
        double level = mean(plain, settings.halfLife());
        double departure = mean(plain, LAST_DAYS) - level;
        return date -> {
            int day = history.dayOf(date);
            double holiday = holidayFactor(date);
            return (level + departure * Math.pow(settings.carry(), Math.max(1, day - counted[0])))
                    * series.weekdayFactor(history.weekday(day))
                    * (settings.dayOfMonth() ? calendar.dayOfMonth(day) : 1)
                    * Math.pow(calendar.season(day), season)
                    * calendar.reopening(day)
                    * (Double.isNaN(holiday) ? 1 : holiday);
        };
    }

    List<SetAside> setAside() {
        List<SetAside> all = new ArrayList<>();
        for (int day = 0; day < history.days(); day++) {
            Cause cause =
                    series.side(day) == 0 ? days.cause(day) : series.side(day) > 0 ? Cause.FAR_ABOVE : Cause.FAR_BELOW;
            if (cause != null) {
                double expected = series.expected(day) > 0 ? series.expected(day) : Double.NaN;
                all.add(new SetAside(history.date(day), cause, history.total(day), expected));
            }
        }
        return all;
    }

    /** How much the variance of the level's relative error grows with each further week ahead. */
    double weeklyDrift() {
        int lag = 56;
        double[] moves = IntStream.range(Math.max(lag, history.days() - 365), history.days())
                .mapToDouble(day -> Math.pow(Math.log(series.local(day) / series.local(day - lag)), 2))
                .toArray();
        return Arrays.stream(moves).average().orElse(0) / (lag / 7.0);
    }

    /** A mean in which a day weighs by its calls, so that a quiet Sunday does not move the level of the week. */
    private double mean(double[] plain, double halfLife) {
        double perDay = RobustStatistics.fade(1, halfLife);
        double fade = 1;
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < plain.length; i++) {
            for (int day = counted[i]; i > 0 && day < counted[i - 1]; day++) {
                fade *= perDay;
            }
            double weight = fade * series.weekdayFactor(history.weekday(counted[i]));
            sum += weight * plain[i];
            weights += weight;
        }
        return sum / weights;
    }
}
