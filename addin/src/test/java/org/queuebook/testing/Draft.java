package org.queuebook.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.queuebook.Queuebook;

/** A workbook with formulas, built cell by cell. A place is {@code B2} on the first sheet, Plan, or {@code Sheet!B2}. */
public record Draft(Workbook workbook) {
    /** Registers the add-in and makes the first sheet. */
    public Draft {
        Queuebook.register(workbook);
        workbook.createSheet("Plan");
    }

    public static Draft xlsx() {
        return new Draft(new XSSFWorkbook());
    }

    /** A workbook of the format with this extension. */
    public static Draft of(String extension) {
        return extension.equals("xls") ? new Draft(new HSSFWorkbook()) : xlsx();
    }

    /** Sets cells from a place to the right. Text that starts with an equals sign is a formula; null is left blank. */
    public Draft set(String place, Object... values) {
        Cell first = cell(place);
        for (int i = 0; i < values.length; i++) {
            Cell cell = CellUtil.getCell(first.getRow(), first.getColumnIndex() + i);
            if (values[i] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (values[i] instanceof String text && text.startsWith("=")) {
                formula(cell, text.substring(1));
            } else if (values[i] instanceof String text) {
                cell.setCellValue(text);
            }
        }
        return this;
    }

    /** Sets a formula with a stored value. */
    public Draft stored(String place, String formula, double value) {
        set(place, formula).cell(place).setCellValue(value);
        return this;
    }

    /** Sets an array formula on the first sheet. */
    public Draft array(String range, String formula) {
        workbook.getSheetAt(0).setArrayFormula(formula.substring(1), CellRangeAddress.valueOf(range));
        return this;
    }

    public Draft name(String name, String formula) {
        Name defined = workbook.createName();
        defined.setNameName(name);
        defined.setRefersToFormula(formula);
        return this;
    }

    public Draft format(String place, String code) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(code));
        cell(place).setCellStyle(style);
        return this;
    }

    /** Stores the value of every formula, as POI computes it. */
    public Draft computed() {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return this;
    }

    /** A cell's value under POI's own evaluator: a Double, a String, or an error's code. */
    public Object evaluate(String place) {
        CellValue value = workbook.getCreationHelper().createFormulaEvaluator().evaluate(cell(place));
        return switch (value.getCellType()) {
            case NUMERIC -> value.getNumberValue();
            case STRING -> value.getStringValue();
            default -> value.formatAsString();
        };
    }

    public Cell cell(String place) {
        CellReference reference = new CellReference(place);
        String name = Objects.requireNonNullElse(reference.getSheetName(), "Plan");
        Sheet sheet = workbook.getSheet(name) == null ? workbook.createSheet(name) : workbook.getSheet(name);
        return CellUtil.getCell(CellUtil.getRow(reference.getRow(), sheet), reference.getCol());
    }

    public Path saveIn(Path folder) throws IOException {
        return Trials.save(workbook, folder);
    }

    /** A font of an xlsx. POI writes its properties in the order in which they are set, and Excel's format fixes one. */
    static XSSFFont font(XSSFWorkbook workbook, boolean bold, int points, XSSFColor colour) {
        XSSFFont font = workbook.createFont();
        font.getCTFont().set(CTFont.Factory.newInstance());
        font.setBold(bold);
        font.setFontHeightInPoints((short) points);
        font.getCTFont().addNewColor().set(colour.getCTColor());
        font.setFontName(XSSFFont.DEFAULT_FONT_NAME);
        return font;
    }

    /** In xlsx the text goes in unparsed, so that it may be what POI cannot read. */
    private static void formula(Cell cell, String text) {
        if (cell instanceof XSSFCell raw) {
            raw.getCTCell().addNewF().setStringValue(text);
        } else {
            cell.setCellFormula(text);
        }
    }
}
