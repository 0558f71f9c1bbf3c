package org.queuebook.fill;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.schedule.ScheduleDeclaration;
import org.queuebook.job.staff.plan.StaffOptions;

/**
 * Turns the agents needed in each interval into weekly lines of shifts, and writes them as a new workbook. The report's
 * summary gives the cost and a proven bound. Each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Report report = ScheduleJob.create().withShifts(Path.of("shifts.csv")).run(Path.of("week.staffed.xlsx"));
 * }</pre>
 */
public final class ScheduleJob extends Job {
    private final OptionValues given;
    private final ReadingOptions reading;
    private final BooleanSupplier stop;

    private ScheduleJob(OptionValues given, ReadingOptions reading, BooleanSupplier stop) {
        super(ScheduleDeclaration.JOB);
        this.given = given;
        this.reading = reading;
        this.stop = stop;
    }

    /** A job with one full-time and one part-time kind of shift, and as many people as it takes. */
    public static ScheduleJob create() {
        return new ScheduleJob(OptionValues.NONE, ReadingOptions.detect(), () -> false);
    }

    /** Takes the kinds of shift from a table with a row for each. */
    public ScheduleJob withShifts(Path table) {
        return with(ScheduleDeclaration.SHIFTS, table);
    }

    /**
     * Allows each queue at most so many people. If they are too few, the shortfall is spread.
     *
     * @throws QueuebookException if the number is below 1
     */
    public ScheduleJob withPeople(int people) {
        return with(ScheduleDeclaration.PEOPLE, people);
    }

    /**
     * Bounds the search by the clock. By default it is bounded by work, so that it always gives the same roster.
     *
     * @throws QueuebookException if the time is less than a millisecond
     */
    public ScheduleJob withTime(Duration time) {
        return with(ScheduleDeclaration.TIME, time.toMillis() + "ms");
    }

    /**
     * Gives a parameter of {@code staffing} one value for all rows, as {@link StaffJob#with} does.
     *
     * @throws QueuebookException if there is no such parameter, or the value is not allowed
     */
    public ScheduleJob with(String parameter, String value) {
        return with(Option.number(Catalog.function("staffing").parameter(parameter)), value);
    }

    /** Whether a forecast that has no need yet is staffed with the queue carried over. */
    public ScheduleJob withCarryOver(boolean carryOver) {
        return with(StaffOptions.CARRY_OVER, carryOver);
    }

    /** Overrides what is detected, such as the sheet or the column {@code need}. */
    public ScheduleJob withReading(ReadingOptions reading) {
        return new ScheduleJob(given, Objects.requireNonNull(reading), stop);
    }

    /**
     * Ends the search once a condition holds, and writes the best roster found. The condition is asked often, perhaps on
     * another thread. Interrupting the job, by contrast, writes nothing.
     */
    public ScheduleJob withStop(BooleanSupplier condition) {
        return new ScheduleJob(given, reading, Objects.requireNonNull(condition));
    }

    @Override
    OptionValues given() {
        return given.and(reading.given);
    }

    @Override
    org.queuebook.job.run.Progress progress(org.queuebook.job.run.Progress listener) {
        return listener.finishingWhen(stop);
    }

    private ScheduleJob with(Option<?> option, Object value) {
        return new ScheduleJob(given.with(option, value), reading, stop);
    }
}
