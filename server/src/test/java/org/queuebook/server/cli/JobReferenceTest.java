package org.queuebook.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.queuebook.job.Jobs;
import org.queuebook.job.option.Option;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;
import org.queuebook.server.Program;

/** Generates docs/manual/options.md from the declarations, and fails when the page in the repository differs. */
class JobReferenceTest {
    private static final Path PAGE = Program.ROOT.resolve("docs/manual/options.md");
    private static final String INTRODUCTION = """
            # The options of the jobs

            <!-- Generated from the declarations. To rewrite it: mvn test -Dupdate -->

            This page lists every option of every job. A command prints the same list if you add `--help`, as in
            `queuebook staff --help`.

            A word in capitals stands for a value that you supply: for `--aht DURATION`, you might type `--aht 4m`. Put
            double quotes around a value that contains a space, a comma, a semicolon or `*`, as in `--sheet "Week 12"`.
            [Queuebook on Windows](windows.md) has the rules for batch files and PowerShell.

            If you set the same thing twice, as in `--column calls=B --column calls=D`, the last value is used and the
            report says so.

            The column "Over HTTP" is for programmers. It gives the option's name in
            [the HTTP service](../http.md#run-a-job-on-a-file), which refuses a request that sets the same thing twice.
            """;

    @Test
    void pageIsUpToDate() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        for (JobDeclaration job : Jobs.ALL) {
            JobHelp help = job.help();
            page.append("\n## %s\n\n%s\n%s\n".formatted(job.name(), help.purpose(), help.details()));
            help.notes().forEach(note -> page.append(note).append('\n'));
            page.append("\n| Flag | Over HTTP | Meaning |\n|---|---|---|\n");
            job.options().forEach(option -> page.append(row(option)));
            page.append("\n```text\n");
            help.examples().forEach(example -> page.append("queuebook %s %s\n".formatted(job.name(), example)));
            page.append("```\n");
        }
        if (System.getProperty("update") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).as("rewrite it with mvn test -Dupdate").content().isEqualTo(page.toString());
    }

    private static String row(Option<?> option) {
        String flag = (String.join(", ", Flags.names(option)) + " " + option.argument()).strip();
        String field = option.local() ? "Not available" : "`" + option.name() + "`";
        return "| `%s` | %s | %s |\n"
                .formatted(flag.replace("|", "\\|"), field, option.help().replace("*", "\\*"));
    }
}
