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

            Each job is a command, whose `--help` prints the same, and [a route](../http.md#run-a-job-on-a-file). If a flag such as `--column`
            gives one name twice, the last value is used and the report says so. A route refuses that.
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
        String field = option.local() ? "Not taken" : "`" + option.name() + "`";
        return "| `%s` | %s | %s |\n"
                .formatted(flag.replace("|", "\\|"), field, option.help().replace("*", "\\*"));
    }
}
