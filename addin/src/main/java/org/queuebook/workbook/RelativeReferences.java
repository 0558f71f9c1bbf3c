package org.queuebook.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moves the relative references in a formula's text, as filling it into another cell does. It works on the text
 * because POI's parser refuses newer syntax such as {@code LET}.
 */
final class RelativeReferences {
    private static final String COLUMN = "(\\$?)([A-Za-z]{1,3})";
    private static final String ROW = "(\\$?)([0-9]{1,7})";
    /** A word that goes on is a name; before a bracket it is a function or a table, and before {@code !} a sheet. */
    private static final String END = "(?![\\p{L}\\p{N}_.(\\[!])";

    private static final Pattern CELL = Pattern.compile(COLUMN + ROW + END);
    private static final Pattern COLUMNS = Pattern.compile(COLUMN + ":" + COLUMN + END);
    private static final Pattern ROWS = Pattern.compile(ROW + ":" + ROW + END);

    private final String text;
    private final int down;
    private final int across;
    private final StringBuilder moved = new StringBuilder();

    private RelativeReferences(String text, int down, int across) {
        this.text = text;
        this.down = down;
        this.across = across;
    }

    static String move(String text, int down, int across) {
        if (down == 0 && across == 0) {
            return text;
        }
        RelativeReferences references = new RelativeReferences(text, down, across);
        int at = 0;
        while (at < text.length()) {
            at = references.token(at);
        }
        return references.moved.toString();
    }

    private int token(int start) {
        char first = text.charAt(start);
        int end = FormulaSpans.skip(text, start);
        if (isInWord(first)) {
            int afterReference = reference(start);
            if (afterReference > start) {
                return afterReference;
            }
            while (end < text.length() && isInWord(text.charAt(end))) {
                end++;
            }
        }
        moved.append(text, start, end);
        return end;
    }

    private int reference(int start) {
        Matcher match = CELL.matcher(text).region(start, text.length());
        if (match.lookingAt() && CellAddress.parse(match.group()).isPresent()) {
            moved.append(column(match, 1)).append(row(match, 3));
        } else if (match.usePattern(COLUMNS).lookingAt()
                && CellRange.parse(match.group()).isPresent()) {
            moved.append(column(match, 1)).append(':').append(column(match, 3));
        } else if (match.usePattern(ROWS).lookingAt()) {
            moved.append(row(match, 1)).append(':').append(row(match, 3));
        } else {
            return start;
        }
        return match.end();
    }

    /** References wrap round the edge of the sheet, as they do in a shared formula. */
    private String column(Matcher match, int dollar) {
        String letters = match.group(dollar + 1);
        return match.group(dollar).isEmpty()
                ? CellAddress.letters(Math.floorMod(CellAddress.columnOf(letters) + across, CellAddress.MAX_COLUMNS))
                : "$" + letters;
    }

    private String row(Matcher match, int dollar) {
        String digits = match.group(dollar + 1);
        return match.group(dollar).isEmpty()
                ? Integer.toString(Math.floorMod(Integer.parseInt(digits) - 1 + down, CellAddress.MAX_ROWS) + 1)
                : "$" + digits;
    }

    private static boolean isInWord(char letter) {
        return Character.isLetterOrDigit(letter) || "_.$\\?".indexOf(letter) >= 0;
    }
}
