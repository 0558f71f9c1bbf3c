package org.queuebook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.queuebook.failure.Check;

/** Builds a formula that joins constant text and expressions with {@code &}, within Excel's limits. */
final class JoinedFormula {
    private static final int LONGEST_LITERAL = 255;
    private static final int LONGEST_FORMULA = 8192;
    private static final Pattern ATOM = Pattern.compile("('[^']*'!)?[\\p{L}\\p{N}_.$!]+");

    private final List<String> parts = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private int constantLength;

    /** A formula whose value is this text. */
    static String literal(String text) {
        return new JoinedFormula().text(text).toString();
    }

    /** The formula, unless it is longer than Excel allows. */
    static String withinLimit(String formula) {
        Check.limit("formula length, in characters,", formula.length(), LONGEST_FORMULA);
        return formula;
    }

    /** An expression that any operator may stand beside: in brackets, unless it is a reference, name or number. */
    static String operand(String expression) {
        return ATOM.matcher(expression).matches() ? expression : "(" + expression + ")";
    }

    JoinedFormula text(String text) {
        pending.append(text);
        constantLength += text.length();
        return this;
    }

    /** Appends an expression that binds at least as tightly as {@code &}. */
    JoinedFormula expression(String expression) {
        flush();
        parts.add(expression);
        return this;
    }

    /** The length of the constant text, which is the least that the value can have. */
    int constantLength() {
        return constantLength;
    }

    @Override
    public String toString() {
        flush();
        return parts.isEmpty() ? "\"\"" : String.join("&", parts);
    }

    private void flush() {
        int start = 0;
        while (start < pending.length()) {
            int end = Math.min(start + LONGEST_LITERAL, pending.length());
            if (end < pending.length() && Character.isLowSurrogate(pending.charAt(end))) {
                end--;
            }
            parts.add('"' + pending.substring(start, end).replace("\"", "\"\"") + '"');
            start = end;
        }
        pending.setLength(0);
    }
}
