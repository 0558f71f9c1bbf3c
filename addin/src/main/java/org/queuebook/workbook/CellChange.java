package org.queuebook.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A change to one cell.
 *
 * @param formula the new formula, or null for none; of one that stays, the range into which it now spills
 * @param keepsFormula whether the cell's present formula stays, and only its stored value changes
 * @param numberFormat a new format code, or null to keep the cell's
 * @param bold whether the cell is to be bold, as a heading on a new sheet
 */
public record CellChange(
        CellValue value,
        @Nullable Formula formula,
        boolean keepsFormula,
        @Nullable String numberFormat,
        boolean bold) {
    /** The format of text that is to stand clear of a number to its left. */
    public static final String NOTE = "@";

    CellChange withValue(CellValue other) {
        return new CellChange(other, formula, keepsFormula, numberFormat, bold);
    }
}
