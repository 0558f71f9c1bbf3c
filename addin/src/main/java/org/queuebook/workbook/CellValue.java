package org.queuebook.workbook;

import org.queuebook.failure.Check;
import org.queuebook.failure.Spelling;
import org.queuebook.workbook.number.Decimals;

/**
 * A value to keep or to write.
 *
 * @param number the number; 1 or 0 for a boolean; else 0
 * @param text the text, or an error's code such as {@code #N/A}; else empty
 */
public record CellValue(CellKind kind, double number, String text) {
    public static final CellValue BLANK = new CellValue(CellKind.BLANK, 0, "");

    /** A number. NaN and infinity, which no file can hold, become {@code #NUM!}. */
    public static CellValue of(double number) {
        return Double.isFinite(number) ? new CellValue(CellKind.NUMBER, number, "") : error("#NUM!");
    }

    /** A number, or a blank for NaN. */
    public static CellValue orBlank(double number) {
        return Double.isNaN(number) ? BLANK : of(number);
    }

    /** Text, which stays text whatever it begins with. */
    public static CellValue of(String text) {
        return new CellValue(CellKind.TEXT, 0, text);
    }

    public static CellValue of(boolean truth) {
        return new CellValue(CellKind.BOOLEAN, truth ? 1 : 0, "");
    }

    /** An error value by its code, such as {@code #VALUE!}. */
    public static CellValue error(String code) {
        return new CellValue(CellKind.ERROR, 0, code);
    }

    /** The value as a message shows it. */
    public String shown() {
        return switch (kind) {
            case BLANK -> "blank";
            case NUMBER -> Check.show(number);
            case TEXT -> Spelling.quote(text);
            case BOOLEAN, ERROR -> toString();
        };
    }

    /** The value as plain text, with no number format applied. */
    @Override
    public String toString() {
        return switch (kind) {
            case NUMBER -> Decimals.print(number);
            case BOOLEAN -> number != 0 ? "TRUE" : "FALSE";
            case BLANK, TEXT, ERROR -> text;
        };
    }
}
