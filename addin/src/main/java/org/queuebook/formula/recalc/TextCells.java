package org.queuebook.formula.recalc;

import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.NumberText;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.number.WrittenNumber;

/** Reads the fields of a text file as a spreadsheet does: one that starts with an equals sign is a formula. */
record TextCells(char decimalSign) {
    @Nullable
    Formula formula(Cell cell, int row) {
        return isFormula(cell) ? Formula.plain(cell.text().substring(1), row, cell.column()) : null;
    }

    CellValue value(Cell cell) {
        if (cell.kind() != CellKind.TEXT || isFormula(cell)) {
            return isFormula(cell) ? CellValue.BLANK : cell.value();
        }
        String text = cell.text().strip();
        boolean percent = text.endsWith("%");
        double number = WrittenNumber.parse(
                percent ? text.substring(0, text.length() - 1).strip() : text, decimalSign);
        return Double.isNaN(number) ? cell.value() : CellValue.of(percent ? NumberText.fromPercent(number) : number);
    }

    private static boolean isFormula(Cell cell) {
        return cell.text().length() > 1 && cell.text().startsWith("=");
    }
}
