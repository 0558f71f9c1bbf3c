package org.queuebook.table.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.catalog.Value;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.headers.ColumnChoice;
import org.queuebook.table.headers.HandleTimeRow;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.headers.TimeBasis;
import org.queuebook.table.notes.ItemProblems;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.search.ItemCells;
import org.queuebook.table.times.TimeColumn;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/** Reads the parameters' columns into seconds and fractions, and says how. */
public final class ValueReader {
    private static final double CCS_PER_ERLANG = 36;

    private final TableRequest wanted;
    private final ColumnChoice choice;
    private final ItemCells items;
    private final ItemProblems problems;
    private final ReadingNotes notes;
    private final ChosenCells cells;
    private final CallCounts counts;
    private final Map<String, ColumnValues> columns = new LinkedHashMap<>();
    private final CommonTimeUnit commonUnit;
    private final HandleTimes handleTimes;
    private final Optional<PairedGoals> goals;

    public ValueReader(
            TableRequest wanted, ColumnChoice choice, ItemCells items, ItemProblems problems, ReadingNotes notes) {
        this.wanted = wanted;
        this.choice = choice;
        this.items = items;
        this.problems = problems;
        this.notes = notes;
        this.commonUnit = new CommonTimeUnit(wanted.overrides(), notes);
        Map<Heading, RawColumn> raw = new HashMap<>();
        choice.counts().forEach(count -> raw.put(count, items.cells(count)));
        for (WantedColumn column : wanted.open()) {
            for (Heading heading : headings(column)) {
                raw.put(
                        heading,
                        rowOf(column)
                                .map(items::cells)
                                .orElseGet(() ->
                                        isGrid(column) ? items.cells(choice.of(column.name())) : items.cells(heading)));
            }
        }
        this.goals = choice.of(Role.TARGET).flatMap(target -> splitGoals(target, raw));
        this.cells = new ChosenCells(raw, choice.header().sample().source().file(), wanted.overrides());
        this.counts = new CallCounts(choice, cells, columns, problems, notes);
        this.handleTimes = new HandleTimes(wanted, choice, counts);
    }

    /** Reads every parameter that has a column; {@code step} is the seconds between the table's times, or NaN. */
    public Map<String, ColumnValues> read(double step) {
        for (WantedColumn column : wanted.open()) {
            List<Heading> headings = headings(column);
            if (headings.isEmpty()) {
                continue;
            }
            if (column.content() == WantedColumn.Holds.LABELS || column.content() == WantedColumn.Holds.MOMENTS) {
                labelsOrMoments(column, headings.get(0));
            } else if (!column.isNumeric()) {
                compound(column, headings);
            } else if (choice.of(column.name()).isEmpty()) {
                columns.put(column.name(), handleTimes.sumOfParts(column));
            } else {
                numeric(column, headings, step);
            }
        }
        choice.of(Role.TARGET)
                .filter(target -> wanted.seeks(Role.WITHIN))
                .ifPresent(target -> new GoalTimes(wanted, target, columns, notes).read(goals, items.size()));
        commonUnit.warnOfUnstated();
        return columns;
    }

    /** Beside a column of times, or under a header with a unit of time, 80/20 stays a cell that cannot be read. */
    private Optional<PairedGoals> splitGoals(Heading heading, Map<Heading, RawColumn> raw) {
        RawColumn written = raw.get(heading);
        boolean mayBePairs = wanted.seeks(Role.WITHIN)
                && choice.of(Role.WITHIN).isEmpty()
                && !heading.phrase().hasAny(Set.of(Word.MINUTES, Word.HOURS, Word.DAYS));
        Optional<PairedGoals> pairs = written != null && mayBePairs ? PairedGoals.in(written) : Optional.empty();
        pairs.ifPresent(found -> raw.put(heading, found.shares()));
        return pairs;
    }

    /** A grid is one column of items, for which its first heading stands. */
    private List<Heading> headings(WantedColumn column) {
        List<Heading> all = choice.valuesOf(column);
        return isGrid(column) ? all.subList(0, 1) : all;
    }

    private Optional<HandleTimeRow> rowOf(WantedColumn column) {
        return choice.ahtRow().filter(row -> row.headings().equals(choice.of(column.name())));
    }

    private boolean isGrid(WantedColumn column) {
        return choice.grid()
                .filter(axis ->
                        axis.headings().size() == choice.of(column.name()).size())
                .isPresent();
    }

