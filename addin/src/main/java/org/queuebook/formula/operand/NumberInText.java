package org.queuebook.formula.operand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * Reads text as the number that typing it into an English Excel gives: {@code 80%}, {@code 1,000}, {@code (5)},
 * {@code $5}, {@code 1 1/2}, and dates and times.
 */
public final class NumberInText {
    private static final Pattern AMOUNT = Pattern.compile(
            "(?<before>[-+$(% ]*+)(?<digits>(?:\\d++(?:,\\d{3,}+)*+\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,4})?)(?<after>[%) ]*+)");
    private static final Pattern SIGNS = Pattern.compile("[-+]?\\$?|\\$[-+]|\\$?\\(\\)|\\(\\$\\)|[-+]?%|%[-+]|\\(%\\)");
    private static final Pattern FRACTION = Pattern.compile("([-+]?)(\\d{1,15}) (\\d{1,5})/([1-9]\\d{0,4})");

    /** What is a number somewhere else: {@code 1,5}, {@code 1.000,5}, {@code 1 000} and {@code 5 €}. */
    private static final Pattern FOREIGN = Pattern.compile(
            "[-+]?\\p{Sc}? ?(?:\\d++(?:[,.]\\d++)?|\\d{1,3}(?:[.' \u00A0\u202F]\\d{3})++(?:[,.]\\d++)?) ?[%\\p{Sc}]?");

    private static final int LONGEST = 255;

    private NumberInText() {}

    /**
     * The number; NaN if the text is none.
     *
     * @throws Uncomputable if that depends on the country or on the present year
     */
    public static double read(String written, DateSystem dates) {
        if (written.length() > LONGEST || !hasDigit(written)) {
            return Double.NaN;
        }
        String text = withoutSpaces(written);
        Matcher amount = AMOUNT.matcher(text);
        if (amount.matches()) {
            return amount(amount);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            double size = Double.parseDouble(fraction.group(2))
                    + Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4));
            return fraction.group(1).equals("-") ? -size : size;
        }
        if (FOREIGN.matcher(text).matches()) {
            throw Uncomputable.regional(text);
        }
        return written.startsWith(" ") ? Double.NaN : DateInText.read(text, dates); // Only an amount may be indented.
    }

    /** The same, but NaN where the meaning is not sure. */
    public static double readIfSure(String written, DateSystem dates) {
        try {
            return read(written, dates);
        } catch (Uncomputable unsure) {
            return Double.NaN;
        }
    }

    /** Only plain spaces go. A tab or a no-break space makes a number text. */
    public static String withoutSpaces(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == ' ') {
            start++;
        }
        while (end > start && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(start, end);
    }

    private static double amount(Matcher amount) {
        String signs = (amount.group("before") + amount.group("after")).replace(" ", "");
        String digits = amount.group("digits");
        if (!signs.isEmpty() && !SIGNS.matcher(signs).matches()) {
            return Double.NaN;
        }
        if (digits.contains(",") && Double.isNaN(WrittenNumber.parse(digits, '.'))) {
            throw Uncomputable.regional(amount.group());
        }
        // Excel drops the digits of a typed number after the fifteenth.
        BigDecimal exact =
                new BigDecimal(digits.replace(",", ""), new MathContext(ValueOrder.DIGITS, RoundingMode.DOWN));
        double size = (signs.contains("%") ? exact.scaleByPowerOfTen(-2) : exact).doubleValue();
        if (Double.isInfinite(size)) {
            return Double.NaN;
        }
        return signs.contains("-") || signs.contains("(") ? -size : size;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }
}
