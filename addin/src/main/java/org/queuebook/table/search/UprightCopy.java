package org.queuebook.table.search;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.table.cells.CopiedCells;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.cells.SheetSource;
import org.queuebook.table.headers.GridAxis;
import org.queuebook.table.headers.HeaderRow;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.times.BareTimes;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.WrittenDuration;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.imported.HeldSheet;
import org.queuebook.workbook.imported.HeldWorkbook;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * A table that cannot be read where it stands, copied into the usual form: one on its side is turned, and one with no
 * headers gets the names that the user gave its columns.
 *
 * @param source the sheet that it stands on
 * @param how what was done to it, for the report
 * @param leavesMore whether more rows of figures follow it
 */
public record UprightCopy(WorkbookFile file, Sheet source, String how, boolean leavesMore, Consumer<HeldSheet> filler) {
    /** A table on its side has a row for each measure, and so few of them, near the top. */
    private static final int SAMPLE_ROWS = 200;

    private static final int LEAST_INTERVALS = 2;

    /** The copy as the one sheet of a workbook. */
    public WorkbookFile as(String name) {
        HeldSheet sheet = new HeldSheet(name, false, new HeapBudget("the copy of the table"));
        filler.accept(sheet);
        return new HeldWorkbook("a copy", file.format(), file.date1904(), false, List.of(sheet));
    }

    /** The table on a sheet, if the columns that the user names by letter hold figures from their first cell on. */
    public static Optional<UprightCopy> headless(SheetSource source, TableRequest wanted) {
        if (!named(wanted).containsValue(wanted.columns().get(0).name())
                || wanted.overrides().headerRow().isPresent()) {
            return Optional.empty();
        }
        CopiedCells sample = CopiedCells.sample(source, 0, SAMPLE_ROWS);
        int first = firstRowOfData(sample, wanted);
        if (first < 0) {
            return Optional.empty();
        }
        return Optional.of(new UprightCopy(
                source.file(), source.sheet(), "has no headers, so it was copied under some", false, copy -> {
                    CopiedCells all = CopiedCells.sample(source, sample.row(first), Integer.MAX_VALUE);
                    SortedMap<Integer, String> names = named(wanted);
                    all.columns()
                            .forEach(column -> copy.add(
                                    0,
                                    column,
                                    CellValue.of(names.getOrDefault(column, CellAddress.letters(column))),
                                    NumberFormat.GENERAL));
                    for (int column : all.columns()) {
                        RawColumn cells = all.column(column);
                        for (int slot = 0; slot < all.size(); slot++) {
                            copy.add(all.row(slot) - all.row(0) + 1L, column, cells.value(slot), cells.format(slot));
                        }
                    }
                }));
    }

    /** The first slot in which the named columns of values hold anything, if all they hold there is figures; else -1. */
    private static int firstRowOfData(CopiedCells sample, TableRequest wanted) {
        SortedMap<Integer, String> names = named(wanted);
        List<RawColumn> columns = names.keySet().stream()
                .filter(column -> !Role.QUEUE.key().equals(names.get(column))
                        && !Role.DATE.key().equals(names.get(column)))
                .map(sample::column)
                .toList();

        for (int slot = 0; slot < sample.size(); slot++) {
            int at = slot;
            // A title above the table fills one cell of its row.
            boolean isTitle = sample.columns().stream()
                                    .filter(column -> !sample.column(column).isEmpty(at))
                                    .count()
                            == 1
                    && sample.columns().size() > 1;
            if (!isTitle && columns.stream().anyMatch(cells -> !cells.isEmpty(at))) {
                boolean isData = columns.stream().allMatch(cells -> cells.isEmpty(at) || isValue(cells, at))
                        && !isDateOfGrid(sample, at, names)
                        && Stream.of(Role.TIME, Role.DATE)
                                .noneMatch(role -> HeaderRow.texts(sample, at).values().stream()
                                        .map(Phrase::of)
                                        .anyMatch(text -> text.unknown().isEmpty() && role.rank(text) > 0));
                return isData ? slot : -1;
            }
        }
        return -1;
    }

