package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuebook.formula.function.Trait;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Formula;

/** A formula in its place, and how far its recomputation has come. One stands for all the cells of an array. */
final class FormulaCell {
    /** How far the stored value can be relied on, if no input changes. */
    enum Stored {
        TRUSTED,
        /** A zero, which libraries write in place of a value. */
        ZERO,
        /** Any value in a workbook that is marked to recalculate, or that is calculated only on demand. */
        DOUBTFUL,
        /** One that an earlier run left out of date. */
        STALE,
        MISSING
    }

    final SheetCells sheet;
    Formula formula;
    Shape shape;

    /** Whether its text is no longer the file's. */
    boolean rewritten;

    /** Its cells in the file. */
    final CellRange range;

    Stored stored;

    /** The cells that it is known to need, which are more once its spill has grown. */
    CellRange claimed;

    /** The cells that it fills now. */
    CellRange filled;

    /** What it came to before the change, where the file has only a placeholder; null if that is not known. */
    @Nullable
    CellValue before;

    /** Whether it stands in no cell, and only reads values as they are: of any shape, and blank where they are blank. */
    boolean isReading;

    /** Whether a value is about to be written over it. */
    boolean replaced;

    /** Whether a change may reach it, or it is to be computed in any case. */
    boolean reached;

    boolean open;
    boolean settled;
    boolean computed;

    /** Whether its new values are to be stored. */
    boolean written;

    /** Whether its evaluation called a function of ours. */
    boolean calledUs;

    /** Whether its evaluation ended at a call to another service. */
    boolean calledOthers;

    FormulaCell(SheetCells sheet, CellRange range, Formula formula, Shape shape, Stored stored) {
        this.sheet = sheet;
        this.range = range;
        this.formula = formula;
        this.shape = shape;
        this.stored = stored;
        claimed = range;
        filled = range;
    }

    /** Forgets a recalculation, but for the cells that it claimed. */
    void reset() {
        filled = range;
        before = null;
        replaced = false;
        reached = false;
        open = false;
        settled = false;
        computed = false;
        written = false;
        calledUs = false;
        calledOthers = false;
    }

    void rewrite(Formula other, Shape parsed) {
        formula = other;
        shape = parsed;
        rewritten = true;
    }

    int row() {
        return range.firstRow();
    }

    int column() {
        return range.firstColumn();
    }

    String place() {
        return filled.first().on(sheet.name()) + (filled.isOneCell() ? "" : ":" + filled.last());
    }

    boolean isArray() {
        return formula.kind() == Formula.Kind.ARRAY || spills();
    }

    boolean spills() {
        return formula.kind() == Formula.Kind.DYNAMIC_ARRAY;
    }

    /** Besides {@code OFFSET} and its kin, an array that could not spill depends on the cells that were in its way. */
    boolean mayReadUnnamedCells() {
        return shape.has(Trait.DYNAMIC)
                || (spills() && sheet.stored(row(), column()).kind() == CellKind.ERROR);
    }

    boolean hasValue() {
        return computed || stored != Stored.MISSING;
    }

    /** Its cells' present values, row by row. */
    List<CellValue> values() {
        List<CellValue> values = new ArrayList<>(filled.rows() * filled.columns());
        for (int row = row(); row <= filled.lastRow(); row++) {
            for (int column = column(); column <= filled.lastColumn(); column++) {
                values.add(sheet.value(row, column));
            }
        }
        return values;
    }

    void mark(CellMark mark, boolean on) {
        sheet.mark(mark, claimed, on);
    }

    boolean has(CellMark mark) {
        return sheet.find(mark, claimed) != null;
    }

    /** Whether any cell that the formula names has a mark. */
    boolean reads(CellMark mark) {
        for (Precedent precedent : shape.precedents()) {
            if (precedent.sheet().find(mark, precedent.seenFrom(this)) != null) {
                return true;
            }
        }
        return false;
    }

    /** A formula with a mark among the cells that this one names, or null. */
    @Nullable
    FormulaCell precedent(CellMark mark) {
        for (Precedent precedent : shape.precedents()) {
            CellAddress found = precedent.sheet().find(mark, precedent.seenFrom(this));
            if (found != null) {
                return precedent.sheet().formula(found.row(), found.column());
            }
        }
        return null;
    }
}
