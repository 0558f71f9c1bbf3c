package org.queuebook.workbook.number;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;

/** Prints and reads doubles quickly, exactly and in no locale. */
public final class Decimals {
    /** Whole numbers below this are exact in a double, and print without an exponent. */
    private static final double WHOLE_LIMIT = 1e15;

    private Decimals() {}

    /** The shortest text that reads back as the same double: {@code 12}, {@code 0.25} or {@code 1.5E-7}. */
    public static String print(double value) {
        return isWhole(value) ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }

    /** Whether {@link #print} gives only digits, after any sign. */
    public static boolean isWhole(double value) {
        return value == (double) (long) value && Math.abs(value) < WHOLE_LIMIT;
    }

    /**
     * The double nearest to a number with a decimal point.
     *
     * @throws NumberFormatException for other text
     */
    public static double parse(String text) {
        return NumberInput.parseDouble(text, true);
    }
}
