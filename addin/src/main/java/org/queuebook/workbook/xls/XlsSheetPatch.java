package org.queuebook.workbook.xls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellLimits;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.ResultColumn;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.patch.ChangeCursor;
import org.queuebook.workbook.patch.StyleChange;

/** Makes a sheet's changes in an xls workbook that is in memory. */
final class XlsSheetPatch {
    private static final int UNITS_PER_CHARACTER = 256;
    private static final int WIDEST = 255;

    private final HSSFSheet sheet;
    private final SheetChanges changes;
    private final ResultColumns block;
    private final BitSet ownColumns;
    private final XlsStyles styles;
    private final List<Formula> dataTables;
    private final Cell cell = new Cell();

    /** The array formulas that are being written, whose further cells take only their stored values. */
    private final List<CellRange> newArrays = new ArrayList<>();

    XlsSheetPatch(HSSFSheet sheet, SheetChanges changes, BitSet ownColumns, XlsStyles styles) {
        this.sheet = sheet;
        this.changes = changes;
        this.ownColumns = ownColumns;
        this.styles = styles;
        block = changes.results().orElse(ResultColumns.NONE);
        dataTables = XlsCells.dataTables(sheet);
    }

    void apply() {
        for (int row = sheet.getLastRowNum(); changes.isCleared() && row >= 0; row--) {
            if (sheet.getRow(row) != null) {
                sheet.removeRow(sheet.getRow(row));
            }
        }
        changes.widths().forEach(this::widen);
        for (ChangeCursor change = new ChangeCursor(changes); change.row() != ChangeCursor.END; change.advance()) {
            Check.notInterrupted();
            change.fill(cell);
            if (change.resultPlace() >= 0) {
                writeResult(change.row(), block.columns().get(change.resultPlace()));
            } else {
                HSSFCellStyle style = styles.derive(
                        XlsStyles.shownAt(sheet, change.row(), change.column()), StyleChange.of(change.single()));
                write(change.row(), style, change.single().keepsFormula());
            }
        }
        sheet.getSheet().getRowsAggregate().visitContainedRecords(each -> {
            // A stored 0 that was computed here must not read as a placeholder.
            if (each instanceof FormulaRecord formula
                    && changes.valueAt(formula.getRow(), formula.getColumn()).isPresent()) {
                formula.setCalcOnLoad(false);
            }
        });
    }

    private void widen(int column, double width) {
        if (!ownColumns.get(column)) {
            int units = (int) (Math.min(width, WIDEST) * UNITS_PER_CHARACTER);
            sheet.setColumnWidth(column, Math.max(units, sheet.getColumnWidth(column)));
            sheet.setColumnHidden(column, false);
        }
    }

    /** A column that was ours before keeps whatever look the user has since given it. */
    private void writeResult(int row, ResultColumn column) {
        HSSFCell present = XlsCells.find(sheet, row, column.column());
        HSSFCellStyle neighbour = XlsStyles.shownAt(sheet, row, block.likeColumn());
        if (present != null && ownColumns.get(column.column())) {
            write(row, present.getCellStyle(), false);
        } else if (present != null || !cell.isEmpty() || XlsStyles.showsWhenEmpty(neighbour)) {
            write(row, styles.derive(neighbour, StyleChange.of(column, row == block.headerRow())), false);
        }
    }

    private void write(int row, HSSFCellStyle style, boolean keepsFormula) {
        HSSFRow line = sheet.getRow(row) != null ? sheet.getRow(row) : sheet.createRow(row);
        HSSFCell present = line.getCell(cell.column());
        HSSFCell target = present != null ? present : line.createCell(cell.column());
        boolean computed = keepsFormula || newArrays.stream().anyMatch(array -> array.contains(row, cell.column()));
        if (!computed) {
            removeFormula(target);
        }
        Formula formula = cell.formula();
        if (formula != null) {
            setFormula(formula, target);
        }
        XlsCells.write(cell.value(), target);
        target.setCellStyle(computed ? style : styles.derive(style, StyleChange.guarding(cell)));
    }

    private void removeFormula(HSSFCell target) {
        if (target.getCellType() != CellType.FORMULA) {
            return;
        }
        CellAddress at = new CellAddress(target.getRowIndex(), target.getColumnIndex());
        for (Formula table : dataTables) {
            if (table.range().contains(at.row(), at.column())) {
                throw Refusals.partOfArray(at.on(sheet.getSheetName()), table.range());
            }
        }
        if (target.isPartOfArrayFormulaGroup()) {
            removeArray(target, at);
        }
        target.setBlank();
    }

    private void removeArray(HSSFCell corner, CellAddress at) {
        CellRange range = XlsCells.rangeOf(corner.getArrayFormulaRange());
        if (!range.first().equals(at) || !changes.replacesAll(range)) {
            throw Refusals.partOfArray(at.on(sheet.getSheetName()), range);
        }
        sheet.removeArrayFormula(corner);
    }

    private void setFormula(Formula formula, HSSFCell target) {
        CellRange range = formula.range();
        try {
            if (formula.kind() == Formula.Kind.ARRAY) {
                sheet.setArrayFormula(
                        CellLimits.formula(formula),
                        new CellRangeAddress(
                                range.firstRow(), range.lastRow(), range.firstColumn(), range.lastColumn()));
                newArrays.removeIf(array -> array.lastRow() < range.firstRow());
                newArrays.add(range);
            } else {
                target.setCellFormula(CellLimits.formula(formula));
            }
        } catch (FormulaParseException | IllegalArgumentException | IllegalStateException e) {
            throw QueuebookException.invalid("the formula for " + range.first().on(sheet.getSheetName())
                            + " cannot be stored in an xls file; save the workbook as xlsx, or write values")
                    .causedBy(e);
        }
    }
}
