package org.queuebook.job.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.Value;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Task;
import org.queuebook.table.InputTable;
import org.queuebook.table.TableReader;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.request.WantedColumn.Holds;
import org.queuebook.workbook.WorkbookFile;

/** Reads the table of the kinds of shift. */
final class ShiftTable {
    private static final String LENGTH = "length";
    private static final List<WantedColumn> COLUMNS = List.of(
            WantedColumn.of(Parameter.of(LENGTH, Unit.SECONDS, "From start to end")
                            .positive()
                            .spelled("Duration", "Shift length"))
                    .holding(Holds.HOURS),
            WantedColumn.of(optional("shift", Unit.TEXT).spelled("Name", "Kind", "Shift name"))
                    .holding(Holds.LABELS),
            hours("break_from"),
            hours("break_to"),
            hours("break"),
            WantedColumn.of(optional("days_together", Unit.FLAG)),
            WantedColumn.of(optional("days", Unit.WHOLE).atLeast(1).atMost(7)),
            WantedColumn.of(optional("cost_per_hour", Unit.NUMBER).positive()),
            WantedColumn.of(optional("most", Unit.WHOLE)),
            hours("start_every"),
            WantedColumn.of(optional("first_start", Unit.SECONDS)).holding(Holds.MOMENTS),
            WantedColumn.of(optional("last_start", Unit.SECONDS)).holding(Holds.MOMENTS));

    private final Path file;
    private final InputTable table;

    private ShiftTable(Path file, InputTable table) {
        this.file = file;
        this.table = table;
    }

    /** The options that name a column of this table, or all the others. */
    static OptionValues options(OptionValues given, boolean ofShifts) {
        return new OptionValues(
                given.given().stream()
                        .filter(each -> ofShifts == isColumn(each.name()))
                        .toList(),
                List.of());
    }

    static List<ShiftRule> read(Path file, Task task) {
        Overrides overrides = TableOptions.overrides(options(task.options().given(), true));
        TableRequest request = new TableRequest(TableRequest.RowKind.CASE, COLUMNS, Set.of(), overrides, Remedy::of);
        InputTable table;
        try (WorkbookFile workbook =
                TableReader.open(file, () -> task.options().passwords().apply(file), overrides)) {
            table = new TableReader(workbook, request, OwnColumns.NONE).table();
        } catch (QueuebookException refusal) {
            QueuebookException cause = NeedReader.lacksColumn(refusal, LENGTH)
                    ? QueuebookException.invalid(
                            ScheduleDeclaration.SHIFTS.name(),
                            "no column is headed Length; add one, with durations such as 8:30")
                    : refusal;
            throw cause.at("the shifts in " + file.getFileName());
        }
        table.warnings().forEach(warning -> task.findings().warn(Message.of("In the table of shifts: ", warning)));
        table.report().stream()
                .filter(line -> line.label().equals("left out"))
                .forEach(line ->
                        task.findings().warn(Message.of("Left out of the table of shifts: ", line.text(), ".")));
        List<String> used = table.layout().sources().stream()
                .flatMap(source -> source.letters().stream())
                .toList();
        table.layout().headers().stream()
                .filter(header ->
                        !header.text().isEmpty() && !used.contains(header.letters()) && !isColumn(header.text()))
                .forEach(
                        header -> task.findings()
                                .warn(
                                        "Column " + header.letters() + " " + Spelling.quote(header.text())
                                                + " of the table of shifts was not used. If it holds a rule, give it the header that the manual names."));
        ShiftTable shifts = new ShiftTable(file, table);
        List<ShiftRule> rules = shifts.rules();
        shifts.warnOfMissingCosts(rules, task.findings());
        return rules;
    }

    /** A cost of 1 beside others of 20 would give nearly all the work to that kind. */
    private void warnOfMissingCosts(List<ShiftRule> rules, Findings findings) {
        List<String> without = IntStream.range(0, table.size())
                .filter(item -> Double.isNaN(table.number("cost_per_hour", item)))
                .mapToObj(item -> Spelling.quote(rules.get(item).name()))
                .toList();
        if (!without.isEmpty() && without.size() < rules.size()) {
            findings.warn("The table of shifts has no Cost per hour for " + String.join(", ", without)
                    + ", so 1 was taken, though other shifts have a cost. Give every shift its cost.");
        }
    }

