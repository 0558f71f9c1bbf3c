package org.queuebook.formula.recalc;

import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuebook.formula.Call;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.DefinedName;

/**
 * Lets the workbook check us. A formula is computed on the values from before the change, and must then give the value
 * that the owner's spreadsheet program stored for it.
 */
final class StoredValueCheck implements CellSource {
    /** Some programs store 15 digits, and a difference of two such numbers has fewer. */
    private static final double AGREES = 1e-9;

    /** The same for a result that Excel finds by iteration. */
    private static final double AGREES_ROUGHLY = 1e-6;

    private final CellStore store;
    private final BookView past;
    private @Nullable Attempt attempt;

    StoredValueCheck(CellStore store, LocalDateTime now) {
        this.store = store;
        past = new BookView(store.structure(), this, now);
    }

    /** What is wrong with a formula's stored values, with both figures; empty if they agree or are no evidence. */
    Optional<String> disagreement(FormulaCell cell) {
        if (!store.holdsEvidence() || cell.shape.has(Trait.VOLATILE)) {
            return Optional.empty();
        }
        if (!store.isEvidence(cell)) {
            cell.before = cell.range.isOneCell()
                    ? evaluate(cell).map(old -> old.at(0, 0)).orElse(null)
                    : null;
            return Optional.empty();
        }
        // A macro's cells have been compared already, with the tolerance of its single precision.
        return cell.shape.mayCallUs() || cell.rewritten || store.structure().standsInFor(cell.shape)
                ? Optional.empty()
                : evaluate(cell).flatMap(old -> compare(cell, old));
    }

    /** Whether two values of a formula are the same, as far as a file can tell. */
    static boolean agree(CellValue stored, CellValue value, Shape shape) {
        if (stored.kind() == CellKind.TEXT || value.kind() == CellKind.TEXT) {
            return stored.text().equals(value.text())
                    && (stored.kind() == value.kind() || stored.kind() == CellKind.BLANK);
        }
        if (stored.kind() == CellKind.ERROR || value.kind() == CellKind.ERROR) {
            return stored.kind() == value.kind(); // Programs differ in which error value they store.
        }
        double allowed = shape.has(Trait.ITERATED) ? AGREES_ROUGHLY : AGREES;
        return Math.abs(stored.number() - value.number()) <= allowed * Math.max(1, Math.abs(value.number()));
    }

    private Optional<ItemArray> evaluate(FormulaCell cell) {
        attempt = new Attempt(cell, () -> past.valueOf(Call.URL_NAME, cell));
        try {
            return Optional.of(past.evaluate(cell));
        } catch (Uncomputable unknown) {
            return Optional.empty();
        }
    }

    private static Optional<String> compare(FormulaCell cell, ItemArray old) {
        CellRange range = cell.range;
        if (old.rows() != range.rows() || old.columns() != range.columns()) {
            boolean wasBlocked =
                    cell.sheet.stored(cell.row(), cell.column()).kind() == CellKind.ERROR && range.isOneCell();
            return wasBlocked
                    ? Optional.empty()
                    : Optional.of(figures(
                            "",
                            old.rows() + " by " + old.columns() + " values",
                            range.rows() + " by " + range.columns()));
        }
        for (int i = 0; i < range.size(); i++) {
            CellAddress at = new CellAddress(cell.row() + i / range.columns(), cell.column() + i % range.columns());
            CellValue stored = cell.sheet.stored(at.row(), at.column());
            if (stored.kind() != CellKind.BLANK && !agree(stored, old.item(i), cell.shape)) {
                return Optional.of(figures(
                        range.isOneCell() ? "" : " in " + at, old.item(i).shown(), stored.shown()));
            }
        }
        return Optional.empty();
    }

    private static String figures(String where, String ours, String stored) {
        return "on the old inputs Queuebook gets " + ours + where + ", but the workbook stored " + stored;
    }

    /** In place of a placeholder stands what its formula came to. */
    @Override
    public CellValue read(SheetCells sheet, int row, int column) {
        FormulaCell formula = sheet.formula(row, column);
        if (formula == null || formula.stored == FormulaCell.Stored.STALE || store.isEvidence(formula)) {
            return sheet.stored(row, column);
        }
        if (formula.settled && !formula.computed && formula.hasValue()) {
            return sheet.stored(row, column);
        }
        if (formula.before == null) {
            throw new Uncomputable("an input had no value");
        }
        return formula.before;
    }

    @Override
    public @Nullable BuiltIn standIn(MacroName name) {
        return store.structure()
                .recognized(name)
                .map(macro -> BookStructure.standIn(macro, call -> macro.call(call, 1)))
                .orElse(null);
    }

    @Override
    public @Nullable DefinedName name(String name, int scope) {
        return store.structure().storedName(name, scope);
    }

    @Override
    public Caller caller() {
        return Objects.requireNonNull(attempt);
    }
}