    /** Reads a column of numbers, or several that add up. */
    private void numeric(WantedColumn column, List<Heading> headings, double step) {
        List<ColumnValues> parts = new ArrayList<>();
        Set<String> readings = new LinkedHashSet<>();
        boolean isInverse = new InvertedColumn(column.parameter(), column.role(), wanted.overrides(), notes)
                .isNeeded(headings.get(0));
        IntPredicate idle = column.plays(Role.AHT) ? counts.idle() : item -> false;
        for (Heading heading : headings) {
            boolean isTotal = column.plays(Role.AHT) && TimeBasis.of(heading) == TimeBasis.TOTAL;
            ChosenCells.Parsed parsed = cells.parse(heading, isTotal || column.plays(Role.CALLS));
            ColumnNumbers numbers = parsed.numbers();
            boolean isNeeded = parts.isEmpty() && column.parameter().isRequired();
            if (numbers.isAllBlank() && headings.size() == 1 && !isNeeded) {
                notes.line("not used", "column " + heading.describe() + ", which is empty");
                return;
            }
            if (numbers.isAllBlank()
                    && isNeeded
                    && !IntStream.range(0, items.size()).allMatch(idle)) {
                throw empty(column, heading);
            }
            if (isNeeded && column.plays(Role.CALLS)) {
                counts.zeroQuiet(
                        numbers,
                        wanted.open().stream()
                                .filter(each -> each.plays(Role.AHT))
                                .flatMap(each -> headings(each).stream())
                                .toList());
            }
            String reading = parsed.reading() + convert(column, heading, numbers, step, isInverse);
            new CellChecks(column, column.name(), problems).check(numbers, isNeeded ? idle : item -> true, idle);
            boolean hasBlanks =
                    numbers.has(ColumnNumbers.Form.BLANK) && !column.parameter().isRequired() && headings.size() == 1;
            readings.add(reading + (hasBlanks ? noteBlanks(column, heading, numbers) : ""));
            if (headings.size() > 1 && !isNeeded) {
                numbers.zeroBlanks();
            }
            parts.add(new ColumnValues(numbers.values, numbers.references()));
        }
        notes.source(
                column.name(),
                choice.of(column.name()).stream().map(Heading::column).toList(),
                (isInverse ? "1 divided by " : "") + place(column),
                String.join("", readings));
        ColumnValues read = column.plays(Role.AHT)
                ? handleTimes.perCall()
                : parts.size() == 1 ? parts.get(0) : sum(column, parts, cells.of(headings.get(0)));
        read = column.plays(Role.CALLS) ? counts.offered(read, cells.of(headings.get(0))) : read;
        columns.put(column.name(), isInverse ? read.inverse() : read);
    }

    private ColumnValues sum(WantedColumn column, List<ColumnValues> parts, RawColumn first) {
        ColumnValues sum = ColumnValues.sum(parts);
        double[] values = sum.values();
        Arrays.setAll(
                values,
                item -> Double.isNaN(values[item])
                        ? Double.NaN
                        : new CellChecks(column, column.name(), problems).inRange(values[item], first, item));
        WorkedExample.reportSum(
                column.name(), sum, parts, first, column.parameter().unit().isFraction(), notes);
        return sum;
    }

    private String place(WantedColumn column) {
        List<Heading> all = choice.of(column.name());
        return rowOf(column)
                .map(under -> "row " + (under.row() + 1) + " "
                        + Spelling.quote(all.get(0).text()))
                .orElseGet(() -> isGrid(column)
                        ? "a grid from column " + all.get(0).describe() + " to "
                                + all.get(all.size() - 1).describe()
                        : Heading.describeSum(all));
    }

    private QueuebookException empty(WantedColumn column, Heading heading) {
        String name = column.name();
        return QueuebookException.invalid(
                name,
                Message.of(
                        "column " + heading.describe() + " holds no values of " + name
                                + "; fill it in, or name another with ",
                        Remedies.column(name),
                        column.plays(Role.CALLS) ? "" : Message.of(", or give ", wanted.give(name, "VALUE"))));
    }

    private String noteBlanks(WantedColumn column, Heading heading, ColumnNumbers numbers) {
        long blanks = IntStream.range(0, items.size())
                .filter(item -> numbers.form(item) == ColumnNumbers.Form.BLANK)
                .count();
        String instead = column.parameter()
                .defaultText()
                .map(text -> "the default of " + text)
                .orElse("no " + column.name());
        // A value that is written once, at the top, may be meant for all rows.
        if (2 * blanks > items.size() && !column.plays(Role.AGENTS)) {
            notes.warn(
                    "Most of column " + heading.describe() + " is blank, and those rows have " + instead + "; ",
                    wanted.give(column.name(), "VALUE"),
                    " gives all rows one value.");
        }
        return ", with " + instead + " where it is blank";
    }

