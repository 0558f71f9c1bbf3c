package org.queuebook.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.formula.ServiceCost;
import org.queuebook.testing.Draft;

/** The warning that service formulas would be slow to open. LibreOffice takes 5 ms for each request. */
class SlowWorkbooksTest {
    private static final String SLOW = "The service formulas make 7,000 requests, so opening or recalculating the"
            + " workbook will take about 40 seconds";

    @TempDir
    Path folder;

    private Path forecast(int rows) throws IOException {
        Draft draft = Draft.xlsx().set("A1", "Calls", "AHT");
        IntStream.range(0, rows).forEach(row -> draft.set("A" + (row + 2), 10, 180));
        return draft.saveIn(folder);
    }

    private static String check(Path file, String command) {
        Program.Result ran = Program.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(file, "--check"))
                .toArray());
        assertThat(ran.status()).as(ran.err()).isZero();
        return ran.err();
    }

    @ParameterizedTest
    @ValueSource(strings = {"staff --interval 30m", "fill --model agents --set interval=30m"})
    void onlyManyServiceFormulasAreWarnedOf(String command) throws IOException {
        assertThat(check(forecast(7000), command + " --formulas service")).contains(SLOW, "--formulas values or named");
        assertThat(check(forecast(100), command + " --formulas service"))
                .contains("Ctrl+Alt+F9")
                .doesNotContain("requests");
    }

    @Test
    void soIsAConversion() throws IOException {
        Path named = folder.resolve("named.xlsx");
        Program.Result ran = Program.run(
                "fill",
                forecast(7000),
                "--model",
                "agents",
                "--set",
                "interval=30m",
                "--formulas",
                "named",
                "-o",
                named);

        assertThat(ran.err()).doesNotContain("requests");
        assertThat(check(named, "fill --formulas service")).contains(SLOW);
    }

    @Test
    void aPlanForAWholeDayCountsForMore() {
        ServiceCost cost = new ServiceCost();
        IntStream.range(0, 600).forEach(day -> cost.add("_xlfn.WEBSERVICE(QueuebookUrl&\"/v1/day_plan?calls=1\")"));

        assertThat(cost.warning().orElseThrow().toString()).contains("600 requests", "about 4 minutes");
    }
}
