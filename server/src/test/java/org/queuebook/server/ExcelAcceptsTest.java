package org.queuebook.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.catalog.simulation.Simulations;
import org.queuebook.formula.Formulas;
import org.queuebook.server.cli.Commands;
import org.queuebook.testing.BareSheetNames;
import org.queuebook.testing.Draft;
import org.queuebook.testing.OoxmlSchemas;
import org.queuebook.testing.OpenXmlSdk;
import org.queuebook.testing.ZipParts;

/**
 * Every kind of workbook that a command writes passes the Open XML SDK's validator, and has quotes around each sheet's
 * name. The routes write through the same code, and {@code ExcelStandInsTest} has every template in every kind.
 */
class ExcelAcceptsTest {
    private static final Path EXAMPLES = Program.ROOT.resolve("examples");

    /** A word with a point is made by {@link #input}, or else an example. KIND stands for each kind of formula. */
    private static final List<String> COMMANDS = """
            staff forecast.xlsx --formulas KIND
            staff day.xlsx --totals --record-goals --formulas KIND
            staff day.xlsx --fractional
            staff day.xlsx --carry-over --formulas service
            staff day.xlsx --carry-over --formulas named
            staff grid.xlsx --aht 180 --formulas KIND
            staff across.xlsx --formulas KIND
            staff day.xlsm --formulas service
            staff forecast.csv --totals
            staff page.html
            staff queues.csv --skills groups.csv
            staff email.csv --deadline 2h
            fill plan.xlsx --cell HandleTime=5m
            fill plan.xlsx --formulas KIND
            fill linked.xlsx --formulas service
            fill old-plan.xlsx --migrate
            fill day.xlsx --model agents --set interval=30m --formulas KIND
            fill scenarios.csv --model mmc --get Wq,pmf:0..3
            fill plan.xlsx --values cases.csv --get B6 --results OUTPUT
            intervals calls.csv
            forecast calls.csv
            schedule day.xlsx
            addin excel
            addin excel plan.xlsx
            template staffing --from day.xlsx
            template day-plan --from day.xlsx
            simulate poisson rates=2 time=10 --runs 20
            """.lines().toList();

    @TempDir
    Path folder;

    static Stream<String> commands() {
        Stream<String> simulations =
                Simulations.all().stream().map(each -> "simulate " + each.name() + " " + each.example());
        return Stream.concat(COMMANDS.stream(), simulations)
                .flatMap(line -> Stream.of(Formulas.values()).map(kind -> line.replace("KIND", kind.word())))
                .distinct();
    }

    @Test
    void everyCommandThatWritesAWorkbookIsTried() {
        Commands.commandLine().getSubcommands().forEach((name, command) -> {
            if (command.getCommandSpec().findOption("--output") != null) {
                assertThat(COMMANDS).as("a line for " + name).anyMatch(line -> line.startsWith(name + " "));
            }
        });
    }

    @Test
    void theExamplesPass() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            Path[] workbooks = files.filter(file -> file.toString().matches(".*\\.xls[xm]"))
                    .toArray(Path[]::new);

