package org.queuebook.workbook.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.queuebook.workbook.chart.NativeChart.Feature;
import org.queuebook.workbook.chart.NativeChart.Plotted;
import org.queuebook.workbook.number.Decimals;
import org.queuebook.workbook.xml.XmlText;

/**
 * The markup of a {@link NativeChart}. It is written as text, in the schema's order, because POI's chart
 * classes cannot set half of it and cache a formula's empty text as 0.
 */
final class ChartXml {
    private static final String[] FILLS = {"9DBCE0", "F0B98A"};
    private static final String[] LINES = {
        "1F3A5F", "D9731A", "2E8B57", "8E5BB5", "B3261E", "1B98A8", "8A6D1F", "5F6B76"
    };
    private static final String BAND = "CFDFF1";
    private static final int MOST_LABELS = 16;
    private static final int MOST_TIMES = 6;
    private static final String DASHED = "<a:ln w='15875'>" + fill(Palette.RED) + "<a:prstDash val='dash'/></a:ln>";
    private static final String NO_MARKER = "<marker><symbol val='none'/></marker>";
    private static final String AXES = "<axId val='1'/><axId val='2'/>";
    private static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";
    private static final String AXIS_LINE = line(Palette.GREY, 0.75);
    private static final String LETTERING = "<txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz='900'>" + fill(Palette.GREY)
            + "<a:latin typeface='Calibri'/></a:defRPr></a:pPr></a:p></txPr>";

    /** With more points than these, a trace is finer and dots are smaller, so that they do not run together. */
    private static final int LONG_TRACE = 1000;

    private static final int MANY_DOTS = 2000;

    /** The most of a chart that a plot to scale takes, each way; the rest holds the axes' labels. */
    private static final double FILLED = 0.82;

    private final NativeChart chart;

    ChartXml(NativeChart chart) {
        this.chart = chart;
    }

    String xml() {
        String plots = chart.hasNumericAxis()
                ? plot(
                        "scatterChart",
                        "<scatterStyle val='lineMarker'/>",
                        "",
                        SeriesMark.STEMS,
                        SeriesMark.CURVE,
                        SeriesMark.DOTTED_CURVE,
                        SeriesMark.TRACE,
                        SeriesMark.DOTS)
                : plot(
                                "areaChart",
                                has(SeriesMark.BAND_TOP) ? "<grouping val='stacked'/>" : "<grouping val='standard'/>",
                                "",
                                SeriesMark.AREA,
                                SeriesMark.BAND_TOP,
                                SeriesMark.BAND_BOTTOM)
                        + plot(
                                "barChart",
                                "<barDir val='col'/><grouping val='clustered'/>",
                                "<gapWidth val='50'/>",
                                SeriesMark.BARS)
                        + plot("lineChart", "<grouping val='standard'/>", "<marker val='1'/>", SeriesMark.LINE);
        String legend = chart.series.size() > 1 && !chart.features.contains(Feature.LABELLED_ENDS)
                ? "<legend><legendPos val='b'/>" + unlisted() + "<overlay val='0'/></legend>"
                : "";
        return "<chartSpace xmlns='http://schemas.openxmlformats.org/drawingml/2006/chart'"
                + " xmlns:a='http://schemas.openxmlformats.org/drawingml/2006/main'><roundedCorners val='0'/><chart>"
                + title(chart.title, 1100, Palette.NAVY, true) + "<autoTitleDeleted val='"
                + (chart.title.isEmpty() ? 1 : 0) + "'/><plotArea>"
                + layout() + plots + bottomAxis() + valueAxis()
                + (isToScale() ? "<spPr>" + AXIS_LINE + "</spPr>" : "") + "</plotArea>" + legend
                + "<plotVisOnly val='0'/><dispBlanksAs val='gap'/></chart><spPr>" + fill(Palette.WHITE)
                + line(Palette.RULE, 0.75) + "</spPr>" + (chart.isGraph() ? "" : LETTERING) + "</chartSpace>";
    }

    private String layout() {
        if (isToScale()) {
            double scale =
                    FILLED * Math.min(NativeChart.GRAPH_WIDTH / chart.right, NativeChart.GRAPH_HEIGHT / chart.top);
            double width = scale * chart.right / NativeChart.GRAPH_WIDTH;
            double height = scale * chart.top / NativeChart.GRAPH_HEIGHT;
            return plotAt(0.53 - width / 2, 0.46 - height / 2, width, height);
        }
        // Neighbouring charts of a day get plots of one width, and so the same times along the bottom.
        return isStretched() ? plotAt(0.14, 0.14, 0.83, 0.68) : "<layout/>";
    }

