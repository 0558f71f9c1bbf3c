package org.queuebook.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.catalog.simulation.Simulations;

/** The pages that must name everything of their kind. */
class GuidesTest {
    @Test
    void someQuestionLeadsToEveryFunction() throws IOException {
        assertThat(Files.readString(Program.ROOT.resolve("docs/manual/which-function.md")))
                .contains(Catalog.all().stream()
                        .map(each -> "`" + each.name() + "`")
                        .toList());
    }

    @Test
    void everySimulationIsListed() throws IOException {
        assertThat(Files.readString(Program.ROOT.resolve("docs/manual/simulate.md")))
                .contains(Simulations.all().stream()
                        .map(each -> "`" + each.name() + "`")
                        .toList());
    }
}
