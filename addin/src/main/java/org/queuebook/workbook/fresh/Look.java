package org.queuebook.workbook.fresh;

import org.queuebook.workbook.chart.Palette;

/** The part that a cell plays. Colours are RGB, or empty for none. Inputs are blue on pale yellow, as is the habit in financial models. */
public enum Look {
    TITLE(18, true, Palette.NAVY, "", ""),
    QUIET(10, false, Palette.GREY, "", ""),
    ANSWER(13, true, Palette.NAVY, Palette.PALE_BLUE, ""),
    STATUS(10, false, "2B6E3F", "", ""),
    HEADING(12, true, Palette.NAVY, "", Palette.NAVY),
    BODY(11, false, Palette.INK, "", Palette.RULE),
    STRONG(11, true, Palette.NAVY, "", Palette.RULE),
    UNIT(10, false, Palette.GREY, "", Palette.RULE),
    NOTE(10, false, Palette.RED, "", Palette.RULE),
    ALERT(11, false, Palette.RED, Palette.PALE_RED, Palette.RULE),
    WARNING(11, false, Palette.RED, Palette.PALE_RED, ""),
    TILE(10, false, Palette.INK, Palette.PALE_BLUE, Palette.WHITE),
    PARAGRAPH(10, false, Palette.INK, "", ""),
    INPUT(11, false, "0B3FC4", "FFF9E0", "E6DCB0"),
    GROUP(10, true, Palette.NAVY, Palette.PALE_BLUE, ""),
    HEADER(10, true, Palette.WHITE, Palette.NAVY, ""),
    PLAIN(11, false, Palette.BLACK, "", ""),
    PLAIN_TITLE(15, true, Palette.BLACK, "", ""),
    PLAIN_HEADER(11, true, Palette.BLACK, "", Palette.BLACK);

    private final int points;
    private final boolean bold;
    private final String ink;
    private final String fill;
    private final String underline;

    Look(int points, boolean bold, String ink, String fill, String underline) {
        this.points = points;
        this.bold = bold;
        this.ink = ink;
        this.fill = fill;
        this.underline = underline;
    }

    public int points() {
        return points;
    }

    public boolean bold() {
        return bold;
    }

    public String ink() {
        return ink;
    }

    public String fill() {
        return fill;
    }

    public String underline() {
        return underline;
    }

    /** Whether the value is set in from the edges of its cell. The plain looks stand beside cells that have no look. */
    boolean isInset() {
        return compareTo(PLAIN) < 0;
    }

    /** Whether long text runs on to further lines of the cell. */
    public boolean wraps() {
        return this == ANSWER
                || this == STATUS
                || this == PARAGRAPH
                || this == HEADER
                || this == WARNING
                || this == TILE;
    }
}
