package org.queuebook.job.formulas;

import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * One value that is read back from a filled workbook.
 *
 * @param label the place as the user wrote it, with a position in brackets if it has several cells
 * @param doubt why it must not be shown as sound, in words that follow the label; empty if it may
 */
public record Readout(String label, CellValue value, NumberFormat format, String doubt) {}
