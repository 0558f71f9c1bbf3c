package org.queuebook.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.functions.Subject;
import org.queuebook.server.Program;

/** Generates docs/manual/functions.md from the declarations, and fails when the page in the repository differs. */
class FunctionReferenceTest {
    private static final Path PAGE = Program.ROOT.resolve("docs/manual/functions.md");

    private static final String INTRODUCTION = """
            # Function reference

            <!-- Generated from the declarations. To rewrite it: mvn test -Dupdate -->

            [Which function?](which-function.md) leads from a question to one of these. `queuebook functions NAME` prints
            the same help. Each works in `calc`, [in formulas](formulas.md), [over HTTP](../http.md) and
            [on a table](fill-model.md).

            | What | How to write it |
            |---|---|
            | Names | In any letter case |
            | A number | `0.5` or `0,5`. A comma that could separate thousands, as in `1,250`, is refused |
            | Seconds | `180`, `3m`, `4.5 min`, `3m 5s`, `2h`, `0:03:00`, or minutes and seconds as `3:05` |
            | A share | `0.8`, `80%` or `80`: above 1 is a percentage |
            | A probability | `0.8` or `80%` |
            | Rates and times | In any one time unit, the same throughout a call |
            | A list, a matrix | `1;2;3` and `0;1\\|2;0`, or a range in a formula |
            | Measures | Separated by commas. Some take a point (`wait_cdf:0.5`), and a whole point may be a run (`pmf:0..20`). One call may ask for 100,000 |

            Bare numbers that are nearly always in the wrong unit are refused, and accepted with their unit: an `interval`
            of 60 or less, any other duration below 1, a typed `aht` below 30, a goal of `1` for blocking or abandonment,
            and a `forecast_cv` between 1 and 2.

            A measure that does not exist fails alone, with its reason. No result is ever NaN or infinity.

            """;

    @Test
    void pageIsUpToDate() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION).append("| Subject | Functions |\n|---|---|\n");
        for (Subject subject : Subject.values()) {
            String links = subject.functions().stream()
                    .map(function -> "[`" + function.name() + "`](#" + function.name() + ")")
                    .collect(Collectors.joining(", "));
            page.append(row(subject.title(), links));
        }
        for (Subject subject : Subject.values()) {
            page.append("\n## ").append(subject.title()).append('\n');
            subject.functions().forEach(function -> describe(function, page));
        }
        if (System.getProperty("update") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).as("rewrite it with mvn test -Dupdate").content().isEqualTo(page.toString());
    }

    private static void describe(Declaration function, StringBuilder page) {
        FunctionText text = new FunctionText(function);
        page.append("\n### %s\n\n%s\n\n`%s`\n\n"
                .formatted(function.name(), function.help().purpose(), text.formula()));
        page.append("| Parameter | Unit | Default | Meaning |\n|---|---|---|---|\n");
        for (Parameter each : function.parameters()) {
            page.append(row(
                    "`" + each.name() + "`",
                    FunctionText.unitOf(each),
                    FunctionText.defaultOf(each),
                    each.description()));
        }
        page.append("\n| Measure | Unit | Meaning |\n|---|---|---|\n");
        for (Measure<?> each : function.measures()) {
            page.append(row("`" + each.signature() + "`", each.unit().label(), each.description()));
        }
        page.append("\n- **Assumptions.** ").append(function.help().assumptions());
        page.append("\n- **Method.** ").append(function.help().method());
        page.append("\n- **Limits.** ").append(function.help().limits());
        page.append("\n\n```text\n").append(text.exampleCommand()).append('\n');
        AnswerTable.lines(text.exampleAnswers(), "")
                .forEach(line -> page.append(line).append('\n'));
        page.append("```\n");
    }

    private static String row(String... cells) {
        StringBuilder row = new StringBuilder("|");
        for (String cell : cells) {
            row.append(' ').append(cell.replace("|", "\\|")).append(" |");
        }
        return row.append('\n').toString();
    }
}
