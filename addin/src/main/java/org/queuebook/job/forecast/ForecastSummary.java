package org.queuebook.job.forecast;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.job.run.Findings;
import org.queuebook.model.forecast.Forecaster;
import org.queuebook.model.forecast.LevelSettings;
import org.queuebook.model.forecast.SetAside;
import org.queuebook.model.forecast.TrialScore;

/**
 * The forecast of all queues, and what is said of it in the report and in the workbook.
 *
 * @param byInterval whether the rows are parts of days
 */
record ForecastSummary(
        List<QueueForecast> queues, List<ForecastRow> rows, List<LocalDate> horizon, boolean byInterval) {
    /** The report lists so many of a queue's latest days that were set aside, and the workbook all. */
    private static final int MOST_LISTED = 20;

    /** A smaller gain over a plain forecast is none that a planner would notice. */
    private static final double LEAST_GAIN = 0.005;

    TrialScore score() {
        return queues.stream().map(QueueForecast::score).reduce(TrialScore.NONE, TrialScore::plus);
    }

    String extent() {
        return FigureText.number(rows.stream().mapToDouble(ForecastRow::calls).sum(), 0) + " calls from "
                + horizon.get(0) + " to " + horizon.get(horizon.size() - 1)
                + (queues.size() > 1 ? ", in " + queues.size() + " queues" : "");
    }

    /** Says so where a forecast did no better than a plain one. */
    static Optional<String> verdict(TrialScore score) {
        double plain = Math.min(score.fourWeekError(), score.lastWeekError());
        return score.calls() > 0 && score.error() >= (1 - LEAST_GAIN) * plain
                ? Optional.of("no better than "
                        + (score.lastWeekError() < score.fourWeekError()
                                ? "the same as last week"
                                : "the four-week mean")
                        + " on past weeks: its error was " + percent(score.wape()) + ", against "
                        + percent(plain / score.calls()))
                : Optional.empty();
    }

    static String cause(SetAside day) {
        return switch (day.cause()) {
            case HOLIDAY -> "a holiday";
            case NO_ROWS -> "no rows";
            case NO_CALLS -> "no calls";
            case PARTLY_THERE -> "only partly there";
            case OUTAGE -> "calls stopped for a while";
            case FAR_ABOVE -> "far more calls than usual";
            case FAR_BELOW -> "far fewer calls than usual";
        };
    }

    static String settings(Forecaster forecaster, boolean hasProfile) {
        LevelSettings level = forecaster.levelSettings();
        return "a half-life of " + FigureText.number(level.halfLife(), 1) + " weeks for the level"
                + (hasProfile
                        ? " and "
                                + FigureText.number(forecaster.profileSettings().halfLife(), 0) + " for the profile"
                        : "")
                + (level.carry() > 0 ? ", the last days carried forward" : "")
                + (level.dayOfMonth() ? ", the day of the month" : "")
                + (level.season() > 0 ? ", last year's season" : "");
    }

    void report(Findings findings) {
        findings.change("write " + FigureText.count(rows.size(), byInterval ? "interval" : "daily total"));
        findings.computed(rows.size());
        findings.summary("forecast", extent());
        NavigableSet<LocalDate> weeks = queues.stream()
                .flatMap(queue -> queue.trials.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (!weeks.isEmpty()) {
            findings.summary(
                    "trial",
                    FigureText.count(weeks.size(), "week") + ", the last from " + weeks.last()
                            + ", each forecast from the days before it");
            findings.summary("error", errors(score()));
        }
        findings.summary(
                "band",
                Message.of(
                        score().banded() == 0
                                ? ""
                                : "held " + FigureText.share(score().coverage(), 1) + " of the counts in the trial; ",
                        "it implies ",
                        flag(rows)));
        for (QueueForecast queue : queues) {
            String of = queues.size() > 1 ? queue.name + ": " : "";
            List<ForecastRow> own = rows.stream()
                    .filter(row -> row.queue().equals(queue) && row.calls() > 0)
                    .toList();
            if (queues.size() > 1 && !queue.trials.isEmpty() && !own.isEmpty()) {
                findings.summary("queue", Message.of(of + errors(queue.score()) + "; ", flag(own)));
            }
            verdict(queue.score())
                    .ifPresent(words -> findings.warn("The forecast"
                            + (queues.size() > 1 ? " of " + Spelling.quote(queue.name) : "") + " was " + words + "."));
            findings.summary("settings", of + settings(queue.forecaster, queue.history.slots() > 1));
            queue.forecaster
                    .levelChange()
                    .ifPresent(change -> findings.summary(
                            "level",
                            of + (change.factor() > 1 ? "up " : "down ")
                                    + FigureText.share(Math.abs(change.factor() - 1), 0) + " since " + change.date()
                                    + ", and forecast to stay there"));
            queue.forecaster
                    .hoursChange()
                    .ifPresent(date -> findings.summary(
                            "hours",
                            of + "the opening hours changed about " + date + ", and the new ones are forecast"));
            reportSetAside(queue.forecaster.setAside(), of, findings);
        }
    }

    private static void reportSetAside(List<SetAside> all, String of, Findings findings) {
        all.stream()
                .skip(Math.max(0, all.size() - MOST_LISTED))
                .collect(Collectors.groupingBy(
                        ForecastSummary::cause,
                        LinkedHashMap::new,
                        Collectors.mapping(day -> day.date().toString(), joining(", "))))
                .forEach((cause, dates) -> findings.summary("set aside", of + dates + " (" + cause + ")"));
        if (all.size() > MOST_LISTED) {
            findings.summary(
                    "set aside",
                    of + "and " + FigureText.count((long) all.size() - MOST_LISTED, "earlier day")
                            + ", which the workbook lists");
        }
    }

    private static Remedy flag(List<ForecastRow> some) {
        double cv = ForecastRow.impliedCv(some);
        return Remedy.of("forecast_cv", FigureText.share(cv > 0 ? cv : 0, 1));
    }

    private static String errors(TrialScore score) {
        return "WAPE " + percent(score.wape()) + "; the same as last week " + percent(score.lastWeekWape())
                + ", the four-week mean " + percent(score.fourWeekWape());
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
