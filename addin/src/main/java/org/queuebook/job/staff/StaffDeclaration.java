package org.queuebook.job.staff;

import java.util.List;
import java.util.stream.Stream;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.formula.Formulas;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Control.Section;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.FileHandling;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;
import org.queuebook.job.run.JobHelp.ColumnMenu;
import org.queuebook.job.staff.plan.Settings;
import org.queuebook.job.staff.plan.StaffOptions;

/** The job {@code staff}. Each parameter of {@code staffing} is one of its options. */
public final class StaffDeclaration {
    private static final JobHelp HELP = new JobHelp(
            "Adds the agents needed beside each row of a forecast.",
            "It finds the table, its columns and the length of an interval, and reports what it read."
                    + " An input given as a flag overrides a column of the file. An input given in neither way"
                    + " takes its default.",
            List.of("Write a duration in seconds (180) or with a unit (30m, 4.5 min). Write a share as 0.8, 80"
                    + " or 80%."),
            List.of(
                    "examples/forecast.xlsx",
                    "calls.csv --aht 4m --target 90% --within 15 -o plan.csv",
                    "forecasts --recursive --shrinkage 30% -o plans"),
            "A forecast to staff",
            List.of(
                    new ColumnMenu("time", "Time", Unit.TEXT, true),
                    new ColumnMenu("calls", "Calls", Unit.NUMBER, true),
                    new ColumnMenu("aht", "Handle time", Unit.SECONDS, true),
                    new ColumnMenu("date", "Date", Unit.TEXT, false),
                    new ColumnMenu("queue", "Queue", Unit.TEXT, false),
                    new ColumnMenu("agents", "Rostered agents", Unit.NUMBER, false),
                    new ColumnMenu("talk", "Talk time", Unit.SECONDS, false),
                    new ColumnMenu("hold", "Hold time", Unit.SECONDS, false),
                    new ColumnMenu("wrap", "Wrap-up time", Unit.SECONDS, false),
                    new ColumnMenu("handled", "Calls handled", Unit.NUMBER, false),
                    new ColumnMenu("abandoned", "Calls abandoned", Unit.NUMBER, false),
                    new ColumnMenu("held", "Calls held", Unit.NUMBER, false)));

    public static final JobDeclaration JOB = new JobDeclaration(
            Staffer.JOB,
            HELP,
            FileHandling.patching("staffed", "filled"),
            JobDeclaration.options(ownOptions(), CommonOptions.patching("Values", Formulas.VALUES)),
            given -> {
                Settings settings = Settings.of(given);
                return task -> new Staffer(task, settings, TableOptions.overrides(given)).run();
            });

    private StaffDeclaration() {}

    private static List<Option<?>> ownOptions() {
        return Stream.concat(
                        Settings.parameters().stream().map(StaffDeclaration::option),
                        Stream.of(
                                StaffOptions.CARRY_OVER,
                                StaffOptions.SKILLS,
                                StaffOptions.DEADLINE,
                                StaffOptions.BACKLOG,
                                StaffOptions.FRACTIONAL,
                                StaffOptions.TOTALS,
                                StaffOptions.WEEKLY_HOURS,
                                StaffOptions.ALL_SHEETS,
                                StaffOptions.RECORD_GOALS))
                .toList();
    }

    private static Option<?> option(Parameter parameter) {
        Option<Double> option = Option.number(parameter);
        return switch (parameter.name()) {
            case "calls" -> option;
            case "interval" -> option.shownAs(Control.field(Section.FOUND, "Interval", "", "such as 30 min"));
            case "target", "within" -> option.shownAs(Control.field(Section.GOALS, "", "", ""));
            case "aht", "shrinkage" ->
                option.shownAs(Control.field(Section.GOALS, "", "", "").later());
            default -> option.shownAs(Control.field(Section.MORE_GOALS, "", "", ""));
        };
    }
}
