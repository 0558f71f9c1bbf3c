package org.queuebook.workbook;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes to one sheet, in any order. A cell need not exist yet, and keeps its style unless a format is given. A
 * later change to a cell replaces an earlier one, and result columns win over both.
 */
public final class SheetChanges {
    /** Characters of room beside a header, for bold type and a filter's button. */
    private static final int HEADER_MARGIN = 3;

    private final NavigableMap<CellAddress, CellChange> cells = new TreeMap<>();
    private final NavigableMap<Integer, Double> widths = new TreeMap<>();
    private @Nullable ResultColumns results;
    private boolean cleared;

    SheetChanges() {}

    /**
     * Sets a value, and removes any formula: so this also turns a formula into its value. Cells that shared the formula
     * keep theirs. An array formula goes only if all its cells are set; changing a part of it is refused.
     */
    public void setValue(int row, int column, CellValue value) {
        put(row, column, new CellChange(value, null, false, null, false));
    }

    /** Sets a value with a number format code. */
    public void setValue(int row, int column, CellValue value, String numberFormat) {
        put(row, column, new CellChange(value, null, false, numberFormat, false));
    }

    /** Sets a value in bold, with a number format code. With one for numbers it stands to the right, as numbers do. */
    public void setHeading(int row, int column, CellValue value, String numberFormat) {
        put(row, column, new CellChange(value, null, false, numberFormat, true));
    }

    /**
     * Sets an ordinary formula, spelled as in the file and without the equals sign, and its stored value. A style that
     * an earlier change gave the cell stays.
     */
    public void setFormula(int row, int column, String text, CellValue stored) {
        CellChange earlier =
                cells.getOrDefault(new CellAddress(row, column), new CellChange(stored, null, false, null, false));
        put(
                row,
                column,
                new CellChange(
                        stored, Formula.plain(text, row, column), false, earlier.numberFormat(), earlier.bold()));
    }

    /** Sets an array formula, with the stored values of its range row by row. */
    public void setArrayFormula(CellRange range, String text, List<CellValue> stored) {
        for (int i = 0; i < range.rows() * range.columns(); i++) {
            put(
                    range.firstRow() + i / range.columns(),
                    range.firstColumn() + i % range.columns(),
                    new CellChange(stored.get(i), i == 0 ? Formula.array(text, range) : null, false, null, false));
        }
    }

    /** Changes only the stored value of a formula, or of any cell in the range of an array formula. */
    public void setStoredValue(int row, int column, CellValue stored) {
        CellChange earlier = cells.get(new CellAddress(row, column));
        put(row, column, earlier == null ? new CellChange(stored, null, true, null, false) : earlier.withValue(stored));
    }

    /** Gives a dynamic array formula another range, and its first cell's stored value. The other cells are set singly. */
    public void setSpill(CellRange range, CellValue stored) {
        Formula spill = new Formula(Formula.Kind.DYNAMIC_ARRAY, "", range);
        put(range.firstRow(), range.firstColumn(), new CellChange(stored, spill, true, null, false));
    }

    /** Sets the sheet's one block of result columns. */
    public void setResults(ResultColumns columns) {
        results = columns;
        columns.columns()
                .forEach(column -> widen(
                        column.column(),
                        Math.max(column.width(), column.header().length() + HEADER_MARGIN)));
    }

    /** Makes a column at least so many characters wide. */
    public void widen(int column, double width) {
        widths.merge(column, width, Math::max);
    }

    /** Drops every cell that the sheet holds now. This is for writing one of our own sheets afresh. */
    public void clear() {
        cleared = true;
    }

    /** The changes to single cells, by row and then by column. */
    public NavigableMap<CellAddress, CellChange> cells() {
        return Collections.unmodifiableNavigableMap(cells);
    }

    public Optional<ResultColumns> results() {
        return Optional.ofNullable(results);
    }

    /** The least widths, by column. */
    public NavigableMap<Integer, Double> widths() {
        return Collections.unmodifiableNavigableMap(widths);
    }

    public boolean isCleared() {
        return cleared;
    }

    public boolean isEmpty() {
        return cells.isEmpty() && widths.isEmpty() && results == null && !cleared;
    }

    /** The value that a cell will have, if these changes decide it. */
    public Optional<CellValue> valueAt(int row, int column) {
        if (results != null && results.covers(row)) {
            for (ResultColumn result : results.columns()) {
                if (result.column() == column) {
                    Cell cell = new Cell();
                    results.fill(result, row, cell);
                    return Optional.of(cell.value());
                }
            }
        }
        CellChange change = cells.get(new CellAddress(row, column));
        if (change != null) {
            return Optional.of(change.value());
        }
        return cleared ? Optional.of(CellValue.BLANK) : Optional.empty();
    }

    /** The smallest range that holds every changed cell. */
    public Optional<CellRange> extent() {
        return changedRanges().reduce(CellRange::union);
    }

    /** Whether every cell of a range is given a new value or formula. */
    public boolean replacesAll(CellRange range) {
        for (int row = range.firstRow(); row <= range.lastRow(); row++) {
            for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                CellChange change = cells.get(new CellAddress(row, column));
                if (change != null
                        ? change.keepsFormula()
                        : valueAt(row, column).isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a cell in a range changes. */
    public boolean touches(CellRange range) {
        return cleared || changedRanges().anyMatch(range::intersects);
    }

    /** The result columns that an earlier run wrote in the same place under the same header. */
    public BitSet columnsMarkedIn(Marks marks, int sheet) {
        BitSet marked = new BitSet();
        ResultColumns block = results().orElse(ResultColumns.NONE);
        for (ResultColumn column : block.columns()) {
            marked.set(column.column(), !cleared && marks.columns().contains(block.markOf(column, sheet)));
        }
        return marked;
    }

    /** Hands over the text of each formula that is to be written. */
    void forEachFormula(Consumer<String> reader) {
        cells.values().stream()
                .map(CellChange::formula)
                .filter(Objects::nonNull)
                .forEach(formula -> reader.accept(formula.text()));
        ResultColumns block = results().orElse(ResultColumns.NONE);
        Cell cell = new Cell();
        for (ResultColumn column : block.columns()) {
            IntStream.rangeClosed(block.headerRow(), block.lastRow())
                    .filter(block::covers)
                    .forEach(row -> {
                        block.fill(column, row, cell);
                        Optional.ofNullable(cell.formula()).map(Formula::text).ifPresent(reader);
                    });
        }
    }

    private Stream<CellRange> changedRanges() {
        Stream<CellRange> single = cells.keySet().stream().map(cell -> CellRange.of(cell.row(), cell.column()));
        Stream<CellRange> columns =
                results().stream().flatMap(block -> block.columns().stream().map(block::rangeOf));
        return Stream.concat(single, columns);
    }

    private void put(int row, int column, CellChange change) {
        cells.put(new CellAddress(row, column), change);
    }
}
