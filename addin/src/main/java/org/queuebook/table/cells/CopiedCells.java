package org.queuebook.table.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.csv.CsvRows;
import org.queuebook.workbook.number.WrittenNumber;

/** Some columns of a sheet, copied in one pass. Each row that holds something has a slot, and empty rows have none. */
public final class CopiedCells {
    /** The words for a row that {@link #isOverlong}. */
    public static final String OVERLONG = ": the line has more fields than the header";

    /** What reading a row and keeping its results cost in all, and what each column of it adds. */
    private static final long BYTES_PER_ROW = 160;

    private static final long BYTES_PER_CELL = 24;

    private final SheetSource source;
    private final Slots slots = new Slots();
    private final @Nullable RawColumn[] columns = new RawColumn[CellAddress.MAX_COLUMNS];
    private final NavigableSet<Integer> kept = new TreeSet<>();
    /** For each column, 1 more than the first row in which it holds something. */
    private final int[] firstUse = new int[CellAddress.MAX_COLUMNS];

    private final TotalLabels totalLabels = new TotalLabels();
    private final BitSet labelled = new BitSet();
    private final BitSet mentionsTotal = new BitSet();
    private final BitSet labelledTotal = new BitSet();
    private final BitSet overlong = new BitSet();

    /** Kept apart, since columns hold on to it for their addresses long after the cells are gone. */
    private static final class Slots {
        private int[] rows = new int[256];
        private int size;
    }

    private CopiedCells(SheetSource source) {
        this.source = source;
    }

    /** Every column of the first rows from one on. */
    public static CopiedCells sample(SheetSource source, int firstRow, int mostRows) {
        CopiedCells cells = new CopiedCells(source);
        try (Rows rows = source.file().rows(source.sheet().index())) {
            while (cells.size() < mostRows && rows.next()) {
                if (rows.row().index() >= firstRow) {
                    cells.add(rows.row(), column -> true, column -> true);
                }
            }
        }
        return cells;
    }

    /**
     * All rows below a header.
     *
     * @param unheaded the first column after the wanted ones that has no header
     * @param hasResults whether an earlier run has added columns
     * @param inTable the columns that count; of those that are not wanted, it is only noted what a row's words say
     */
    public static CopiedCells body(
            SheetSource source,
            CellRange header,
            int unheaded,
            boolean hasResults,
            IntPredicate inTable,
            BitSet wanted) {
        CopiedCells cells = new CopiedCells(source);
        long mostRows = Runtime.getRuntime().maxMemory() / (BYTES_PER_ROW + BYTES_PER_CELL * wanted.cardinality());
        IntPredicate isWanted = wanted::get;

        int headerFields = 0;
        try (Rows rows = source.file().rows(source.sheet().index())) {
            while (rows.next()) {
                Row row = rows.row();
                if (row.index() > header.lastRow()) {
                    if (cells.add(row, inTable, isWanted) && rows instanceof CsvRows text) {
                        // An earlier run has widened the header, and then its note is what tells of the fault.
                        boolean noted = hasResults
                                && row.at(row.size() - 1).text().contains(OVERLONG)
                                && isNumber(row.cell(unheaded));
                        cells.overlong.set(
                                cells.size() - 1,
                                noted || (text.fields() > headerFields && isNumber(row.cell(headerFields))));
                    }
                } else if (row.index() >= header.firstRow()) {
                    cells.noteUse(row);
                    headerFields = Math.max(headerFields, rows instanceof CsvRows text ? text.fields() : 0);
                }
                if (cells.size() > mostRows) {
                    throw QueuebookException.tooLarge("the table has more than " + mostRows + " rows, which is all that"
                            + " fits in Java's memory; split it, or " + JavaMemory.allowMore());
                }
                Check.notInterrupted();
            }
        }
        return cells;
    }

    public SheetSource source() {
        return source;
    }

    public int size() {
        return slots.size;
    }

    /** The sheet's row of a slot. */
    public int row(int slot) {
        return slots.rows[slot];
    }

    /** The slot of a row; negative if it has none. */
    public int slotOf(int row) {
        return Arrays.binarySearch(slots.rows, 0, slots.size, row);
    }

    /** Whether an empty row stands before a slot. */
    public boolean followsGap(int slot) {
        return slot > 0 && row(slot) > row(slot - 1) + 1;
    }

    /** The columns that were copied and hold something. */
    public NavigableSet<Integer> columns() {
        return kept;
    }

    /** A column's cells by slot. */
    public RawColumn column(int column) {
        RawColumn cells = columns[column] == null ? newColumn(column) : columns[column];
        cells.extendTo(size());
        return cells;
    }

    /** Whether a row has words outside the wanted columns. */
    public boolean hasLabel(int slot) {
        return labelled.get(slot);
    }

    /** How surely those words mark a total. */
    public TotalLabels.Sign labelSign(int slot) {
        if (labelledTotal.get(slot)) {
            return TotalLabels.Sign.LABEL;
        }
        return mentionsTotal.get(slot) ? TotalLabels.Sign.MENTION : TotalLabels.Sign.NONE;
    }

    /** Whether a line of text has a number after the header's last field, as when a comma in 1,250 was not quoted. */
    public boolean isOverlong(int slot) {
        return overlong.get(slot);
    }

    /** The columns that hold something from the header down to a row. */
    public Set<Integer> usedColumns(int lastRow) {
        Set<Integer> used = new TreeSet<>();
        for (int column = 0; column < firstUse.length; column++) {
            if (firstUse[column] > 0 && firstUse[column] <= lastRow + 1) {
                used.add(column);
            }
        }
        return used;
    }

    private boolean add(Row row, IntPredicate inTable, IntPredicate wanted) {
        noteUse(row);
        int slot = slots.size;
        boolean any = false;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.at(i);
            if (!inTable.test(cell.column())
                    || (cell.kind() == CellKind.TEXT && cell.text().isBlank())) {
                continue;
            }
            any = true;
            if (wanted.test(cell.column())) {
                keep(cell.column()).set(slot, cell);
            } else if (cell.kind() == CellKind.TEXT && hasLetter(cell.text())) {
                labelled.set(slot);
                TotalLabels.Sign sign = totalLabels.of(cell.text());
                if (sign != TotalLabels.Sign.NONE) {
                    (sign == TotalLabels.Sign.LABEL ? labelledTotal : mentionsTotal).set(slot);
                }
            }
        }
        if (any) {
            slots.rows = slot < slots.rows.length ? slots.rows : Arrays.copyOf(slots.rows, 2 * slot);
            slots.rows[slots.size++] = row.index();
        }
        return any;
    }

    private void noteUse(Row row) {
        for (int i = 0; i < row.size(); i++) {
            int column = row.at(i).column();
            firstUse[column] = firstUse[column] == 0 ? row.index() + 1 : firstUse[column];
        }
    }

    private RawColumn keep(int column) {
        RawColumn cells = columns[column];
        if (cells == null) {
            cells = newColumn(column);
            columns[column] = cells;
            kept.add(column);
        }
        return cells;
    }

    private RawColumn newColumn(int column) {
        Slots shared = slots;
        return new RawColumn(slot -> new CellAddress(shared.rows[slot], column), source);
    }

    private static boolean isNumber(Cell cell) {
        return cell.kind() == CellKind.NUMBER
                || WrittenNumber.isNumber(cell.text().strip());
    }

    private static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
