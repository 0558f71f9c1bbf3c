package org.queuebook.model.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;

/** One queue's forecast of any date, with the settings that did best on the last weeks of its history. */
public final class Forecaster {
    /** The band widens for this many weeks ahead, after which a level is as likely to return as to drift further. */
    private static final int WIDENING_WEEKS = 26;

    private final History history;
    private final Backtest backtest;
    private final Backtest.ChosenSettings chosen;
    private final FittedHistory fit;
    private final ToDoubleFunction<LocalDate> dailyCalls;
    private final DayProfiles profiles;
    private final Optional<HandleTimeForecast> handleTimes;
    private final double drift;

    private Forecaster(History history, Holidays holidays) {
        this.history = history;
        this.backtest = new Backtest(history, holidays);
        this.chosen = backtest.choose(history.days());
        this.fit = new FittedHistory(history, history.days(), holidays);
        this.dailyCalls = fit.dailyCalls(levelSettings());
        this.profiles = fit.profiles(profileSettings());
        this.handleTimes = history.hasHandleTimes() ? Optional.of(new HandleTimeForecast(fit)) : Optional.empty();
        this.drift = fit.weeklyDrift();
    }

    public static Forecaster of(History history, Holidays holidays) {
        return new Forecaster(history, holidays);
    }

    /** Whether the history has no ordinary day with calls, so that every forecast is 0. */
    public boolean isEmpty() {
        return fit.isEmpty();
    }

    /** The mean calls of each interval of a date, with NaN for those that are closed and have no row in the history. */
    public double[] calls(LocalDate date) {
        LocalDate like = standIn(date);
        int weekday = like.getDayOfWeek().ordinal();
        double total = dailyCalls.applyAsDouble(like);
        if (!like.equals(date) && !Double.isNaN(holidayFactor(date))) {
            total *= holidayFactor(date);
        }
        OpeningHours hours = fit.days().hours();
        double[] calls = new double[history.slots()];
        for (int slot = 0; slot < calls.length; slot++) {
            boolean hasRow = hours.isOpen(weekday, slot) || hours.hasRowOfZero(weekday, slot);
            calls[slot] = hasRow && total > 0 ? total * profiles.share(weekday, slot) : Double.NaN;
        }
        return calls;
    }

    /** In seconds; NaN if the history has none. */
    public double handleTime(LocalDate date, int slot) {
        return handleTimes
                .map(times -> times.seconds(date.getDayOfWeek().ordinal(), slot))
                .orElse(Double.NaN);
    }

    /** The band around the calls of a date. It widens with each further week. */
    public Band band(LocalDate date) {
        int weeks = Math.max(0, Math.min(WIDENING_WEEKS, (history.dayOf(date) - history.days()) / 7));
        return chosen.band().widened(drift * weeks);
    }

    /** A day's calls as a multiple of an ordinary day's: 1 unless it is a holiday, and NaN for one of unknown size. */
    public double holidayFactor(LocalDate date) {
        return fit.holidayFactor(date);
    }

    /** Whether a history of under two weeks has no ordinary day on a weekday, so that it cannot tell if that is closed. */
    public boolean lacks(DayOfWeek weekday) {
        int first = Math.floorMod(weekday.ordinal() - history.weekday(0), 7);
        return first >= history.days()
                || (history.days() < 14
                        && IntStream.of(first, first + 7)
                                .filter(day -> day < history.days())
                                .allMatch(day -> history.total(day) > 0
                                        && Double.isNaN(fit.series().value(day))));
    }

    public List<SetAside> setAside() {
        return fit.setAside();
    }

    public Optional<LevelChange> levelChange() {
        return fit.series().change();
    }

    /** The latest date from which the opening hours were different. */
    public Optional<LocalDate> hoursChange() {
        return fit.days().hours().lastChange();
    }

    public LevelSettings levelSettings() {
        return LevelSettings.CANDIDATES.get(chosen.level());
    }

    public ProfileSettings profileSettings() {
        return ProfileSettings.CANDIDATES.get(chosen.profile());
    }

    /** How many past weeks chose the settings and the band. With none, both are assumed. */
    public int weeksTried() {
        return chosen.weeks();
    }

    /** Forecasts the week from a Monday of the history, from the days before it alone. Empty if that cannot be done. */
    public Optional<TrialScore> trial(LocalDate monday) {
        Check.that(
                monday.getDayOfWeek() == DayOfWeek.MONDAY,
                "weekday",
                "1, a Monday",
                monday.getDayOfWeek().getValue());
        int day = history.dayOf(monday);
        return backtest.canTry(day) ? Optional.of(backtest.score(day)) : Optional.empty();
    }

    /** For a weekday that the history lacks, the latest ordinary day of its kind: a working day, or one of the weekend. */
    private LocalDate standIn(LocalDate date) {
        for (int day = history.days() - 1; day >= 0 && lacks(date.getDayOfWeek()); day--) {
            if ((history.weekday(day) < 5) == (date.getDayOfWeek().ordinal() < 5)
                    && fit.series().value(day) >= 0) {
                return history.date(day);
            }
        }
        return date;
    }
}
