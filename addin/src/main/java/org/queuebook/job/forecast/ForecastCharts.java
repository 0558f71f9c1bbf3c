package org.queuebook.job.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.job.history.IntervalStep;
import org.queuebook.model.forecast.History;
import org.queuebook.table.times.MomentText;
import org.queuebook.workbook.chart.NativeChart;
import org.queuebook.workbook.chart.NativeChart.Axis;
import org.queuebook.workbook.chart.PlottedCells;
import org.queuebook.workbook.chart.SeriesMark;
import org.queuebook.workbook.fresh.Look;
import org.queuebook.workbook.fresh.NewSheet;
import org.queuebook.workbook.fresh.NewTable;
import org.queuebook.workbook.fresh.PlacedTable;

/** The charts of recent history, forecast and band, and the heat map of the week. */
final class ForecastCharts {
    private static final int MOST_CHARTS = 24;
    private static final int MOST_LABELS = 8;

    /** More days of intervals than this cannot be told apart across a page. */
    private static final int DAYS_OF_INTERVALS = 14;

    private static final int DAYS_OF_TOTALS = 56;

    private final ForecastSummary summary;
    private final IntervalStep step;

    /** One point of a chart; NaN for what it does not have. */
    record ChartPoint(QueueForecast queue, LocalDateTime start, double past, double calls, double low, double high) {}

    ForecastCharts(ForecastSummary summary, IntervalStep step) {
        this.summary = summary;
        this.step = step;
    }

    /** The intervals, or days, that lead up to a queue's forecast. */
    List<ChartPoint> recent(QueueForecast queue) {
        History history = queue.history;
        List<ChartPoint> points = new ArrayList<>();
        for (int day = Math.max(0, history.days() - (isDaily() ? DAYS_OF_TOTALS : DAYS_OF_INTERVALS));
                day < history.days();
                day++) {
            for (int slot = 0; slot < history.slots(); slot++) {
                if (!Double.isNaN(history.calls(day, slot))) {
                    LocalDateTime start =
                            history.date(day).atStartOfDay().plusSeconds(step.phase() + (long) slot * step.seconds());
                    points.add(
                            new ChartPoint(queue, start, history.calls(day, slot), Double.NaN, Double.NaN, Double.NaN));
                }
            }
        }
        return points;
    }

    /** Adds a chart for each of the largest queues, whose cells go on another sheet. */
    void draw(NewSheet sheet, NewSheet cells) {
        Map<QueueForecast, Double> sizes = summary.rows().stream()
                .collect(Collectors.groupingBy(
                        ForecastRow::queue, LinkedHashMap::new, Collectors.summingDouble(ForecastRow::calls)));
        List<QueueForecast> largest = sizes.keySet().stream()
                .sorted(Comparator.comparingDouble(queue -> -sizes.getOrDefault(queue, 0.0)))
                .limit(MOST_CHARTS)
                .toList();
        for (int i = 0; i < largest.size(); i++) {
            if (i % 3 == 2) {
                sheet.pageBreak();
            }
            sheet.chart(chart(largest.get(i), cells));
        }
        if (sizes.size() > MOST_CHARTS) {
            sheet.say(Look.QUIET, "Only the " + MOST_CHARTS + " largest queues are drawn.");
        }
    }

