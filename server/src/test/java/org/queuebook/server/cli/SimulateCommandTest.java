package org.queuebook.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.catalog.simulation.Simulation;
import org.queuebook.catalog.simulation.Simulations;
import org.queuebook.server.Program;
import org.queuebook.testing.OoxmlSchemas;
import org.queuebook.testing.ZipParts;

class SimulateCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsEverySimulationOnALineAndExplainsEach() {
        List<Simulation> all = Simulations.all();

        assertThat(Program.run("simulate").out().lines().map(line -> line.split(" ")[0]))
                .containsExactlyElementsOf(all.stream().map(Simulation::name).toList());
        assertThat(all)
                .allSatisfy(each -> assertThat(simulate(each.name()).out())
                        .contains(each.purpose(), "seed", "queuebook simulate " + each.name()));
    }

    @Test
    void seedFixesTheRowsWhereverTheyGo() throws IOException {
        String rows = simulate("poisson rates=2 time=10 seed=7").out();
        Path file = folder.resolve("arrivals.CSV");

        assertThat(rows)
                .startsWith("time,count,stream\n")
                .isNotEqualTo(simulate("poisson rates=2 time=10").out());
        assertThat(simulate("poisson rates=2 time=10 --seed 7 -o -").out()).isEqualTo(rows);
        assertThat(simulate("poisson rates=2 time=10 seed=7", "-o", file).out()).isEmpty();
        assertThat(Files.readString(file)).isEqualTo(rows);
    }

    @Test
    void severalPathsAreNumberedAndWhatDoesNotExistIsBlank() {
        assertThat(simulate("coalescent sample=1 --paths 2").out())
                .isEqualTo("path,time,lineages,first,second,ancestor\n1,0,1,,,\n2,0,1,,,\n");
    }

    @Test
    void estimatesStandBesideTheExactValues() {
        assertThat(simulate("poisson rates=2 time=10 --runs 50").out())
                .containsPattern("mean count +[\\d.]+ +[\\d.]+ to [\\d.]+ +20 +poisson mean");
        assertThat(simulate("poisson rates=2 time=10 --runs 50 -o -").out())
                .startsWith("quantity,estimate,low,high,exact,exact_from\n")
                .endsWith(",20,poisson variance\n");
        assertThat(simulate("queue arrival_rate=2 service_mean=1 --runs 5").err())
                .contains("no long run");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sir population=50 infection_rate=2 removal_rate=1 infected=5 --paths 3",
                "random_walk steps=5000",
                "spatial_poisson intensity=50",
                "boolean_discs intensity=20 radius=0.1",
                "hard_core intensity=0 radius=1"
            })
    void workbookIsValidRepeatableAndHoldsTheRowsAndAChart(String command) throws IOException {
        List<String> lines = simulate(command).out().lines().toList();
        Path file = folder.resolve("sample.xlsx");
        Path again = folder.resolve("again.xlsx");

        assertThat(simulate(command, "-o", file).status()).isZero();
        simulate(command, "-o", again);

        assertThat(OoxmlSchemas.problems(file)).isEmpty();
        assertThat(file).hasSameBinaryContentAs(again);
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            Sheet data = workbook.getSheet("Data");
            assertThat(data.getLastRowNum()).isEqualTo(lines.size() - 1);
            for (int row = 1; row < lines.size(); row++) {
                assertThat(data.getRow(row).getCell(1).getNumericCellValue())
                        .isEqualTo(Double.parseDouble(lines.get(row).split(",")[1]));
            }
            assertThat(workbook.getSheetAt(0).getDrawingPatriarch().getCharts()).hasSize(1);
            assertThat(workbook.getSheet("Chart data").getLastRowNum()).isLessThan(4100);
        }
    }

    @Test
    void workbookOfEstimatesIsValid() {
        Path file = folder.resolve("estimates.xlsx");
        simulate("hawkes rate=1 branching=0.5 decay=1 time=5 --runs 20", "-o", file);

        assertThat(OoxmlSchemas.problems(file)).isEmpty();
        assertThat(ZipParts.text(file, "xl/worksheets/sheet1.xml")).contains("mean count", "--runs 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            poison rates=1                                    # did you mean 'poisson'
            poisson rate=1 time=1                             # did you mean 'rates'
            poisson rates=1;-2 time=1                         # rates item 2 must be 0 or more
            poisson rates=1 time=1 rate_cv=1e200              # rate_cv is limited to 1000
            markov rates=0;1 time=1                           # rates must be square
            birth_death births=1 deaths=1                     # time is missing
            queue arrival_rate=1 service_mean=1 servers=3 capacity=2 # capacity counts those in service
            sir population=5 infection_rate=1 removal_rate=1 infected=6 # at most the population
            poisson rates=1 time=1 --runs 1                   # --runs must be 2 or more
            poisson rates=1 time=1 --runs 5 --paths 2         # use one of them
            --runs 5                                          # name the simulation
            poisson rates=1e12 time=1e9                       # limited to 1000000 rows
            spatial_poisson intensity=1e12                    # limited to 10000000 events
            poisson rates=1000 time=1000 --runs 1000          # take at most 199 runs
            hard_core intensity=1e6 radius=0.1                # is limited to 20000
            brownian time=1 sigma=1e200 --runs 5              # not a finite number
            """)
    void refusalSaysWhyAndWritesNothing(String command, String words) {
        Program.Result result = simulate(command, "-o", folder.resolve("out.csv"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void outputOfAnotherFormatIsRefused() {
        assertThat(simulate("poisson rates=1 time=1", "-o", folder.resolve("out.ods"))
                        .err())
                .contains("end -o with .csv or .xlsx");
    }

    private static Program.Result simulate(String command, Object... more) {
        return Program.run(Stream.concat(Stream.of(("simulate " + command).split(" ")), Stream.of(more))
                .toArray());
    }
}
