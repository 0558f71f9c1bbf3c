package org.queuebook.formula.operand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Excel's order of values: numbers, then text in either letter case, then FALSE and TRUE. */
public final class ValueOrder {
    /** The digits of a number that Excel shows, and that its comparisons see. */
    static final int DIGITS = 15;

    /** Two numbers that differ by more than this share differ within their first 15 digits. */
    public static final double NEAR = 1.1e-14;

    private static final MathContext SHOWN = new MathContext(DIGITS, RoundingMode.HALF_UP);

    /** These sort before digits and letters, in this order. */
    private static final String PUNCTUATION = " !\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";

    private static final Pattern PASSED_OVER = Pattern.compile("[-'\\p{M}]");

    /** The order of sorting and of lookups, which see every bit of a number. Error values and then blanks come last. */
    public static final Comparator<CellValue> SORTED = ValueOrder::sort;

    private ValueOrder() {}

    private static int sort(CellValue one, CellValue other) {
        if (one.kind() != other.kind()) {
            boolean blank = one.kind() == CellKind.BLANK || other.kind() == CellKind.BLANK;
            return (blank ? -1 : 1) * one.kind().compareTo(other.kind());
        }
        return switch (one.kind()) {
            case TEXT -> compare(one.text(), other.text());
            case ERROR ->
                ErrorValue.of(one.text())
                        .orElse(ErrorValue.CALC)
                        .compareTo(ErrorValue.of(other.text()).orElse(ErrorValue.CALC));
            case BLANK, NUMBER, BOOLEAN -> Double.compare(one.number() + 0.0, other.number() + 0.0);
        };
    }

    /** A number as Excel shows it, with 15 digits. Rounding starts from this, so that 2.675 rounds up. */
    public static BigDecimal shown(double number) {
        return new BigDecimal(number, SHOWN);
    }

    /** Compares two numbers by their first 15 digits. */
    public static int compare(double one, double other) {
        if (one == other) {
            return 0;
        }
        if (Math.abs(one - other) > NEAR * Math.abs(one)) {
            return one < other ? -1 : 1;
        }
        return shown(one).compareTo(shown(other));
    }

    /** Compares as the operators do. A blank is the 0, the empty text or the FALSE that the other value calls for. */
    public static int compare(CellValue one, CellValue other) {
        CellKind first = one.kind() == CellKind.BLANK ? other.kind() : one.kind();
        CellKind second = other.kind() == CellKind.BLANK ? first : other.kind();
        if (first != second) {
            return first.compareTo(second);
        }
        return first == CellKind.TEXT ? compare(one.text(), other.text()) : compare(one.number(), other.number());
    }

    /** Compares as a dictionary does: accents, hyphens and apostrophes only settle a tie. */
    static int compare(String one, String other) {
        if (areEqual(one, other)) {
            return 0;
        }
        String first = letters(one);
        String second = letters(other);
        for (int i = 0; i < Math.min(first.length(), second.length()); i++) {
            if (first.charAt(i) != second.charAt(i)) {
                return Integer.compare(rank(first.charAt(i)), rank(second.charAt(i)));
            }
        }
        int order = Integer.compare(first.length(), second.length());
        order = order != 0 ? order : Integer.compare(one.length(), other.length());
        return order != 0 ? order : one.compareToIgnoreCase(other);
    }

    /** Whether two texts are equal to the operators and to criteria, for which ß is ss and æ is ae. */
    public static boolean areEqual(String one, String other) {
        return one.equalsIgnoreCase(other)
                || (one.length() != other.length() && spelledOut(one).equals(spelledOut(other)));
    }

    /** A text in the form that all which are equal to it share. */
    public static String spelledOut(String text) {
        return folded(text).replace("ß", "ss").replace("æ", "ae");
    }

    /** A text in one letter case. Texts that are equal but for case have the same. */
    public static String folded(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.toLowerCase(Character.toUpperCase(letters[i]));
        }
        return new String(letters);
    }

    private static String letters(String text) {
        String folded = spelledOut(text);
        for (int i = 0; i < folded.length(); i++) {
            char letter = folded.charAt(i);
            if (letter > '~' || letter == '-' || letter == '\'') {
                return PASSED_OVER
                        .matcher(Normalizer.normalize(folded, Normalizer.Form.NFD))
                        .replaceAll("");
            }
        }
        return folded;
    }

    private static int rank(char letter) {
        int place = PUNCTUATION.indexOf(letter);
        return place < 0 ? letter : place - PUNCTUATION.length();
    }

    /** How many of some numbers, which stand in rising order, are less than a bound, with no tolerance. */
    public static int countBelow(double[] numbers, double bound) {
        int low = 0;
        int high = numbers.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (numbers[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
