package org.queuebook.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.testing.Draft;
import org.queuebook.testing.Filled;

/** Our functions read a share above 1 as a percentage, which a cell that shows 160% does not mean. */
class MisreadSharesTest {
    private static final String MISREAD = "is 160%, but Plan!C1 took its target as 1.6%";

    @TempDir
    Path folder;

    private Path plan(double target, String format, String operand) throws IOException {
        return Draft.xlsx()
                .set("A1", "Target", target, "=QUEUE.AGENTS(100,1800,180," + operand + ")")
                .set("A2", "Uplift", 1, "=B1*B2")
                .format("B1", format)
                .name("Goal", "0.8")
                .computed()
                .saveIn(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            0.8 ~ 0%      ~ B1           ~ B1*=2    ~ Plan!B1
            0.8 ~ 0%      ~ B1           ~ B1=160%  ~ Plan!B1
            1.6 ~ 0%      ~ B1           ~ B2=3     ~ Plan!B1
            0.8 ~ General ~ B1           ~ B1+=0.8  ~ Plan!B1
            0.8 ~ General ~ B1           ~ B1:B2*=2 ~ Plan!B1
            0   ~ General ~ B1           ~ B1=160%  ~ Plan!B1
            0.8 ~ General ~ INDEX(B:B,1) ~ B1*=2    ~ Plan!B1
            0.8 ~ General ~ C2           ~ B2=2     ~ Plan!C2
            0.8 ~ 0%      ~ B1*B2        ~ B2=2     ~ A number in Plan!C1
            0.8 ~ 0%      ~ 160%         ~ B2=2     ~ A number in Plan!C1
            0.8 ~ 0%      ~ Goal         ~ Goal*=2  ~ Goal
            """)
    void warnsWhereItMeantOver100Percent(double old, String format, String operand, String setting, String source)
            throws IOException {
        assertThat(Filled.of(plan(old, format, operand), setting).warnings()).contains(source + " " + MISREAD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            0.8   ~ 0%      ~ B1     ~ B1*=1.1
            0.8   ~ 0%      ~ B1     ~ B1=90
            0.8   ~ 0%      ~ B1     ~ B2=160%
            1.6   ~ 0%      ~ B1     ~ B1/=2
            0.8   ~ General ~ B1     ~ B1=90
            0.8   ~ General ~ C2     ~ B1=90
            80    ~ General ~ B1     ~ B1=0.9
            80    ~ General ~ B1     ~ B1=90%
            80    ~ General ~ B1     ~ B1*=1.1
            0.015 ~ 0.0%    ~ B1*100 ~ B1*=2
            0.8   ~ 0%      ~ 1.6    ~ B1*=2
            """)
    void isSilentWhereItIsReadAsMeant(double old, String format, String operand, String setting) throws IOException {
        assertThat(Filled.of(plan(old, format, operand), setting).warnings()).doesNotContain("took its");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1=0.5%", "B1/=10"})
    void warnsOfAPercentageThatFallsTo1OrBelow(String setting) throws IOException {
        assertThat(Filled.of(plan(5, "General", "B1"), setting).warnings())
                .contains("Plan!B1 is now 0.5, so Plan!C1 took its target as 50%", "set it to 0.005");
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVICE", "LAMBDA", "NATIVE"})
    void warnsForEveryKindOfFormula(Formulas kind) throws IOException {
        Path converted = FormulaJob.create()
                .run(plan(0.8, "0%", "B1"), JobOptions.defaults().withFormulas(kind))
                .output()
                .orElseThrow();

        assertThat(Filled.of(converted, "B1*=2").warnings()).contains("Plan!B1 is 160%, but Plan!C1 took", "as 1.6%");
        assertThat(Filled.of(converted, "B1*=1.1").warnings()).doesNotContain("took its");
    }

    @Test
    void onlyTheScenarioThatGoesTooFarHasTheNote() throws IOException {
        Path results = folder.resolve("results.csv");
        FormulaJob.create()
                .withValues(Files.writeString(folder.resolve("values.csv"), "Scenario,B1\nDouble,*=2\nUsual,80%\n"))
                .withGet("C1")
                .withResults(results)
                .run(plan(0.8, "0%", "B1"));

        assertThat(Files.readAllLines(results).get(1)).startsWith("Double,").contains(MISREAD);
        assertThat(Files.readAllLines(results).get(2)).isEqualTo("Usual,0.8,14,");
    }
}
