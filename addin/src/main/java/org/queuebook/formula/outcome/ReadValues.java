package org.queuebook.formula.outcome;

import java.util.List;
import org.queuebook.workbook.CellValue;

/**
 * The values of a reference or a name after a recalculation, row by row.
 *
 * @param doubt why they cannot be relied on, in words that follow their place; empty if they can
 */
public record ReadValues(List<CellValue> values, String doubt) {}
