package org.queuebook.job.forecast;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Spelling;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Task;
import org.queuebook.table.request.WantedColumn;

/** Totals that the user has fixed for days, weeks or months. The forecast only spreads them. */
final class KeptTotals {
    private static final List<String> PERIODS = List.of("day", "week", "month");

    private final SideTable table;
    private final String period;

    KeptTotals(Task task, Path file) {
        this.table = new SideTable(
                task,
                file,
                "totals",
                List.of(
                        WantedColumn.of(Parameter.of("calls", Unit.NUMBER, "")
                                .spelled("Offered", "Volume", "Total", "Forecast")),
                        SideTable.moments(SideTable.optional("day", Unit.SECONDS, "Date")),
                        SideTable.moments(SideTable.optional(
                                "week", Unit.SECONDS, "Week starting", "Week commencing", "Week of")),
                        SideTable.moments(SideTable.optional("month", Unit.SECONDS)),
                        WantedColumn.of(SideTable.optional("queue", Unit.TEXT, "Skill"))
                                .holding(WantedColumn.Holds.LABELS)));
        this.period = PERIODS.stream()
                .filter(table::has)
                .findFirst()
                .orElseThrow(() -> table.refusal("no column says what each total is for; head one Day, Week or Month"));
    }

    /**
     * Scales the queues so that each period has its total. A period that reaches beyond the horizon is forecast whole,
     * and the horizon gets its share.
     */
    void impose(List<QueueForecast> queues, List<LocalDate> horizon, Findings findings) {
        for (int item = 0; item < table.size(); item++) {
            LocalDate date = table.date(period, item);
            LocalDate first = period.equals("month") ? date.withDayOfMonth(1) : date;
            List<LocalDate> days = first.datesUntil(
                            period.equals("month")
                                    ? first.plusMonths(1)
                                    : first.plusDays(period.equals("week") ? 7 : 1))
                    .toList();
            if (!Collections.disjoint(days, horizon)) {
                impose(item, named(queues, item), days);
                if (!horizon.containsAll(days)) {
                    findings.source(
                            "totals",
                            "the " + period + " from " + first + " reaches beyond the forecast, which has its share");
                }
            }
        }
        for (QueueForecast queue : queues) {
            List<LocalDate> free = horizon.stream()
                    .filter(day -> !queue.isScaled(day) && queue.total(day) > 0)
                    .toList();
            if (!free.isEmpty()) {
                findings.warn("No total is given for " + FigureText.count(free.size(), "day")
                        + (queues.size() > 1 ? " of " + queue.name : "") + ", the first on " + free.get(0)
                        + "; history alone gives their calls.");
            }
        }
    }

    private void impose(int item, List<QueueForecast> queues, List<LocalDate> days) {
        double wanted = table.number("calls", item);
        if (queues.stream().anyMatch(queue -> days.stream().anyMatch(queue::isScaled))) {
            throw table.refusal(item, "an earlier row has a total for some of the same days; keep one");
        }
        double found = queues.stream()
                .flatMapToDouble(queue -> days.stream().mapToDouble(queue::total))
                .sum();
        if (found == 0 && wanted > 0) {
            throw table.refusal(
                    item,
                    "the history shows the " + period + " from " + days.get(0)
                            + " as closed, so its calls cannot be spread; make its total 0");
        }
        queues.forEach(queue -> days.forEach(day -> queue.scale(day, found == 0 ? 1 : wanted / found)));
    }

    private List<QueueForecast> named(List<QueueForecast> queues, int item) {
        String name = table.text("queue", item);
        List<QueueForecast> named = queues.stream()
                .filter(queue -> name.isEmpty() || queue.name.equalsIgnoreCase(name))
                .toList();
        if (named.isEmpty() && queues.size() == 1 && queues.get(0).name.isEmpty()) {
            return queues;
        }
        if (named.isEmpty()) {
            throw table.refusal(
                    item,
                    Spelling.unknown(
                                    "queue",
                                    name,
                                    "",
                                    queues.stream().map(queue -> queue.name).toList())
                            .message()
                            .toString());
        }
        return named;
    }
}
