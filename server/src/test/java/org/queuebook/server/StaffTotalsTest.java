package org.queuebook.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.testing.StoredValues;

/** The published figures: 100 calls of 180 s in half an hour get a service level of 79.56% from 13 agents, and 88.84% from 14. */
class StaffTotalsTest {
    private static final String FORECAST = """
            Start,Queue,Calls,AHT
            2027-03-05 08:00,Sales,100,180
            2027-03-05 08:30,Sales,100,180
            2027-03-08 08:00,Sales,100,180
            2027-03-08 08:30,Sales,0,180
            2027-03-05 08:00,Help,100,180
            2027-03-05 08:30,Help,0,180
            2027-03-08 08:00,Help,0,180
            2027-03-08 08:30,Help,100,180
            """;

    @TempDir
    Path folder;

    @Test
    void totalsAreByQueueWeekAndDayAndPeaksAreAtOneTime() throws IOException {
        Path plan = folder.resolve("plan.xlsx");
        staff(forecast(FORECAST), "--totals", "--shrinkage", "50%", "--weekly-hours", "35", "-o", plan);

        assertThat(line(plan, 4)).containsExactly("Whole plan", "All queues", 35.0, 28.0, 70.0, 14.0, 5.0);
        assertThat(line(plan, 5)).containsExactly("Week", "2027-03-05", "Sales", 14.0, 14.0, 28.0, 7.0, 4.0);
        assertThat(line(plan, 16)).containsExactly("Day", "2027-03-08", "All queues", 14.0, 14.0, 28.0, 7.0, 4.0);
    }

    @Test
    void aSecondRunUpdatesTheSheetOrSaysThatItIsOld() throws IOException {
        Path plan = folder.resolve("plan.xlsx");
        Path again = folder.resolve("again.xlsx");
        staff(workbook(), "--totals", "-o", plan);
        staff(plan, "--totals", "--shrinkage", "50%", "-o", again);

        assertThat(StoredValues.of(again))
                .containsOnlyKeys(StoredValues.of(plan).keySet());
        assertThat(line(again, 4)).contains(70.0);
        assertThat(staff(plan, "-o", folder.resolve("third.xlsx")).err()).contains("is from an earlier run");
    }

    @Test
    void aRowWithNoResultLeavesItsTotalsBlank() throws IOException {
        Path plan = folder.resolve("plan.xlsx");
        Program.run("staff", forecast(FORECAST.replaceFirst("Sales,100", "Sales,many")), "--totals", "-o", plan);

        assertThat(line(plan, 2)).containsExactly("Whole plan", "Sales", "No total, as there is no result in 1 row");
        assertThat(line(plan, 3)).contains("Help", 14.0);
    }

    @Test
    void aPrintedTableCannotHoldTotalsAndOnlyASteadyPlanHasFractions() throws IOException {
        assertThat(Program.run("staff", forecast(FORECAST), "--totals", "-o", "-")
                        .err())
                .contains("-o plan.xlsx");
        assertThat(Program.run("staff", forecast(FORECAST), "--fractional", "--carry-over")
                        .err())
                .contains("cannot go with");
    }

    @ParameterizedTest
    @ValueSource(strings = {"values", "service", "named", "lambda"})
    void fractionalAgentsLieWhereTheServiceLevelCrossesTheTarget(String kind) throws IOException {
        Path plan = folder.resolve("plan.xlsx");
        staff(workbook(), "--fractional", "--shrinkage", "50%", "--formulas", kind, "-o", plan);
        double agents = 13 + (80 - 79.56) / (88.84 - 79.56);

        assertThat(cell(plan, "!J1")).isEqualTo("Fractional agents");
        assertThat((Double) cell(plan, "!J2")).isCloseTo(agents, within(1e-3));
        assertThat((Double) cell(plan, "!K2")).isCloseTo(2 * agents, within(2e-3));
        assertThat(Program.run("fill", plan, "--recalculate", "--check").status())
                .isZero();
    }

    private static Object cell(Path file, String ending) {
        return StoredValues.of(file).entrySet().stream()
                .filter(cell -> cell.getKey().endsWith(ending))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private static List<Object> line(Path file, int row) {
        return new TreeMap<>(StoredValues.of(file))
                .entrySet().stream()
                        .filter(cell -> cell.getKey().matches("Totals.*![A-Z]" + row))
                        .map(Map.Entry::getValue)
                        .toList();
    }

    private Path workbook() throws IOException {
        Path file = folder.resolve("forecast.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            XSSFSheet sheet = book.createSheet("Synthetic");
            FORECAST.lines().forEach(line -> {
                XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String field : line.split(",", -1)) {
                    XSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (field.matches("\\d+")) {
                        cell.setCellValue(Integer.parseInt(field));
                    } else {
                        cell.setCellValue(field);
                    }
                }
            });
            book.write(out);
        }
        return file;
    }

    private Path forecast(String text) throws IOException {
        return Files.writeString(folder.resolve("forecast.csv"), text);
    }

    private static Program.Result staff(Object... arguments) {
        return Program.succeed("staff", arguments);
    }
}
