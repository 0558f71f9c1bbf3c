package org.queuebook.job.forecast;

import static org.queuebook.job.forecast.ForecastDeclaration.DAYS;
import static org.queuebook.job.forecast.ForecastDeclaration.HOLIDAYS;
import static org.queuebook.job.forecast.ForecastDeclaration.KEEP_TOTALS;
import static org.queuebook.job.forecast.ForecastDeclaration.PROFILE;
import static org.queuebook.job.forecast.ForecastDeclaration.START;
import static org.queuebook.job.forecast.ForecastDeclaration.TRIAL;
import static org.queuebook.job.forecast.ForecastDeclaration.TRIAL_EVERY;
import static org.queuebook.job.forecast.ForecastDeclaration.TRIAL_LAST;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.job.history.HistoryInput;
import org.queuebook.job.history.IntervalStep;
import org.queuebook.job.history.QueueHistories;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Parallel;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.ShownTable;
import org.queuebook.job.run.Task;
import org.queuebook.model.forecast.History;
import org.queuebook.model.forecast.Holidays;
import org.queuebook.table.times.MomentText;

/** The forecast job on one file. */
final class ForecastRun {
    private static final int USUAL_DAYS = 7;
    private static final int USUAL_TRIAL = 13;

    /** A queue that had no calls for so many days, although it used to have some each day, has closed. */
    private static final int SILENT_DAYS = 28;

    private final Task task;
    private final OptionValues given;
    private final Findings findings;

    ForecastRun(Task task) {
        this.task = task;
        this.given = task.options().given();
        this.findings = task.findings();
    }

    Result run() {
        QueueHistories histories = new HistoryInput(task).histories();
        IntervalStep step = histories.step();
        Holidays holidays =
                given.get(HOLIDAYS).map(file -> HolidayTable.read(task, file)).orElse(Holidays.NONE);
        Optional<KeptTotals> totals = given.get(KEEP_TOTALS).map(file -> new KeptTotals(task, file));
        Optional<GivenProfile> profile = given.get(PROFILE).map(file -> new GivenProfile(task, file));
        if (profile.isPresent() && step.seconds() < MomentText.DAY) {
            throw QueuebookException.invalid(
                    PROFILE.name(),
                    Message.of(
                            PROFILE.remedy(),
                            " spreads daily totals, and this history has intervals with a profile of their own; leave it out, or add them up with ",
                            Remedy.of("interval", "1d")));
        }
        LocalDate start = given.get(START).orElse(histories.lastDay().plusDays(1));
        LocalDate last = lastDayUsed(histories, start);
        List<LocalDate> horizon = start.datesUntil(
                        start.plusDays(given.get(DAYS).orElse(USUAL_DAYS)))
                .toList();
        List<QueueForecast> queues = fit(histories, last, holidays);
        totals.ifPresent(kept -> kept.impose(queues, horizon, findings));
        List<ForecastRow> rows = queues.stream()
                .flatMap(queue -> horizon.stream().flatMap(day -> ForecastRow.of(queue, day, step, profile).stream()))
                .toList();
        if (rows.isEmpty()) {
            throw QueuebookException.invalid(
                    DAYS.name(),
                    Message.of(
                            "the history shows no calls for the days from " + start + "; give more with ",
                            DAYS.remedy(),
                            ", or others with ",
                            START.remedy()));
        }
        findings.source(
                "history",
                histories.firstDay() + " to " + last + ", in "
                        + (step.seconds() < MomentText.DAY
                                ? "intervals of " + FigureText.duration(step.seconds())
                                : "daily totals"));
        boolean byInterval = step.seconds() < MomentText.DAY || profile.isPresent();
        ForecastSummary summary = new ForecastSummary(queues, rows, horizon, byInterval);
        summary.report(findings);
        new ForecastCaveats(queues, horizon, holidays, findings).warn();
        ForecastBook book = new ForecastBook(summary, step, histories.queues().size() > 1);
        task.show(() -> new ShownTable(ForecastDeclaration.NAME, book.table()));
        task.show(() -> new ShownTable("history", book.recentHistory()));
        task.show(() -> new ShownTable("set_aside", book.setAside()));
        task.show(() -> new ShownTable("trial", book.trial()));
        return Result.ofNew(stream -> book.workbook().writeTo(stream), book.table()::writeCsv);
    }

