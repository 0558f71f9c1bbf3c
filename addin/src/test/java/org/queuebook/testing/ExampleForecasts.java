package org.queuebook.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes the synthetic forecasts in examples/. Run it with that folder as its argument to write them afresh. */
public final class ExampleForecasts {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final double[] DAY_WEIGHTS = {1.22, 1.05, 0.98, 0.96, 0.9, 0.52, 0.36};
    private static final List<String> HEADERS = List.of("Date", "Time", "Calls offered", "AHT (s)", "Rostered agents");
    private static final List<String> FORMATS = List.of("ddd d mmm", "hh:mm", "#,##0", "0", "0");
    private static final int[] WIDTHS = {13, 9, 16, 11, 19};
    private static final int HEADER_ROW = 3;
    private static final int NAVY = 0x1F3864;
    private static final int[] DAY_COLOURS = {NAVY, 0x2E75B6, 0x5FB0B7, 0x70AD47, 0xE0A526, 0xC55A11, 0x8C8C8C};

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final List<Interval> week;

    private record Interval(LocalDate date, LocalTime time, long calls, long aht, long rostered) {}

    private ExampleForecasts(long seed) {
        week = week(new Random(seed));
    }

    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0], "forecast.xlsx"), workbook());
        Files.writeString(Path.of(arguments[0], "forecast.csv"), helpDesk());
    }

    /** A week of half-hours, with a roster and a chart. */
    public static byte[] workbook() throws IOException {
        ExampleForecasts example = new ExampleForecasts(2027);
        try (XSSFWorkbook workbook = example.workbook) {
            example.chart(example.forecast());
            return saved(workbook);
        }
    }

    /** An example as Excel would have saved it, on a fixed day. */
    static byte[] saved(XSSFWorkbook workbook) throws IOException {
        workbook.getProperties().getCoreProperties().setCreator("Queuebook");
        workbook.getProperties().getCoreProperties().setCreated(Optional.of(new Date(1_797_811_200_000L)));
        workbook.getCTWorkbook().addNewCalcPr().setCalcId(191_029);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    /** One day of a help desk whose calls take half an interval, so that the queue carries over. */
    public static String helpDesk() {
        StringBuilder text = new StringBuilder("Synthetic help desk forecast,,\nTime,Calls,AHT (min)\n");
        for (LocalTime time = LocalTime.of(7, 0); time.getHour() < 20; time = time.plusMinutes(30)) {
            text.append(time).append(',').append(Math.round(85 * shape(time))).append(",15\n");
        }
        return text.toString();
    }

    /** A morning peak and a lower one after lunch. */
    private static double shape(LocalTime time) {
        double hour = time.toSecondOfDay() / 3600.0;
        return 0.1 + 0.82 * bump(hour, 10.2, 1.5) + 0.66 * bump(hour, 14.6, 2.1);
    }

    private static double bump(double hour, double centre, double width) {
        return StrictMath.exp(-0.5 * StrictMath.pow((hour - centre) / width, 2));
    }

    private static List<Interval> week(Random random) {
        List<Interval> week = new ArrayList<>();
        for (int day = 0; day < DAY_WEIGHTS.length; day++) {
            LocalDate date = MONDAY.plusDays(day);
            for (LocalTime hour = LocalTime.of(8, 0); hour.getHour() < 20; hour = hour.plusHours(1)) {
                long[] calls = new long[2];
                long[] aht = new long[2];
                for (int half = 0; half < 2; half++) {
                    LocalTime time = hour.plusMinutes(30L * half);
                    calls[half] = Math.round(260 * DAY_WEIGHTS[day] * shape(time) * (1 + 0.03 * random.nextGaussian()));
                    aht[half] = Math.round(235 + 2.5 * (time.getHour() - 8) + 5 * random.nextGaussian());
                }
                // Shifts change on the hour, and leave a margin over the busier half that is at times too thin.
                double load = Math.max(calls[0] * aht[0], calls[1] * aht[1]) / 1800.0;
                double margin = (date.getDayOfWeek() == DayOfWeek.MONDAY ? 0.45 : 0.7) + 0.4 * random.nextDouble();
                long rostered = (long) Math.ceil(load + margin * Math.sqrt(load));
                week.add(new Interval(date, hour, calls[0], aht[0], rostered));
                week.add(new Interval(date, hour.plusMinutes(30), calls[1], aht[1], rostered));
            }
        }
        return week;
    }

    private XSSFSheet forecast() {
        XSSFSheet sheet = titled("Forecast", "Customer care: week of 1 March 2027");
        XSSFRow header = sheet.createRow(HEADER_ROW);
        header.setHeightInPoints(32);
        XSSFFont body = font(11, false, 0x1A1A1A);
        XSSFCellStyle[][] styles = new XSSFCellStyle[2][HEADERS.size()];
        for (int column = 0; column < HEADERS.size(); column++) {
            XSSFCellStyle style = cellStyle(column, NAVY);
            style.setFont(font(11, true, 0xFFFFFF));
            style.setWrapText(true);
            header.createCell(column).setCellValue(HEADERS.get(column));
            header.getCell(column).setCellStyle(style);
            sheet.setColumnWidth(column, 256 * WIDTHS[column]);
            for (int band = 0; band < 2; band++) {
                styles[band][column] = cellStyle(column, band == 0 ? 0xFFFFFF : 0xEEF3FA);
                styles[band][column].setFont(body);
                styles[band][column].setDataFormat(workbook.createDataFormat().getFormat(FORMATS.get(column)));
            }
        }
        for (Interval interval : week) {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            row.createCell(0).setCellValue(interval.date);
            row.createCell(1).setCellValue(interval.time.toSecondOfDay() / 86_400.0);
            row.createCell(2).setCellValue((double) interval.calls);
            row.createCell(3).setCellValue((double) interval.aht);
            row.createCell(4).setCellValue((double) interval.rostered);
            row.forEach(
                    cell -> cell.setCellStyle(styles[(interval.date.getDayOfMonth() + 1) % 2][cell.getColumnIndex()]));
        }
        sheet.createFreezePane(0, HEADER_ROW + 1);
        sheet.setAutoFilter(new CellRangeAddress(HEADER_ROW, sheet.getLastRowNum(), 0, HEADERS.size() - 1));
        sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
        return sheet;
    }

    private void chart(XSSFSheet forecast) {
        XSSFDrawing drawing = titled("Chart", "Calls through the day").createDrawingPatriarch();
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, HEADER_ROW, 15, 28));
        chart.setAutoTitleDeleted(true);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        XDDFCategoryAxis times = chart.createCategoryAxis(AxisPosition.BOTTOM);
        times.setNumberFormat("hh:mm");
        XDDFValueAxis calls = chart.createValueAxis(AxisPosition.LEFT);
        calls.setTitle("Calls per half-hour");
        calls.setCrosses(AxisCrosses.AUTO_ZERO);
        calls.getOrAddMajorGridProperties().setLineProperties(line(0xE3E3E3, 0.75));
        XDDFChartData lines = chart.createData(ChartTypes.LINE, times, calls);
        lines.setVaryColors(false);
        ((XDDFLineChartData) lines).setGrouping(Grouping.STANDARD);
        chart.getCTChart().getPlotArea().getCatAxArray(0).addNewTickLblSkip().setVal(2);
        int perDay = week.size() / DAY_WEIGHTS.length;
        for (int day = 0; day < DAY_WEIGHTS.length; day++) {
            int first = HEADER_ROW + 1 + day * perDay;
            XDDFLineChartData.Series series = (XDDFLineChartData.Series) lines.addSeries(
                    XDDFDataSourcesFactory.fromNumericCellRange(
                            forecast, new CellRangeAddress(first, first + perDay - 1, 1, 1)),
                    XDDFDataSourcesFactory.fromNumericCellRange(
                            forecast, new CellRangeAddress(first, first + perDay - 1, 2, 2)));
            String name = MONDAY.plusDays(day).getDayOfWeek().name();
            series.setTitle(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT), null);
            series.setSmooth(false);
            series.setMarkerStyle(MarkerStyle.NONE);
            series.setLineProperties(line(DAY_COLOURS[day], 2));
        }
        chart.plot(lines);
    }

    private XSSFSheet titled(String name, String title) {
        XSSFSheet sheet = workbook.createSheet(name);
        write(sheet.createRow(0).createCell(0), title, font(15, true, NAVY));
        write(
                sheet.createRow(1).createCell(0),
                "Synthetic data, made for the Queuebook manual",
                font(10, false, 0x666666));
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.setMargin(PageMargin.LEFT, 0.4);
        sheet.setMargin(PageMargin.RIGHT, 0.4);
        return sheet;
    }

    private void write(XSSFCell cell, String text, XSSFFont font) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        cell.setCellValue(text);
        cell.setCellStyle(style);
    }

    private XSSFCellStyle cellStyle(int column, int fill) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setAlignment(column < 2 ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setFillForegroundColor(colour(fill));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBottomBorderColor(colour(0xD9DEE7));
        return style;
    }

    private XSSFFont font(int points, boolean bold, int colour) {
        return Draft.font(workbook, bold, points, colour(colour));
    }

    private static XDDFLineProperties line(int colour, double points) {
        XDDFLineProperties line = new XDDFLineProperties(new XDDFSolidFillProperties(XDDFColor.from(rgb(colour))));
        line.setWidth(points);
        return line;
    }

    /** The schema wants the opacity before the colour. */
    private static XSSFColor colour(int colour) {
        byte[] rgb = rgb(colour);
        return new XSSFColor(new byte[] {(byte) 0xFF, rgb[0], rgb[1], rgb[2]});
    }

    private static byte[] rgb(int colour) {
        return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
    }
}
