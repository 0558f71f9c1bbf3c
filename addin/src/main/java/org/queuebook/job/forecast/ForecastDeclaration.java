package org.queuebook.job.forecast;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import org.queuebook.failure.Check;
import org.queuebook.job.history.HistoryOptions;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Control.Section;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.Option.Kind;
import org.queuebook.job.run.FileHandling;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;

/** The job {@code forecast}. */
public final class ForecastDeclaration {
    static final String NAME = "forecast";

    /** Two years, which is as far back as the history is used. */
    static final int MOST_DAYS = 731;

    private static final int MOST_WEEKS = 520;

    public static final Option<Integer> DAYS = Option.count("days", "How many days to forecast (default 7).")
            .shownAs(Control.field(Section.GOALS, "Days", "", "7"));

    public static final Option<LocalDate> START = date(
                    "start",
                    "The first day to forecast. The default is the day after the history ends. History"
                            + " from this day on is not used.")
            .shownAs(Control.field(Section.GOALS, "First day", "", "such as 2027-03-29"));

    public static final Option<Path> HOLIDAYS = Option.file(
                    "holidays",
                    "A table of holidays, with the columns Date and Factor. A factor of 0 means closed."
                            + " Where no factor is stated, it is taken from past holidays.")
            .shownAs(Control.field(
                    Section.MORE_GOALS, "Holidays", "A table of Date and Factor, where 0 is closed.", ""));

    public static final Option<Path> KEEP_TOTALS = Option.file(
                    "keep_totals",
                    "A table of totals to keep, with a column Day, Week or Month, a column Calls, and"
                            + " optionally Queue. The history is used only to spread them over the intervals.")
            .shownAs(Control.field(
                    Section.MORE_GOALS, "Totals to keep", "A table of Day, Week or Month, and Calls.", ""));

    public static final Option<Path> PROFILE = Option.file(
                    "profile",
                    "A table that spreads daily totals over the day. It has the columns Time and"
                            + " Weight, or Time and a column for each weekday.")
            .shownAs(Control.field(
                    Section.MORE_GOALS, "Profile of a day", "For daily totals: a table of Time and Weight.", ""));

    static final Option<Integer> TRIAL =
            Option.count("trial", "How many past weeks to measure the error on (default 13).");

    static final Option<Integer> TRIAL_EVERY =
            Option.count("trial_every", "How many weeks apart the trial weeks are (default 1).");

    static final Option<LocalDate> TRIAL_LAST =
            date("trial_last", "Any day in the last trial week. The default is the last whole week of the history.");

    private static final JobHelp HELP = new JobHelp(
            "Forecasts calls and handle time for each interval and queue, with a likely range.",
            "It reads a history of intervals, a history of daily totals, or a log of calls. It chooses"
                    + " its settings by trying them on the most recent weeks. It reports its error on those"
                    + " weeks, beside the errors of two simple forecasts.",
            List.of("The real count should lie between the columns Low and High nine times in ten."),
            List.of(
                    "examples/calls.csv --days 14",
                    "history.xlsx --holidays holidays.csv --keep-totals budget.csv",
                    "history.csv --check --trial 13 --trial-every 4"),
            "A history to forecast",
            HistoryOptions.COLUMNS);

    public static final JobDeclaration JOB = new JobDeclaration(
            NAME,
            HELP,
            FileHandling.creating(NAME, false, "staffed", "filled", "schedule"),
            JobDeclaration.options(
                    Stream.of(
                                    List.of(
                                            DAYS,
                                            START,
                                            HOLIDAYS,
                                            KEEP_TOTALS,
                                            PROFILE,
                                            TRIAL,
                                            TRIAL_EVERY,
                                            TRIAL_LAST),
                                    HistoryOptions.ALL)
                            .<Option<?>>flatMap(List::stream)
                            .toList(),
                    CommonOptions.CREATING),
            given -> {
                given.get(DAYS).ifPresent(days -> Check.limit(DAYS.name(), days, MOST_DAYS));
                Stream.of(TRIAL, TRIAL_EVERY)
                        .forEach(option ->
                                given.get(option).ifPresent(weeks -> Check.limit(option.name(), weeks, MOST_WEEKS)));
                return task -> new ForecastRun(task).run();
            });

    private ForecastDeclaration() {}

    private static Option<LocalDate> date(String name, String help) {
        return Option.of(name, Kind.VALUE, "DATE", help, text -> {
            try {
                return LocalDate.parse(text.strip());
            } catch (DateTimeParseException other) {
                throw Option.refusal(name, "a date such as 2027-03-29", text).causedBy(other);
            }
        });
    }
}
