package org.queuebook.workbook.xml;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads numbers straight from bytes. */
final class ByteNumbers {
    private static final int INT_DIGITS = 9;
    private static final int EXACT_DIGITS = 15;

    private final char[] chars = new char[40];

    /** The number that up to nine digits spell, or -1 for anything else. */
    static int whole(byte[] bytes, int from, int to) {
        if (to == from || to - from > INT_DIGITS) {
            return -1;
        }
        int value = 0;
        for (int at = from; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return -1;
            }
            value = 10 * value + bytes[at] - '0';
        }
        return value;
    }

    /** The nearest double, or NaN if the bytes are not a plain decimal number. */
    double parse(byte[] bytes, int from, int to) {
        if (to == from || to - from > chars.length) {
            return Double.NaN;
        }
        double simple = parseShort(bytes, from, to);
        if (!Double.isNaN(simple)) {
            return simple;
        }
        for (int at = from; at < to; at++) {
            if (bytes[at] > '9' && (bytes[at] | 0x20) != 'e') {
                return Double.NaN;
            }
            chars[at - from] = (char) bytes[at];
        }
        try {
            return NumberInput.parseDouble(chars, 0, to - from, true);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /**
     * The commonest numbers: a few digits, perhaps around a point. Digits and power of ten are both exact in a double,
     * so their quotient is rounded rightly. Anything else gives NaN.
     */
    private static double parseShort(byte[] bytes, int from, int to) {
        if (to - from > EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        long power = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
                power *= 10;
            } else if (bytes[at] == '.' && power == 0 && at > from) {
                power = 1;
            } else {
                return Double.NaN;
            }
        }
        return power == 0 ? (double) digits : (double) digits / (double) power;
    }
}
