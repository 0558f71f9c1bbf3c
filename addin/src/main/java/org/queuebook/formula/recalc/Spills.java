package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuebook.failure.Check;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;

/** Finds room for dynamic arrays whose size has changed. */
final class Spills {
    private final CellStore store;
    private final boolean mayGrow;
    private final Map<FormulaCell, CellRange> wanted = new LinkedHashMap<>();

    Spills(CellStore store, boolean mayGrow) {
        this.store = store;
        this.mayGrow = mayGrow;
    }

    /**
     * The values that a dynamic array can show: all of them, or {@code #SPILL!} where something is in the way.
     *
     * @throws Uncomputable if it needs cells that it has not claimed. They are claimed for the next start.
     */
    ItemArray fit(FormulaCell cell, ItemArray values, Attempt attempt) {
        CellRange range = rangeOf(cell, values);
        if (cell.claimed.union(range).equals(cell.claimed)) {
            return values;
        }
        if (range.lastRow() >= CellAddress.MAX_ROWS || range.lastColumn() >= CellAddress.MAX_COLUMNS) {
            return ItemArray.column(List.of(ErrorValue.SPILL.value()));
        }
        attempt.read(cell.sheet, range);
        if (isBlocked(cell, range)) {
            return ItemArray.column(List.of(ErrorValue.SPILL.value()));
        }
        CellRange claim = cell.claimed.union(range);
        // A cell that is being cleared is written as the user asked, and so cannot take a spilt value too.
        if (mayGrow && !isBlocked(cell, claim) && cell.sheet.find(CellMark.CHANGED, claim) == null) {
            wanted.put(cell, claim);
        }
        throw new Uncomputable("it would spill into cells that Queuebook cannot be sure are free");
    }

    static CellRange rangeOf(FormulaCell cell, Rectangle values) {
        return new CellRange(
                cell.row(), cell.column(), cell.row() + values.rows() - 1, cell.column() + values.columns() - 1);
    }

    /** Claims the cells that arrays have asked for. If there are any, formulas that read them must start again. */
    boolean claim() {
        List<FormulaCell> granted = new ArrayList<>();
        wanted.forEach((cell, range) -> {
            if (granted.stream()
                    .noneMatch(other -> other.sheet.equals(cell.sheet) && other.claimed.intersects(range))) {
                store.claim(cell, range);
                granted.add(cell);
            }
        });
        return !granted.isEmpty();
    }

    private boolean isBlocked(FormulaCell cell, CellRange range) {
        SheetCells sheet = cell.sheet;
        boolean blocked = store.file().merged(sheet.index()).stream().anyMatch(range::intersects)
                || store.structure().tables().stream()
                        .anyMatch(table ->
                                table.sheet() == sheet.index() && table.range().intersects(range));
        boolean contested = false;
        for (int row = range.firstRow(); !blocked && row <= Math.min(range.lastRow(), sheet.lastRow()); row++) {
            Check.notInterrupted();
            for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                FormulaCell other = sheet.formula(row, column);
                boolean spilled = other != null && other.spills() && (row != other.row() || column != other.column());
                if (!cell.equals(other)) {
                    contested |= spilled;
                    blocked |= !spilled
                            && (other != null || sheet.value(row, column).kind() != CellKind.BLANK);
                }
            }
        }
        if (contested && !blocked) {
            throw new Uncomputable("it would spill where another array does, and Excel lets whichever comes first");
        }
        return blocked;
    }
}
