package org.queuebook.workbook.chart;

/** The colours of every workbook that we make, as RGB. */
public final class Palette {
    public static final String NAVY = "1F3A5F";
    public static final String INK = "222222";
    public static final String GREY = "5F6B76";
    public static final String RULE = "DDE2E7";
    public static final String PALE_BLUE = "E6EEF7";
    public static final String MID_BLUE = "7FA9D6";
    public static final String RED = "B3261E";
    public static final String PALE_RED = "FBE4E1";
    public static final String BLACK = "000000";
    public static final String WHITE = "FFFFFF";

    private Palette() {}
}
