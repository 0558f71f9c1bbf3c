package org.queuebook.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.failure.QueuebookException;
import org.queuebook.testing.Draft;
import org.queuebook.testing.SavedSheet;
import org.queuebook.testing.Trials;
import org.queuebook.testing.ZipParts;

/** Tables of values and of results. The published figure is that 100 calls of 180 s in half an hour need 14 agents. */
class WhatIfTest {
    private static final JobOptions CHECK = JobOptions.defaults().withCheckOnly(true);

    @TempDir
    Path folder;

    private Path sites;
    private Path results;

    @BeforeEach
    void makeFolder() throws IOException {
        sites = Files.createDirectory(folder.resolve("sites"));
        results = folder.resolve("results.csv");
    }

    /** No calls yet, so no agents and no cost. */
    private static SavedSheet plan() {
        return new SavedSheet()
                .down("A1", "Calls", "AHT (s)")
                .down("B1", 0, 180)
                .name("Calls", "Data!$B$1")
                .name("Aht", "Data!$B$2")
                .name("Wage", "20")
                .name("Cost", "Data!$C$1*Wage")
                .formula("C1", "QUEUE.AGENTS(Calls,1800,Aht)", 0)
                .formula("C2", "Calls*Aht+1", 1);
    }

    private Path site(String name, SavedSheet sheet) throws IOException {
        Files.createDirectories(sites.resolve(name).getParent());
        return Files.move(sheet.saveIn(folder), sites.resolve(name));
    }