    /** The plot's place and size, as shares of the chart's. */
    private static String plotAt(double x, double y, double width, double height) {
        return "<layout><manualLayout><layoutTarget val='inner'/><xMode val='edge'/><yMode val='edge'/>"
                + number("x", x) + number("y", y) + number("w", width) + number("h", height)
                + "</manualLayout></layout>";
    }

    /** Takes the lower edge of a band out of the legend. */
    private String unlisted() {
        return IntStream.range(0, chart.series.size())
                .filter(index -> chart.series.get(index).mark() == SeriesMark.BAND_BOTTOM)
                .mapToObj(index -> "<legendEntry><idx val='" + index + "'/><delete val='1'/></legendEntry>")
                .collect(joining());
    }

    private String plot(String element, String before, String after, SeriesMark... marks) {
        String series = IntStream.range(0, chart.series.size())
                .filter(index -> List.of(marks).contains(chart.series.get(index).mark()))
                .mapToObj(this::series)
                .collect(joining());
        return series.isEmpty()
                ? ""
                : "<" + element + ">" + before + "<varyColors val='0'/>" + series + after + AXES + "</" + element + ">";
    }

    private String series(int index) {
        Plotted series = chart.series.get(index);
        String x = series.x().numbersOrTexts(chart.hasNumericAxis());
        String y = series.y().numbers();
        boolean isLine = !series.mark().isFilled() || series.mark() == SeriesMark.STEMS;
        String data = chart.hasNumericAxis()
                ? "<xVal>" + x + "</xVal><yVal>" + y + "</yVal>"
                : "<cat>" + x + "</cat><val>" + y + "</val>";
        return "<ser><idx val='" + index + "'/><order val='" + index + "'/><tx>" + series.name() + "</tx>" + look(index)
                + data + (isLine ? "<smooth val='0'/>" : "") + "</ser>";
    }

    private String look(int index) {
        SeriesMark mark = chart.series.get(index).mark();
        int like = (int) chart.series.subList(0, index).stream()
                .filter(earlier -> earlier.mark().isFilled() == mark.isFilled())
                .count();
        String colour = mark.isFilled() ? FILLS[like % FILLS.length] : LINES[like % LINES.length];
        int size = chart.series.get(index).y().size();
        String stroke = "<spPr>" + (chart.series.get(index).isGoal() ? DASHED : line(colour, 2)) + "</spPr>";
        return switch (mark) {
            case AREA -> "<spPr>" + fill(colour) + "</spPr>";
            case BAND_TOP -> "<spPr>" + fill(BAND) + "</spPr>";
            case BAND_BOTTOM -> "<spPr><a:noFill/></spPr>";
            case BARS -> "<spPr>" + fill(colour) + "</spPr><invertIfNegative val='0'/>";
            case LINE, CURVE -> stroke + NO_MARKER + endLabel(index, colour);
            case DOTTED_CURVE -> stroke + marker("circle", 4, colour);
            case TRACE -> "<spPr>" + line(colour, size > LONG_TRACE ? 0.75 : 1.5) + "</spPr>" + NO_MARKER;
            case DOTS -> "<spPr>" + NO_LINE + "</spPr>" + marker("circle", size > MANY_DOTS ? 2 : 4, colour);
            // Error bars that reach down to the axis are the only bars that a numeric axis can have.
            case STEMS ->
                "<spPr>" + NO_LINE + "</spPr>"
                        + (chart.series.size() > 1 ? marker("square", 4, colour) : NO_MARKER)
                        + "<errBars><errDir val='y'/><errBarType val='minus'/><errValType val='percentage'/>"
                        + "<noEndCap val='1'/><val val='100'/><spPr>" + line(colour, 4) + "</spPr></errBars>";
        };
    }

    private String endLabel(int index, String colour) {
        String shows = "<showLegendKey val='0'/><showVal val='0'/><showCatName val='0'/><showSerName val='%s'/>"
                + "<showPercent val='0'/><showBubbleSize val='0'/>";
        return chart.features.contains(Feature.LABELLED_ENDS)
                ? "<dLbls><dLbl><idx val='" + (chart.series.get(index).y().size() - 1)
                        + "'/><txPr><a:bodyPr wrap='none'/><a:p><a:pPr>"
                        + "<a:defRPr b='1'>" + fill(colour) + "</a:defRPr></a:pPr></a:p></txPr><dLblPos val='r'/>"
                        + shows.replace("%s", "1") + "</dLbl>" + shows.replace("%s", "0") + "</dLbls>"
                : "";
    }

