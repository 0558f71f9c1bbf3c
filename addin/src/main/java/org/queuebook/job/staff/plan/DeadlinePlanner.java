package org.queuebook.job.staff.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.run.Findings;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.operations.DeferredProgress;
import org.queuebook.model.operations.DeferredWork;
import org.queuebook.table.times.Runs;

/**
 * Plans work that can wait: for each queue, the constant staff who meet every deadline. The queue's rows are its open
 * time, so the backlog passes a night or a weekend unchanged. Every row bears on every other, so one that cannot be
 * read leaves its whole queue without a result.
 */
final class DeadlinePlanner implements Planner {
    private final Staffed staffed;
    private final RowModels models;
    private final RowFailures failures;
    private final Findings findings;
    private final Seconds deadline;
    private final double backlog;
    private final List<String> outcomes = new ArrayList<>();

    DeadlinePlanner(Staffed staffed, RowModels models, RowFailures failures, Findings findings, Settings settings) {
        this.staffed = staffed;
        this.models = models;
        this.failures = failures;
        this.findings = findings;
        deadline = Seconds.of(settings.options().get(StaffOptions.DEADLINE).orElseThrow());
        backlog = settings.options().get(StaffOptions.BACKLOG).orElse(0.0);
    }

    @Override
    public void plan() {
        Map<String, List<Integer>> queues = new LinkedHashMap<>();
        for (Runs.IntervalRun run : staffed.forecast().runs()) {
            IntStream.of(run.items()).forEach(queues.computeIfAbsent(run.queue(), name -> new ArrayList<>())::add);
        }
        if (backlog > 0 && queues.size() > 1) {
            throw QueuebookException.invalid(
                    "backlog",
                    Message.of(
                            StaffOptions.BACKLOG.remedy(),
                            " is for one queue, and the forecast has " + queues.size()
                                    + "; add each backlog to its queue's first row"));
        }
        findings.source(
                "deadline",
                Message.of(
                        FigureText.duration(deadline.value()) + " of open time, from ",
                        StaffOptions.DEADLINE.remedy(),
                        "; a time that has no row is closed"));
        for (List<Integer> queue : queues.values()) {
            int[] items = queue.stream().mapToInt(Integer::intValue).toArray();
            int[] bad = IntStream.of(items).filter(failures::unreadable).toArray();
            try {
                if (bad.length > 0) {
                    throw QueuebookException.invalid(
                            "its queue cannot be planned, as " + failures.place(bad[0]) + " has no result; mend that");
                }
                plan(items);
            } catch (QueuebookException refusal) {
                IntStream.of(items)
                        .filter(item -> staffed.note(item).isEmpty())
                        .forEach(item -> failures.refused(item, refusal));
            }
        }
    }

    private void plan(int[] items) {
        double interval = staffed.input("interval", items[0]);
        if (IntStream.of(items).anyMatch(item -> staffed.input("interval", item) != interval)) {
            throw QueuebookException.invalid("the intervals of its queue differ in length; give them one length");
        }
        // Where handle times vary, an item is one of the queue's mean handle time.
        double[] loads = IntStream.of(items)
                .mapToDouble(item -> models.workload(item).load())
                .toArray();
        double count = IntStream.of(items)
                .mapToDouble(item -> staffed.input("calls", item))
                .sum();
        double aht = count > 0
                ? Arrays.stream(loads).sum() * interval / count
                : models.aht(items[0]).value();
        double handle = aht == 0 && backlog == 0 ? 1 : aht;
        DeferredWork work = DeferredWork.of(
                Arrays.stream(loads).map(load -> load * interval / handle).toArray(),
                Seconds.of(interval),
                Seconds.of(handle),
                deadline,
                backlog);
        int constant = work.agents();
        double[] agents = IntStream.of(items)
                .mapToDouble(item -> Math.max(constant, staffed.input("min_agents", item)))
                .toArray();
        DeferredProgress progress = work.with(agents);
        for (int i = 0; i < items.length; i++) {
            staffed.set(Figure.AGENTS, items[i], agents[i]);
            staffed.set(Figure.SCHEDULED, items[i], (double)
                    models.shrinkage(items[i]).scheduled((int) agents[i]));
            staffed.set(Figure.SERVICE_LEVEL, items[i], progress.onTime(i + 1L));
            staffed.set(Figure.OCCUPANCY, items[i], progress.occupancy(i + 1L));
            staffed.set(Figure.BACKLOG, items[i], progress.backlog(i + 1L));
        }
        outcomes.add(outcome(items, Figure.BACKLOG, "the plan", progress));
        if (staffed.has(Figure.SURPLUS)) {
            solveRoster(items, work, agents);
        }
    }

    private void solveRoster(int[] items, DeferredWork work, double[] required) {
        double[] roster = IntStream.of(items)
                .mapToDouble(item -> staffed.input(ForecastInputs.ROSTER, item))
                .toArray();
        if (Arrays.stream(roster).anyMatch(Double::isNaN)) {
            staffed.addNote(items[0], Note.INCOMPLETE_ROSTER.text());
            return;
        }
        DeferredProgress progress = work.with(roster);
        for (int i = 0; i < items.length; i++) {
            staffed.set(Figure.ROSTER_SERVICE_LEVEL, items[i], progress.onTime(i + 1L));
            staffed.set(Figure.SURPLUS, items[i], roster[i] - required[i]);
            staffed.set(Figure.ROSTER_BACKLOG, items[i], progress.backlog(i + 1L));
        }
        outcomes.add(outcome(items, Figure.ROSTER_BACKLOG, "the roster", progress));
    }

    private String outcome(int[] items, Figure figure, String staff, DeferredProgress progress) {
        double[] waiting = staffed.values(figure);
        int peak = IntStream.of(items)
                .reduce((one, other) -> waiting[other] > waiting[one] ? other : one)
                .orElseThrow();
        String queue = staffed.forecast().queue(peak);
        return (queue.isEmpty() ? "" : queue + ": ") + "with " + staff + ", at most "
                + FigureText.number(waiting[peak], 1)
                + " at " + staffed.forecast().label(peak) + " and "
                + FigureText.number(waiting[items[items.length - 1]], 1)
                + " at the end; " + FigureText.share(progress.onTime(), 1) + " on time";
    }

    @Override
    public void summarize() {
        outcomes.forEach(outcome -> findings.summary("backlog", outcome));
    }
}