            assertThat(workbooks).isNotEmpty();
            assertThat(OpenXmlSdk.faults(workbooks)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void whatItWritesPasses(String command) throws IOException {
        Path written = run(command, "C1_Sales");

        assertThat(OoxmlSchemas.problems(written)).isEmpty();
        assertThat(OpenXmlSdk.faults(written)).isEmpty();
    }

    /** The input's font has its colour before its size, and the colour has no opacity. */
    @Test
    void aFaultOfTheInputIsNotCopied() throws IOException {
        Path input = input("day.xlsx", "Plan");
        Map<String, byte[]> parts = new HashMap<>(ZipParts.read(input));
        String styles = ZipParts.text(input, "xl/styles.xml")
                .replaceFirst("(<sz [^>]*>)<color [^>]*>", "<color rgb=\"000000\"/>$1");
        parts.put("xl/styles.xml", styles.getBytes(UTF_8));
        Files.write(input, ZipParts.pack(parts));
        Path written = folder.resolve("totals.xlsx");

        assertThat(Program.run("staff", input, "--totals", "-o", written).status())
                .isZero();
        assertThat(OpenXmlSdk.faults(input)).hasSize(2);
        assertThat(OpenXmlSdk.faults(written)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C1_Sales", "R2 plan", "RC", "A1", "TRUE", "2024", "Jo's (new), ok!", "Say \"x\"", "План"})
    void aSheetOfAnyNameIsQuotedAndReadBack(String sheet) throws IOException {
        for (String format : List.of("xlsx", "xls")) {
            for (String command : List.of("staff grid.%s --aht 180", "fill linked.%s")) {
                String kind = format.equals("xls") ? "named" : "service";
                Path written = run(command.formatted(format) + " --formulas " + kind, sheet);
                Path filled = folder.resolve("filled." + format);
                Program.Result ran = Program.run("fill", written, "--cell", sheet + "!B2=100", "-o", filled);

                assertThat(ran.status()).as(ran.err()).isZero();
                // The published figure for 100 calls of 180 s in half an hour. No other interval needs as many.
                assertThat(numbers(written)).doesNotContain(14.0);
                assertThat(numbers(filled)).as(command).contains(14.0);
            }
        }
    }

    private static List<Double> numbers(Path file) throws IOException {
        List<Double> numbers = new ArrayList<>();
        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA && cell.getCachedFormulaResultType() == CellType.NUMERIC) {
                    numbers.add(cell.getNumericCellValue());
                }
            })));
        }
        return numbers;
    }

    /** Runs a command, and checks that it adds no bare name to those of its input. */
    private Path run(String command, String sheet) throws IOException {
        Matcher format = Pattern.compile("\\.xlsm?\\b").matcher(command);
        Path written =
                Files.createTempDirectory(folder, "").resolve("written" + (format.find() ? format.group() : ".xlsx"));
        List<Object> words = new ArrayList<>();
        List<String> bareBefore = new ArrayList<>();
        for (String word : (command.contains("OUTPUT") ? command : command + " -o OUTPUT").split(" ", -1)) {
            boolean isFile = word.matches("[a-z-]+\\.[a-z]+");
            words.add(word.equals("OUTPUT") ? written : isFile ? input(word, sheet) : word);
            if (isFile && word.endsWith(".xlsx") && Files.exists(EXAMPLES.resolve(word))) {
                bareBefore.addAll(BareSheetNames.in(EXAMPLES.resolve(word)));
            }
        }
        Program.Result ran = Program.run(words.toArray());
        assertThat(ran.status()).as(command + ": " + ran.err()).isZero();
        if (!written.toString().endsWith(".xls")) {
            assertThat(BareSheetNames.in(written)).as(command).isSubsetOf(bareBefore);
        }
        return written;
    }

    private Path input(String name, String sheet) throws IOException {
        Path file = folder.resolve(name);
        String stem = name.substring(0, name.indexOf('.'));
        if (Files.exists(EXAMPLES.resolve(name))) {
            return EXAMPLES.resolve(name);
        }
        if (stem.equals("page")) {
            return Files.writeString(file, """
                    <html><body><table><tr><th>Time<th>Calls<th>AHT
                    <tr><td>08:00<td>40<td>180<tr><td>08:30<td>50<td>180</table></body></html>""");
        }
        Draft draft = Draft.of(name.endsWith(".xls") ? "xls" : "xlsx");
        switch (stem) {
            case "grid" ->
                draft.set("A1", "Time", "Mon", "Tue", "Wed")
                        .set("A2", "08:00", 10, 20, 30)
                        .set("A3", "08:30", 15, 25, 35)
                        .set("A4", "09:00", 12, 22, 32);
            case "across" ->
                draft.set("A1", "Time", "08:00", "08:30", "09:00")
                        .set("A2", "Calls", 10, 20, 30)
                        .set("A3", "AHT", 180, 180, 180);
            default -> {
                draft.set("A1", "Time", "Calls", "AHT");
                for (int i = 0; i < 16; i++) {
                    draft.set(
                            "A" + (i + 2),
                            LocalTime.of(8, 0).plusMinutes(30L * i).toString(),
                            20 + i,
                            180);
                }
            }
        }
        draft.workbook().setSheetName(0, sheet);
        if (stem.equals("day")) {
            draft.workbook().setPrintArea(0, "$A$1:$C$17");
            draft.workbook().getSheetAt(0).setAutoFilter(CellRangeAddress.valueOf("A1:C17"));
        }
        if (stem.equals("linked")) {
            // As POI or openpyxl would leave it: in quotes only where the name could not be parsed without.
            String on = sheet.matches("C1_Sales|План") ? sheet : "'" + sheet.replace("'", "''") + "'";
            Cell cell = draft.workbook().createSheet("Answer").createRow(0).createCell(0);
            cell.setCellFormula("QUEUE.AGENTS(" + on + "!B2,1800,180)");
        }
        if (name.endsWith(".xlsm")) {
            ((XSSFWorkbook) draft.workbook()).setWorkbookType(XSSFWorkbookType.XLSM);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            draft.workbook().write(out);
        }
        return file;
    }
}
