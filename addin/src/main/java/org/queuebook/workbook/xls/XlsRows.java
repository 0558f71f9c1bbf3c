package org.queuebook.workbook.xls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.number.NumberFormat;

/** One pass down a sheet of an xls workbook. */
final class XlsRows implements Rows {
    private final HSSFSheet sheet;
    private final Map<Short, NumberFormat> formats = new HashMap<>();
    private final Row row = new Row();
    private @Nullable List<Formula> dataTables;
    private @Nullable Set<CellAddress> placeholders;
    private int index = -1;

    XlsRows(HSSFSheet sheet) {
        this.sheet = sheet;
    }

    @Override
    public boolean next() {
        Check.notInterrupted();
        while (index < sheet.getLastRowNum()) {
            HSSFRow found = sheet.getRow(++index);
            if (found != null) {
                try {
                    read(found);
                } catch (RuntimeException e) {
                    throw Refusals.damaged(
                            "row " + (index + 1) + " of '" + sheet.getSheetName() + "' cannot be read", e);
                }
                return true;
            }
        }
        return false;
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public void close() {
        index = Integer.MAX_VALUE;
    }

    private void read(HSSFRow from) {
        row.start(index, from.getZeroHeight());
        for (int column = Math.max(0, from.getFirstCellNum()); column < from.getLastCellNum(); column++) {
            HSSFCell source = from.getCell(column);
            if (source != null) {
                Cell cell = row.add(column);
                XlsCells.read(source, cell);
                cell.setFormat(formatOf(source.getCellStyle()));
                cell.setFormula(source.getCellType() == CellType.FORMULA ? formulaOf(source) : null);
                if (cell.formula() != null
                        && cell.kind() == CellKind.NUMBER
                        && cell.number() == 0
                        && isPlaceholder(column)) {
                    cell.setValue(CellValue.BLANK);
                }
                row.dropLastIfEmpty();
            }
        }
    }

    private boolean isPlaceholder(int column) {
        if (placeholders == null) {
            placeholders = XlsCells.placeholders(sheet);
        }
        return placeholders.contains(new CellAddress(index, column));
    }

    private NumberFormat formatOf(HSSFCellStyle style) {
        return formats.computeIfAbsent(style.getDataFormat(), id -> XlsStyles.formatOf(style));
    }

    private @Nullable Formula formulaOf(HSSFCell cell) {
        CellAddress at = new CellAddress(index, cell.getColumnIndex());
        if (dataTables == null) {
            dataTables = XlsCells.dataTables(sheet);
        }
        for (Formula table : dataTables) {
            if (table.range().contains(at.row(), at.column())) {
                return table.range().first().equals(at) ? table : null;
            }
        }
        if (!cell.isPartOfArrayFormulaGroup()) {
            return Formula.plain(textOf(cell), at.row(), at.column());
        }
        CellRange range = XlsCells.rangeOf(cell.getArrayFormulaRange());
        return range.first().equals(at) ? Formula.array(textOf(cell), range) : null;
    }

    /** A formula with tokens that POI cannot spell reads as a call to an unknown function, and so keeps its value. */
    private static String textOf(HSSFCell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unknownToPoi) {
            return "UNREADABLE_FORMULA()";
        }
    }
}
