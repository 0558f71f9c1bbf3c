package org.queuebook.job.forecast;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.Spelling;
import org.queuebook.job.run.Findings;
import org.queuebook.model.forecast.Holidays;
import org.queuebook.model.forecast.SetAside;

/** Warns of what a history could not tell. */
record ForecastCaveats(List<QueueForecast> queues, List<LocalDate> horizon, Holidays holidays, Findings findings) {
    /** So many days set aside at the end of a history may be the start of a new level. */
    private static final int SUSPECT_DAYS = 2;

    /** A shorter history lacks a second of some weekday, with which to compare the first. */
    private static final int SHORT_HISTORY_DAYS = 14;

    /** More dates would swamp a warning. */
    private static final int MOST_DAYS_NAMED = 10;

    void warn() {
        for (QueueForecast queue : queues) {
            String start = queues.size() > 1 ? "In queue " + Spelling.quote(queue.name) + ", the" : "The";
            warnOfShortHistory(queue, start);
            warnOfLastDays(queue, start);
            if (queue.history.hasHandleTimes() && Double.isNaN(queue.forecaster.handleTime(horizon.get(0), 0))) {
                findings.warn(start + " history has no handle times, so those of the forecast are blank.");
            }
            for (LocalDate day : horizon) {
                double factor = queue.forecaster.holidayFactor(day);
                if (Double.isNaN(factor)) {
                    findings.warn(
                            "The holiday on " + day
                                    + " has no factor, and the history has no holiday to learn one from. It is forecast as an ordinary day.");
                } else if (holidays.has(day)) {
                    findings.summary(
                            "holiday",
                            (queues.size() > 1 ? queue.name + ": " : "")
                                    + day
                                    + (factor == 0
                                            ? " is closed"
                                            : " has " + FigureText.share(factor, 0) + " of an ordinary day's calls"));
                }
            }
        }
        warnOfLastYear();
    }

    private void warnOfShortHistory(QueueForecast queue, String start) {
        if (queue.history.days() < SHORT_HISTORY_DAYS || queue.forecaster.weeksTried() == 0) {
            findings.warn(start + " history has " + FigureText.count(queue.history.days(), "day")
                    + ", which is too short to tell odd days from ordinary ones"
                    + (queue.forecaster.weeksTried() == 0
                            ? ", to choose settings or to measure the error. The band assumes that the rate may be off by 20%."
                            : ". The settings, the error and the band rest on a few days.")
                    + " Two weeks are enough to start with, and half a year is better.");
        }
        Map<Boolean, String> lacking = horizon.stream()
                .limit(7)
                .filter(day -> queue.forecaster.lacks(day.getDayOfWeek()))
                .collect(Collectors.groupingBy(
                        day -> queue.total(day) > 0,
                        TreeMap::new,
                        Collectors.mapping(
                                day -> day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                                joining(" or "))));
        lacking.forEach((borrowed, weekdays) -> findings.warn(start + " history has no whole " + weekdays + ". "
                + (borrowed ? "Another day stands in." : "Such days could not be forecast, and have no rows.")));
    }

    private void warnOfLastDays(QueueForecast queue, String start) {
        LocalDate last = queue.history.date(queue.history.days() - 1);
        List<SetAside> recent = queue.forecaster.setAside().stream()
                .filter(day -> day.date().isAfter(last.minusDays(7)))
                .filter(day -> day.cause() == SetAside.Cause.FAR_ABOVE || day.cause() == SetAside.Cause.FAR_BELOW)
                .toList();
        if (recent.size() >= SUSPECT_DAYS
                && recent.get(recent.size() - 1).date().isAfter(last.minusDays(3))) {
            findings.warn(Message.of(
                    start + " last days, from " + recent.get(0).date()
                            + ", are far from the usual and were taken to pass. If they will last, give the totals with ",
                    ForecastDeclaration.KEEP_TOTALS.remedy(),
                    "."));
        }
    }

    /** A holiday shows a year earlier, on its date or its weekday, as a day that was closed or very quiet. */
    private void warnOfLastYear() {
        Set<LocalDate> quiet = queues.stream()
                .flatMap(queue -> queue.forecaster.setAside().stream())
                .filter(day -> Set.of(SetAside.Cause.NO_ROWS, SetAside.Cause.NO_CALLS, SetAside.Cause.FAR_BELOW)
                        .contains(day.cause()))
                .map(SetAside::date)
                .collect(Collectors.toSet());
        String days = horizon.stream()
                .map(day -> day.minusYears(1))
                .filter(day -> quiet.contains(day) && holidays.factors().isEmpty())
                .limit(MOST_DAYS_NAMED)
                .map(LocalDate::toString)
                .collect(joining(", "));
        if (!days.isEmpty()) {
            findings.warn(Message.of(
                    "A year ago there were few or no calls on " + days
                            + ". The forecast has only ordinary days; if one is a holiday, list it with ",
                    ForecastDeclaration.HOLIDAYS.remedy(),
                    "."));
        }
    }
}
