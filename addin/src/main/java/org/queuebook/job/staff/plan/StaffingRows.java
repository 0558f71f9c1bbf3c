package org.queuebook.job.staff.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.queuebook.catalog.Parameter;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Task;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Staffing;
import org.queuebook.table.Forecast;
import org.queuebook.workbook.FileFormat;

/** A forecast's rows with their inputs, and the planning of them, for the staff job and the jobs that go on from it. */
public final class StaffingRows {
    private final Forecast forecast;
    private final Settings settings;
    private final ForecastInputs inputs;
    private final RowModels models;

    public StaffingRows(Forecast forecast, OptionValues given) {
        this(forecast, Settings.of(given));
    }

    public StaffingRows(Forecast forecast, Settings settings) {
        this.forecast = forecast;
        this.settings = settings;
        this.inputs = new ForecastInputs(settings, forecast.table());
        this.models = new RowModels(inputs);
    }

    /** The parameters that flags and columns may give. */
    public static List<Parameter> parameters() {
        return Settings.parameters();
    }

    /** The names of those that flags give. Flags that cannot go together are refused. */
    public static List<String> givenNames(OptionValues given) {
        return Settings.of(given).given().keySet().stream().sorted().toList();
    }

    /** The interval, if a flag gives it. */
    public static OptionalDouble interval(OptionValues given) {
        return Settings.of(given).interval();
    }

    /** Reports the flags and the defaults. */
    public void report(Findings findings) {
        inputs.report(findings);
    }

    /** An item's value of a parameter, wherever it came from, or NaN. */
    public double input(String parameter, int item) {
        return inputs.get(parameter).at(item);
    }

    /** Finds the agents. An item that has none has a note that says why. */
    public Staffed plan(Task task) {
        Staffed staffed = unplanned(task.findings());
        planner(staffed, new RowFailures(staffed), task).plan();
        return staffed;
    }

    /** Finds the agents, and reports the inputs, the model, the rows that failed and what the plan comes to. */
    public Staffed planAndReport(Task task) {
        Findings findings = task.findings();
        report(findings);
        Staffed staffed = unplanned(findings);
        findings.source("model", model(staffed));
        RowFailures failures = new RowFailures(staffed);
        Planner planner = planner(staffed, failures, task);
        planner.plan();
        failures.report(findings, task.workbook().format() != FileFormat.CSV);
        for (Figure figure : staffed.figures()) {
            findings.computed(staffed.known(figure));
        }
        new PlanSummary(staffed, findings).report();
        planner.summarize();
        return staffed;
    }

    private Staffed unplanned(Findings findings) {
        models.checkFlags();
        Staffed staffed = new Staffed(forecast, inputs, settings);
        settings.kind().checkColumns(inputs, findings);
        return staffed;
    }

    private Planner planner(Staffed staffed, RowFailures failures, Task task) {
        return switch (settings.kind()) {
            case STEADY -> new SteadyPlanner(staffed, models, failures, task);
            case CARRY_OVER -> new CarryOverPlanner(staffed, models, failures, task);
            case SKILLS ->
                new SkillsPlanner(
                        staffed,
                        models,
                        failures,
                        task,
                        settings.options().get(StaffOptions.SKILLS).orElseThrow());
            case DEADLINE -> new DeadlinePlanner(staffed, models, failures, task.findings(), settings);
        };
    }

    private String model(Staffed staffed) {
        if (settings.kind() == PlanKind.DEADLINE) {
            return "work that can wait, done oldest first by constant staff";
        }
        if (settings.kind() == PlanKind.SKILLS) {
            return "groups that share the queues, simulated to within 1 point of service level; "
                    + (staffed.has(Figure.ABANDON) ? "callers hang up" : "no caller hangs up");
        }
        return (staffed.has(Figure.ABANDON) ? "Erlang A: callers hang up" : "Erlang C: no caller hangs up")
                + (settings.carryOver() ? ", and the queue carries over" : "");
    }

    /** The share of an item's calls that so many agents would answer in time, in a steady state. */
    public double serviceLevel(int item, double agents) {
        return agents <= 0
                ? 0
                : Staffing.serviceLevel(models.workload(item), agents, Seconds.of(input("within", item)));
    }
}
