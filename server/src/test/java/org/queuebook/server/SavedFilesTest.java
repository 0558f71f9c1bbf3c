package org.queuebook.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.testing.StoredValues;

/**
 * Files as format version 1 wrote them, which every later release must still fill. Never write them again: a new
 * version adds a folder. The figures are the published ones for 100 calls of 180 s in half an hour.
 */
class SavedFilesTest {
    private static final Path FORMAT_1 = Program.ROOT.resolve("server/src/test/resources/saved/format-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"service", "named", "native"})
    void aTemplateFollowsItsInputs(String kind) {
        Path filled = run("fill", saved("template", kind), "--cell", "calls=100", "--cell", "aht=3m");

        assertThat(StoredValues.of(filled))
                .containsEntry(
                        "Summary!A3",
                        "100 calls of 180 seconds need 14 agents, who answer 88.8% of them within 20 seconds.")
                .containsEntry("Summary!A4", "OK. Every result is computed.")
                .containsEntry("Agents!D9", 14.0);
    }

    @Test
    void aCapacityPlanOfTheFirstReleaseKeepsItsNumbers() {
        Path plan = saved("capacity-plan", "service");
        Map<String, Object> filled = StoredValues.of(run("fill", plan, "--recalculate"));

        assertThat(StoredValues.differences(StoredValues.of(plan), filled)).isEmpty();
        // That release divided December's 8,165 agent-hours by an average month's paid hours.
        assertThat((Double) StoredValues.of(run("fill", plan, "--cell", "shrinkage=20%"))
                        .get("Months!G17"))
                .isCloseTo(8165 / 0.8 / (40 * 52 / 12.0), within(1e-9));
    }

    @Test
    void aTemplateOfValuesStaysAsItIs() {
        Path template = saved("template", "values");

        assertThat(StoredValues.of(run("fill", template))).isEqualTo(StoredValues.of(template));
    }

    @ParameterizedTest
    @ValueSource(strings = {"service", "named"})
    void aFrozenTemplateSaysWhenAnInputHasChanged(String kind) {
        Path frozen = run("fill", saved("template", kind), "--formulas", "values");

        assertThat(StoredValues.of(frozen).get("Summary!A4")).asString().startsWith("OK.");
        assertThat(StoredValues.of(run("fill", frozen, "--cell", "aht=300")).get("Summary!A4"))
                .asString()
                .contains("out of date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"service", "named", "native"})
    void aStaffedWorkbookFollowsItsCalls(String kind) {
        Map<String, Object> filled = StoredValues.of(run("fill", saved("staffed", kind), "--cell", "B2=100"));

        assertThat(filled).containsEntry("Synthetic!D2", 14.0);
        assertThat((Double) filled.get("Synthetic!F2")).isCloseTo(0.888, within(5e-4));
    }

    @Test
    void staffUpdatesItsColumnsAndAddsNone() {
        Path staffed = saved("staffed", "values");
        Map<String, Object> again = StoredValues.of(run("staff", run("fill", staffed, "--cell", "B2=100")));

        assertThat(again)
                .containsEntry("Synthetic!D2", 14.0)
                .containsOnlyKeys(StoredValues.of(staffed).keySet());
    }

    @Test
    void aModelUpdatesItsColumnsAndAddsNone() {
        Path table = saved("model", "values");
        Map<String, Object> again =
                StoredValues.of(run("fill", table, "--model", "mm1", "--get", "Wq", "--set", "service_rate=3"));

        assertThat(again).containsOnlyKeys(StoredValues.of(table).keySet());
        assertThat((Double) again.get("Synthetic!C3")).isCloseTo(2 / 3.0, within(1e-12));
    }

    private static Path saved(String job, String kind) {
        return FORMAT_1.resolve(job + "-" + kind + ".xlsx");
    }

    private Path run(String command, Path file, String... options) {
        Path result = folder.resolve(command + "-" + file.getFileName());
        Program.succeed(command, file, "-o", result, options);
        return result;
    }
}
