package org.queuebook.workbook.patch;

import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellChange;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.ResultColumn;

/**
 * How a written cell's style differs from the one that it starts from.
 *
 * @param numberFormat a format code, or null to keep the format
 * @param quoted whether the cell is flagged as text, so that editing it does not make a formula of it
 */
public record StyleChange(@Nullable String numberFormat, boolean bold, Alignment alignment, boolean quoted) {
    public static final StyleChange NONE = new StyleChange(null, false, Alignment.KEEP, false);

    /** How a cell is to be aligned. */
    public enum Alignment {
        KEEP,
        /** To the right, over its numbers, unless the style has an alignment of its own. */
        NUMBER_HEADER,
        /** To the left on one line, clear of the number before it. */
        NOTE
    }

    /** For a single changed cell. */
    public static StyleChange of(CellChange change) {
        boolean headsNumbers = change.bold() && !ResultColumn.TEXT.equals(change.numberFormat());
        Alignment alignment = CellChange.NOTE.equals(change.numberFormat())
                ? Alignment.NOTE
                : headsNumbers ? Alignment.NUMBER_HEADER : Alignment.KEEP;
        return new StyleChange(change.numberFormat(), change.bold(), alignment, false);
    }

    /** From the neighbour's style to that of a result column's header or body. */
    public static StyleChange of(ResultColumn column, boolean header) {
        if (column.numberFormat().equals(ResultColumn.TEXT)) {
            return new StyleChange(ResultColumn.TEXT, false, Alignment.NOTE, false);
        }
        return header
                ? new StyleChange(ResultColumn.TEXT, false, Alignment.NUMBER_HEADER, false)
                : new StyleChange(column.numberFormat(), false, Alignment.KEEP, false);
    }

    /** For what a cell holds: text that looks like a formula is flagged as text. */
    public static StyleChange guarding(Cell cell) {
        boolean looksLikeFormula = cell.kind() == CellKind.TEXT
                && cell.formula() == null
                && !cell.text().isEmpty()
                && "=+-@".indexOf(cell.text().charAt(0)) >= 0;
        return looksLikeFormula ? new StyleChange(null, false, Alignment.KEEP, true) : NONE;
    }
}
