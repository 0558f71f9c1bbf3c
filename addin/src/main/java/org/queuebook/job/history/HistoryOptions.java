package org.queuebook.job.history;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Control.Section;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.Option.Kind;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.JobHelp.ColumnMenu;
import org.queuebook.table.log.LogRequest;
import org.queuebook.table.times.MomentText;

/** The options that say how a log is read and counted. */
public final class HistoryOptions {
    public static final Option<Integer> INTERVAL = Option.of(
                    "interval",
                    Kind.VALUE,
                    "DURATION",
                    "The length of an interval, such as 15m, 1h or 1d. By default a log is counted in half-hours.",
                    HistoryOptions::interval)
            .shownAs(Control.field(Section.GOALS, "Interval", "", "such as 30 min"));

    public static final Option<String> ANSWERED = words("answered", "Words for answered", "an answered");
    public static final Option<String> ABANDONED = words("abandoned", "Words for abandoned", "an abandoned");

    public static final Option<ZoneId> ZONE = Option.of(
                    "zone",
                    Kind.VALUE,
                    "ZONE",
                    "Convert times from UTC to this time zone, such as Europe/Lisbon.",
                    HistoryOptions::zone)
            .shownAs(Control.field(
                    Section.READING, "Time zone", "For times that are written in UTC.", "such as Europe/Lisbon"));

    static final Option<Double> SHORT = Option.number(
                    Parameter.of("short", Unit.SECONDS, "Leave out abandoned calls that waited less than this")
                            .optional())
            .shownAs(Control.field(
                    Section.READING, "Short abandons", "Calls that hung up sooner are left out.", "such as 5 s"));

    public static final List<Option<?>> ALL = List.of(INTERVAL, ANSWERED, ABANDONED, ZONE, SHORT);

    /** The columns that the page lets a user choose. */
    public static final List<ColumnMenu> COLUMNS = List.of(
            new ColumnMenu("time", "Time", Unit.TEXT, true),
            new ColumnMenu("aht", "Handle time", Unit.SECONDS, true),
            new ColumnMenu("date", "Date", Unit.TEXT, false),
            new ColumnMenu("calls", "Calls", Unit.NUMBER, false),
            new ColumnMenu("wait", "Wait", Unit.SECONDS, false),
            new ColumnMenu("outcome", "Outcome", Unit.TEXT, false),
            new ColumnMenu("queue", "Queue", Unit.TEXT, false),
            new ColumnMenu("id", "Call number", Unit.TEXT, false),
            new ColumnMenu("talk", "Talk time", Unit.SECONDS, false),
            new ColumnMenu("hold", "Hold time", Unit.SECONDS, false),
            new ColumnMenu("wrap", "Wrap-up time", Unit.SECONDS, false));

    private HistoryOptions() {}

    static LogRequest request(OptionValues given) {
        return new LogRequest(
                TableOptions.overrides(given),
                split(given, ANSWERED),
                split(given, ABANDONED),
                given.get(ZONE),
                given.get(SHORT).orElse(0.0));
    }

    private static Option<String> words(String name, String label, String kind) {
        return Option.text(
                        name, Kind.LIST, "WORDS", "The outcomes that mean " + kind + " call, with commas between them.")
                .shownAs(Control.field(Section.READING, label, "", ""));
    }

    private static List<String> split(OptionValues given, Option<String> option) {
        return given.all(option).stream()
                .flatMap(words -> Stream.of(words.split(",", -1)))
                .filter(word -> !word.isBlank())
                .toList();
    }

    private static int interval(String text) {
        double seconds = Parameter.of("interval", Unit.SECONDS, "").positive().readNumber(text, Origin.TYPED);
        if (seconds % 60 != 0 || MomentText.DAY % seconds != 0) {
            throw Option.refusal(
                    "interval", "whole minutes that divide a day, with their unit, such as 15m, 1h or 1d", text);
        }
        return (int) seconds;
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name.strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name.strip()));
        } catch (DateTimeException unknown) {
            throw Option.refusal("zone", "a name such as Europe/Lisbon or America/Chicago", name)
                    .causedBy(unknown);
        }
    }
}
