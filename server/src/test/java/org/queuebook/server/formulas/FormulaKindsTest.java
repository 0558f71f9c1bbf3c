package org.queuebook.server.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.Queuebook;
import org.queuebook.formula.FormulaScan;
import org.queuebook.server.Program;
import org.queuebook.testing.LambdaBodies;
import org.queuebook.testing.StoredValues;
import org.queuebook.testing.ZipParts;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.open.Workbooks;

/** Each kind of formula from each job, and conversions into the two kinds that need nothing beside the workbook. */
class FormulaKindsTest {
    private static final Path FORECAST = Program.ROOT.resolve("examples/forecast.xlsx");

    @TempDir
    Path folder;

    @Test
    void staffWritesLambdasThatGiveItsValues() {
        Path file = run("lambda", "staff", FORECAST, "--patience", "3m", "--shrinkage", "30%", "--formulas", "lambda");

        assertThat(ZipParts.text(file, "xl/workbook.xml"))
                .contains("\"QUEUE.STAFFING\"")
                .doesNotContain("QUEUE.MMC");
        assertThat(StoredValues.differences(StoredValues.of(file), LambdaBodies.values(file)))
                .isEmpty();
    }

    @Test
    void aModelsTableGetsLambdasThatGiveItsValues() throws IOException {
        Path table = book("arrival_rate|service_rate|servers", "8|1|10", "0.5|2|1");
        Path file = run("lambda", "fill", table, "--model", "mmc", "--get", "Wq,pmf:0..2", "--formulas", "lambda");

        assertThat(formulas(file)).hasSize(8).allMatch(formula -> formula.startsWith("QUEUE.MMC("));
        assertThat(StoredValues.differences(StoredValues.of(file), LambdaBodies.values(file)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"service, native", "lambda, native", "service, lambda", "named, lambda"})
    void staffedFormulasConvert(String from, String to) {
        Path before = run(from, "staff", FORECAST, "--shrinkage", "30%", "--formulas", from);

        assertConverts(before, to);
    }

    @ParameterizedTest
    @CsvSource({
        "staffing, service, native",
        "staffing-table, service, native",
        "beds, named, native",
        "queue, service, lambda",
        "capacity-plan, named, lambda"
    })
    void templatesConvert(String template, String from, String to) {
        assertConverts(run(from, "template", template, "--formulas", from), to);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            native | QUEUE.MM1("L",1,2)                     | cannot give mm1
            native | QUEUE.AGENTS(100,1800,180,,,,60)       | cannot give patience
            native | QUEUE.ERLANG_B(A1,2.5)                 | cannot give the same value
            lambda | QUEUE.STAGES("mean","1;2")             | cannot give stages
            lambda | QUEUE.AGENTS(100,1800,180,,,,,,,,,0.1) | cannot give forecast_cv
            lambda | QUEUE.AGENTS(A1:A3,1800,180)           | cannot give one value of calls from a range
            lambda | QUEUE.CELLS("mm1","L",1,2)             | cannot give the same value
            lambda | QUEUE.WHY("MM1","L",3,2)               | only named formulas have QUEUE.WHY
            """)
    void aFormulaWithNoCounterpartStaysAndIsReported(String kind, String formula, String reason) throws IOException {
        Path result = folder.resolve("result.xlsx");
        Path file = book("100|=" + formula + "|=2*QUEUE.ERLANG_C(1,2)");

        Program.Result run = Program.run("fill", file, "--formulas", kind, "-o", result);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("B1", "not converted to " + kind, reason, "Excel does not know");
        assertThat(formulas(result).get(0)).isEqualTo(formula);
        assertThat(formulas(result).get(1).contains("QUEUE.")).isEqualTo(kind.equals("lambda"));
        assertThat((Double) StoredValues.of(result).get("Sheet0!C1")).isCloseTo(2.0 / 3, within(1e-12));
    }

    @Test
    void whyGivesTheMessageInFill() throws IOException {
        Path file = run(
                "why",
                "fill",
                book(
                        "=QUEUE.WHY(\"AGENTS\",100,1800,-3)",
                        "=QUEUE.WHY(\"QUEUE.MM1\",\"L\",1,2)&\"fine\"",
                        "=QUEUE.WHY(\"stages\",\"mean\",B1:B3)",
                        "=SUMPRODUCT(--(QUEUE.WHY(\"MM1\",\"L\",{1;2;3},2)<>\"\"))"));

        Map<String, Object> values = StoredValues.of(file);
        assertThat(values)
                .containsEntry("Sheet0!A1", "aht must be 0 or more; got -3")
                .containsEntry("Sheet0!A2", "fine")
                .containsEntry("Sheet0!A4", 2.0);
        assertThat(values.get("Sheet0!A3")).asString().startsWith("rates is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"named", "service"})
    void carryOverFormulasFollowAChangedInput(String kind) throws IOException {
        String header = "Time|Queue|Calls|AHT (min)|Rostered agents";
        String[] rows = {
            header,
            "08:00|A|20|7|7",
            "08:00|B|5|4|2",
            "08:30|A|60|7|16.5",
            "08:30|B|9|4.5|3",
            "09:00|A|30|8|12",
            "09:00|B|0||1"
        };
        Path live = run(kind, "staff", book(rows), "--carry-over", "--patience", "5m", "--formulas", kind);
        rows[3] = "08:30|A|90|7|16.5";
        Map<String, Object> expected =
                StoredValues.of(run("values", "staff", book(rows), "--carry-over", "--patience", "5m"));

        Map<String, Object> changed = StoredValues.of(run("changed", "fill", live, "--cell", "C4=90"));

        assertThat(changed.get("Sheet0!F4")).isNotEqualTo(StoredValues.of(live).get("Sheet0!F4"));
        expected.values().removeIf(String.class::isInstance);
        changed.keySet().retainAll(expected.keySet());
        assertThat(StoredValues.differences(expected, changed)).isEmpty();
    }

    @Test
    void carryOverFormulasReadARunAsRanges() {
        Path file = run("named", "staff", FORECAST, "--carry-over", "--formulas", "named");

        assertThat(formulas(file))
                .anyMatch(formula -> formula.matches("QUEUE.DAY_PLAN\\(\"agents:2\",\\$.\\$\\d+:\\$.*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --carry-over --formulas lambda     | lambda formulas cannot give a plan in which the queue carries over
            --carry-over --formulas native     | write --formulas service, named or values
            --forecast-cv 9% --formulas lambda | lambda formulas cannot give forecast_cv
            """)
    void staffRefusesAKindThatCannotDoIt(String flags, String reason) {
        Program.Result run = Program.run("staff", FORECAST, "--check", flags.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    /** No request is left, and the new formulas, all computed afresh, give the values of the old. */
    private void assertConverts(Path before, String kind) {
        Path after = run("converted", "fill", before, "--formulas", kind);
        Map<String, Object> expected = StoredValues.of(before);
        expected.values().removeIf(value -> value.toString().matches("ok {100}.*"));

        assertThat(formulas(after))
                .noneMatch(formula -> formula.matches(".*(WEBSERVICE|QUEUE\\.CELLS)\\(.*"))
                .noneMatch(formula -> kind.equals("native") && formula.matches(".*QUEUE\\.\\w+\\(.*"));
        assertThat(StoredValues.differences(expected, LambdaBodies.values(after)))
                .isEmpty();
    }

    private Path run(String name, Object... command) {
        Path result = folder.resolve(name + ".xlsx");
        Program.succeed(command, "-o", result);
        return result;
    }

    /** A workbook of rows whose cells are separated by bars. */
    private Path book(String... rows) throws IOException {
        Path file = Files.createTempFile(folder, "book", ".xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Queuebook.register(workbook);
            XSSFSheet sheet = workbook.createSheet();
            for (String line : rows) {
                XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String text : line.split("\\|")) {
                    XSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (text.startsWith("=")) {
                        cell.setCellFormula(text.substring(1));
                    } else if (text.matches("[\\d.]+")) {
                        cell.setCellValue(Double.parseDouble(text));
                    } else if (!text.isEmpty()) {
                        cell.setCellValue(text);
                    }
                }
            }
            workbook.write(out);
        }
        return file;
    }

    private static List<String> formulas(Path file) {
        List<String> formulas = new ArrayList<>();
        try (WorkbookFile workbook = Workbooks.open(file)) {
            workbook.sheets().forEach(sheet -> FormulaScan.each(workbook, sheet, each -> formulas.add(each.text())));
        }
        return formulas;
    }
}
