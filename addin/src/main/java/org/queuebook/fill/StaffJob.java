package org.queuebook.fill;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Internal;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.staff.StaffDeclaration;
import org.queuebook.job.staff.plan.StaffOptions;
import org.queuebook.job.staff.plan.Staffed;

/**
 * Adds the agents needed, and the service that they give, beside each row of a forecast. It finds the table, its
 * columns and the interval by itself. Each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Report report = StaffJob.create().with("aht", "4 min").with("target", "90%").run(Path.of("forecast.xlsx"));
 * }</pre>
 */
public final class StaffJob extends Job {
    private final OptionValues given;
    private final ReadingOptions reading;
    private final Optional<Consumer<Object>> watcher;

    private StaffJob(OptionValues given, ReadingOptions reading, Optional<Consumer<Object>> watcher) {
        super(StaffDeclaration.JOB);
        this.given = given;
        this.reading = reading;
        this.watcher = watcher;
    }

    /** A job that takes every parameter from a column, or else at its default. */
    public static StaffJob create() {
        return new StaffJob(OptionValues.NONE, ReadingOptions.detect(), Optional.empty());
    }

    /**
     * Gives a parameter of {@code staffing} one value for all rows, which beats a column.
     *
     * @param value as typed on the command line, such as {@code 240}, {@code 4 min} or {@code 80%}
     * @throws QueuebookException if there is no such parameter, or the value is not allowed
     */
    public StaffJob with(String parameter, String value) {
        Option<Double> option = Option.number(Catalog.function("staffing").parameter(parameter));
        return new StaffJob(given.with(option, value), reading, watcher);
    }

    /** Whether to plan with {@code day_plan}, which carries the queue from each interval into the next. */
    public StaffJob withCarryOver(boolean carryOver) {
        return new StaffJob(given.with(StaffOptions.CARRY_OVER, carryOver), reading, watcher);
    }

    /** Plans the queues together, with the groups in a table of Group, Cost and a column for each queue. */
    public StaffJob withSkills(Path groups) {
        return new StaffJob(given.with(StaffOptions.SKILLS, groups), reading, watcher);
    }

    /** Plans work that can wait, and must be done within this much open time, such as {@code 4h}. */
    public StaffJob withDeadline(String deadline) {
        return new StaffJob(given.with(StaffOptions.DEADLINE, deadline), reading, watcher);
    }

    /** With a deadline, the items that wait at the start. */
    public StaffJob withBacklog(double items) {
        return new StaffJob(given.with(StaffOptions.BACKLOG, items), reading, watcher);
    }

    /** Whether to add fractional agents and staff. */
    public StaffJob withFractional(boolean fractional) {
        return new StaffJob(given.with(StaffOptions.FRACTIONAL, fractional), reading, watcher);
    }

    /** Whether to add a sheet of agent-hours, peaks and FTE by day, week and queue. */
    public StaffJob withTotals(boolean totals) {
        return new StaffJob(given.with(StaffOptions.TOTALS, totals), reading, watcher);
    }

    /** With totals, the hours that one FTE is paid for in a week. */
    public StaffJob withWeeklyHours(double hours) {
        return new StaffJob(given.with(StaffOptions.WEEKLY_HOURS, hours), reading, watcher);
    }

    /** Whether to staff every visible sheet that holds a forecast, each by itself. */
    public StaffJob withAllSheets(boolean allSheets) {
        return new StaffJob(given.with(StaffOptions.ALL_SHEETS, allSheets), reading, watcher);
    }

    /** Whether to add a column that says which goals each row was staffed for. */
    public StaffJob withRecordGoals(boolean recordGoals) {
        return new StaffJob(given.with(StaffOptions.RECORD_GOALS, recordGoals), reading, watcher);
    }

    /** Overrides what is detected, such as the sheet or a column. */
    public StaffJob withReading(ReadingOptions reading) {
        return new StaffJob(given, Objects.requireNonNull(reading), watcher);
    }

    /**
     * Hands the figures of each file to a listener, before the file is written.
     *
     * @hidden
     */
    @Internal
    public StaffJob withListener(Consumer<Staffed> listener) {
        return new StaffJob(given, reading, Optional.of(found -> {
            if (found instanceof Staffed plan) {
                listener.accept(plan);
            }
        }));
    }

    @Override
    OptionValues given() {
        return given.and(reading.given);
    }

    @Override
    Optional<Consumer<Object>> watcher() {
        return watcher;
    }
}
