package org.queuebook.job.staff.plan;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.job.run.Findings;
import org.queuebook.table.Forecast;

/** The closing lines of the report on a plan. */
final class PlanSummary {
    private static final int MOST_QUEUES_LISTED = 12;

    /** From here on a call that is under way at an interval's end is common enough to shift the next one's service. */
    private static final double LONG_SHARE_OF_INTERVAL = 0.25;

    private static final double NOTABLE_OVERTIME = 0.1;

    private final Staffed staffed;
    private final Forecast forecast;
    private final Findings findings;

    PlanSummary(Staffed staffed, Findings findings) {
        this.staffed = staffed;
        this.forecast = staffed.forecast();
        this.findings = findings;
    }

    void report() {
        Totals totals = staffed.totals();
        String row = forecast.grid().isPresent() ? "intervals" : "rows";
        findings.summary(row, FigureText.number(totals.rows(), 0));
        if (totals.peakItem() >= 0) {
            String queue = forecast.queue(totals.peakItem());
            findings.summary("peak agents", peak(totals) + (queue.isEmpty() ? "" : " in " + queue));
            findings.summary("agent-hours", FigureText.number(totals.agentHours(), 1) + scheduledHours());
        }
        findings.summary(row + " with a note", FigureText.number(totals.rowsWithNote(), 0));
        reportQueues();
        staffed.plainTotals().ifPresent(plain -> {
            findings.summary("carry-over plan", comparison(totals));
            findings.summary("plain Erlang plan", comparison(plain) + worstPlainService());
            reportOvertime(totals.agentHours());
        });
        if (staffed.has(Figure.SURPLUS) && staffed.kind() != PlanKind.DEADLINE) {
            reportRoster();
        }
        if (staffed.kind() == PlanKind.STEADY) {
            hintAtCarryOver();
        }
    }

    private String peak(Totals totals) {
        return FigureText.number(totals.peakAgents(), 0) + " at " + forecast.label(totals.peakItem());
    }

    private String scheduledHours() {
        if (!staffed.inputs().get("shrinkage").isUsed()) {
            return "";
        }
        double hours =
                Totals.of(staffed, Figure.SCHEDULED, new BitSet(), item -> true).agentHours();
        return ", or " + FigureText.number(hours, 1) + " to schedule with shrinkage";
    }

    private void reportQueues() {
        Set<String> queues = new LinkedHashSet<>();
        for (int item = 0; item < staffed.size(); item++) {
            queues.add(forecast.queue(item));
        }
        if (queues.size() > MOST_QUEUES_LISTED) {
            findings.summary("queues", FigureText.number(queues.size(), 0));
        } else if (queues.size() > 1) {
            for (String queue : queues) {
                Totals totals = Totals.of(
                        staffed,
                        Figure.AGENTS,
                        new BitSet(),
                        item -> forecast.queue(item).equals(queue));
                findings.summary(
                        "queue",
                        (queue.isEmpty() ? "(none)" : queue) + ": "
                                + (totals.peakItem() < 0 ? "" : "peak " + peak(totals) + ", ")
                                + FigureText.number(totals.agentHours(), 1) + " agent-hours");
            }
        }
    }

    private String comparison(Totals totals) {
        return FigureText.number(totals.agentHours(), 1) + " agent-hours; misses a goal in "
                + FigureText.number(totals.missed(), 0) + " of "
                + FigureText.count(staffed.known(Figure.AGENTS), "interval");
    }

    /** Agent-hours alone flatter a plan whose agents often leave with a long call. */
    private void reportOvertime(double agentHours) {
        findings.summary(
                "overtime",
                FigureText.number(staffed.overtimeHours(), 1) + " more hours finishing calls after leaving; "
                        + FigureText.number(staffed.plainOvertimeHours(), 1) + " in the plain plan");
        if (staffed.overtimeHours() > NOTABLE_OVERTIME * agentHours) {
            findings.warn("The plan counts on agents who leave staying to finish their calls, which adds "
                    + FigureText.share(staffed.overtimeHours() / agentHours, 0)
                    + " to its agent-hours. If yours hand their work over instead, it has too few.");
        }
    }

    private String worstPlainService() {
        int worst = least(Figure.PLAIN_SERVICE_LEVEL);
        return worst < 0
                ? ""
                : "; lowest service level " + FigureText.share(staffed.values(Figure.PLAIN_SERVICE_LEVEL)[worst], 1)
                        + " at " + forecast.label(worst);
    }

    private void reportRoster() {
        double[] surplus = staffed.values(Figure.SURPLUS);
        long shortfalls = 0;
        for (double each : surplus) {
            shortfalls += each < 0 ? 1 : 0;
        }
        int worst = least(Figure.SURPLUS);
        findings.summary(
                "roster",
                "short in " + FigureText.number((double) shortfalls, 0) + " of "
                        + FigureText.count(staffed.known(Figure.SURPLUS), "interval")
                        + (shortfalls == 0
                                ? ""
                                : "; most, by " + FigureText.number(-surplus[worst], 2) + ", at "
                                        + forecast.label(worst)));
        if (staffed.inputs().get("shrinkage").isUsed()) {
            findings.warn("Rostered agents are read as agents taking calls, after shrinkage. If yours are before"
                    + " shrinkage, compare them with Staff to schedule.");
        }
    }

    private void hintAtCarryOver() {
        ForecastInputs inputs = staffed.inputs();
        if (staffed.size() < 2
                || forecast.start(0).isEmpty()
                || Settings.STEADY_ONLY.stream()
                        .anyMatch(name -> inputs.get(name).isUsed())) {
            return;
        }
        RowInput calls = inputs.get("calls");
        RowInput aht = inputs.get("aht");
        RowInput interval = inputs.get("interval");
        double[] agents = staffed.values(Figure.AGENTS);
        double allCalls = 0;
        double load = 0;
        for (int item = 0; item < agents.length; item++) {
            if (!Double.isNaN(agents[item]) && calls.at(item) > 0) {
                allCalls += calls.at(item);
                load += calls.at(item) * aht.at(item) / interval.at(item);
            }
        }
        if (allCalls > 0 && load >= LONG_SHARE_OF_INTERVAL * allCalls) {
            findings.warn(Message.of(
                    "Handle times are " + FigureText.share(load / allCalls, 0)
                            + " of the interval, so the queue spills into the next; ",
                    Settings.CARRY_OVER,
                    " plans for that."));
        }
    }

    /** The first item with the least value, or -1 if none has one. */
    private int least(Figure figure) {
        double[] values = staffed.values(figure);
        int least = -1;
        for (int item = 0; item < values.length; item++) {
            if (!Double.isNaN(values[item]) && (least < 0 || values[item] < values[least])) {
                least = item;
            }
        }
        return least;
    }
}
