package org.queuebook.table.search;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuebook.failure.Remedy;
import org.queuebook.table.cells.CopiedCells;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.cells.TotalLabels;
import org.queuebook.table.headers.ColumnChoice;
import org.queuebook.table.headers.GridAxis;
import org.queuebook.table.headers.HandleTimeRow;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.request.Role;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.ExcelTable;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * Sorts the rows under a header into data, totals and notes, and finds where the table ends. A row in doubt is data, so
 * that it gets a result or a note and is never dropped unseen.
 */
public final class DataRows {
    private static final int MOST_LISTED = 5;

    /** Longer text with a space in it is taken for a sentence. */
    private static final int LONGEST_LABEL = 20;

    /** A total may differ from the sum of its rows by this share, as each was rounded. */
    private static final double TOTAL_ROUNDING = 1e-4;

    private final CopiedCells cells;
    private final ColumnChoice choice;
    private final List<Heading> valueHeadings;
    private final List<RawColumn> values;
    /** The columns of times and queues, in which a total's label may stand. */
    private final List<RawColumn> labels;

    private final int ahtRow;
    private final boolean hasTimes;
    private final boolean areScenarios;
    private final IntPredicate timed;
    private final IntPredicate headsDay;
    private final TotalLabels totalLabels = new TotalLabels();
    private final BitSet data = new BitSet();
    private final BitSet totals = new BitSet();
    private final BitSet notes = new BitSet();
    private int lastTimed = -1;
    private int end;
    /** Running sums of the first column of values, with a decimal point and with a comma. */
    private final double[] sums = new double[2];

    private final double[] sumsAtLastTotal = new double[2];
    private int summed;

    /**
     * Sorts the rows.
     *
     * @param areScenarios whether the rows are cases of a model, which may have any name
     * @param timed whether a row has a time of day, in a table with a column of them
     * @param headsDay whether a row only names the day of those below it, perhaps with their total
     */
    public DataRows(
            CopiedCells cells, ColumnChoice choice, boolean areScenarios, IntPredicate timed, IntPredicate headsDay) {
        this.cells = cells;
        this.choice = choice;
        this.valueHeadings = choice.values();
        this.values =
                valueHeadings.stream().map(each -> cells.column(each.column())).toList();
        this.hasTimes = choice.of(Role.TIME).isPresent();
        this.areScenarios = areScenarios && !hasTimes;
        this.ahtRow = choice.ahtRow().map(HandleTimeRow::row).orElse(-1);
        this.timed = timed;
        this.headsDay = headsDay;

        this.labels = choice.labels().stream()
                .map(each -> cells.column(each.column()))
                .toList();
        for (int slot = cells.size() - 1; slot >= 0 && lastTimed < 0 && hasTimes; slot--) {
            lastTimed = timed.test(slot) ? slot : -1;
        }
        for (end = 0; end < cells.size() && !startsAnotherTable(end); end++) {
            sort(end);
        }
        if (data.isEmpty()) {
            // The one queue of the table is called "Total".
            totals.stream().filter(slot -> hasTimes && timed.test(slot)).forEach(data::set);
            totals.andNot(data);
        }
    }

    public int[] slots() {
        return data.stream().toArray();
    }

    public boolean isTotal(int slot) {
        return totals.get(slot);
    }

    /** The sheet's last row of data or totals. */
    public int lastRow() {
        int last = data.length() - 1;
        while (totals.get(last + 1) && !cells.followsGap(last + 1)) {
            last++;
        }
        return cells.row(last);
    }

    public void report(ReadingNotes report) {
        List<String> parts = new ArrayList<>();
        if (!totals.isEmpty()) {
            parts.add("totals in " + listed(totals));
        }
        if (!notes.isEmpty()) {
            parts.add("notes or headings in " + listed(notes));
        }
        if (!parts.isEmpty()) {
            report.line("left out", String.join("; ", parts));
        }
        if (end < cells.size()) {
            report.warn(
                    "Another table starts in row " + (cells.row(end) + 1) + " and was left alone; ",
                    Remedy.of("header_row", Integer.toString(cells.row(end) + 1)),
                    " reads that one instead.");
        }
    }

    private void sort(int slot) {
        if (cells.row(slot) == ahtRow) {
            return;
        }
        TotalLabels.Sign ownSign = totalLabels.in(labels, slot);
        TotalLabels.Sign sign = ownSign.or(cells.labelSign(slot));
        if (headsDay.test(slot)) {
            notes.set(slot);
        } else if (hasTimes && timed.test(slot)) {
            // "Total" in a column of comments does not make one of a row that has its own time.
            boolean isTotal = ownSign == TotalLabels.Sign.LABEL
                    || (sign == TotalLabels.Sign.LABEL && !values.isEmpty() && isSum(slot));
            (isTotal ? totals : data).set(slot);
        } else if (!hasFigure(slot)) {
            boolean isTotal = sign == TotalLabels.Sign.LABEL;
            (isTotal ? totals : isNote(slot) ? notes : data).set(slot);
        } else if (isTotal(slot, sign)) {
            totals.set(slot);
            sumUpTo(slot);
            System.arraycopy(sums, 0, sumsAtLastTotal, 0, sums.length);
        } else {
            boolean isBelow =
                    hasTimes && slot > lastTimed && !data.isEmpty() && (cells.followsGap(slot) || !data.get(slot - 1));
            (isBelow ? notes : data).set(slot);
        }
    }

