package org.queuebook.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes the synthetic examples/plan.xlsx. Run it with that folder as its argument to write the file afresh. */
public final class ExamplePlan {
    private static final List<String> MONTHS = List.of("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));
    private static final int[] PEAK_CALLS = {182, 168, 160, 151, 146, 139, 133, 137, 158, 171, 196, 224};
    private static final int FIRST = 9;
    private static final int LAST = FIRST + 11;

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Draft draft = new Draft(workbook);
    private final XSSFSheet sheet = workbook.getSheetAt(0);
    private final int moreCalls;

    private ExamplePlan(int moreCalls) {
        this.moreCalls = moreCalls;
    }

    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0], "plan.xlsx"), workbook());
    }

    /** Twelve months of named formulas on three named inputs, with a chart. */
    public static byte[] workbook() throws IOException {
        return workbook(0);
    }

    /** The same with this many more calls in each month. */
    public static byte[] workbook(int moreCalls) throws IOException {
        ExamplePlan plan = new ExamplePlan(moreCalls);
        try (XSSFWorkbook workbook = plan.workbook) {
            plan.cells();
            plan.styles();
            plan.chart();
            return ExampleForecasts.saved(workbook);
        }
    }

    private void cells() {
        draft.set("A1", "Staff for the busiest half-hour (synthetic data)")
                .set("A3", "Handle time (min)", 4)
                .set("A4", "Answered in 20 s", 0.8)
                .set("A5", "Shrinkage", 0.25)
                .set("A6", "Most staff in a month", "=MAX(D" + FIRST + ":D" + LAST + ")")
                .set("A8", "Month", "Peak calls", "Agents", "Staff")
                .name("HandleTime", "Plan!$B$3")
                .name("Target", "Plan!$B$4")
                .name("Shrinkage", "Plan!$B$5");
        for (int row = FIRST; row <= LAST; row++) {
            draft.set(
                    "A" + row,
                    MONTHS.get(row - FIRST),
                    PEAK_CALLS[row - FIRST] + moreCalls,
                    "=QUEUE.AGENTS(B" + row + ",1800,HandleTime*60,Target,20)",
                    "=ROUNDUP(ROUND(C" + row + "/(1-Shrinkage),6),0)");
        }
        draft.computed();
    }

    private void styles() {
        sheet.setColumnWidth(0, 22 * 256);
        sheet.setColumnWidth(1, 11 * 256);
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        Font bold = Draft.font(workbook, true, 11, new XSSFColor(new byte[] {(byte) 0xFF, 0, 0, 0}));
        for (String place : List.of("A1", "A6", "B6", "A8", "B8", "C8", "D8")) {
            CellStyle style = restyle(draft.cell(place), "General");
            style.setFont(bold);
            style.setAlignment(place.startsWith("A") ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        }
        for (String place : List.of("B3", "B4", "B5")) {
            CellStyle style = restyle(draft.cell(place), place.equals("B3") ? "0.0" : "0%");
            style.setFillForegroundColor(IndexedColors.LEMON_CHIFFON.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
    }

    private CellStyle restyle(Cell cell, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return style;
    }

    private void chart() {
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 5, 2, 13, LAST));
        chart.setTitleText("Staff by month");
        chart.setTitleOverlay(false);
        XDDFValueAxis staff = chart.createValueAxis(AxisPosition.LEFT);
        staff.setCrossBetween(AxisCrossBetween.BETWEEN);
        XDDFBarChartData bars = (XDDFBarChartData)
                chart.createData(ChartTypes.BAR, chart.createCategoryAxis(AxisPosition.BOTTOM), staff);
        bars.setBarDirection(BarDirection.COL);
        bars.setVaryColors(false);
        XDDFChartData.Series series = bars.addSeries(
                XDDFDataSourcesFactory.fromStringCellRange(sheet, column(0)),
                XDDFDataSourcesFactory.fromNumericCellRange(sheet, column(3)));
        series.setTitle("Staff", null);
        series.setFillProperties(new XDDFSolidFillProperties(XDDFColor.from(new byte[] {0x1F, 0x38, 0x64})));
        chart.plot(bars);
    }

    private static CellRangeAddress column(int index) {
        return new CellRangeAddress(FIRST - 1, LAST - 1, index, index);
    }
}
