package org.queuebook.job.survey;

import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * A cell of a workbook as it was saved.
 *
 * @param place its defined name, or else its address with its sheet
 * @param label the text that stands before or above it, or empty
 * @param date1904 whether its dates count from 1904
 */
public record LabelledCell(String place, String label, CellValue value, NumberFormat format, boolean date1904) {}
