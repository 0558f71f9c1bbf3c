package org.queuebook.workbook.csv;

/** Makes text safe to stand in a field. */
public final class CsvText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CsvText() {}

    /** The text, after an apostrophe if a spreadsheet would take it for a formula. Quotes do not prevent that. */
    public static String inert(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** The text as a field, in quotes if it needs them. */
    static String field(String text, char separator) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            // Another reader may split at a semicolon or a tab too, and what followed could then start a formula.
            if (next == separator || next == '"' || next == ';' || next < ' ') {
                return quoted(text);
            }
        }
        return text;
    }

    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
