package org.queuebook.formula.recalc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.recalc.FormulaCell.Stored;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellLimits;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;

/** Decides what becomes of each evaluated formula: a new value, a failure, or a value that is out of date. */
final class Settlement {
    /** A spreadsheet keeps 15 digits of a reply, so a smaller difference from a stored value is no change. */
    private static final double SAME = 1e-14;

    private final CellStore store;
    private final StoredValueCheck confirmation;
    private final Reach reach;
    private final ShareWatch shares;
    private final ErrorOrigins origins = new ErrorOrigins();
    private final Map<FormulaCell, QueuebookException> failures = new HashMap<>();
    private final Map<FormulaCell, QueuebookException> inReplies = new HashMap<>();
    private final Map<FormulaCell, String> unaffected = new HashMap<>();
    private final Map<FormulaCell, String> newErrors = new HashMap<>();
    private final Set<FormulaCell> unconfirmed = new HashSet<>();
    private final Set<FormulaCell> leftStale = new HashSet<>();

    Settlement(CellStore store, StoredValueCheck confirmation, Reach reach) {
        this.store = store;
        this.confirmation = confirmation;
        this.reach = reach;
        shares = new ShareWatch(store);
    }

    /**
     * Takes over a formula's new values.
     *
     * @param affected whether an input of it has changed
     * @param asked whether it was computed for its own sake, and not only because another formula reads it
     */
    void computed(FormulaCell cell, Attempt attempt, ItemArray result, boolean affected, boolean asked) {
        CellValue was = cell.sheet.stored(cell.row(), cell.column());
        // A macro's own value stays where a stand-in would only add digits to it.
        boolean stays = !affected
                && !cell.rewritten
                && !cell.isArray()
                && store.structure().standsInFor(cell.shape)
                && Macro.agree(was, result.at(0, 0));
        ItemArray values = stays ? ItemArray.column(List.of(was)) : result;
        boolean manual = store.settings().manual();
        cell.written = asked || !manual || cell.stored == Stored.MISSING;
        cell.calledUs = attempt.calledUs;
        boolean differs = take(cell, values);
        if (manual && affected) {
            store.changed(cell.sheet, cell.claimed); // What reads it may lag behind, even if its value is the same.
        }
        if (cell.shape.has(Trait.VOLATILE)) {
            cell.mark(CellMark.VOLATILE, true);
        }
        if (attempt.seen.contains(CellMark.RETYPED)
                && was.kind() == CellKind.NUMBER
                && values.at(0, 0).kind() == CellKind.TEXT) {
            cell.mark(CellMark.RETYPED, true);
        }
        noteErrors(cell, attempt, values, was.kind() == CellKind.ERROR);
        if (!failures.containsKey(cell)) {
            shares.note(cell, attempt);
        }
        if (affected || differs) {
            confirmation.disagreement(cell).ifPresent(figures -> doubt(cell, figures));
        } else {
            cell.before = values.at(0, 0);
        }
    }

    private void doubt(FormulaCell cell, String figures) {
        unconfirmed.add(cell);
        cell.mark(CellMark.UNSURE, true);
        failures.putIfAbsent(
                cell,
                QueuebookException.noAnswer("unconfirmed: " + figures + "; the cell now has Queuebook's new value, "
                        + cell.sheet.value(cell.row(), cell.column()).shown()
                        + ", so check it in a spreadsheet program"));
    }

    private void noteErrors(FormulaCell cell, Attempt attempt, ItemArray values, boolean wasError) {
        CellValue error = null;
        for (int i = 0; i < values.size(); i++) {
            if (values.item(i).kind() == CellKind.ERROR) {
                origins.gave(cell, values.item(i));
                error = error == null ? values.item(i) : error;
            }
        }
        QueuebookException failure = error != null || attempt.refused ? failureOf(cell, attempt, error) : null;
        if (failure == null && error != null && !wasError && !attempt.retyped.isEmpty() && startsIn(cell, error)) {
            failure = QueuebookException.invalid("it now gives " + error.text() + ", because " + attempt.retyped
                    + " holds text in place of a number; give that cell a number");
        }
        if (failure != null) {
            failures.put(cell, failure);
        } else if (error != null && !wasError && cell.written) {
            newErrors.put(cell, origins.of(error));
        }
        if (attempt.calledUs && attempt.inReply != null && error == null) {
            inReplies.put(cell, attempt.inReply);
        }
    }

    /** A formula that cannot be evaluated keeps its stored value, which is stale if an input has changed. */
    void blocked(FormulaCell cell, Attempt attempt, boolean inputChanged) {
        cell.calledOthers = attempt.calledOthers;
        boolean ours = cell.shape.has(Trait.NAMED)
                || (cell.shape.has(Trait.OUR_ADDRESS) && cell.shape.has(Trait.WEB) && !attempt.calledOthers);
        boolean stale = inputChanged || cell.rewritten || cell.stored == Stored.STALE;
        if (stale || ours || reach == Reach.EVERYTHING || (cell.stored == Stored.MISSING && !attempt.calledOthers)) {
            keep(cell, attempt.obstacle, stale);
        } else {
            unaffected.put(cell, attempt.obstacle);
        }
        cell.mark(CellMark.UNSURE, cell.stored == Stored.DOUBTFUL);
    }

