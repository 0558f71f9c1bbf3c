package org.queuebook.workbook.chart;

/** How a series is drawn. Those from {@link #STEMS} on need a numeric axis, and the others go with categories. */
public enum SeriesMark {
    BARS,
    AREA,
    /** The width of a band, as a pale area on top of its lower edge. */
    BAND_TOP,
    /** The lower edge of a band, as an area that is not seen. */
    BAND_BOTTOM,
    LINE,
    STEMS,
    CURVE,
    DOTTED_CURVE,
    /** A fine line, for a path with many corners. */
    TRACE,
    DOTS;

    public boolean hasNumericAxis() {
        return compareTo(STEMS) >= 0;
    }

    boolean isFilled() {
        return this != LINE && compareTo(CURVE) < 0;
    }
}
