package org.queuebook.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.Templates;

/** POI computes the values that a template stores, and {@code fill} must find the same with its own evaluator. */
class TemplateValuesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> kinds() {
        return Templates.all().stream()
                .flatMap(template -> template.kinds().stream()
                        .filter(kind -> kind != Formulas.VALUES)
                        .map(kind -> Arguments.of(template.name(), kind.word())));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyStoredValueIsConfirmed(String template, String kind) {
        assertConfirmed("template", template, "--formulas", kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"service", "native", "lambda"})
    void soAreThoseOfAPlanWithQueuesAndClasses(String kind) throws IOException {
        Path table = Files.writeString(folder.resolve("months.csv"), """
                Month,Queue,Calls
                2027-01,Sales,9000
                2027-02,Sales,12000
                2027-03,Sales,15000
                2027-01,Help,20000
                2027-02,Help,21000
                2027-03,Help,30000
                """);

        assertConfirmed(
                "template",
                "capacity-plan",
                "--from",
                table,
                "--formulas",
                kind,
                "--set",
                "training_months=1",
                "--set",
                "ramp_months=1");
    }

    private void assertConfirmed(Object... command) {
        Path file = folder.resolve("template.xlsx");
        Program.succeed(command, "-o", file);
        Program.succeed("fill", file, "--recalculate", "--check");
    }
}
