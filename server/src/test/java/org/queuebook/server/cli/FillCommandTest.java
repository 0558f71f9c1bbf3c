package org.queuebook.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuebook.server.Program;

class FillCommandTest {
    @TempDir
    Path folder;

    @Test
    void oneCommandUpdatesEveryPlanInAFolder() throws IOException {
        Path north = plan("north.xlsx", "Q1=plan");
        Path south = plan("south.xlsx", "Q1=plan");
        plan("other.xlsx", "Q2");
        Program.Result result = Program.run("fill", folder, "--cell", "'Q1=plan'!A1=3m", "--in-place");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("Refused: " + folder.resolve("other.xlsx"), "backup north.backup.xlsx");
        assertThat(agents(north).getNumericCellValue()).isEqualTo(14);
        assertThat(agents(south).getNumericCellValue()).isEqualTo(14);
    }

    @Test
    void formulasAreFrozenBesideTheInput() throws IOException {
        Path plan = plan("plan.xlsx", "Plan");
        assertThat(Program.run("fill", plan, "--sheet", "Plan", "--cell", "A1=180", "--formulas", "values")
                        .status())
                .isZero();
        Cell frozen = agents(folder.resolve("plan.filled.xlsx"));
        assertThat(frozen.getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(frozen.getNumericCellValue()).isEqualTo(14);
    }

    /** For one server the chance of n in the system is (1 - rho) rho^n. */
    @Test
    void modelGetsAColumnForEachMeasure() throws IOException {
        Path table = Files.writeString(folder.resolve("cases.csv"), "Arrival rate\n1\n3\n");
        Program.Result result = Program.run(
                "fill",
                table,
                "--model",
                "mm1",
                "--set",
                "service_rate=4",
                "--get",
                "L",
                "--get",
                "pmf:0..1",
                "-o",
                "-");
        List<String> lines = result.out().lines().toList();
        assertThat(lines.get(0)).isEqualTo("Arrival rate,L,pmf:0,pmf:1,Note");
        assertThat(Stream.of(lines.get(2).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {3, 3, 0.25, 0.1875}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--cell A1 | needs an equals sign",
                "--get Wq | goes with --model",
                "--column calls=B | goes with --model",
                "--model mmc --cell A1=2 | --set",
                "--model mcc | mmc",
                "-o - | no table"
            })
    void refusalHasStatusTwoAndWritesNothing(String flags, String words) throws IOException {
        Path plan = plan("plan.xlsx", "Plan");
        Program.Result result = Program.run("fill", plan, flags.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words);
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    /** A handle time, and the agents for 100 calls in half an hour: as published, 14 at 180 s. */
    private Path plan(String name, String sheet) throws IOException {
        Path file = folder.resolve(name);
        try (Workbook workbook = new XSSFWorkbook();
                OutputStream stream = Files.newOutputStream(file)) {
            Row row = workbook.createSheet(sheet).createRow(0);
            row.createCell(0).setCellValue(300);
            row.createCell(1).setCellFormula("QUEUE.AGENTS(100,1800,A1)");
            workbook.write(stream);
        }
        return file;
    }

    private static Cell agents(Path file) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            return workbook.getSheetAt(0).getRow(0).getCell(1);
        }
    }
}
