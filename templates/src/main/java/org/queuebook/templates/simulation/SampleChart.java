package org.queuebook.templates.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.simulation.Plot;
import org.queuebook.catalog.simulation.Simulation;
import org.queuebook.templates.simulation.Drawing.Point;
import org.queuebook.templates.simulation.Drawing.Series;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.chart.NativeChart;
import org.queuebook.workbook.chart.NativeChart.Axis;
import org.queuebook.workbook.chart.NativeChart.Feature;
import org.queuebook.workbook.chart.PlottedCells;
import org.queuebook.workbook.chart.SeriesMark;
import org.queuebook.workbook.fresh.NewStyle;
import org.queuebook.workbook.fresh.NewWorkbook;
import org.queuebook.workbook.fresh.RowWriter;

/** The chart of a {@link Drawing}, and the sheet that it reads, in which each series has two columns. */
final class SampleChart {
    private static final String SHEET = "Chart data";
    private static final NewStyle PLAIN = NewStyle.plain(NewStyle.GENERAL);

    private SampleChart() {}

    /** Adds the sheet, and gives the chart. */
    static NativeChart add(NewWorkbook workbook, Drawing drawing, Simulation.Request request, String xTitle) {
        List<Series> series = drawing.series();
        workbook.sheet(SHEET).bare(out -> write(series, out));
        NativeChart chart = axes(request.simulation().plot(), request.arguments(), xTitle);
        for (int i = 0; i < series.size(); i++) {
            chart.add(
                    drawing.joined() ? SeriesMark.TRACE : SeriesMark.DOTS,
                    series.get(i).name(),
                    cells(series.get(i), 2 * i, Point::x),
                    cells(series.get(i), 2 * i + 1, Point::y));
        }
        return drawing.hasFewWholeLevels() ? chart.with(Feature.WHOLE_STEPS) : chart;
    }

    /** Fits the axes to a pattern's window, or to a path's time. */
    private static NativeChart axes(Plot plot, Arguments arguments, String xTitle) {
        String yTitle = plot.columns().size() == 1 ? plot.columns().get(0) : "number";
        NativeChart chart = new NativeChart("", new Axis(xTitle, NewStyle.GENERAL), new Axis(yTitle, NewStyle.GENERAL));
        chart.with(Feature.GRAPH);
        if (plot.isPattern()) {
            return chart.with(Feature.TO_SCALE)
                    .acrossTo(arguments.number("width"))
                    .upTo(arguments.number("height"));
        }
        if (arguments.has("time") && arguments.number("time") > 0) {
            chart.acrossTo(arguments.number("time"));
        }
        return chart.with(Feature.ZOOMED);
    }

    private static PlottedCells cells(Series series, int column, ToDoubleFunction<Point> coordinate) {
        List<CellValue> values = series.points().stream()
                .mapToDouble(coordinate)
                .mapToObj(CellValue::orBlank)
                .toList();
        CellRange range = new CellRange(1, column, Math.max(1, values.size()), column);
        return new PlottedCells(new SheetRange(SHEET, range), NewStyle.GENERAL, values);
    }

    private static void write(List<Series> series, RowWriter out) {
        out.row(0, 0);
        for (int i = 0; i < series.size(); i++) {
            out.cell(2 * i, CellValue.of("x"), PLAIN);
            out.cell(2 * i + 1, CellValue.of(series.get(i).name()), PLAIN);
        }
        int longest =
                series.stream().mapToInt(each -> each.points().size()).max().orElse(0);
        for (int row = 0; row < longest; row++) {
            out.row(row + 1, 0);
            for (int i = 0; i < series.size(); i++) {
                List<Point> points = series.get(i).points();
                if (row < points.size() && !points.get(row).isGap()) {
                    out.cell(2 * i, CellValue.of(points.get(row).x()), PLAIN);
                    out.cell(2 * i + 1, CellValue.of(points.get(row).y()), PLAIN);
                }
            }
        }
    }
}
