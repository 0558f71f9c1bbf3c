package org.queuebook.job.schedule;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Control.Section;
import org.queuebook.job.option.Option;
import org.queuebook.job.run.FileHandling;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;
import org.queuebook.job.run.JobHelp.ColumnMenu;
import org.queuebook.job.staff.StaffDeclaration;
import org.queuebook.job.staff.plan.StaffOptions;
import org.queuebook.job.staff.plan.StaffingRows;

/** The job {@code schedule}. It takes the options of {@code staff} too, for a forecast that has no need yet. */
public final class ScheduleDeclaration {
    public static final Option<Path> SHIFTS = Option.file(
                    "shifts",
                    "A table with a row for each kind of shift. The default is one full-time and one"
                            + " part-time kind.")
            .shownAs(Control.field(
                    Section.INPUTS, "Kinds of shift", "A table with the columns Shift and Length, and any rules.", ""));
    public static final Option<Integer> PEOPLE = Option.count(
                    "people",
                    "The most people that each queue may use. If they are too few, the shortfall is"
                            + " spread over the intervals.")
            .shownAs(Control.field(
                    Section.INPUTS, "People", "Leave it empty to find how many it takes.", "as many as needed"));
    public static final Option<Double> TIME = Option.number(Parameter.of(
                            "time",
                            Unit.SECONDS,
                            "Search for this long. By default the search does a fixed amount of work,"
                                    + " which always gives the same roster")
                    .positive()
                    .optional())
            .shownAs(Control.field(
                    Section.INPUTS, "Search for", "A longer search may find a cheaper roster.", "such as 30 s"));

    private static final JobHelp HELP = new JobHelp(
            "Turns the agents needed into a weekly roster of shifts, with breaks.",
            "It finds the cheapest roster that it can, and proves a cost that no roster can go below."
                    + " It reads the agents needed from the column Need, or else from Required agents. If the"
                    + " file has neither, it first staffs the forecast.",
            List.of("Ctrl+C ends the search, and writes the best roster so far."),
            List.of(
                    "examples/forecast.xlsx --shifts examples/shifts.csv",
                    "week.staffed.xlsx --shifts shifts.csv --people 40",
                    "need.csv --time 1m -o roster.csv"),
            "A need or forecast to turn into shifts",
            List.of(
                    new ColumnMenu("time", "Time", Unit.TEXT, true),
                    new ColumnMenu(NeedTable.NEED, "Need", Unit.NUMBER, true),
                    new ColumnMenu("calls", "Calls", Unit.NUMBER, false),
                    new ColumnMenu("aht", "Handle time", Unit.SECONDS, false),
                    new ColumnMenu("date", "Date", Unit.TEXT, false),
                    new ColumnMenu("queue", "Queue", Unit.TEXT, false)));

    public static final JobDeclaration JOB = new JobDeclaration(
            "schedule",
            HELP,
            FileHandling.creating("schedule", false),
            JobDeclaration.options(ownOptions(), CommonOptions.CREATING),
            given -> {
                List<String> flags = StaffingRows.givenNames(given);
                return task -> new Scheduler(task, flags).run();
            });

    private ScheduleDeclaration() {}

    private static List<Option<?>> ownOptions() {
        Stream<Option<?>> ofStaff = StaffDeclaration.JOB.options().stream()
                .filter(option -> StaffingRows.parameters().stream()
                                .anyMatch(each -> each.name().equals(option.name()))
                        || option.equals(StaffOptions.CARRY_OVER));
        return Stream.concat(Stream.of(SHIFTS, PEOPLE, TIME), ofStaff).toList();
    }
}
