package org.queuebook.formula.outcome;

import java.util.List;
import java.util.Map;
import org.queuebook.formula.macro.Macro;
import org.queuebook.workbook.CellValue;

/**
 * What replacing macros with our own functions came to.
 *
 * @param replaced how many formulas were rewritten
 * @param kept the formulas that still call a recognized macro, each with that macro
 * @param differences the cells whose value changes by more than rounding, in reading order
 */
public record Migration(int replaced, Map<String, Macro> kept, List<Difference> differences) {
    /** A cell's value with the macros and without them. */
    public record Difference(String place, CellValue before, CellValue after, String cause) {}
}