    /** The mean calls of all queues by weekday: for each time of day, or in a daily forecast for each week. */
    void heatMap(NewSheet sheet) {
        NavigableMap<LocalDateTime, double[]> lines = new TreeMap<>();
        LocalDate anyDay = summary.horizon().get(0);
        int[] days = new int[7];
        summary.rows().stream()
                .map(row -> row.start().toLocalDate())
                .distinct()
                .forEach(day -> days[day.getDayOfWeek().ordinal()]++);
        for (ForecastRow row : summary.rows()) {
            int weekday = row.start().getDayOfWeek().ordinal();
            double[] line = lines.computeIfAbsent(
                    summary.byInterval()
                            ? row.start().with(anyDay)
                            : row.start().with(DayOfWeek.MONDAY),
                    added -> DoubleStream.generate(() -> Double.NaN).limit(7).toArray());
            line[weekday] = (Double.isNaN(line[weekday]) ? 0 : line[weekday])
                    + row.calls() / (summary.byInterval() ? days[weekday] : 1);
        }
        List<Map.Entry<LocalDateTime, double[]>> shown = List.copyOf(lines.entrySet());
        NewTable table = new NewTable(shown.size())
                .texts(
                        summary.byInterval() ? "Time" : "Week from",
                        i -> summary.byInterval()
                                ? shown.get(i).getKey().toLocalTime().toString()
                                : shown.get(i).getKey().toLocalDate().toString());
        for (DayOfWeek day : DayOfWeek.values()) {
            table.numbers(
                    day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
                    "#,##0.0",
                    i -> shown.get(i).getValue()[day.ordinal()]);
        }
        sheet.title("The week")
                .say(
                        Look.QUIET,
                        (summary.byInterval()
                                        ? "Forecast calls in each interval, as a mean over the weeks"
                                        : "Forecast calls on each day")
                                + (summary.queues().size() > 1 ? ", in all queues together." : "."))
                .gap()
                .heatMap(table);
    }

    /** Whole days, or weeks of totals, so that labels stand where those start if all are equally long. */
    private int labelStep(List<ChartPoint> points) {
        long days = points.stream()
                .map(point -> point.start().toLocalDate())
                .distinct()
                .count();
        int unit = isDaily()
                ? (int) points.stream()
                        .map(point -> point.start().getDayOfWeek())
                        .distinct()
                        .count()
                : (int) Math.round((double) points.size() / days);
        return unit * (1 + points.size() / unit / MOST_LABELS);
    }

    private boolean isDaily() {
        return step.seconds() == MomentText.DAY;
    }

    private NativeChart chart(QueueForecast queue, NewSheet cells) {
        List<ChartPoint> points = recent(queue);
        summary.horizon().stream()
                .limit(isDaily() ? Long.MAX_VALUE : DAYS_OF_INTERVALS)
                .flatMap(day -> ForecastRow.of(queue, day, step, Optional.empty()).stream())
                .forEach(row ->
                        points.add(new ChartPoint(queue, row.start(), Double.NaN, row.calls(), row.low(), row.high())));
        DateTimeFormatter labels = DateTimeFormatter.ofPattern(isDaily() ? "d MMM" : "EEE d", Locale.ENGLISH);
        PlacedTable placed = cells.table(new NewTable(points.size())
                .moments("Start", NewTable.DATE_AND_TIME, i -> points.get(i).start())
                .texts("Day", i -> labels.format(points.get(i).start()))
                .numbers("History", "#,##0", i -> points.get(i).past())
                .numbers("Forecast", "#,##0.0", i -> points.get(i).calls())
                .numbers("Low", "#,##0", i -> points.get(i).low())
                .numbers("High", "#,##0", i -> points.get(i).high())
                .numbers(
                        "Width",
                        "#,##0",
                        i -> points.get(i).high() - points.get(i).low()));
        cells.gap();
        Function<String, PlottedCells> column = header -> placed.cells(header, 0, points.size());
        PlottedCells x = column.apply("Day");
        String per = isDaily() ? "Calls a day" : "Calls in " + FigureText.duration(step.seconds());
        return new NativeChart(
                        queue.name.isEmpty() ? "Recent history and forecast" : queue.name,
                        new Axis("", "General"),
                        Axis.ofNumbers(per))
                .band("90% band", x, column.apply("Low"), column.apply("Width"))
                .add(SeriesMark.LINE, "Forecast", x, column.apply("Forecast"))
                .add(SeriesMark.LINE, "History", x, column.apply("History"))
                .labelEvery(labelStep(points));
    }
}
