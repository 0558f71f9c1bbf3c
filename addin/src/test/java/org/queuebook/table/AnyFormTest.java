package org.queuebook.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.fill.JobOptions;
import org.queuebook.fill.Output;
import org.queuebook.fill.ReadingOptions;
import org.queuebook.fill.Report;
import org.queuebook.fill.StaffJob;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.testing.RawXlsx;
import org.queuebook.testing.ZipParts;

/** However one forecast is written it gets the same agents, and however it is damaged we answer or refuse. */
class AnyFormTest {
    private static final double[] AGENTS = IntStream.range(0, ForecastForms.CALLS.length)
            .mapToDouble(i -> textbookAgents(ForecastForms.CALLS[i], ForecastForms.SECONDS[i]))
            .toArray();

    @Property(tries = 200, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyFormOfTextGivesTheSameAgents(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ForecastForms forms = new ForecastForms(random, false);
        staffsRightly(forms, text(forms.rows, forms.decimalComma, random));
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyFormOfWorkbookGivesTheSameAgents(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ForecastForms forms = new ForecastForms(random, true);
        staffsRightly(forms, workbook(forms.rows, forms.date1904, random));
    }

    @Property(tries = 80, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyFormOfGridGivesTheSameAgents(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<Object>> grid = GridForms.rows(random);
        byte[] content = random.nextBoolean() ? text(grid, false, random) : workbook(grid, false, random);
        Path input = Files.write(Files.createTempFile("grid", ".xls"), content);
        try {
            Staffed staffed = staff(grid, input, JobOptions.defaults().withCheckOnly(true));
            assertThat(staffed.values(Figure.AGENTS)).as("%s", grid).containsExactly(AGENTS);
        } finally {
            Files.delete(input);
        }
    }

    @Property(tries = 400, seed = "7", shrinking = ShrinkingMode.OFF)
    void damagedTextGetsAResultOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ForecastForms forms = new ForecastForms(random, false);
        byte[] bytes = text(forms.rows, forms.decimalComma, random);
        for (int blows = 1 + random.nextInt(12); blows > 0 && bytes.length > 0; blows--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(16)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = Arrays.copyOfRange(bytes, at, bytes.length);
                case 2, 3 -> bytes[at] = (byte) random.nextInt();
                case 4, 5 -> System.arraycopy(bytes, at, bytes, at / 2, (bytes.length - at) / 2);
                default -> bytes[at] = (byte) "\",;\t\n\r:.-/%09e #".charAt(random.nextInt(16));
            }
        }
        Path file = Files.write(Files.createTempFile("damaged", ".csv"), bytes);
        try {
            Report report = StaffJob.create().run(file, JobOptions.defaults().withCheckOnly(true));
            assertThat(report.computed() + report.failed()).isPositive();
        } catch (QueuebookException refusal) {
            assertThat(refusal.getMessage())
                    .contains(file.getFileName().toString())
                    .doesNotContain("Exception");
        } finally {
            Files.delete(file);
        }
    }

    @Property(tries = 600, seed = "7", shrinking = ShrinkingMode.OFF)
    void totalsPartsAndUnitsGiveTheSameAgentsOrAQuestion(@ForAll long seed) throws IOException {
        TotalForms forms = new TotalForms(new Random(seed));
        Path file = Files.writeString(Files.createTempFile("report", ".csv"), forms.text());
        try {
            ReadingOptions options = ReadingOptions.detect();
            List<Staffed> heard = new ArrayList<>();
            // Each question is answered truly, and none may come twice.
            while (heard.isEmpty()) {
                try {
                    StaffJob.create()
                            .withReading(options)
                            .withListener(heard::add)
                            .run(file, JobOptions.defaults().withCheckOnly(true));
                } catch (QueuebookException question) {
                    assertThat(question.remedies())
                            .as("%s%n%s", question, forms.text())
                            .isNotEmpty();
                    Remedy remedy = question.remedies().get(0);
                    String answer = remedy.option().equals("unit") ? forms.answers.remove(remedy.subject()) : null;
                    assertThat(answer != null || remedy.option().equals("column"))
                            .as("%s%n%s", question, forms.text())
                            .isTrue();
                    options = answer != null
                            ? options.withUnit(remedy.subject(), answer)
                            : options.withColumn(
                                    remedy.subject(), remedy.example().replace(Remedy.LETTER, "none"));
                }
            }
            double[] agents = forms.day.stream()
                    .mapToDouble(interval -> textbookAgents(interval.offered(), interval.aht()))
                    .toArray();
            assertThat(heard.get(0).values(Figure.AGENTS)).as(forms.text()).containsExactly(agents);
        } finally {
            Files.delete(file);
        }
    }

    /** Staffs a file and then its own result, which must change nothing. */
    private static void staffsRightly(ForecastForms forms, byte[] content) throws IOException {
        // The name says nothing of the format, as with many exports.
        Path input = Files.write(Files.createTempFile("forecast", ".xls"), content);
        Path output = input.resolveSibling(input.getFileName() + ".out.xls");
        try {
            Staffed first = staff(forms.rows, input, JobOptions.defaults().withOutput(Output.file(output)));
            Staffed second = staff(forms.rows, output, JobOptions.defaults().withCheckOnly(true));
            int rows = forms.queues * AGENTS.length;
            double[] agents = IntStream.range(0, rows)
                    .mapToDouble(row -> AGENTS[forms.interval(row)])
                    .toArray();
            for (Staffed staffed : List.of(first, second)) {
                assertThat(staffed.values(Figure.AGENTS)).as("%s", forms.rows).containsExactly(agents);
                assertThat(staffed.input("shrinkage", 0)).isEqualTo(ForecastForms.SHRINKAGE_PERCENT / 100.0);
                assertThat(Forecasts.runLengths(staffed.forecast()))
                        .as("%s", forms.rows)
                        .hasSize(2 * forms.queues)
                        .containsOnly(6);
                assertThat(staffed.forecast().start(rows - 1))
                        .as("%s", forms.rows)
                        .contains(ForecastForms.start(11));
            }
        } finally {
            Files.delete(input);
            Files.deleteIfExists(output);
        }
    }

    private static Staffed staff(List<List<Object>> rows, Path file, JobOptions options) {
        List<Staffed> heard = new ArrayList<>();
        Report report = StaffJob.create().withListener(heard::add).run(file, options);
        assertThat(report.failures()).as("%s", rows).isEmpty();
        return heard.get(0);
    }

    private static byte[] text(List<List<Object>> rows, boolean decimalComma, Random random) {
        String separator = List.of(decimalComma ? ";" : ",", ";", "\t").get(random.nextInt(3));
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        boolean quotesAll = random.nextInt(4) == 0;
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(Object::toString)
                        .map(cell -> quotesAll || cell.contains(separator) || cell.contains("\n") || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(joining(separator)))
                .collect(joining(
                        lineEnd,
                        random.nextInt(5) == 0 ? "sep=" + separator + lineEnd : "",
                        random.nextBoolean() ? lineEnd : ""));
        String encoding =
                List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
        return ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(encoding));
    }