    private boolean isTotal(int slot, TotalLabels.Sign labelled) {
        TotalLabels.Sign inValues = totalLabels.in(values, slot);
        TotalLabels.Sign sign = inValues.or(labelled);
        if (inValues == TotalLabels.Sign.LABEL || isInTotalsRowOfExcelTable(slot)) {
            return true;
        }
        if (sign == TotalLabels.Sign.LABEL) {
            // A complete scenario may be called "Total" and add up nothing.
            return !areScenarios || lacksWhatTheRowAboveHas(slot) || (slot >= 2 && addsUp(slot));
        }
        // With no times, only a row that lacks something can be told from a scenario that happens to be called
        // "Average".
        if (!hasTimes && !lacksWhatTheRowAboveHas(slot)) {
            return false;
        }
        return sign == TotalLabels.Sign.MENTION || isSum(slot);
    }

    private boolean isNote(int slot) {
        if (repeatsHeader(slot)) {
            return true;
        }
        long filled = values.stream().filter(each -> !each.isEmpty(slot)).count();
        if (filled == 0 || hasTimes) {
            return true;
        }
        // Words in the first column alone are a note, if the table has others or has ended.
        int first = choice.header().block(valueHeadings.get(0).column()).firstColumn();
        RawColumn firstCells = cells.column(first);
        boolean alone = filled == 1 && firstCells.isText(slot) && !Vocabulary.isMissing(firstCells.text(slot));
        return alone && (values.size() > 1 || cells.followsGap(slot));
    }

    private boolean startsAnotherTable(int slot) {
        if (data.isEmpty() || values.isEmpty() || (hasTimes && timed.test(slot))) {
            return false;
        }
        RawColumn key = values.get(0);
        if (choice.grid().isPresent()) {
            return choice.grid().get().ofDays() ? GridAxis.isDay(key, slot) : GridAxis.isTime(key, slot);
        }
        if (!key.isText(slot) || hasFigure(slot) || repeatsHeader(slot) || Vocabulary.isMissing(key.text(slot))) {
            return false;
        }
        boolean setApart = cells.followsGap(slot) || !data.get(slot - 1);
        boolean hasNeighbour = cells.hasLabel(slot)
                || values.stream().skip(1).anyMatch(each -> each.isText(slot))
                || labels.stream().anyMatch(each -> each.isText(slot));
        return (setApart || hasTimes)
                && hasNeighbour
                && slot + 1 < cells.size()
                && hasFigure(slot + 1)
                && (setApart
                        || Role.CALLS.rank(Phrase.of(key.text(slot))) + Role.AHT.rank(Phrase.of(key.text(slot))) > 0);
    }

    private boolean repeatsHeader(int slot) {
        return !values.isEmpty()
                && IntStream.range(0, values.size())
                        .allMatch(
                                i -> valueHeadings.get(i).isCalled(values.get(i).text(slot)));
    }

    private boolean hasFigure(int slot) {
        for (RawColumn each : values) {
            if (each.isFigure(slot) && !isSentence(each, slot)) {
                return true;
            }
        }
        return false;
    }

    /** A footnote may start with a number: "1) Source: the phone system". */
    private static boolean isSentence(RawColumn each, int slot) {
        return each.isText(slot)
                && each.text(slot).length() > LONGEST_LABEL
                && each.text(slot).indexOf(' ') > 0
                && each.text(slot).indexOf(';') < 0;
    }

    private boolean lacksWhatTheRowAboveHas(int slot) {
        if (slot == 0 || !data.get(slot - 1)) {
            return slot > 0 && totals.get(slot - 1);
        }
        for (List<RawColumn> columns : List.of(values, labels)) {
            for (RawColumn each : columns) {
                if (each.isEmpty(slot) && !each.isEmpty(slot - 1)) {
                    return true;
                }
            }
        }
        return cells.hasLabel(slot - 1) && !cells.hasLabel(slot);
    }

    /** Whether a row adds up, and stands where that is unlikely to be chance. */
    private boolean isSum(int slot) {
        boolean endsBlock = slot + 1 == cells.size() || cells.followsGap(slot + 1);
        return slot >= (hasTimes ? 2 : 3) && (hasTimes || endsBlock) && addsUp(slot);
    }

    /** Whether a row's first value is the sum of those since the last total, or of all. */
    private boolean addsUp(int slot) {
        sumUpTo(slot);
        for (int sign = 0; sign < sums.length; sign++) {
            double value = number(slot, sign);
            for (double sum : new double[] {sums[sign], sums[sign] - sumsAtLastTotal[sign]}) {
                if (value > 0 && Math.abs(value - sum) <= TOTAL_ROUNDING * sum) {
                    return true;
                }
            }
        }
        return false;
    }

    private void sumUpTo(int slot) {
        for (; summed < slot; summed++) {
            for (int sign = 0; sign < sums.length && data.get(summed); sign++) {
                double value = number(summed, sign);
                sums[sign] += Double.isNaN(value) ? 0 : value;
            }
        }
    }

    private double number(int slot, int sign) {
        RawColumn key = values.get(0);
        return key.kind(slot) == CellKind.NUMBER
                ? key.number(slot)
                : WrittenNumber.parse(key.text(slot), ".,".charAt(sign));
    }

    private boolean isInTotalsRowOfExcelTable(int slot) {
        for (ExcelTable table : cells.source().file().tables()) {
            if (table.totalsRows() > 0
                    && table.sheet() == cells.source().sheet().index()
                    && table.range().lastRow() == cells.row(slot)
                    && table.range()
                            .contains(cells.row(slot), valueHeadings.get(0).column())) {
                return true;
            }
        }
        return false;
    }

    private String listed(BitSet slots) {
        int count = slots.cardinality();
        return (count == 1 ? "row " : "rows ")
                + slots.stream()
                        .limit(MOST_LISTED)
                        .mapToObj(slot -> Integer.toString(cells.row(slot) + 1))
                        .collect(joining(", "))
                + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
    }
}