    private String bottomAxis() {
        String common = "<axId val='1'/><scaling><orientation val='minMax'/>"
                + (chart.isGraph() ? number("max", chart.right) + number("min", 0) : "")
                + "</scaling><delete val='0'/><axPos val='b'/>"
                + title(chart.across.title(), 900, Palette.GREY, false)
                + ticks(chart.across.format(), chart.hasNumericAxis() ? "out" : "none", AXIS_LINE)
                + "<txPr><a:bodyPr rot='-60000000' vert='horz'/><a:p><a:pPr><a:defRPr/></a:pPr></a:p></txPr>"
                + "<crossAx val='2'/><crosses val='" + (chart.isGraph() ? "autoZero" : "min") + "'/>";
        if (chart.hasNumericAxis()) {
            return "<valAx>" + common + "<crossBetween val='midCat'/></valAx>";
        }
        int labels = isStretched() ? MOST_TIMES : MOST_LABELS;
        int skip =
                chart.labelStep > 0 ? chart.labelStep : (chart.series.get(0).x().size() + labels - 1) / labels;
        return "<catAx>" + common + "<auto val='0'/><tickLblSkip val='" + skip + "'/><tickMarkSkip val='" + skip
                + "'/></catAx>";
    }

    private String valueAxis() {
        double top = chart.features.contains(Feature.WHOLE_SHARE) ? 1 : chart.top;
        String ends = number("max", top) + (chart.features.contains(Feature.ZOOMED) ? "" : number("min", 0));
        String grid = "<majorGridlines><spPr>" + line(Palette.RULE, 0.5) + "</spPr></majorGridlines>";
        return "<valAx><axId val='2'/><scaling><orientation val='minMax'/>" + ends + "</scaling><delete val='0'/>"
                + "<axPos val='l'/>" + (isToScale() ? "" : grid)
                + title(chart.up.title(), 900, Palette.GREY, false)
                + ticks(chart.up.format(), "none", chart.isGraph() ? AXIS_LINE : NO_LINE)
                + "<crossAx val='1'/><crosses val='min'/><crossBetween val='"
                + (has(SeriesMark.BARS) ? "between" : "midCat") + "'/>"
                + (chart.features.contains(Feature.WHOLE_STEPS) ? number("majorUnit", 1) : "") + "</valAx>";
    }

    private boolean isStretched() {
        return chart.series.get(0).mark() == SeriesMark.AREA;
    }

    private boolean isToScale() {
        return chart.features.contains(Feature.TO_SCALE);
    }

    private boolean has(SeriesMark mark) {
        return chart.series.stream().anyMatch(series -> series.mark() == mark);
    }

    private String ticks(String format, String marks, String line) {
        return "<numFmt formatCode=" + XmlText.quoted(format) + " sourceLinked='0'/><majorTickMark val='"
                + (chart.isGraph() ? "cross" : marks) + "'/><minorTickMark val='none'/><tickLblPos val='low'/><spPr>"
                + line + "</spPr>";
    }

    private String title(String text, int size, String colour, boolean bold) {
        String lettering = "<a:rPr sz='" + size + "' b='" + (bold ? 1 : 0) + "'>" + fill(colour) + "</a:rPr>";
        return text.isEmpty()
                ? ""
                : "<title><tx><rich><a:bodyPr/><a:p><a:r>" + (chart.isGraph() ? "" : lettering) + "<a:t>"
                        + PlottedCells.markup(text) + "</a:t></a:r></a:p></rich></tx>" + "<overlay val='0'/></title>";
    }

    private static String marker(String symbol, int size, String colour) {
        return "<marker><symbol val='" + symbol + "'/><size val='" + size + "'/><spPr>" + fill(colour)
                + line(colour, 0.5) + "</spPr></marker>";
    }

    /** An element that holds a number, or nothing for NaN. */
    private static String number(String element, double value) {
        return Double.isNaN(value) ? "" : "<" + element + " val='" + Decimals.print(value) + "'/>";
    }

    private static String line(String colour, double points) {
        return "<a:ln w='" + Math.round(points * NativeChart.UNITS_A_POINT) + "'>" + fill(colour) + "</a:ln>";
    }

    private static String fill(String colour) {
        return "<a:solidFill><a:srgbClr val='" + colour + "'/></a:solidFill>";
    }
}