    private List<ShiftRule> rules() {
        ScheduleLimits.check(
                "the number of kinds of shift",
                table.size(),
                ScheduleLimits.MOST_KINDS,
                "join kinds that differ only in their start, with First start and Last start");
        List<ShiftRule> rules = new ArrayList<>();
        for (int item = 0; item < table.size(); item++) {
            ShiftRule rule = rule(item);
            if (rule.length() > ShiftRule.MINUTES_A_DAY) {
                throw rule.refusal("the length of " + ShiftRule.clock(rule.length())
                        + " is more than a day; shorten it, and write its unit, as in 8.5h or 510m");
            }
            if (rule.breakLength() == 0 && Math.max(rule.breakFrom(), rule.breakTo()) > 0) {
                throw rule.refusal(
                        "it has a time for a break, but no Break; give its length, or clear Break from and Break to");
            }
            if (rules.stream().anyMatch(earlier -> earlier.name().equals(rule.name()))) {
                throw rule.refusal(
                        "an earlier row has the same name, so the roster could not tell them apart; rename one");
            }
            rules.add(rule);
        }
        return rules;
    }

    private ShiftRule rule(int item) {
        String row = "the shifts in " + file.getFileName() + ", row " + (table.row(item) + 1);
        CharSequence problem = table.problem(item);
        if (problem != null) {
            throw QueuebookException.invalid(ScheduleDeclaration.SHIFTS.name(), Message.of(row + ": ", problem));
        }
        String written = table.label("shift", item);
        String name = written.isEmpty() ? "Shift " + (item + 1) : written;
        String place = row + " (" + Spelling.quote(name) + ")";
        double cost = table.number("cost_per_hour", item);
        int every = minutes("start_every", item, place);
        return new ShiftRule(
                name,
                place,
                minutes(LENGTH, item, place),
                Math.max(0, minutes("break", item, place)),
                minutes("break_from", item, place),
                minutes("break_to", item, place),
                whole("days", item),
                isTogether(item),
                Double.isNaN(cost) ? 1 : cost,
                whole("most", item),
                every == 0 ? ShiftRule.BLANK : every,
                minutes("first_start", item, place),
                minutes("last_start", item, place));
    }

    private boolean isTogether(int item) {
        return !table.column("days_together")
                .map(column -> column.argument(item))
                .orElse(Value.of(1))
                .equals(Value.of(0));
    }

    private int whole(String column, int item) {
        double value = table.number(column, item);
        return Double.isNaN(value) ? ShiftRule.BLANK : (int) value;
    }

    private int minutes(String column, int item, String place) {
        double minutes = table.number(column, item) / 60;
        // A duration this short is minutes that were read as seconds.
        boolean isOutOfRange = column.endsWith("_start")
                ? minutes > ShiftRule.MINUTES_A_DAY
                : minutes > 0 && minutes < ScheduleLimits.SHORTEST_INTERVAL_MINUTES;
        if (Math.abs(minutes - Math.rint(minutes)) > 1e-3 || isOutOfRange) {
            throw QueuebookException.invalid(
                    ScheduleDeclaration.SHIFTS.name(),
                    place + ": " + column.replace('_', ' ') + " was read as " + FigureText.duration(60 * minutes)
                            + "; write it in whole minutes and with its unit, as 7:30, 7.5h or 450m");
        }
        return Double.isNaN(minutes) ? ShiftRule.BLANK : (int) Math.rint(minutes);
    }

    private static boolean isColumn(String name) {
        return COLUMNS.stream()
                .anyMatch(column -> column.name().equals(OptionValues.key(name).replace(' ', '_')));
    }

    private static Parameter optional(String name, Unit unit) {
        return Parameter.of(name, unit, name).optional();
    }

    private static WantedColumn hours(String name) {
        return WantedColumn.of(optional(name, Unit.SECONDS)).holding(Holds.HOURS);
    }
}
