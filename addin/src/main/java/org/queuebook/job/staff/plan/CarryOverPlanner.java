package org.queuebook.job.staff.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.run.Parallel;
import org.queuebook.job.run.Task;
import org.queuebook.model.contact.Day;
import org.queuebook.model.contact.DayForecast;
import org.queuebook.model.contact.DayPlan;
import org.queuebook.model.contact.Goals;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Staffing;
import org.queuebook.table.times.Runs;

/**
 * Plans each run of consecutive intervals with the queue carried over, and solves the plain Erlang plan and the roster
 * in the same way. A row that cannot be computed cuts its run in two, and the row after it says so.
 */
public final class CarryOverPlanner implements Planner {
    /** The least backlog that its column does not show as 0.0. */
    private static final double NOTABLE_BACKLOG = 0.05;

    /** How the model names a place in a list, from 1. */
    private static final Pattern LIST_ITEM = Pattern.compile(" item (\\d+)");

    private final Staffed staffed;
    private final RowModels models;
    private final RowFailures failures;
    private final Task task;
    private final RowInput calls;
    private final RowInput roster;

    CarryOverPlanner(Staffed staffed, RowModels models, RowFailures failures, Task task) {
        this.staffed = staffed;
        this.models = models;
        this.failures = failures;
        this.task = task;
        this.calls = staffed.inputs().get("calls");
        this.roster = staffed.inputs().get(ForecastInputs.ROSTER);
    }

    @Override
    public void plan() {
        List<Runs.IntervalRun> runs = staffed.forecast().runs();
        task.findings()
                .source("runs", FigureText.count(runs.size(), "run") + " of consecutive intervals; a run starts empty");
        planPlainly();
        List<Runnable> pieces = new ArrayList<>();
        for (Runs.IntervalRun run : runs) {
            for (int[] items : stretches(run.items(), this::isSound)) {
                if (items[0] != run.items()[0]) {
                    staffed.addNote(items[0], Note.AFTER_BAD_ROW.text());
                }
                // Made here, so that a run past a limit is refused before any is planned.
                DayForecast forecast = forecast(items, run.interval());
                pieces.add(() -> plan(items, forecast, run.interval()));
            }
        }
        task.progress("planning", 0);
        Parallel.run(
                pieces, task.options().threads(), done -> task.progress("planning", (double) done / pieces.size()));
    }

    private void planPlainly() {
        for (int item = 0; item < staffed.size(); item++) {
            Check.notInterrupted();
            try {
                if (!failures.unreadable(item)) {
                    int agents = Staffing.of(models.workload(item), models.goals(item))
                            .agents();
                    staffed.set(Figure.PLAIN_AGENTS, item, agents);
                }
            } catch (QueuebookException refusal) {
                failures.refused(item, refusal);
            }
        }
    }

    private boolean isSound(int item) {
        return !Double.isNaN(staffed.values(Figure.PLAIN_AGENTS)[item]);
    }

    private DayForecast forecast(int[] items, double interval) {
        RowInput patience = staffed.inputs().get("patience");
        for (int item : items) {
            if (Double.compare(patience.at(item), patience.at(items[0])) != 0) {
                throw QueuebookException.invalid(
                        "patience",
                        Message.of(
                                failures.place(item) + ": the patience changes within a run of intervals, and ",
                                Settings.CARRY_OVER,
                                " takes one for the run; give ",
                                Remedy.of("patience")));
            }
        }
        try {
            DayForecast forecast = DayForecast.of(
                    IntStream.of(items).mapToDouble(calls::at).toArray(),
                    Seconds.of(interval),
                    IntStream.of(items).mapToObj(models::aht).toArray(Seconds[]::new));
            return Double.isNaN(patience.at(items[0]))
                    ? forecast
                    : forecast.withPatience(Seconds.of(patience.at(items[0])));
        } catch (QueuebookException refusal) {
            Matcher item = LIST_ITEM.matcher(refusal.getMessage());
            String place = item.find()
                    ? failures.place(items[Integer.parseInt(item.group(1)) - 1])
                    : "the run from " + failures.place(items[0]) + " to " + failures.place(items[items.length - 1]);
            throw refusal.at(Message.of(Settings.CARRY_OVER, " cannot plan " + place));
        }
    }

