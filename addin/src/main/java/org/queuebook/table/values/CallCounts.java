package org.queuebook.table.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.headers.ColumnChoice;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.headers.RateHeadings;
import org.queuebook.table.headers.TiedColumns;
import org.queuebook.table.notes.ItemProblems;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.values.ColumnNumbers.Form;
import org.queuebook.table.words.Vocabulary;

/**
 * The calls of each item, and how many of them were handled and held.
 *
 * @param columns those that have been read so far
 */
record CallCounts(
        ColumnChoice choice,
        ChosenCells cells,
        Map<String, ColumnValues> columns,
        ItemProblems problems,
        ReadingNotes notes) {
    /** Numbers up to 1 that are typically above this could be percentages as well as fractions. */
    private static final double USUAL_ABANDONS = 0.25;

    private static final WantedColumn COUNT =
            WantedColumn.of(Parameter.of("count", Unit.NUMBER, "Calls")).playing(Role.CALLS);

    /**
     * Sets the calls of quiet intervals to 0. A dash says so, unless the row has a handle time; an empty cell does only
     * in a report whose other counts are empty in that row too. A forecast in fractions of calls is no report.
     */
    void zeroQuiet(ColumnNumbers calls, List<Heading> handleTimes) {
        if (!calls.has(Form.BLANK)
                || calls.isAllBlank()
                || Arrays.stream(calls.values).anyMatch(count -> count % 1 > 0)) {
            return;
        }
        List<RawColumn> others = choice.counts().stream()
                .map(cells::of)
                .filter(other -> !other.equals(calls.cells))
                .toList();
        int quiet = 0;
        for (int i = 0; i < calls.values.length; i++) {
            int item = i;
            boolean isDash = calls.form(item) == Form.BLANK
                    && calls.cells.isText(item)
                    && Vocabulary.key(calls.cells.text(item)).isEmpty();
            boolean isIdle = handleTimes.stream().noneMatch(heading -> isAboveZero(cells.of(heading), item));
            boolean isEmptyRow = calls.cells.isEmpty(item)
                    && !others.isEmpty()
                    && others.stream().allMatch(other -> other.isEmpty(item));
            if (calls.form(item) == Form.BLANK && (isDash ? isIdle || !others.isEmpty() : isEmptyRow && isIdle)) {
                calls.setZero(item);
                quiet++;
            }
        }
        if (quiet > 0) {
            notes.line(
                    "quiet",
                    quiet + (quiet == 1 ? " row has" : " rows have")
                            + " a dash or nothing for calls, which was read as 0");
        }
    }

    /** The items with no calls, which need no handle time. */
    IntPredicate idle() {
        ColumnValues calls = columns.get(Role.CALLS.key());
        return calls == null ? item -> false : item -> !(calls.values()[item] > 0);
    }

    /** Whether the table is a phone system's report, which counts more than the calls. */
    boolean areMeasured() {
        return !choice.counts().isEmpty();
    }

    /** Counts near enough to those handled to tell totals by; none if the table has no calls. It reports nothing. */
    double[] roughlyHandled() {
        return choice.counts(Role.HANDLED).stream()
                .findFirst()
                .map(heading -> cells.parse(heading, true).numbers().values)
                .or(() -> calls().map(ColumnValues::values))
                .orElse(new double[0]);
    }

    /** The calls that a total is spread over: those handled, else those offered less any abandoned. */
    ColumnValues handled(Heading total) {
        Optional<ColumnValues> counted = read(Role.HANDLED);
        if (counted.isPresent()) {
            return counted.get();
        }
        ColumnValues calls = calls().orElseThrow(() -> QueuebookException.invalid(
                Role.HANDLED.key(),
                Message.of(
                        "column " + total.describe()
                                + " needs the number of calls that were handled, and no column has it; name it with ",
                        Remedies.column(Role.HANDLED.key()))));
        Optional<ColumnValues> abandoned =
                read(Role.ABANDONED).or(() -> byShare(calls, (offered, share) -> offered * share));
        if (abandoned.isEmpty() && !choice.isNamed(Role.HANDLED)) {
            notes.warn(
                    "No column counts the calls handled, so column " + total.describe() + " was spread over all calls."
                            + " If some hung up, the handle time is too short; name those handled with ",
                    Remedies.column(Role.HANDLED.key()),
                    ".");
        }
        return abandoned.map(calls::minus).orElse(calls);
    }

    /** The calls offered, given those read, which may be only the answered ones beside the share that hung up. */
    ColumnValues offered(ColumnValues calls, RawColumn place) {
        Optional<ColumnValues> abandoned = choice.hasOnlyAnswered()
                ? byShare(calls, (answered, share) -> answered * share / (1 - share))
                : Optional.empty();
        ColumnValues offered =
                abandoned.map(more -> ColumnValues.sum(List.of(calls, more))).orElse(calls);
        abandoned.ifPresent(
                more -> WorkedExample.reportSum(Role.CALLS.key(), offered, List.of(calls, more), place, false, notes));
        return offered;
    }

    /** The whole calls that a column of shares stands for, unless its numbers could be percentages and fractions alike. */
    private Optional<ColumnValues> byShare(ColumnValues calls, DoubleBinaryOperator count) {
        Heading heading = choice.abandonShare().orElse(null);
        if (heading == null) {
            return Optional.empty();
        }
        ColumnNumbers shares = cells.parse(heading, false).numbers();
        boolean inPercent = !Double.isNaN(shares.median(Form.BARE, 1));
        if (!inPercent && shares.median(Form.BARE, 0) > USUAL_ABANDONS) {
            return Optional.empty();
        }
        shares.scale(Form.BARE, inPercent ? 0.01 : 1);
        double[] abandoned = new double[calls.values().length];
        Arrays.setAll(
                abandoned,
                item -> shares.values[item] > 0
                        ? Math.rint(count.applyAsDouble(calls.values()[item], Math.min(1, shares.values[item])))
                        : 0);
        for (int item = 0; item < abandoned.length; item++) {
            if (!Double.isFinite(abandoned[item]) && calls.values()[item] >= 0) {
                problems.add(item, shares.cells.place(item) + ": all calls hung up, and no column says how many came");
            }
        }
        notes.source(
                Role.ABANDONED.key(),
                List.of(heading.column()),
                "column " + heading.describe(),
                ", as a share of the calls offered");
        return Optional.of(new ColumnValues(
                Arrays.stream(abandoned)
                        .map(each -> Double.isFinite(each) ? each : 0)
                        .toArray(),
                item -> ""));
    }

    /** One of the counts, if a column has it. A cell with no value counts none. */
    Optional<ColumnValues> read(Role role) {
        List<Heading> headings = choice.counts(role);
        if (headings.isEmpty()) {
            return Optional.empty();
        }
        if (!choice.isNamed(role)) {
            if (headings.stream()
                    .anyMatch(other -> !Arrays.equals(
                            choice.header().sizes(other),
                            choice.header().sizes(choice.counts(role).get(0))))) {
                throw new TiedColumns(role.key(), headings).question();
            }
            headings = headings.subList(0, 1);
        }
        List<ColumnValues> parts = new ArrayList<>();
        for (Heading heading : headings) {
            ColumnNumbers numbers = cells.parse(heading, true).numbers();
            numbers.zeroBlanks();
            // A column among the calls has had its faults noted.
            boolean isChecked = choice.of(Role.CALLS.key()).contains(heading);
            new CellChecks(COUNT, role.key(), isChecked ? new ItemProblems(numbers.values.length) : problems)
                    .check(numbers, item -> true, idle());
            parts.add(new ColumnValues(numbers.values, numbers.references()));
        }
        notes.source(role.key(), headings.stream().map(Heading::column).toList(), Heading.describeSum(headings), "");
        return Optional.of(ColumnValues.sum(parts));
    }

    /** A rate of calls is no count. */
    private Optional<ColumnValues> calls() {
        boolean isRate = choice.of(Role.CALLS).flatMap(RateHeadings::period).isPresent();
        return isRate ? Optional.empty() : Optional.ofNullable(columns.get(Role.CALLS.key()));
    }

    private static boolean isAboveZero(RawColumn cells, int item) {
        return cells.isFigure(item)
                && (cells.number(item) > 0
                        || (!CellChecks.isError(cells, item) && cells.text(item).matches(".*[1-9].*")));
    }
}
