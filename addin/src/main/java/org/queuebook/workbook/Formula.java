package org.queuebook.workbook;

/**
 * A cell's formula.
 *
 * @param text as the file spells it, with prefixes such as {@code _xlfn.} and without the equals sign
 * @param range the cells that an array formula or a data table fills; for the other kinds, the one cell for which the
 *     text is written
 */
public record Formula(Kind kind, String text, CellRange range) {
    /** How a formula is stored. */
    public enum Kind {
        PLAIN,
        /** Written once for a group of cells, which all give the same {@code Formula} object: see {@link #textAt}. */
        SHARED,
        ARRAY,
        /** An array formula that spills. Its range is where it spilled when it was saved. */
        DYNAMIC_ARRAY,
        /** A what-if table. Its text is {@code TABLE(row input,column input)}, either of which may be empty. */
        DATA_TABLE
    }

    /** An ordinary formula in a cell. */
    public static Formula plain(String text, int row, int column) {
        return new Formula(Kind.PLAIN, text, CellRange.of(row, column));
    }

    /** An array formula, which stands in the top left cell of its range. */
    public static Formula array(String text, CellRange range) {
        return new Formula(Kind.ARRAY, text, range);
    }

    /** The text as it reads in a cell that has this formula: that of a shared one has its relative references moved. */
    public String textAt(int row, int column) {
        return kind == Kind.SHARED
                ? RelativeReferences.move(text, row - range.firstRow(), column - range.firstColumn())
                : text;
    }

    /** The same formula with {@linkplain SheetNames quotes} around each sheet's name. */
    public Formula withSheetsQuoted() {
        return new Formula(kind, SheetNames.quotedIn(text), range);
    }
}
