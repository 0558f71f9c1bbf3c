package org.queuebook.workbook;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell's place in its sheet. Both count from 0, and addresses sort by row and then by column. */
public record CellAddress(int row, int column) implements Comparable<CellAddress> {
    public static final int MAX_ROWS = 1_048_576;
    public static final int MAX_COLUMNS = 16_384;

    private static final int LETTERS = 26;
    private static final Pattern A1 = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?([0-9]{1,7})");

    /** Reads {@code B2} or {@code $b$2}; empty for anything else, or for a cell beyond the sheet. */
    public static Optional<CellAddress> parse(String text) {
        Matcher match = A1.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        int column = columnOf(match.group(1));
        int row = Integer.parseInt(match.group(2)) - 1;
        return column >= 0 && row >= 0 && row < MAX_ROWS ? Optional.of(new CellAddress(row, column)) : Optional.empty();
    }

    /** The column that letters such as {@code AB} name, in either case; -1 if they name none. */
    public static int columnOf(String letters) {
        int number = 0;
        for (int i = 0; i < letters.length(); i++) {
            int letter = (letters.charAt(i) | 0x20) - 'a';
            number = number * LETTERS + letter + 1;
            if (letter < 0 || letter >= LETTERS || number > MAX_COLUMNS) {
                return -1;
            }
        }
        return number - 1;
    }

    /** A column's letters: {@code A} for 0. */
    public static String letters(int column) {
        StringBuilder letters = new StringBuilder(3);
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.append((char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.reverse().toString();
    }

    /** The address as {@code $B$2}. */
    public String absolute() {
        return "$" + letters(column) + "$" + (row + 1);
    }

    /** The address with its sheet, as {@code 'Q1 plan'!B2}. */
    public String on(String sheet) {
        return SheetNames.shown(sheet) + "!" + this;
    }

    @Override
    public int compareTo(CellAddress other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
    }

    /** The address as {@code B2}. */
    @Override
    public String toString() {
        return letters(column) + (row + 1);
    }
}
