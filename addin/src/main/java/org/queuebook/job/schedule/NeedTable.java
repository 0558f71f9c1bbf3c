package org.queuebook.job.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Task;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.StaffOptions;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.job.staff.plan.StaffingRows;
import org.queuebook.model.contact.Shrinkage;
import org.queuebook.table.Forecast;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.values.ColumnValues;

/** The people needed in each row of the input: from a column, or else by staffing the forecast. */
final class NeedTable {
    static final String NEED = "need";

    private static final String SHRINKAGE = "shrinkage";

    /** The flags that only choose the agents, and so do nothing once the table has them. */
    private static final Set<String> GOALS = Set.of("target", "max_occupancy", "max_asa", "max_abandon", "min_agents");

    final Forecast forecast;

    private final StaffingRows rows;
    private final int[] need;
    private final boolean knowsService;
    private final boolean usesShrinkage;

    /** Reads the table. The flags are the names of the parameters of {@code staffing} that were given. */
    NeedTable(Task task, OptionValues given, List<String> flags) {
        Findings findings = task.findings();
        forecast = NeedReader.read(task, given, flags);
        forecast.table().report().forEach(line -> findings.source(line.label(), line.text()));
        forecast.table().warnings().forEach(findings::warn);
        task.show(forecast.table()::layout);
        rows = new StaffingRows(forecast, given);
        need = new int[forecast.table().size()];
        Optional<double[]> column = forecast.table().column(NEED).map(ColumnValues::values);
        usesShrinkage = column.isEmpty() || flags.contains(SHRINKAGE);
        if (column.isPresent()) {
            fromColumn(column.get(), findings);
            warnOfUnused(given, flags, findings);
        } else {
            fromForecast(task);
        }
        int[] unknown = IntStream.range(0, need.length)
                .filter(item -> !hasWorkload(item))
                .toArray();
        knowsService = unknown.length == 0;
        if (!knowsService && (unknown.length < need.length || !Double.isNaN(calls(0)))) {
            findings.warn(Message.of(
                    "The roster's service is not worked out, since " + place(unknown[0])
                            + " has no calls and handle time that can be read; mend it, or give ",
                    Remedy.of("aht"),
                    "."));
        }
    }

    int need(int item) {
        return need[item];
    }

    /** Whether every row has its calls and handle time. */
    boolean knowsService() {
        return knowsService;
    }

    double calls(int item) {
        return rows.input("calls", item);
    }

    /** How service is reckoned, in words. */
    String serviceModel() {
        double[] within = IntStream.range(0, need.length)
                .mapToDouble(item -> rows.input("within", item))
                .distinct()
                .toArray();
        boolean hangUp = IntStream.range(0, need.length).anyMatch(item -> !Double.isNaN(rows.input("patience", item)));
        return "answered " + (within.length == 1 ? "within " + FigureText.duration(within[0]) : "in time")
                + ", by Erlang " + (hangUp ? "A" : "C");
    }

    /** The service level with so many people at work, of whom shrinkage takes its share. */
    double serviceLevel(int item, int people) {
        return calls(item) == 0 ? 1 : rows.serviceLevel(item, people * (1 - shrinkage(item)));
    }

    /** An item's row and time, for a message. */
    String place(int item) {
        return "row " + (forecast.table().row(item) + 1)
                + forecast.timeline()
                        .label(item)
                        .map(label -> " (" + label + ")")
                        .orElse("");
    }

    private void fromColumn(double[] agents, Findings findings) {
        for (int item = 0; item < need.length; item++) {
            if (!(agents[item] >= 0) || forecast.start(item).isEmpty()) {
                throw noNeed(item, forecast.table().problem(item));
            }
            set(item, agents[item]);
        }
        if (usesShrinkage) {
            findings.source(
                    SHRINKAGE,
                    Message.of(FigureText.share(shrinkage(0), 6) + " on top of the need, from ", Remedy.of(SHRINKAGE)));
        } else if (IntStream.range(0, need.length).anyMatch(item -> need[item] != agents[item])) {
            findings.source("rounding", "a need that is not whole is rounded up");
        }
    }

    private void warnOfUnused(OptionValues given, List<String> flags, Findings findings) {
        List<String> unused =
                new ArrayList<>(flags.stream().filter(GOALS::contains).toList());
        if (given.isOn(StaffOptions.CARRY_OVER)) {
            unused.add(StaffOptions.CARRY_OVER.name());
        }
        unused.forEach(flag -> findings.warn(Message.of(
                Remedy.of(flag),
                " was not used, since the table has the need; ",
                Remedy.of("column", NEED, Overrides.NO_COLUMN),
                " works it out anew.")));
        boolean hasScheduled = forecast.table().layout().headers().stream()
                .anyMatch(header -> header.text().equals(Figure.SCHEDULED.header()));
        if (!usesShrinkage
                && (hasScheduled || forecast.table().column(SHRINKAGE).isPresent())) {
            findings.source(
                    SHRINKAGE,
                    Message.of(
                            "none beyond the breaks; give ",
                            Remedy.of(SHRINKAGE),
                            " for leave, training and all else that the shifts do not show"));
        }
    }

    private void fromForecast(Task task) {
        rows.report(task.findings());
        task.findings().source(NEED, "worked out from the calls, as the staff job does");
        Staffed staffed = rows.plan(task);
        for (int item = 0; item < need.length; item++) {
            if (!staffed.isComputed(item)) {
                throw noNeed(item, staffed.note(item).orElse(null));
            }
            set(item, staffed.values(Figure.AGENTS)[item]);
        }
    }

    private void set(int item, double agents) {
        ScheduleLimits.check(
                "the need in " + place(item),
                agents / (1 - shrinkage(item)),
                ScheduleLimits.MOST_NEED,
                "plan each site or team as a queue of its own");
        need[item] = (int) new Shrinkage(shrinkage(item)).scheduled(agents);
    }

    private QueuebookException noNeed(int item, @Nullable CharSequence problem) {
        return forecast.timeline().hasClocks()
                ? QueuebookException.invalid(Message.of(
                        problem == null ? place(item) + " has no need" : problem,
                        ". A roster needs every row: mend this one, or delete it if the interval is closed"))
                : QueueWeeks.noTimes();
    }

    private double shrinkage(int item) {
        return usesShrinkage ? rows.input(SHRINKAGE, item) : 0;
    }

    private boolean hasWorkload(int item) {
        return forecast.table().problem(item) == null
                && (calls(item) == 0 || (calls(item) > 0 && rows.input("aht", item) > 0));
    }
}
