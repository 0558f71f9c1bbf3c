package org.queuebook.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuebook.testing.BareSheetNames;
import org.queuebook.testing.StoredValues;
import org.queuebook.testing.ZipParts;
import org.queuebook.workbook.Marks;

/**
 * Files as each format version wrote them, which every later release must still fill. Never write them again: a new
 * version adds a folder. The figures are the published ones for 100 calls of 180 s in half an hour.
 */
class SavedFilesTest {
    private static final Path SAVED = Program.ROOT.resolve("server/src/test/resources/saved");
    private static final String WORKBOOK = "xl/workbook.xml";
    private static final String VERSION = "\"_Queuebook_format\" hidden=\"1\">";

    @TempDir
    Path folder;

    static IntStream formats() {
        return IntStream.rangeClosed(1, Marks.VERSION);
    }

    static Stream<Arguments> formulas() {
        return Stream.concat(
                formats()
                        .boxed()
                        .flatMap(format ->
                                Stream.of("service", "named", "native").map(kind -> Arguments.of(format, kind))),
                Stream.of(Arguments.of(2, "lambda")));
    }

    /** Raising the version without saving its files fails here. */
    static List<Path> workbooks() throws IOException {
        List<Path> all = new ArrayList<>();
        for (int format = 1; format <= Marks.VERSION; format++) {
            try (Stream<Path> files = Files.list(SAVED.resolve("format-" + format))) {
                files.filter(file -> file.toString().endsWith(".xlsx") && !file.endsWith("stale.xlsx"))
                        .sorted()
                        .forEach(all::add);
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("workbooks")
    void everyFormulaStillGivesItsStoredValue(Path file) {
        Map<String, Object> filled = StoredValues.of(run("fill", file, "--recalculate"));

        assertThat(StoredValues.differences(StoredValues.of(file), filled)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aTemplateFollowsItsInputs(int format, String kind) {
        Path filled = run("fill", saved(format, "template-" + kind), "--cell", "calls=100", "--cell", "aht=3m");

        assertThat(StoredValues.of(filled))
                .containsEntry(
                        "Summary!A3",
                        "100 calls of 180 seconds need 14 agents, who answer 88.8% of them within 20 seconds.")
                .containsEntry("Summary!A4", "OK. Every result is computed.")
                .containsEntry("Agents!D9", 14.0);
    }

    @Test
    void aCapacityPlanOfTheFirstReleaseKeepsItsNumbers() {
        Path plan = saved(1, "capacity-plan-service");
        Map<String, Object> filled = StoredValues.of(run("fill", plan, "--recalculate"));

        assertThat(StoredValues.differences(StoredValues.of(plan), filled)).isEmpty();
        // That release divided December's 8,165 agent-hours by an average month's paid hours.
        assertThat((Double) StoredValues.of(run("fill", plan, "--cell", "shrinkage=20%"))
                        .get("Months!G17"))
                .isCloseTo(8165 / 0.8 / (40 * 52 / 12.0), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aTemplateOfValuesStaysAsItIs(int format) {
        Path template = saved(format, "template-values");

        assertThat(StoredValues.of(run("fill", template))).isEqualTo(StoredValues.of(template));
    }

    @ParameterizedTest
    @CsvSource({"1,service", "1,named", "2,service", "2,named", "2,lambda"})
    void aFrozenTemplateSaysWhenAnInputHasChanged(int format, String kind) {
        Path frozen = run("fill", saved(format, "template-" + kind), "--formulas", "values");

        assertThat(StoredValues.of(frozen).get("Summary!A4")).asString().startsWith("OK.");
        assertThat(StoredValues.of(run("fill", frozen, "--cell", "aht=300")).get("Summary!A4"))
                .asString()
                .contains("out of date");
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aStaffedWorkbookFollowsItsCalls(int format, String kind) {
        Map<String, Object> filled = StoredValues.of(run("fill", saved(format, "staffed-" + kind), "--cell", "B2=100"));

        assertThat(filled).containsEntry("Synthetic!D2", 14.0);
        assertThat((Double) filled.get("Synthetic!F2")).isCloseTo(0.888, within(5e-4));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void staffUpdatesItsColumnsAndAddsNone(int format) {
        Path staffed = saved(format, "staffed-values");
        Map<String, Object> again = StoredValues.of(run("staff", run("fill", staffed, "--cell", "B2=100")));

        assertThat(again)
                .containsEntry("Synthetic!D2", 14.0)
                .containsOnlyKeys(StoredValues.of(staffed).keySet());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aModelUpdatesItsColumnsAndAddsNone(int format) {
        Path table = saved(format, "model-values");
        Map<String, Object> again =
                StoredValues.of(run("fill", table, "--model", "mm1", "--get", "Wq", "--set", "service_rate=3"));

        assertThat(again).containsOnlyKeys(StoredValues.of(table).keySet());
        assertThat((Double) again.get("Synthetic!C3")).isCloseTo(2 / 3.0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | carry-over-values  | --carry-over
            1 | grid-values        | --aht 180
            2 | carry-over-values  | --carry-over
            2 | carry-over-service | --carry-over --formulas service
            2 | grid-values        | --aht 180
            2 | across-values      | --target 80%
            2 | totals-values      | --totals --fractional --record-goals
            2 | deadline-values    | --deadline 1h
            2 | groups-values      | --skills GROUPS
            """)
    void staffFindsWhatItWroteAndAddsNothing(int format, String name, String options) {
        String groups = Program.ROOT.resolve("examples/groups.csv").toString();
        Path file = saved(format, name);
        Path again = run(
                "staff",
                file,
                Stream.of(options.split(" "))
                        .map(word -> word.replace("GROUPS", groups))
                        .toArray(String[]::new));

        assertThat(StoredValues.of(again))
                .containsOnlyKeys(StoredValues.of(file).keySet());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void staffFindsItsSheetInATextFile(int format) {
        Path file = SAVED.resolve("format-" + format).resolve("grid-values.csv");

        assertThat(run("staff", file, "--aht", "180")).content().containsOnlyOnce("[Queuebook staff: Staffing]");
    }

    @ParameterizedTest
    @CsvSource({"forecast,staff,Required agents", "intervals,forecast,High"})
    void theNextJobReadsTheWorkbookOfTheLast(String name, String job, String header) {
        assertThat(StoredValues.of(run(job, saved(2, name)))).containsValue(header);
    }

    @Test
    void aValueThatWasLeftOutOfDateIsRemembered() {
        Program.Result ran = Program.run("fill", saved(2, "stale"), "--check");

        assertThat(ran.err()).contains("Synthetic!B1", "an earlier run left out of date");
    }

    /** Format 1 wrote the sheet C1_Synthetic without quotes, which Excel must repair. */
    @Test
    void aFileOfFormat1BecomesOneOfFormat2WithItsQuotes() {
        Path old = saved(1, "staffed-bare-name");
        Path again = run("staff", old);

        assertThat(BareSheetNames.in(old)).isNotEmpty();
        assertThat(BareSheetNames.in(again)).isEmpty();
        assertThat(ZipParts.text(again, WORKBOOK)).contains(VERSION + Marks.VERSION + "<");
    }

    @Test
    void aFileOfALaterFormatIsNotChangedAndIsReadWithAWarning() throws IOException {
        Path saved = saved(2, "staffed-values");
        Map<String, byte[]> parts = new HashMap<>(ZipParts.read(saved));
        parts.put(
                WORKBOOK,
                ZipParts.text(saved, WORKBOOK)
                        .replace(VERSION + 2, VERSION + 99)
                        .getBytes(UTF_8));
        Path later = Files.write(folder.resolve("later.xlsx"), ZipParts.pack(parts));
        Program.Result changed = Program.run("staff", later);

        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.err()).contains("format 99", "use a newer release");
        assertThat(folder.toFile().list()).containsExactly("later.xlsx");
        assertThat(Program.run("staff", later, "-o", "-").err()).contains("may be misread", "format 99");
    }

    private static Path saved(int format, String name) {
        return SAVED.resolve("format-" + format).resolve(name + ".xlsx");
    }

    private Path run(String command, Path file, String... options) {
        Path result = folder.resolve(command + "-" + file.getFileName());
        Program.succeed(command, file, "-o", result, options);
        return result;
    }
}