    private FormulaJob job(String values, String get) throws IOException {
        return FormulaJob.create()
                .withValues(Files.writeString(folder.resolve("values.csv"), values))
                .withGet(get)
                .withResults(results);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Scenario,Calls\n1,100\nTotal,100\n", "Calls\n100\nGrand total\n"})
    void aRowOfTotalsIsNoScenario(String values) throws IOException {
        Report report = job(values, "Cost").run(site("plan.xlsx", plan()));

        assertThat(results).hasContent("Scenario,Calls,Cost,Note\n1,100,280,");
        assertThat(report.warnings()).anyMatch(text -> text.startsWith("Row 3 of values.csv is a row of totals"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 000", "1\u00A0000", "1'000"})
    void thousandsMayBeGroupedWithoutADecimalSign(String wage) throws IOException {
        job("Calls,Wage\n100," + wage + "\n", "Cost").run(site("plan.xlsx", plan()));

        assertThat(results).hasContent("Scenario,Calls,Wage,Cost,Note\n1,100,1000,14000,");
    }

    @Test
    void aScenarioOrAWorkbookMayHaveTotalInItsName() throws IOException {
        Path plan = site("Total.xlsx", plan());

        job("Scenario,Calls\nTotal outage,100\n", "Cost").run(plan);
        assertThat(results).hasContent("Scenario,Calls,Cost,Note\nTotal outage,100,280,");
        job("File,Calls\nTotal,100\nGrand total,100\n", "Cost").run(plan);
        assertThat(results).hasContent("File,Calls,Cost,Note\nTotal.xlsx,100,280,");
    }

    @Test
    void eachScenarioStartsFromTheWorkbookAsItWasSaved() throws IOException {
        Path plan = site("plan.xlsx", plan());
        Report report = job("Calls,Aht,Wage\n100,,\n,4m,30\n100,*=1,+=10%\n", "Cost,Data!C1:C2")
                .run(plan);
        assertThat(results).hasContent("""
                Scenario,Calls,Aht,Wage,Cost,Data!C1:C2[1],Data!C1:C2[2],Note
                1,100,180,20,280,14,18001,
                2,0,240,30,0,0,1,
                3,100,180,22,308,14,18001,""");
        assertThat(report.exitStatus()).isZero();
        assertThat(sites.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void aFaultyScenarioFailsAloneAndAFaultyHeaderRefusesAll() throws IOException {
        Path plan = site("plan.xlsx", plan());
        Report report =
                job("Case,Calls\nodd,+=x\nnegative,-5\nsound,100\n", "C1").run(plan);
        assertThat(Files.readAllLines(results))
                .satisfiesExactly(
                        header -> assertThat(header).isEqualTo("Case,Calls,C1,Note"),
                        odd -> assertThat(odd).contains("odd,", ",,", "needs a number"),
                        negative -> assertThat(negative).contains("negative,-5,#NUM!", "calls must be 0 or more"),
                        sound -> assertThat(sound).isEqualTo("sound,100,14,"));
        assertThat(report.exitStatus()).isEqualTo(1);
        assertThatThrownBy(() -> job("Cals,Aht\n,200\n", "C1").run(plan)).hasMessageContaining("did you mean 'Calls'");
    }

    @Test
    void scenariosAreSavedOnlyInAFolder() throws IOException {
        Path plan = site("plan.xlsx", plan().spill("E1", "_xlfn.SEQUENCE(Calls/50+1)", 1));
        FormulaJob job = job("Scenario,Calls,E3\n../up,100,\n../up,50,7\n", "C1");
        job.run(plan, JobOptions.defaults().withOutput(Output.folder(folder.resolve("out"))));
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("plan.___up.filled.xlsx", "plan.___up 2.filled.xlsx");
        assertThat(Trials.cells(folder.resolve("out/plan.___up.filled.xlsx"))).containsEntry("E3", "3");
        assertThat(Trials.cells(folder.resolve("out/plan.___up 2.filled.xlsx")))
                .containsEntry("E2", "2")
                .containsEntry("E3", "7");
        assertThatThrownBy(() -> job.run(plan, JobOptions.defaults().withOutput(Output.inPlace())))
                .hasMessageContaining("name a folder");
    }

    @Test
    void eachRowSetsItsFileAndWhatDoesNotMatchIsReported() throws IOException {
        site("North.xlsx", plan());
        site("east.xlsx", plan());
        Files.writeString(sites.resolve("broken.xlsx"), "PK\u0003\u0004");
        BatchReport batch = job("File;Calls;Aht\nnorth;100;3,0 min\nwest.xlsx;1.000;\nbroken;1;\n", "C1")
                .runAll(List.of(sites), JobOptions.defaults());
        assertThat(Files.readAllLines(results))
                .satisfiesExactlyInAnyOrder(
                        header -> assertThat(header).isEqualTo("File,Calls,Aht,C1,Note"),
                        north -> assertThat(north).isEqualTo("North.xlsx,100,180,14,"),
                        broken -> assertThat(broken)
                                .startsWith("broken.xlsx,1,,,")
                                .contains("damaged"),
                        east -> assertThat(east)
                                .startsWith("east.xlsx,0,180,0,")
                                .contains("has no row for this file"),
                        west -> assertThat(west).startsWith("west.xlsx,1000,,,").contains("no file among those given"));
        assertThat(Trials.cells(sites.resolve("North.filled.xlsx"))).containsEntry("B1", "100");
        assertThat(batch.closing().orElseThrow().failures()).hasSize(1);
        assertThat(batch.exitStatus()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            File,Calls|north,1|NORTH.xlsx,2 ~ could mean
            File,Calls|a/north,1|a/north.xlsx,2 ~ rows 2 and 3 both name
            File,Calls,calls|north,1,2      ~ two columns are headed
            File,Calls|north,1,2            ~ C2 has no header
            File;Calls|a/north;1.250        ~ could separate thousands or decimals
            File,Calls                      ~ no values
            Calls|1                         ~ no File column
            """)
    void aTableThatCouldBeMisreadIsRefusedBeforeAnyFileIsWritten(String lines, String words) throws IOException {
        site("a/north.xlsx", plan());
        site("b/north.xlsx", plan());
        FormulaJob job = job(lines.replace('|', '\n'), "C1");
        assertThatThrownBy(
                        () -> job.runAll(List.of(sites), JobOptions.defaults().withRecursive(true)))
                .hasMessageContaining(words);
        assertThat(sites.resolve("a").toFile().list()).hasSize(1);
    }

    @Test
    void aWorkbookOfValuesKeepsTheMeaningOfItsFormats() throws IOException {
        Draft values = Draft.xlsx()
                .set("A1", "Cases for March")
                .set("A3", "Aht", "A5", "A6")
                .set("A4", 1 / 480.0, 0.85, 46_447);
        values.format("A4", "mm:ss").format("B4", "0%").format("C4", "d mmm");
        Draft plan = Draft.xlsx()
                .set("A1", "AHT (min)", 1)
                .name("Aht", "Plan!$B$1")
                .set("A5", 80, "%")
                .set("A6", 1)
                .format("A6", "dd/mm/yy");
        FormulaJob.create()
                .withValues(values.saveIn(folder))
                .withGet("Aht")
                .withResults(results)
                .run(plan.saveIn(sites));
        assertThat(results).hasContent("Scenario,A5,A6,Aht,Note\n1,85,2027-03-01,3,");
    }

    @Test
    void aFolderIsSummedUnchangedAndItsOwnResultsAreNoInput() throws IOException {
        site("north.xlsx", plan().down("B1", 100).formula("C2", "Calls*2", null));
        Path summary = sites.resolve("summary.xlsx");
        FormulaJob job = FormulaJob.create().withGet("C1,C2,A1").withResults(summary);
        job.runAll(List.of(sites), CHECK);
        assertThat(job.runAll(List.of(sites), CHECK).exitStatus()).isZero();
        assertThat(sites.toFile().list()).containsExactlyInAnyOrder("north.xlsx", "summary.xlsx");
        assertThat(Trials.cells(summary))
                .containsEntry("B2", "14")
                .containsEntry("C2", "200")
                .containsEntry("D2", "Calls")
                .doesNotContainKey("A3");
        assertThat(ZipParts.read(summary).keySet())
                .filteredOn(part -> part.startsWith("xl/charts/chart"))
                .hasSize(2);
        assertThatThrownBy(() -> job.withResults(sites.resolve("north.xlsx")).runAll(List.of(sites), CHECK))
                .isInstanceOf(QueuebookException.class);
    }

    @Test
    void aValueInDoubtStandsOnlyInTheNote() throws IOException {
        SavedSheet sheet = plan().formula("D1", "MyMacro(Calls)", 5)
                .formula("D2", "D1+1", 6)
                .formula("D3", "Calls+1", 9);
        Report report = job("Calls\n100\n", "D2,D3,C1").run(site("plan.xlsx", sheet));
        assertThat(Files.readAllLines(results).get(1))
                .startsWith("1,100,,,14,")
                .contains("D2 is out of date (it shows 6)", "D3 may be out of date, or is unconfirmed");
        assertThat(report.exitStatus()).isEqualTo(1);
    }

    @Test
    void plainResultsDoNotFollowAChange() throws IOException {
        Draft draft = Draft.xlsx().set("A1", "Calls").set("A2", 100);
        StaffJob staff = StaffJob.create().with("aht", "180").with("interval", "30m");
        Path frozen = staff.run(draft.saveIn(sites)).output().orElseThrow();
        Path summed = staff.run(Draft.xlsx()
                        .set("A1", "Calls")
                        .set("A2", 100)
                        .set("Total!A1", "=SUM(Plan!B:B)")
                        .saveIn(sites))
                .output()
                .orElseThrow();
        job("A2\n200\n", "B2").run(frozen);
        assertThat(Files.readAllLines(results).get(1)).startsWith("1,200,,").contains("it shows 14");
        job("A2\n200\n", "Total!A1").run(summed);
        assertThat(Files.readAllLines(results).get(1)).startsWith("1,200,,").contains("is out of date (it shows 14)");
    }
}