    /** A user may pick one day of a grid, which a date heads. */
    private static boolean isDateOfGrid(CopiedCells sample, int slot, SortedMap<Integer, String> names) {
        return names.entrySet().stream()
                .anyMatch(named -> named.getValue().equals(Role.CALLS.key())
                        && (GridAxis.isDay(sample.column(named.getKey()), slot)
                                || GridAxis.isTime(sample.column(named.getKey()), slot))
                        && Double.isNaN(BareTimes.numberIn(sample.column(named.getKey()), slot)));
    }

    /** "2027 forecast" starts as a number does, and is a header. */
    private static boolean isValue(RawColumn cells, int slot) {
        String text = cells.text(slot);
        return !cells.isText(slot)
                || Vocabulary.isMissing(text)
                || WrittenNumber.isNumber(text.replace("%", "").strip())
                || new MomentText().read(text)
                || !Double.isNaN(WrittenDuration.seconds(text, '.'));
    }

    /** The names that the user gave to columns by their letters. */
    private static SortedMap<Integer, String> named(TableRequest wanted) {
        SortedMap<Integer, String> names = new TreeMap<>();
        wanted.overrides()
                .columns()
                .forEach((name, typed) -> Stream.of(typed.split("\\+", -1))
                        .map(String::strip)
                        .filter(letters -> letters.matches("[A-Za-z]{1,2}"))
                        .forEach(letters -> names.put(CellAddress.columnOf(letters.toUpperCase(Locale.ROOT)), name)));
        return names;
    }

    /** The table on a sheet that has a column of labels, one of them for the first wanted column, with figures on their right. */
    public static Optional<UprightCopy> turned(SheetSource source, TableRequest wanted) {
        CopiedCells sample = CopiedCells.sample(source, 0, SAMPLE_ROWS);
        WantedColumn key = wanted.columns().get(0);
        String typed = wanted.overrides().columns().getOrDefault(key.name(), "");
        for (int column : sample.columns()) {
            RawColumn labels = sample.column(column);
            for (int slot = 0; slot < sample.size(); slot++) {
                if (!labels.isText(slot)
                        || labels.isFigure(slot)
                        || figuresRightOf(sample, slot, column) < LEAST_INTERVALS) {
                    continue;
                }
                Heading label = Heading.of(column, labels.text(slot));
                if (label.isCalled(typed) || (key.rule() != null && key.rule().rank(label.phrase()) > 1)) {
                    return Optional.of(turned(sample, slot, column));
                }
            }
        }
        return Optional.empty();
    }

    /** Turns the rows around one that have something right of the labels, down to a gap after which a label comes again. */
    private static UprightCopy turned(CopiedCells sample, int slot, int left) {
        int top = slot;
        int end = slot + 1;
        RawColumn labels = sample.column(left);
        Set<String> seen = new HashSet<>(Set.of(labels.text(slot)));
        IntPredicate isMore = at -> sample.columns().tailSet(left, false).stream()
                        .filter(column -> !sample.column(column).isEmpty(at))
                        .count()
                >= LEAST_INTERVALS;
        while (top > 0 && (sample.followsGap(top) ? isMore.test(top - 1) : hasCellsRightOf(sample, top - 1, left))) {
            seen.add(labels.text(--top));
        }
        while (end < sample.size()
                && hasCellsRightOf(sample, end, left)
                && (seen.add(labels.text(end)) || !sample.followsGap(end))) {
            end++;
        }
        int[] slots = IntStream.range(top, end).toArray();
        SheetSource source = sample.source();
        return new UprightCopy(
                source.file(),
                source.sheet(),
                "lies on its side, so it was turned upright",
                IntStream.range(end, sample.size())
                        .anyMatch(below -> figuresRightOf(sample, below, left) >= LEAST_INTERVALS),
                copy -> {
                    for (int column : sample.columns().tailSet(left, true)) {
                        RawColumn cells = sample.column(column);
                        for (int i = 0; i < slots.length; i++) {
                            copy.add((long) column - left, i, cells.value(slots[i]), cells.format(slots[i]));
                        }
                    }
                });
    }

    private static long figuresRightOf(CopiedCells sample, int slot, int left) {
        return sample.columns().tailSet(left, false).stream()
                .filter(column -> sample.column(column).isFigure(slot))
                .limit(LEAST_INTERVALS)
                .count();
    }

    private static boolean hasCellsRightOf(CopiedCells sample, int slot, int left) {
        return sample.columns().tailSet(left, false).stream()
                .anyMatch(column -> !sample.column(column).isEmpty(slot));
    }
}
