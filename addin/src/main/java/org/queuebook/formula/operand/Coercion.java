package org.queuebook.formula.operand;

import org.apache.poi.ss.util.NumberToTextConverter;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.Decimals;

/** Turns a value into the type that an operator or a function wants. An error value is passed on. */
public final class Coercion {
    /** The most characters that a cell holds. */
    public static final int LONGEST_TEXT = 32_767;

    private Coercion() {}

    /** A blank is 0, a logical value 1 or 0, and text what it would be if it were typed; else {@code #VALUE!}. */
    public static double number(CellValue value, DateSystem dates) {
        if (ErrorResult.check(value).kind() != CellKind.TEXT) {
            return value.number();
        }
        double number = NumberInText.read(value.text(), dates);
        ErrorValue.VALUE.unless(!Double.isNaN(number));
        return number;
    }

    /** A number is written with up to 15 digits and a decimal point. */
    public static String text(CellValue value) {
        if (ErrorResult.check(value).kind() != CellKind.NUMBER || Decimals.isWhole(value.number())) {
            return value.toString();
        }
        return NumberToTextConverter.toText(value.number());
    }

    /** Any number but 0 is true. Of texts, only TRUE and FALSE are allowed. */
    public static boolean logical(CellValue value) {
        if (ErrorResult.check(value).kind() != CellKind.TEXT) {
            return value.number() != 0;
        }
        ErrorValue.VALUE.unless(isLogical(value.text()));
        return value.text().equalsIgnoreCase("true");
    }

    /** Whether a text spells a logical value. */
    public static boolean isLogical(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }
}
