package org.queuebook.workbook.xls;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.number.BuiltInFormats;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.patch.StyleChange;

/** Derives cell styles from those that an xls workbook has. */
final class XlsStyles {
    private static final int DEFAULT_STYLE = 15;
    private static final int MOST_STYLES = 4_000;

    private record Derivation(short base, StyleChange change) {}

    private final HSSFWorkbook book;
    private final Map<Derivation, HSSFCellStyle> derived = new HashMap<>();

    XlsStyles(HSSFWorkbook book) {
        this.book = book;
    }

    /** The style that shows at a place, whether or not it has a cell. */
    static HSSFCellStyle shownAt(HSSFSheet sheet, int row, int column) {
        HSSFCell present = XlsCells.find(sheet, row, column);
        if (present != null) {
            return present.getCellStyle();
        }
        HSSFRow line = sheet.getRow(row);
        if (line != null && line.isFormatted()) {
            return line.getRowStyle();
        }
        return Objects.requireNonNullElse(
                column < 0 ? null : sheet.getColumnStyle(column),
                sheet.getWorkbook().getCellStyleAt(DEFAULT_STYLE));
    }

    static NumberFormat formatOf(HSSFCellStyle style) {
        String code = style.getDataFormatString();
        return NumberFormat.of(
                code == null || code.startsWith("reserved-") ? BuiltInFormats.codeOf(style.getDataFormat()) : code);
    }

    /** The style that is like another but for a change. */
    HSSFCellStyle derive(HSSFCellStyle base, StyleChange change) {
        return change.equals(StyleChange.NONE)
                ? base
                : derived.computeIfAbsent(new Derivation(base.getIndex(), change), absent -> build(base, change));
    }

    /** Whether a style shows in an empty cell, through a fill or a border. */
    static boolean showsWhenEmpty(HSSFCellStyle style) {
        return style.getFillPattern() != FillPatternType.NO_FILL
                || Stream.of(
                                style.getBorderTop(),
                                style.getBorderBottom(),
                                style.getBorderLeft(),
                                style.getBorderRight())
                        .anyMatch(border -> border != BorderStyle.NONE);
    }

    private HSSFCellStyle build(HSSFCellStyle base, StyleChange change) {
        if (book.getNumCellStyles() >= MOST_STYLES) {
            throw QueuebookException.tooLarge("the workbook has no room for another cell format, of which xls allows "
                    + MOST_STYLES + "; save it as xlsx");
        }
        HSSFCellStyle style = book.createCellStyle();
        style.cloneStyleFrom(base);
        if (change.numberFormat() != null) {
            style.setDataFormat(book.createDataFormat().getFormat(change.numberFormat()));
        }
        if (change.bold()) {
            style.setFont(bold(base.getFont(book)));
        }
        if (change.alignment() == StyleChange.Alignment.NOTE) {
            style.setAlignment(HorizontalAlignment.LEFT);
            style.setIndention((short) 1);
            style.setWrapText(false);
        } else if (change.alignment() == StyleChange.Alignment.NUMBER_HEADER
                && base.getAlignment() == HorizontalAlignment.GENERAL) {
            style.setAlignment(HorizontalAlignment.RIGHT);
        }
        style.setQuotePrefixed(change.quoted());
        return style;
    }

    private HSSFFont bold(HSSFFont plain) {
        HSSFFont font = book.createFont();
        font.setFontName(plain.getFontName());
        font.setFontHeight(plain.getFontHeight());
        font.setColor(plain.getColor());
        font.setBold(true);
        return font;
    }
}
