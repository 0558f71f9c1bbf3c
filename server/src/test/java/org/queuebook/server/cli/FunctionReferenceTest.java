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

            This page describes [every function](#the-functions-by-subject). If you do not know which one you need, start
            with [Which function?](which-function.md). To read one function's help in the command window, type its name
            after `queuebook functions`, as in `queuebook functions staffing`.

            You can use each function with the command `calc`, as the examples below do. You can also use it
            [in a formula](formulas.md), [on every row of a table](fill-model.md) or [over HTTP](../http.md).

            ## How to read an entry

            A function's **parameters** are its inputs. In the formula that each entry shows, a parameter in square
            brackets is optional. Its **measures** are the figures that it can return. You choose them with `--get`, as in
            `--get agents,asa`, and one call may ask for up to 100,000.

            Some measures need a number after a colon. For example, `wait_cdf:0.5` is the chance of waiting 0.5 time units
            or less. If that number is a whole number, you can ask for a series: `pmf:0..20` gives 21 values.

            If a measure has no answer, like the mean wait of an overloaded queue, you get the reason in its place, and the
            other measures are still computed. No result is ever infinite or "not a number" (NaN).

            | Term | Meaning |
            |---|---|
            | Server | Whatever serves one customer at a time, such as an agent, a line or a bed |
            | Load, in erlangs | The number of servers that the work would keep busy. 100 calls of 3 minutes in half an hour are 10 erlangs |
            | Poisson arrivals | Arrivals that come at random, independently of each other |
            | Exponential times | Durations of which many are short and a few are long. Their standard deviation equals their mean |
            | Long run, steady state | The averages that a system settles at if its conditions stay the same |
            | Law | A probability distribution, such as gamma or lognormal |

            ## How to write the inputs

            | Input | How to write it |
            |---|---|
            | The name of a function, a parameter or a measure | In capitals or not, as you like |
            | A number | `0.5` or `0,5`. If a comma could separate thousands, as in `1,250`, the number is refused |
            | A duration in seconds | `180`, `3m`, `4.5 min`, `3m 5s`, `2h` or `0:03:00`. `3:05` is read as minutes and seconds |
            | A share | `0.8`, `80%` or `80`. A number above 1 is read as a percentage |
            | A probability | `0.8` or `80%` |
            | Rates, and times in "time units" | Use any unit of time, but the same one throughout a call. If arrivals are per hour, waits come out in hours |
            | A list | `1;2;3`. In a formula, give a range |
            | A matrix | `0;1\\|2;0`, with a bar between the rows. In a formula, give a range |

            In a command, put double quotes around an input that has a space, a comma, a semicolon or a bar, as in
            `"rates=1;2;3"`. PowerShell needs [extra quotes](windows.md#use-powershell) for a bar.

            Some plain numbers are nearly always a mistake in the unit. For example, `interval=30` would mean 30 seconds.
            Such a number is refused until you add its unit, as in `interval=30m` or `interval=30s`. This applies to:

            - an `interval` of 60 or less;
            - an `aht` below 30, if you type it rather than take it from a cell;
            - any other duration below 1;
            - a goal of `1` for blocking or abandonment, which could mean 1% or 100%;
            - a `forecast_cv` between 1 and 2.

            ## The functions by subject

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
