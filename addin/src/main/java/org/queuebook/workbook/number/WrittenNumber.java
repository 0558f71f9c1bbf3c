package org.queuebook.workbook.number;

/**
 * Numbers as people write them in any country: {@code 1,234.5}, {@code 1.234,5}, {@code 1'234.5}, {@code 1 234,5} and
 * {@code 1.2E+3}. Digits are grouped in threes, or in twos before the last three as in India.
 */
public final class WrittenNumber {
    /** What {@link #decimalSign} gives for text that reads the same with either sign, or is no number. */
    public static final char NO_SIGN = ' ';

    /** What it gives for text such as {@code 1,250}, which is another number with each sign. */
    public static final char AMBIGUOUS = '?';

    private static final int LONGEST = 400;

    private WrittenNumber() {}

    /** The decimal sign that a text itself shows, a point or a comma; else {@link #NO_SIGN} or {@link #AMBIGUOUS}. */
    public static char decimalSign(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return NO_SIGN;
        }
        boolean withPoint = endOfDigits(text, '.') == text.length();
        boolean withComma = endOfDigits(text, ',') == text.length();
        if (withPoint == withComma) {
            return withPoint ? AMBIGUOUS : NO_SIGN;
        }
        return withPoint ? '.' : ',';
    }

    /** Whether a text is a number with one decimal sign or the other. */
    public static boolean isNumber(String text) {
        return endOfDigits(text, '.') == text.length() || endOfDigits(text, ',') == text.length();
    }

    /** The number in a text with no space around it; NaN if it is none with this decimal sign, or is not finite. */
    public static double parse(String text, char decimalSign) {
        if (endOfDigits(text, decimalSign) != text.length()) {
            return Double.NaN;
        }
        double number = Decimals.parse(isPlain(text, decimalSign) ? text : plain(text, decimalSign));
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** Where a number that starts the text ends; -1 if none does. */
    private static int endOfDigits(String text, char decimalSign) {
        int length = text.length();
        if (length == 0 || length > LONGEST) {
            return -1;
        }
        int start = isSign(text.charAt(0)) ? 1 : 0;
        int at = afterGroups(text, start, decimalSign);
        boolean hasDigits = at > start;
        if (at < length && text.charAt(at) == decimalSign) {
            int end = afterDigits(text, at + 1);
            hasDigits |= end > at + 1;
            at = end;
        }
        if (at + 1 < length && (text.charAt(at) | 0x20) == 'e') {
            int digits = isSign(text.charAt(at + 1)) ? at + 2 : at + 1;
            int end = afterDigits(text, digits);
            // A number with an exponent is never grouped, so the mark in 1.250E+03 is its decimal sign.
            boolean grouped = text.indexOf(decimalSign == '.' ? ',' : '.') >= 0;
            at = end > digits && !grouped ? end : at;
        }
        return hasDigits ? at : -1;
    }

    private static int afterGroups(String text, int start, char decimalSign) {
        int end = afterDigits(text, start);
        if (end == start || end - start > 3 || end == text.length() || text.charAt(start) == '0') {
            return end;
        }
        char mark = text.charAt(end);
        if (mark == decimalSign || ".,'\u2019 \u00A0\u202F\u2009".indexOf(mark) < 0) {
            return end;
        }
        int at = end;
        while (at < text.length() && text.charAt(at) == mark) {
            int next = afterDigits(text, at + 1);
            if (next - at == 4) {
                end = next;
            } else if (next - at != 3 || mark != ',' || end != afterDigits(text, start)) {
                break;
            }
            at = next;
        }
        return end;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isPlain(String text, char decimalSign) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (!isDigit(next) && !(next == '.' && decimalSign == '.')) {
                return false;
            }
        }
        return true;
    }

    private static String plain(String text, char decimalSign) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == decimalSign) {
                plain.append('.');
            } else if (next == '-' || next == '\u2212') {
                plain.append('-');
            } else if (isDigit(next) || (next | 0x20) == 'e') {
                plain.append(next);
            }
        }
        return plain.toString();
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private static boolean isSign(char letter) {
        return letter == '-' || letter == '+' || letter == '\u2212';
    }
}