    private LocalDate lastDayUsed(QueueHistories histories, LocalDate start) {
        if (!start.isAfter(histories.firstDay())
                || start.isAfter(histories.lastDay().plusDays(ForecastDeclaration.MOST_DAYS))) {
            throw QueuebookException.invalid(
                    START.name(),
                    Message.of(
                            "the history runs from " + histories.firstDay() + " to " + histories.lastDay()
                                    + "; give a ",
                            START.remedy(),
                            " after its first day, and within two years of its last"));
        }
        if (start.isAfter(histories.lastDay())) {
            return histories.lastDay();
        }
        findings.source("not used", "the history from " + start + " on, which is being forecast");
        return start.minusDays(1);
    }

    private List<QueueForecast> fit(QueueHistories histories, LocalDate last, Holidays holidays) {
        List<LocalDate> mondays = trialWeeks(histories.firstDay(), last);
        Map<String, QueueForecast> fitted = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Runnable> pieces = new ArrayList<>();
        for (String name : histories.queues()) {
            History history = histories.upTo(name, last).orElse(null);
            if (history != null && histories.queues().size() > 1 && hasClosed(history)) {
                findings.warn("Queue " + Spelling.quote(name) + " has had no calls for four weeks, and was left out.");
            } else if (history != null) {
                refuseLongerPeriods(history);
                pieces.add(() -> fitted.put(name, new QueueForecast(name, history, holidays, mondays)));
            } else if (!name.isEmpty()) {
                findings.warn("Queue " + Spelling.quote(name) + " has no calls in the history, and was left out.");
            }
        }
        Parallel.run(
                pieces, task.options().threads(), done -> task.progress("computing", (double) done / pieces.size()));
        List<QueueForecast> queues = fitted.values().stream()
                .filter(queue -> !queue.forecaster.isEmpty())
                .toList();
        if (queues.isEmpty()) {
            throw QueuebookException.invalid(
                    "the history has no ordinary day with calls; give one that has at least a whole day");
        }
        fitted.values().stream()
                .filter(queue -> queue.forecaster.isEmpty())
                .forEach(queue -> findings.warn("Queue " + Spelling.quote(queue.name)
                        + " has no ordinary day in the history, and was left out."));
        return queues;
    }

    private static boolean hasClosed(History history) {
        int silence = history.days() - SILENT_DAYS;
        return silence > 0
                && IntStream.range(silence, history.days()).allMatch(day -> history.total(day) == 0)
                && IntStream.range(0, silence).mapToDouble(history::total).sum() > silence;
    }

    /** Totals of weeks or months would be forecast as one very busy day among closed ones. */
    private static void refuseLongerPeriods(History history) {
        int[] days = IntStream.range(0, history.days()).filter(history::hasRows).toArray();
        if (history.slots() == 1
                && days.length > 2
                && history.total(0) > 5
                && IntStream.range(1, days.length).allMatch(i -> days[i] - days[i - 1] >= 7)) {
            throw QueuebookException.invalid(Message.of(
                    "the rows are a week or more apart, and do not show how calls fall on the days; give a history of days or intervals, and these totals with ",
                    KEEP_TOTALS.remedy()));
        }
    }

    /** By default the weeks that the history has up to their Friday, and where it can, with four weeks before them. */
    private List<LocalDate> trialWeeks(LocalDate first, LocalDate last) {
        LocalDate latest = given.get(TRIAL_LAST).orElse(last.minusDays(4)).with(DayOfWeek.MONDAY);
        if (given.has(TRIAL_LAST) && (latest.isAfter(last) || latest.isBefore(first.plusWeeks(1)))) {
            throw QueuebookException.invalid(
                    TRIAL_LAST.name(),
                    Message.of(
                            TRIAL_LAST.remedy(),
                            " must lie within the history, after its first week: from " + first.plusWeeks(1) + " to "
                                    + last));
        }
        int apart = given.get(TRIAL_EVERY).orElse(1);
        List<LocalDate> weeks = Stream.iterate(
                        latest.isBefore(first.plusWeeks(1)) ? last.with(DayOfWeek.MONDAY) : latest,
                        monday -> monday.minusWeeks(apart))
                .limit(given.get(TRIAL).orElse(USUAL_TRIAL))
                .toList();
        List<LocalDate> settled = weeks.stream()
                .filter(monday -> !monday.isBefore(first.plusWeeks(4)))
                .toList();
        return given.has(TRIAL) || settled.size() < 2 ? weeks : settled;
    }
}