    private static byte[] workbook(List<List<Object>> rows, boolean date1904, Random random) throws IOException {
        try (Workbook book = date1904 || random.nextBoolean() ? new XSSFWorkbook() : new HSSFWorkbook()) {
            if (book instanceof XSSFWorkbook zipped) {
                zipped.getCTWorkbook().getWorkbookPr().setDate1904(date1904);
            }
            if (random.nextBoolean()) {
                book.createSheet("Read me").createRow(0).createCell(0).setCellValue("Calls and handle time");
            }
            Sheet sheet = book.createSheet("Plan");
            int top = random.nextInt(30);
            for (List<Object> cells : rows) {
                Row row = sheet.createRow(top++);
                row.setZeroHeight(random.nextInt(8) == 0);
                for (int column = 0; column < cells.size(); column++) {
                    Cell cell = row.createCell(column);
                    if (cells.get(column) instanceof ForecastForms.Formatted number) {
                        CellStyle style = book.createCellStyle();
                        style.setDataFormat(book.createDataFormat().getFormat(number.format()));
                        cell.setCellStyle(style);
                        cell.setCellValue(number.number());
                    } else if (!cells.get(column).equals("")) {
                        cell.setCellValue(cells.get(column).toString());
                    }
                }
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return book instanceof XSSFWorkbook ? respelled(out.toByteArray(), random) : out.toByteArray();
        }
    }

    /** The same workbook as other programs write it. Each row's cells start in column A and leave no gap. */
    private static byte[] respelled(byte[] workbook, Random random) {
        List<UnaryOperator<String>> habits = Stream.<UnaryOperator<String>>of(
                        xml -> xml.replaceAll("<c r=\"\\w+\"", "<c"),
                        xml -> xml.replaceAll("<dimension ref=\"[^\"]*\"", "<dimension ref=\"A1\""),
                        xml -> xml.replaceAll(
                                "<si><t>([^<&\\s])([^<]*)</t>",
                                "<si><r><t>$1</t></r><r><t xml:space=\"preserve\">$2</t></r>"),
                        xml -> xml.contains("<worksheet") ? RawXlsx.prefixed(xml) : xml,
                        RawXlsx::strict)
                .filter(habit -> random.nextBoolean())
                .toList();
        Map<String, byte[]> parts = ZipParts.read(workbook);
        habits.forEach(habit -> parts.replaceAll(
                (name, xml) -> habit.apply(new String(xml, UTF_8)).getBytes(UTF_8)));
        return ZipParts.pack(parts);
    }

    /** The fewest agents who answer 80% in 20 seconds, by the Erlang B recursion from one agent up. */
    private static int textbookAgents(int calls, int seconds) {
        double load = calls * seconds / 1800.0;
        double blocked = 1;
        for (int agents = 1; calls > 0; agents++) {
            blocked = load * blocked / (agents + load * blocked);
            double waiting = agents * blocked / (agents - load * (1 - blocked));
            if (agents > load && 1 - waiting * Math.exp(-(agents - load) * 20 / seconds) >= 0.8) {
                return agents;
            }
        }
        return 0;
    }
}
