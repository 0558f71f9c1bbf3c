package org.queuebook.job.staff.plan;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.run.Parallel;
import org.queuebook.job.run.Task;
import org.queuebook.model.contact.Service;
import org.queuebook.model.contact.Staffing;

/** Staffs each interval on its own, as a steady state. */
final class SteadyPlanner implements Planner {
    private static final int ROWS_IN_A_PIECE = 1024;

    private final Staffed staffed;
    private final RowModels models;
    private final RowFailures failures;
    private final Task task;
    private final RowInput roster;
    private final RowInput patience;
    private volatile boolean lacksAsa;

    SteadyPlanner(Staffed staffed, RowModels models, RowFailures failures, Task task) {
        this.staffed = staffed;
        this.models = models;
        this.failures = failures;
        this.task = task;
        this.roster = staffed.inputs().get(ForecastInputs.ROSTER);
        this.patience = staffed.inputs().get("patience");
    }

    @Override
    public void plan() {
        List<Runnable> pieces = new ArrayList<>();
        for (int first = 0; first < staffed.size(); first += ROWS_IN_A_PIECE) {
            int from = first;
            pieces.add(() -> plan(from, Math.min(from + ROWS_IN_A_PIECE, staffed.size())));
        }
        Parallel.run(
                pieces, task.options().threads(), done -> task.progress("staffing", (double) done / pieces.size()));
        if (lacksAsa) {
            task.findings()
                    .warn(Message.of(
                            Figure.ASA.header() + " is blank where the volume is uncertain: some volumes overload the"
                                    + " agents, so there is no mean wait. Give ",
                            Remedy.of("patience"),
                            " to get one."));
        }
    }

    private void plan(int from, int to) {
        for (int item = from; item < to; item++) {
            Check.notInterrupted();
            try {
                if (!failures.unreadable(item)) {
                    plan(item);
                }
            } catch (QueuebookException refusal) {
                failures.refused(item, refusal);
            }
        }
    }

    private void plan(int item) {
        Staffing staffing = Staffing.of(models.workload(item), models.goals(item));
        Service service = staffing.service();
        staffed.set(Figure.AGENTS, item, staffing.agents());
        staffed.set(Figure.SCHEDULED, item, (double) models.shrinkage(item).scheduled(staffing.agents()));
        staffed.set(Figure.SERVICE_LEVEL, item, service.serviceLevel());
        staffed.set(Figure.OCCUPANCY, item, service.occupancy());
        if (service.hasAsa()) {
            staffed.set(Figure.ASA, item, service.asa().value());
        } else if (staffed.input("forecast_cv", item) > 0) {
            lacksAsa = true;
        } else {
            staffed.addNote(item, Note.NO_ASA.text());
        }
        if (staffed.has(Figure.ABANDON)) {
            staffed.set(Figure.ABANDON, item, service.pAbandon());
        }
        if (staffed.has(Figure.AGENTS_FRACTIONAL)) {
            double agents = staffing.agentsFractional();
            staffed.set(Figure.AGENTS_FRACTIONAL, item, agents);
            staffed.set(
                    Figure.SCHEDULED_FRACTIONAL, item, models.shrinkage(item).exact(agents));
        }
        double rostered = roster.at(item);
        if (!Double.isNaN(rostered)) {
            double level = staffing.serviceLevelWith(rostered);
            staffed.set(Figure.ROSTER_SERVICE_LEVEL, item, level);
            staffed.set(Figure.SURPLUS, item, rostered - staffing.agents());
            if (level == 0 && Double.isNaN(patience.at(item))) {
                staffed.addNote(item, Note.OVERLOADED_ROSTER.text());
            }
        }
    }
}
