package org.queuebook.table.headers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuebook.table.cells.CopiedCells;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.cells.SheetSource;
import org.queuebook.table.notes.Layout;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.times.BareTimes;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Word;
import org.queuebook.table.words.WrittenDuration;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * A row that may be a table's header, with the rows of groups above it and of units below it.
 *
 * @param slot the sample's slot of the row of names
 * @param headings those of every column that has a header or data under it, earlier results included
 * @param present their columns
 * @param bodySlots the sample's first slots under the header
 */
public record HeaderRow(
        CopiedCells sample,
        int slot,
        int firstRow,
        int lastRow,
        SortedMap<Integer, Heading> headings,
        BitSet present,
        Set<Integer> ownColumns,
        int[] bodySlots) {
    private static final int BODY_ROWS = 60;
    private static final int MOST_GROUP_ROWS = 2;

    public static HeaderRow at(CopiedCells sample, int slot, OwnColumns own, TableRequest wanted) {
        SortedMap<Integer, String> names = texts(sample, slot);
        boolean hasUnits = slot + 1 < sample.size() && !sample.followsGap(slot + 1) && isUnits(sample, slot + 1, names);
        SortedMap<Integer, String> units = hasUnits ? texts(sample, slot + 1) : new TreeMap<>();
        // The days of a grid may be numbers, and have a group above them all the same.
        NavigableSet<Integer> headed = new TreeSet<>(sample.columns());
        headed.removeIf(column -> sample.column(column).isEmpty(slot));
        SortedMap<Integer, String> groups = new TreeMap<>();
        int top = slot;
        while (top > 0
                && slot - top < MOST_GROUP_ROWS
                && !sample.followsGap(top)
                && isGroups(sample, top - 1, headed)) {
            groups(sample, --top, headed)
                    .forEach((column, group) -> groups.merge(column, group, (low, high) -> high + " " + low));
        }
        int bottom = hasUnits ? slot + 1 : slot;
        int[] body = IntStream.range(bottom + 1, Math.min(sample.size(), bottom + 1 + BODY_ROWS))
                .toArray();
        SortedMap<Integer, Heading> headings = new TreeMap<>();
        for (int column : sample.columns()) {
            RawColumn cells = sample.column(column);
            if (!cells.isEmpty(slot) || groups.containsKey(column) || (body.length > 0 && !cells.isEmpty(body[0]))) {
                headings.put(
                        column,
                        Heading.of(
                                column,
                                groups.getOrDefault(column, ""),
                                names.getOrDefault(column, ""),
                                units.getOrDefault(column, ""),
                                wanted::knows));
            }
        }
        HeaderVariants.resolve(headings, wanted);
        Set<Integer> ours = own.in(sample.source().sheet().index(), sample.row(slot), names);
        BitSet present = new BitSet();
        headings.keySet().forEach(present::set);
        return new HeaderRow(sample, slot, sample.row(top), sample.row(bottom), headings, present, ours, body);
    }

    /** The row of names. */
    public int row() {
        return sample.row(slot);
    }

    /** Whether a heading's cell holds a number or a time, which shows that this row is no header. "2025 forecast" does not. */
    public boolean isData(Heading heading) {
        RawColumn cells = sample.column(heading.column());
        return cells.isFigure(slot)
                && (!cells.isText(slot)
                        || WrittenNumber.isNumber(cells.text(slot))
                        || new MomentText().read(cells.text(slot)));
    }

    /** The wanted columns of all rows below it; see {@link CopiedCells#body}. */
    public CopiedCells cellsBelow(IntPredicate inTable, BitSet wanted) {
        int unheaded = wanted.length();
        while (headings.containsKey(unheaded) && !headings.get(unheaded).name().isEmpty()) {
            unheaded++;
        }
        return CopiedCells.body(
                sample.source(),
                new CellRange(firstRow, 0, lastRow, 0),
                unheaded,
                !ownColumns.isEmpty(),
                inTable,
                wanted);
    }

    /** The first cells under a heading. */
    public RawColumn body(Heading heading) {
        return sample.column(heading.column()).select(bodySlots);
    }

    /** Their plain numbers, or their seconds, well enough to compare two columns; NaN for other cells. */
    public double[] sizes(Heading heading) {
        RawColumn cells = body(heading);
        return IntStream.range(0, cells.size())
                .mapToDouble(i -> {
                    double plain = BareTimes.numberIn(cells, i);
                    if (!Double.isNaN(plain) || !cells.isFigure(i)) {
                        return plain;
                    }
                    return cells.isText(i) ? written(cells.text(i)) : cells.number(i) * MomentText.DAY;
                })
                .toArray();
    }

    private static double written(String text) {
        return text.endsWith("%")
                ? WrittenNumber.parse(text.replace("%", "").replace(',', '.').strip(), '.') / 100
                : WrittenDuration.seconds(text, '.');
    }

    /** Their median above 0; NaN if there is none. */
    public double typical(Heading heading) {
        double[] sorted =
                Arrays.stream(sizes(heading)).filter(size -> size > 0).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    /** How many of them look like numbers. */
    public int figures(Heading heading) {
        RawColumn cells = sample.column(heading.column());
        return (int) IntStream.of(bodySlots).filter(cells::isFigure).count();
    }

    /** Whether any of them is a percentage, which no duration is. */
    public boolean holdsPercentages(Heading heading) {
        RawColumn cells = sample.column(heading.column());
        return IntStream.of(bodySlots)
                .filter(cells::isFigure)
                .anyMatch(each -> cells.isText(each)
                        ? cells.text(each).endsWith("%")
                        : cells.format(each).meaning() == NumberFormat.Meaning.PERCENT);
    }

    /** Whether they are all the same, as a setting is and a measured figure is not. */
    public boolean isConstant(Heading heading, int leastRows) {
        RawColumn cells = body(heading);
        int[] figures = IntStream.range(0, cells.size()).filter(cells::isFigure).toArray();
        return figures.length >= leastRows
                && IntStream.of(figures).mapToObj(cells::value).distinct().count() == 1;
    }

    /** How many of them hold anything. */
    public int filled(Heading heading) {
        RawColumn cells = sample.column(heading.column());
        return (int)
                IntStream.of(bodySlots).filter(each -> !cells.isEmpty(each)).count();
    }

    /** The run of columns around one, up to an empty column on either side; its rows mean nothing. */
    public CellRange block(int column) {
        return new CellRange(0, present.previousClearBit(column - 1) + 1, 0, present.nextClearBit(column + 1) - 1);
    }

    public Layout layout(List<String> sheets, List<Layout.Provenance> sources) {
        List<Layout.HeaderText> headers = headings.values().stream()
                .filter(heading -> !ownColumns.contains(heading.column()))
                .map(heading -> new Layout.HeaderText(CellAddress.letters(heading.column()), heading.text()))
                .toList();
        return new Layout(sheets, sample.source().sheet().name(), row(), headers, sources);
    }

    public static SortedMap<Integer, String> texts(CopiedCells sample, int slot) {
        SortedMap<Integer, String> texts = new TreeMap<>();
        for (int column : sample.columns()) {
            if (sample.column(column).isText(slot)) {
                texts.put(column, sample.column(column).text(slot));
            }
        }
        return texts;
    }

    /** A row of units names at least one, and has no data under the names. */
    private static boolean isUnits(CopiedCells sample, int slot, SortedMap<Integer, String> names) {
        if (names.keySet().stream().anyMatch(column -> sample.column(column).isFigure(slot))) {
            return false;
        }
        List<Phrase> cells =
                texts(sample, slot).values().stream().map(Phrase::of).toList();
        boolean isNames = cells.stream()
                .anyMatch(cell -> Role.AHT.rank(cell) > 0 || cell.has(Word.FORECAST) || cell.has(Word.OFFERED));
        return names.size() > 1 && !isNames && cells.stream().anyMatch(cell -> cell.isOnly(Word.UNITS));
    }

    /** A title stands alone at the table's left edge, and details of an export hold figures or end in a colon. */
    private static boolean isGroups(CopiedCells sample, int slot, NavigableSet<Integer> headed) {
        SortedMap<Integer, String> texts = texts(sample, slot);
        if (texts.isEmpty() || headed.size() < 2 || texts.values().stream().anyMatch(text -> text.endsWith(":"))) {
            return false;
        }
        SortedMap<Integer, String> above = texts.headMap(headed.last() + 1);
        boolean isTitle = above.size() == 1
                && above.firstKey() <= headed.first()
                && sample.column(above.firstKey()).isText(slot + 1);
        boolean hasFigures = sample.columns().headSet(headed.last(), true).stream()
                .anyMatch(column -> sample.column(column).isFigure(slot));
        return !above.isEmpty() && !isTitle && !hasFigures;
    }

    /** A group spans its merged cells. Where nothing is merged, as in text, it goes on to the next group. */
    private static SortedMap<Integer, String> groups(CopiedCells sample, int slot, NavigableSet<Integer> headed) {
        SortedMap<Integer, String> written = texts(sample, slot);
        SortedMap<Integer, String> groups = new TreeMap<>(written);
        SheetSource source = sample.source();
        List<CellRange> merged = source.file().merged(source.sheet().index()).stream()
                .filter(range -> range.firstRow() == sample.row(slot) && range.columns() > 1)
                .toList();
        written.forEach((start, text) -> {
            int end = merged.stream()
                    .filter(range -> range.firstColumn() == start)
                    .mapToInt(CellRange::lastColumn)
                    .findFirst()
                    .orElse(merged.isEmpty() && headed.contains(start) ? CellAddress.MAX_COLUMNS : start);
            for (int column = start + 1;
                    column <= end && headed.contains(column) && !written.containsKey(column);
                    column++) {
                groups.put(column, text);
            }
        });
        return groups;
    }
}
