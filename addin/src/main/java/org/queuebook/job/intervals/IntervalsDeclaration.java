package org.queuebook.job.intervals;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.job.history.HistoryInput;
import org.queuebook.job.history.HistoryOptions;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Option;
import org.queuebook.job.run.FileHandling;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.ShownTable;
import org.queuebook.job.run.Task;

/** The job {@code intervals}. */
public final class IntervalsDeclaration {
    static final String NAME = "intervals";

    static final Option<Double> WITHIN = Option.number(
                    Catalog.function("staffing").parameter("within"))
            .shownAs(Control.field(Control.Section.GOALS, "", "", ""));

    private static final JobHelp HELP = new JobHelp(
            "Turns a log of calls into intervals, or short intervals into longer ones.",
            "It measures the handle time, the callers' patience, and how far the arrivals are from"
                    + " purely random (Poisson). The report accounts for every row. Several files are read as one"
                    + " log.",
            List.of("For a log, --column takes these names: time, date, wait, aht, talk, hold, wrap,"
                    + " outcome, queue, id, answer, end, direction, agent and agents. A wait or aht can"
                    + " also be the time between two columns of time stamps, as in wait=C..D."),
            List.of(
                    "examples/calls.csv",
                    "january.csv february.csv --interval 15m --short 5s -o winter.xlsx",
                    "export.csv --zone Europe/Lisbon --answered served --abandoned lost"),
            "A log of calls to count",
            HistoryOptions.COLUMNS);

    public static final JobDeclaration JOB = new JobDeclaration(
            NAME,
            HELP,
            FileHandling.creating(NAME, true, "forecast", "staffed", "filled", "schedule"),
            JobDeclaration.options(
                    Stream.concat(HistoryOptions.ALL.stream(), Stream.of(WITHIN))
                            .toList(),
                    CommonOptions.CREATING),
            given -> IntervalsDeclaration::run);

    private IntervalsDeclaration() {}

    private static Result run(Task task) {
        String usual = Objects.requireNonNull(WITHIN.parameter()).defaultText().orElseThrow();
        double within = task.options()
                .given()
                .get(WITHIN)
                .orElseGet(() -> WITHIN.reader().apply(usual));
        HistoryInput input = new HistoryInput(task);
        IntervalsBook book = new IntervalsBook(input, input.counts(within), within);
        book.report(task.findings());
        task.show(() -> new ShownTable(NAME, book.table()));
        return Result.ofNew(stream -> book.workbook().writeTo(stream), book.table()::writeCsv);
    }
}
