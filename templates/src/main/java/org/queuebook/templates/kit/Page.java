package org.queuebook.templates.kit;

import java.util.List;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PaperSize;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Range;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.chart.Palette;
import org.queuebook.workbook.fresh.Look;

/** A sheet that is being written, with the moves that all sheets share. Rows and columns count from 0. */
final class Page {
    private static final double MARGIN_INCHES = 0.5;

    /** From white to a blue on which black type is still clear. */
    private static final List<String> HEAT = List.of("FFFFFF", "BDD7EE", "5B9BD5");

    final XSSFSheet sheet;
    final TemplateStyles styles;

    Page(XSSFWorkbook workbook, TemplateStyles styles, String name) {
        this.sheet = workbook.createSheet(name);
        this.styles = styles;
        sheet.setDisplayGridlines(false);
    }

    XSSFCell cell(int row, int column, XSSFCellStyle style) {
        XSSFCell cell = (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
        cell.setCellStyle(style);
        return cell;
    }

    void text(int row, int column, Look look, String text) {
        put(cell(row, column, styles.of(look)), text.isEmpty() ? CellValue.BLANK : CellValue.of(text));
    }

    static void put(XSSFCell cell, CellValue value) {
        switch (value.kind()) {
            case NUMBER -> cell.setCellValue(value.number());
            case BLANK -> cell.setBlank();
            default -> cell.setCellValue(value.text());
        }
    }

    /** Merges part of a row, and returns the cell that holds its content. */
    XSSFCell span(int row, int first, int last, XSSFCellStyle style) {
        for (int column = last; column > first; column--) {
            cell(row, column, style);
        }
        if (last > first) {
            sheet.addMergedRegion(new CellRangeAddress(row, row, first, last));
        }
        return cell(row, first, style);
    }

    void height(int row, float points) {
        CellUtil.getRow(row, sheet).setHeightInPoints(points);
    }

    void width(int column, int characters) {
        sheet.setColumnWidth(column, 256 * characters);
    }

    Name name(String name, String refersTo) {
        Name defined = sheet.getWorkbook().createName();
        defined.setNameName(name);
        defined.setRefersToFormula(refersTo);
        return defined;
    }

    Name name(String name, XSSFCell cell) {
        return name(name, reference(cell.getRowIndex(), cell.getColumnIndex()));
    }

    String reference(int row, int column) {
        return SheetNames.quoted(sheet.getSheetName()) + "!" + new CellAddress(row, column).absolute();
    }

    /** Writes the title and returns the cell for the line below it. */
    XSSFCell title(String title) {
        text(0, 0, Look.TITLE, title);
        height(0, 30);
        height(1, 18);
        return cell(1, 0, styles.of(Look.QUIET));
    }

    /** Makes a row's status cell, which turns red unless all is well. */
    XSSFCell status(int row, int lastColumn) {
        height(row, 28);
        String cell = new CellAddress(row, 0).absolute();
        colour(
                new CellRangeAddress(row, row, 0, lastColumn),
                "LEFT(" + cell + ",3)<>\"OK.\"",
                Palette.RED,
                Palette.PALE_RED);
        return span(row, 0, lastColumn, styles.of(Look.STATUS));
    }

    /** Colours cells where a condition, written for the first of them, holds. A colour may be empty. */
    void colour(CellRangeAddress cells, String condition, String ink, String fill) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingRule(condition);
        if (!ink.isEmpty()) {
            rule.createFontFormatting().setFontColor(TemplateStyles.color(ink));
        }
        if (!fill.isEmpty()) {
            rule.createPatternFormatting().setFillBackgroundColor(TemplateStyles.color(fill));
        }
        sheet.getSheetConditionalFormatting().addConditionalFormatting(new CellRangeAddress[] {cells}, rule);
    }

    /** Colours cells by the size of their numbers. */
    void shade(CellRangeAddress cells) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingColorScaleRule();
        rule.getColorScaleFormatting()
                .setColors(HEAT.stream().map(TemplateStyles::color).toArray(XSSFColor[]::new));
        ConditionalFormattingThreshold[] ends = rule.getColorScaleFormatting().getThresholds();
        ends[0].setRangeType(ConditionalFormattingThreshold.RangeType.MIN);
        ends[1].setRangeType(ConditionalFormattingThreshold.RangeType.PERCENT);
        ends[1].setValue(50.0);
        ends[2].setRangeType(ConditionalFormattingThreshold.RangeType.MAX);
        sheet.getSheetConditionalFormatting().addConditionalFormatting(new CellRangeAddress[] {cells}, rule);
    }

    /** Has the spreadsheet refuse typing that breaks an input's rule. */
    void validate(CellRangeAddress cells, Input input) {
        Range range = input.range();
        String low = NumberText.exact(range.low());
        DataValidationHelper helper = sheet.getDataValidationHelper();
        boolean bounded = Double.isFinite(range.high());
        int above = range.lowIncluded() ? OperatorType.GREATER_OR_EQUAL : OperatorType.GREATER_THAN;
        int operator = bounded ? OperatorType.BETWEEN : above;
        // "Between" lets an excluded end pass, which the status then reports.
        String high = bounded ? NumberText.exact(range.high()) : null;
        DataValidationConstraint constraint = !input.choices().isEmpty()
                ? helper.createExplicitListConstraint(input.choices().toArray(String[]::new))
                : input.isWhole()
                        ? helper.createIntegerConstraint(operator, low, high)
                        : helper.createDecimalConstraint(operator, low, high);
        CellRangeAddressList where = new CellRangeAddressList();
        where.addCellRangeAddress(cells);
        DataValidation validation = helper.createValidation(constraint, where);
        validation.createErrorBox("Check this input", input.rule());
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }

    /** Prints up to a cell, one page wide and on so many pages down; 0 for as many as it takes. */
    void print(int lastRow, int lastColumn, boolean landscape, int pages) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        workbook.setPrintArea(workbook.getSheetIndex(sheet), 0, lastColumn, 0, lastRow);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) pages);
        sheet.getPrintSetup().setLandscape(landscape);
        sheet.getPrintSetup().setPaperSize(PaperSize.A4_PAPER);
        sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
        sheet.getFooter().setLeft("&8&F, &A");
        sheet.getFooter().setRight("&8Page &P of &N");
    }
}