    private void plan(int[] items, DayForecast forecast, double interval) {
        try {
            List<Goals> goals = IntStream.of(items).mapToObj(models::goals).toList();
            Day planned = DayPlan.of(forecast, goals);
            setPlan(items, planned, goals);
            double[] plain = staffed.values(Figure.PLAIN_AGENTS);
            Day plainDay = Day.of(
                    forecast, IntStream.of(items).map(item -> (int) plain[item]).toArray(), within(items));
            for (int i = 1; i <= items.length; i++) {
                staffed.set(Figure.PLAIN_SERVICE_LEVEL, items[i - 1], plainDay.serviceLevel(i));
                if (!plainDay.meets(i, goals.get(i - 1))) {
                    staffed.miss(Figure.PLAIN_AGENTS, items[i - 1]);
                }
            }
            staffed.addOvertime(planned.overtimeHours(), plainDay.overtimeHours());
            solveRoster(items, interval);
        } catch (QueuebookException refusal) {
            IntStream.of(items).forEach(item -> failures.refused(item, refusal));
        }
    }

    private void setPlan(int[] items, Day day, List<Goals> goals) {
        for (int i = 1; i <= items.length; i++) {
            int item = items[i - 1];
            staffed.set(Figure.AGENTS, item, day.agents(i));
            staffed.set(Figure.SCHEDULED, item, (double) models.shrinkage(item).scheduled(day.agents(i)));
            staffed.set(Figure.SERVICE_LEVEL, item, day.serviceLevel(i));
            staffed.set(Figure.ASA, item, day.hasAsa(i) ? day.asa(i).value() : Double.NaN);
            staffed.set(Figure.OCCUPANCY, item, day.occupancy(i));
            staffed.set(Figure.ABANDON, item, day.pAbandon(i));
            staffed.set(Figure.BACKLOG, item, day.backlog(i));
            staffed.set(Figure.SURPLUS, item, roster.at(item) - day.agents(i));
            if (day.agents(i) == 0 && day.backlog(i) >= NOTABLE_BACKLOG) {
                staffed.addNote(item, Note.NOBODY_ON_DUTY.text());
            }
            if (!day.meets(i, goals.get(i - 1))) {
                staffed.miss(Figure.AGENTS, item);
            }
        }
    }

    private void solveRoster(int[] run, double interval) {
        for (int[] items : stretches(run, item -> !Double.isNaN(roster.at(item)))) {
            int[] agents =
                    IntStream.of(items).map(item -> (int) roster.at(item)).toArray();
            Day day = Day.of(forecast(items, interval), agents, within(items));
            for (int i = 0; i < items.length; i++) {
                staffed.set(Figure.ROSTER_SERVICE_LEVEL, items[i], day.serviceLevel(i + 1));
                if (agents[i] != roster.at(items[i])) {
                    staffed.addNote(items[i], Note.WHOLE_ROSTER.text());
                }
            }
            if (items[0] != run[0]) {
                staffed.addNote(items[0], Note.AFTER_BLANK_ROSTER.text());
            }
        }
    }

    private List<Seconds> within(int[] items) {
        RowInput within = staffed.inputs().get("within");
        return IntStream.of(items).mapToObj(item -> Seconds.of(within.at(item))).toList();
    }

    /** The longest unbroken parts of a run whose items all pass a test. */
    public static List<int[]> stretches(int[] items, IntPredicate passes) {
        List<int[]> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= items.length; end++) {
            if (end == items.length || !passes.test(items[end])) {
                if (end > start) {
                    stretches.add(Arrays.copyOfRange(items, start, end));
                }
                start = end + 1;
            }
        }
        return stretches;
    }
}
