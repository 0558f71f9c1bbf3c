package org.queuebook.job.staff.plan;

import java.nio.file.Path;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Control.Section;
import org.queuebook.job.option.Option;

/** The options of the staff job that are not parameters of {@code staffing}. */
public final class StaffOptions {
    public static final Option<Boolean> CARRY_OVER = Option.toggle(
                    "carry_over",
                    "Carry the queue from each interval into the next, which matters when calls are long.")
            .shownAs(Control.field(
                            Section.GOALS,
                            "Carry the queue over",
                            "Plans for callers still waiting when an interval ends, and compares that with plain Erlang.",
                            "")
                    .later());

    public static final Option<Boolean> FRACTIONAL = Option.toggle(
                    "fractional",
                    "Also give agents and staff with decimals, so that you can add up queues before rounding.")
            .shownAs(Control.field(
                            Section.MORE_GOALS, "Fractional agents", "For adding queues together before rounding.", "")
                    .later());

    public static final Option<Boolean> TOTALS = Option.toggle(
                    "totals", "Add a sheet of agent-hours, peak agents and FTE by day, week and queue.")
            .shownAs(Control.field(
                            Section.MORE_GOALS,
                            "Totals",
                            "Adds a sheet of agent-hours, peaks and FTE to a workbook.",
                            "")
                    .later());

    public static final int USUAL_WEEKLY_HOURS = 40;

    public static final Option<Double> WEEKLY_HOURS = Option.number(Parameter.of(
                            "weekly_hours",
                            Unit.HOURS,
                            "The paid hours in a week of one full-time equivalent (FTE), used for the totals")
                    .positive()
                    .atMost(168)
                    .orElse(Integer.toString(USUAL_WEEKLY_HOURS)))
            .shownAs(Control.field(Section.MORE_GOALS, "Paid hours a week", "", "")
                    .later());

    public static final Option<Boolean> ALL_SHEETS = Option.toggle(
                    "all_sheets", "Staff every sheet that holds a forecast, such as one for each queue or day.")
            .shownAs(Control.field(
                            Section.READING,
                            "All sheets",
                            "Staffs every sheet that holds a forecast, and draws no charts.",
                            "")
                    .later());

    public static final Option<Path> SKILLS = Option.file(
                    "skills",
                    "Plan the queues together, with groups of agents who share them. The file has the"
                            + " columns Group and Cost, and a column for each queue.")
            .shownAs(Control.field(
                            Section.MORE_GOALS,
                            "Groups that share queues",
                            "A table with the columns Group and Cost, and a column for each queue: 1 first choice, 2 second.",
                            "")
                    .later());

    public static final Option<Double> DEADLINE = Option.number(Parameter.of(
                            "deadline",
                            Unit.SECONDS,
                            "Plan e-mail or other work that must be done within this time, counting"
                                    + " only opening hours")
                    .guarding(UnitTrap.INTERVAL)
                    .optional())
            .shownAs(Control.field(
                            Section.MORE_GOALS,
                            "Deadline",
                            "For e-mail and other work that can wait. Only open time counts.",
                            "such as 4 h")
                    .later());

    public static final Option<Double> BACKLOG = Option.number(
                    Parameter.of("backlog", Unit.NUMBER, "Items already waiting at the start; needs a deadline")
                            .optional())
            .shownAs(Control.field(
                            Section.MORE_GOALS,
                            "Backlog",
                            "The number of items that are already waiting at the start. It needs a deadline.",
                            "")
                    .later());

    public static final Option<Boolean> RECORD_GOALS = Option.toggle(
                    "record_goals", "Add a column that says which goals each row was staffed for.")
            .shownAs(Control.field(Section.RESULT, "Record the goals", "Adds the column Assumptions.", "true"));

    private StaffOptions() {}
}
