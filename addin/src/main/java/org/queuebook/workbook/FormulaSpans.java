package org.queuebook.workbook;

/** Passes over the stretches of a formula's text in which no character means what it does outside them. */
public final class FormulaSpans {
    private FormulaSpans() {}

    /**
     * The position after the character at a position; or after the quotes or square brackets that it opens. In a table
     * reference brackets nest, and an apostrophe escapes the next character.
     */
    public static int skip(String formula, int at) {
        char first = formula.charAt(at);
        if (first == '"' || first == '\'') {
            int closing = formula.indexOf(first, at + 1);
            return closing < 0 ? formula.length() : closing + 1;
        }
        int depth = first == '[' ? 1 : 0;
        int end = at + 1;
        while (depth > 0 && end < formula.length()) {
            char next = formula.charAt(end);
            depth += next == '[' ? 1 : next == ']' ? -1 : 0;
            end += next == '\'' ? 2 : 1;
        }
        return Math.min(end, formula.length());
    }
}
