package org.queuebook.templates.kit;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.queuebook.workbook.fresh.Look;

/** The cell styles of a template, made as they are needed. */
final class TemplateStyles {
    private record Key(Look look, Format format, HorizontalAlignment alignment) {}

    private final XSSFWorkbook workbook;
    private final String currency;
    private final Map<Key, XSSFCellStyle> made = new HashMap<>();

    TemplateStyles(XSSFWorkbook workbook, String currency) {
        this.currency = currency;
        this.workbook = workbook;
    }

    static XSSFColor color(String rgb) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
    }

    XSSFCellStyle of(Look look) {
        return of(look, Format.TEXT);
    }

    XSSFCellStyle of(Look look, Format format) {
        return of(look, format, format.isLabel() ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
    }

    XSSFCellStyle of(Look look, Format format, HorizontalAlignment alignment) {
        return made.computeIfAbsent(new Key(look, format, alignment), this::make);
    }

    private XSSFCellStyle make(Key key) {
        Look look = key.look;
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font(look));
        style.setDataFormat(workbook.createDataFormat().getFormat(key.format.code(currency)));
        style.setAlignment(key.alignment);
        style.setIndention((short) (key.alignment == HorizontalAlignment.LEFT ? 1 : 0));
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(look.wraps());
        if (!look.fill().isEmpty()) {
            style.setFillForegroundColor(color(look.fill()));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (!look.underline().isEmpty()) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(color(look.underline()));
        }
        if (look == Look.INPUT || look == Look.HEADER) {
            style.setBorderRight(BorderStyle.THIN);
            style.setRightBorderColor(color(look == Look.INPUT ? look.underline() : "5B7596"));
        }
        if (look == Look.GROUP) {
            style.setBorderLeft(BorderStyle.MEDIUM);
            style.setLeftBorderColor(color("FFFFFF"));
        }
        return style;
    }

    /** POI writes a font's properties in the order in which they are set, and Excel's format fixes one. */
    private XSSFFont font(Look look) {
        XSSFFont font = workbook.createFont();
        font.getCTFont().set(CTFont.Factory.newInstance());
        font.setBold(look.bold());
        font.setFontHeightInPoints((short) look.points());
        font.getCTFont().addNewColor().set(color(look.ink()).getCTColor());
        font.setFontName(XSSFFont.DEFAULT_FONT_NAME);
        return font;
    }
}