    private String convert(
            WantedColumn column, Heading heading, ColumnNumbers numbers, double step, boolean isInverse) {
        String name = column.name();
        if (column.plays(Role.AHT)) {
            return handleTimes.settle(column, Role.AHT, heading, numbers);
        }
        if (column.parameter().unit() == Unit.SECONDS) {
            Optional<StatedUnit> unit = unit(name, heading, StatedUnit.OF_TIME);
            String reading =
                    new Durations(name, heading, Durations.Subject.of(column), unit, "", step, notes).settle(numbers);
            if (column.parameter().trap() == UnitTrap.WAIT
                    && unit.filter(stated -> stated.word().seconds() > 0).isEmpty()) {
                new BareWaits(handleTimes.first(), notes).check(column, heading, numbers);
            }
            return reading;
        }
        if (column.parameter().unit().isFraction()) {
            return new Shares(column.parameter(), heading, unit(name, heading, StatedUnit.OF_SHARES)).settle(numbers);
        }
        if (column.parameter().unit() == Unit.RATE || column.parameter().unit() == Unit.TIME) {
            return commonUnit.settle(
                    column.parameter(), heading, numbers, (column.parameter().unit() == Unit.RATE) != isInverse);
        }
        List<String> tokens = Vocabulary.tokens(heading.text());
        if (column.parameter().unit() == Unit.ERLANGS
                && (tokens.contains("ccs") || Vocabulary.key(heading.text()).contains("merl"))) {
            boolean isCcs = tokens.contains("ccs");
            numbers.scale(ColumnNumbers.Form.BARE, isCcs ? 1 / CCS_PER_ERLANG : 0.001);
            return isCcs ? ", in hundred call-seconds" : ", in millierlangs";
        }
        if (wanted.overrides().units().containsKey(name) && !(wanted.hasTimeline() && column.plays(Role.CALLS))) {
            throw QueuebookException.invalid(
                    "unit", Message.of(name + " has no unit; leave out ", Remedy.of("unit", name, "")));
        }
        return "";
    }

    private void labelsOrMoments(WantedColumn column, Heading heading) {
        RawColumn written = cells.of(heading);
        TimeColumn times = column.content() == WantedColumn.Holds.MOMENTS
                ? new TimeColumn(written, heading.phrase(), wanted.overrides().dateOrder())
                : null;
        double[] values = new double[items.size()];
        for (int item = 0; item < values.length; item++) {
            values[item] = times == null ? Double.NaN : times.seconds(item);
            if (written.isEmpty(item) ? column.parameter().isRequired() : times != null && Double.isNaN(values[item])) {
                problems.add(
                        item,
                        written.place(item) + ": " + column.name()
                                + (written.isEmpty(item) ? " is blank; give it a value" : " must be a date or a time"));
            }
        }
        columns.put(
                column.name(),
                times == null
                        ? new ColumnValues(
                                values,
                                item -> "",
                                item -> Value.of(written.value(item).toString()))
                        : new ColumnValues(values, item -> ""));
        notes.source(
                column.name(),
                List.of(heading.column()),
                "column " + heading.describe(),
                (times == null ? "" : times.reading()));
    }

    private void compound(WantedColumn column, List<Heading> headings) {
        new InvertedColumn(column.parameter(), column.role(), wanted.overrides(), notes).refuseInList(headings);
        if (column.parameter().unit() == Unit.RATE) {
            headings.forEach(heading -> commonUnit.requireOfList(column.parameter(), heading));
        }
        List<RawColumn> parts = headings.stream().map(cells::of).toList();
        List<Character> signs = headings.stream().map(cells::decimalSign).toList();
        columns.put(column.name(), new CompoundCells(column.parameter(), parts, signs).read(problems));
        notes.source(
                column.name(),
                headings.stream().map(Heading::column).toList(),
                headings.size() == 1
                        ? "column " + headings.get(0).describe()
                        : "columns " + headings.get(0).describe() + " to "
                                + headings.get(headings.size() - 1).describe(),
                "");
    }

    private Optional<StatedUnit> unit(String name, Heading heading, List<Word> fitting) {
        return StatedUnit.of(name, heading, wanted.overrides().units().get(name), fitting);
    }
}