    /** One of ours in a cycle has no answer. Any other keeps its value, which iteration may be meant to refine. */
    void circular(FormulaCell cell, String cycle) {
        if (!cell.reached && cell.stored != Stored.MISSING) {
            cell.mark(CellMark.UNSURE, cell.stored == Stored.DOUBTFUL);
            return;
        }
        failures.put(cell, QueuebookException.noAnswer("circular reference: " + cycle + "; break it at one cell"));
        if (cell.shape.has(Trait.NAMED) || cell.shape.has(Trait.OUR_ADDRESS)) {
            cell.written = true;
            take(cell, ItemArray.of(cell.range.rows(), cell.range.columns(), (row, column) -> ErrorValue.NUM.value()));
        } else {
            leaveStale(cell);
        }
    }

    /** A formula that may read any cell is stale even if the first change came after its turn. */
    void finish() {
        unaffected.forEach((cell, obstacle) -> {
            if (cell.reached && cell.shape.has(Trait.DYNAMIC) && store.hasChanged()) {
                keep(cell, obstacle, true);
            }
        });
    }

    ShareWatch shares() {
        return shares;
    }

    ErrorOrigins origins() {
        return origins;
    }

    @Nullable
    QueuebookException failure(FormulaCell cell) {
        return failures.get(cell);
    }

    @Nullable
    QueuebookException failureInReply(FormulaCell cell) {
        return inReplies.isEmpty() ? null : inReplies.get(cell);
    }

    /** Where the error value starts that a user's formula now gives; null if it gives none, or did before. */
    @Nullable
    String newError(FormulaCell cell) {
        return newErrors.get(cell);
    }

    boolean isUnconfirmed(FormulaCell cell) {
        return unconfirmed.contains(cell);
    }

    /** The formulas that are out of date themselves, and not only through an input. */
    Set<FormulaCell> leftStale() {
        return leftStale;
    }

    private void keep(FormulaCell cell, String obstacle, boolean stale) {
        String left = cell.stored == Stored.MISSING
                ? "it has no value"
                : cell.stored == Stored.STALE
                        ? "it keeps the value that an earlier run left out of date"
                        : "it keeps its stored value";
        failures.put(
                cell,
                QueuebookException.noAnswer("not computed, because " + obstacle + "; " + left
                        + " until a spreadsheet program recalculates it"));
        if (stale) {
            leaveStale(cell);
        }
    }

    private void leaveStale(FormulaCell cell) {
        leftStale.add(cell);
        cell.mark(CellMark.STALE, true);
    }

    private boolean startsIn(FormulaCell cell, CellValue error) {
        return origins.of(error).equals(cell.range.first().on(cell.sheet.name()));
    }

    private @Nullable QueuebookException failureOf(FormulaCell cell, Attempt attempt, @Nullable CellValue error) {
        if (error != null && attempt.failure != null) {
            return attempt.failure;
        }
        if (attempt.inReply != null) {
            return attempt.inReply;
        }
        CellValue input = error != null && !startsIn(cell, error) ? error : attempt.errorRead;
        return input == null || !attempt.calledUs
                ? null
                : QueuebookException.invalid(
                        "its input " + origins.of(input) + " is " + input.text() + "; mend that cell");
    }

    /** Puts the values in the formula's cells, and empties those that it has left. Tells whether any differs. */
    private boolean take(FormulaCell cell, ItemArray values) {
        cell.filled = Spills.rangeOf(cell, values);
        cell.computed = true;
        boolean any = !cell.filled.equals(cell.range);
        for (int row = cell.row(); row <= cell.claimed.lastRow(); row++) {
            for (int column = cell.column(); column <= cell.claimed.lastColumn(); column++) {
                CellValue value = cell.filled.contains(row, column)
                        ? values.at(row - cell.row(), column - cell.column())
                        : CellValue.BLANK;
                boolean differs = !same(cell.sheet.stored(row, column), value);
                if (differs || value.kind() == CellKind.ERROR) {
                    cell.sheet.setValue(row, column, value);
                }
                if (differs && cell.reached && cell.written) {
                    store.changed(cell.sheet, CellRange.of(row, column));
                }
                any |= differs;
            }
        }
        if (any && cell.isArray() && cell.reached && cell.written) {
            store.changed(cell.sheet, CellRange.of(cell.row(), cell.column())); // A2# names only this cell.
        }
        return any;
    }

    /** Whether a new value leaves a cell as the file has it. */
    static boolean same(CellValue stored, CellValue value) {
        if (stored.kind() != value.kind()) {
            return false;
        }
        return switch (value.kind()) {
            case NUMBER -> Math.abs(stored.number() - value.number()) <= SAME * Math.abs(value.number());
            case ERROR -> CellLimits.error(stored.text()).equals(CellLimits.error(value.text()));
            case BLANK, TEXT, BOOLEAN -> stored.equals(value);
        };
    }
}
