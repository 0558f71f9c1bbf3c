package org.queuebook.formula.outcome;

import java.util.List;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;

/**
 * A formula of ours after recalculation: one that calls a function, or one that picks from a reply.
 *
 * @param values those of its range, row by row
 * @param current whether it has values, and they are not out of date
 */
public record OwnFormula(
        int sheet,
        CellRange range,
        String place,
        String text,
        Kind kind,
        boolean isArray,
        List<CellValue> values,
        boolean current) {
    /** How it comes by its value. A formula that has both kinds of call is {@code MIXED}. */
    public enum Kind {
        NAMED,
        SERVICE,
        MIXED,
        PICKER
    }
}
