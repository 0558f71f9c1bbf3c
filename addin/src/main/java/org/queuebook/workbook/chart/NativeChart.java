package org.queuebook.workbook.chart;

import java.util.ArrayList;
import java.util.List;

/** A chart that the spreadsheet draws from cells. */
public final class NativeChart {
    /** The size of a {@link Feature#GRAPH}, in points. */
    public static final int GRAPH_WIDTH = 600;

    public static final int GRAPH_HEIGHT = 450;

    /** The unit of length in a drawing's markup. */
    public static final int UNITS_A_POINT = 12_700;

    /**
     * The title of an axis, which may be empty, and the number format of its labels.
     */
    public record Axis(String title, String format) {
        /** An axis of counts or other plain numbers. */
        public static Axis ofNumbers(String title) {
            return new Axis(title, "[>=1000]#,##0;General");
        }
    }

    /** What a chart may do otherwise than by default. */
    public enum Feature {
        /** The value axis ends at 100%. */
        WHOLE_SHARE,
        /** The value axis may start above 0, to show small differences. */
        ZOOMED,
        /** Each series is named at its last point and not in a legend. */
        LABELLED_ENDS,
        /** It has a fixed size and plain lettering. Both axes are drawn with ticks, and the one across starts at 0. */
        GRAPH,
        /** A graph whose axes have given ends is framed and has one scale both ways, so that circles are round. */
        TO_SCALE,
        /** The value axis is marked at every whole number. */
        WHOLE_STEPS
    }

    /** The name is markup. */
    record Plotted(SeriesMark mark, String name, PlottedCells x, PlottedCells y, boolean isGoal) {}

    final String title;
    final Axis across;
    final Axis up;
    final List<Plotted> series = new ArrayList<>();
    final List<Feature> features = new ArrayList<>();
    int labelStep;
    double top = Double.NaN;
    double right = Double.NaN;

    public NativeChart(String title, Axis across, Axis up) {
        this.title = title;
        this.across = across;
        this.up = up;
    }

    /** Adds a series. Areas lie behind bars, and bars behind lines. */
    public NativeChart add(SeriesMark mark, String name, PlottedCells x, PlottedCells y) {
        series.add(new Plotted(mark, literal(name), x, y, false));
        return this;
    }

    /** Adds a series that takes its name from a cell. */
    public NativeChart add(SeriesMark mark, PlottedCells name, PlottedCells x, PlottedCells y) {
        series.add(new Plotted(mark, name.texts(), x, y, false));
        return this;
    }

    /** Adds a dashed line for a goal, after at least one other series. */
    public NativeChart goal(String name, PlottedCells x, PlottedCells y) {
        series.add(new Plotted(hasNumericAxis() ? SeriesMark.CURVE : SeriesMark.LINE, literal(name), x, y, true));
        return this;
    }

    /** Shades a band, given by its lower edge and its width. The chart can have no other area. */
    public NativeChart band(String name, PlottedCells x, PlottedCells low, PlottedCells width) {
        return add(SeriesMark.BAND_BOTTOM, " ", x, low).add(SeriesMark.BAND_TOP, name, x, width);
    }

    public NativeChart with(Feature feature) {
        features.add(feature);
        return this;
    }

    /** Labels one in so many categories. By default the step is what gives a readable number of labels. */
    public NativeChart labelEvery(int categories) {
        labelStep = categories;
        return this;
    }

    /** Ends the value axis here, so that charts can be compared. */
    public NativeChart upTo(double value) {
        top = value;
        return this;
    }

    /** Ends a graph's axis across here. */
    public NativeChart acrossTo(double value) {
        right = value;
        return this;
    }

    public boolean isGraph() {
        return features.contains(Feature.GRAPH);
    }

    public String title() {
        return title;
    }

    /** The chart's part of a workbook. */
    public String xml() {
        return new ChartXml(this).xml();
    }

    boolean hasNumericAxis() {
        return series.get(0).mark.hasNumericAxis();
    }

    private static String literal(String name) {
        return "<v>" + PlottedCells.markup(name) + "</v>";
    }
}
