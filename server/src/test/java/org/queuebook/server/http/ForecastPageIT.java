package org.queuebook.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.queuebook.server.Program;
import org.queuebook.server.http.exchange.Limits;
import org.queuebook.testing.Encrypted;

/** Staffing a forecast on the page. */
class ForecastPageIT extends PageTrial {
    private static final String RESULT = "#job-result";

    @TempDir
    private Path folder;

    @BeforeEach
    void openTheView() {
        open("");
    }

    private static void choose(Path file) {
        browser.one("#file").sendKeys(file.toString());
    }

    @Test
    void theExampleComesBackAsTheCommandLineStaffsIt() throws IOException {
        assertUsable("start");
        browser.press("Try the example");
        browser.awaitText(RESULT, "Peak agents");
        browser.await("two charts", () -> browser.all(RESULT + " canvas").size() == 2);
        assertUsable("staffed");
        browser.type("Service level goal", "90%");

        Path expected = folder.resolve("expected.xlsx");
        Program.run("staff", Program.ROOT.resolve("examples/forecast.xlsx"), "--target", "90%", "-o", expected);
        assertThat(SampleUploads.column(download("Example forecast.staffed.xlsx"), "Required agents"))
                .hasSizeGreaterThan(100)
                .isEqualTo(SampleUploads.column(Files.readAllBytes(expected), "Required agents"));
    }

    @Test
    void whatWasFoundCanBeCorrectedAndEachRefusalStandsBesideItsField() throws IOException {
        drop(Files.write(
                folder.resolve("<img src=x>.xlsx"),
                SampleUploads.workbook(List.of(
                        List.of("Time", "Calls", "<b>Mine</b>"),
                        List.of("08:00", 500, 100),
                        List.of("08:30", 500, "<i>none</i>"),
                        List.of("09:00", 500, 0)))));
        browser.awaitText(RESULT, "marked field");
        assertThat(browser.messageBeside("Handle time")).isNotEmpty().doesNotContain("--");
        assertThat(browser.one("#download").isEnabled()).isFalse();

        browser.type("Handle time", "3 min");
        browser.awaitText(RESULT, "of 30 min");
        assertThat(browser.field("Calls").getText()).contains("B: Calls (found)", "C: <b>Mine</b>");
        browser.choose("Calls", "C");
        browser.awaitText(RESULT, "<i>none</i>");
        assertThat(browser.one("#job-status").getText()).contains("1 row could not be computed");
        assertThat(browser.one("#file-name").getText()).isEqualTo("<img src=x>.xlsx");
        assertThat(SampleUploads.column(download("_img src=x_.staffed.xlsx"), "Required agents"))
                .containsExactly(14.0, 0.0);
    }

    @Test
    void aQuestionAboutATotalIsAnsweredInAMenuAndAWebPageComesBackAsAWorkbook() throws IOException {
        String rows = "Time,Offered,Handled,Handle time|8:00,3,3,812|8:30,3,3,655|9:00,3,3,901";
        String page = "<table><tr><td>" + rows.replace(",", "<td>").replace("|", "<tr><td>");
        drop(Files.writeString(folder.resolve("report.xls"), page));
        browser.awaitText(RESULT, "marked field");

        browser.choose("Handle time in", "total");

        assertThat(SampleUploads.column(download("report.staffed.xlsx"), "Required agents"))
                .containsExactly(2.0, 2.0, 2.0);
    }

    @Test
    void allSheetsAreStaffedAtOnce() throws IOException {
        browser.press("Try the example");
        browser.awaitText(RESULT, "Peak agents");
        browser.run("document.querySelectorAll('details').forEach(fold => fold.open = true)");

        browser.field("All sheets").click();

        browser.await("no charts", () -> browser.all(RESULT + " canvas").isEmpty());
        assertThat(SampleUploads.column(download("Example forecast.staffed.xlsx"), "Required agents"))
                .hasSizeGreaterThan(100);
        assertThat(browser.one(RESULT).getText()).containsIgnoringCase("peak agents");
    }

    @Test
    void pastedRowsAreStaffedAndCarryOverIsComparedWithPlainErlang() {
        browser.field("Or paste rows").click();
        browser.run("document.execCommand('insertText', false, arguments[0])", SampleUploads.CSV.replace(',', '\t'));
        browser.press("Staff these rows");
        browser.awaitText(RESULT, "08:00 100 14 88.8%");

        browser.field("Carry the queue over").click();
        browser.awaitText(RESULT, "Plain Erlang plan 14 14");
        assertThat(browser.one(RESULT).getText()).contains("This plan", "Backlog");
    }

    @Test
    void aWorkbookWithOurFormulasComesBackFilled() throws IOException {
        choose(Files.write(folder.resolve("plan.xlsx"), SampleUploads.withFormulas()));
        browser.awaitText(RESULT, "computed");
        browser.type("Change inputs first", "Nowhere=1");
        browser.awaitText(RESULT, "marked field");
        assertThat(browser.messageBeside("Change inputs first")).contains("Nowhere");
        browser.type("Change inputs first", "A2=60%");
        assertThat(SampleUploads.column(download("plan.filled.xlsx"), "Doubled"))
                .containsExactly(24.0);
    }

    @Test
    void anEncryptedWorkbookAsksForItsPassword() throws IOException, GeneralSecurityException {
        choose(Files.write(folder.resolve("secret.xlsx"), Encrypted.of(SampleUploads.withFormulas(), "open up")));
        browser.awaitText(RESULT, "marked field");
        browser.type("Password", "open up" + Keys.ENTER);
        browser.awaitText(RESULT, "computed");
    }

    @Test
    void aWrongOrOversizedFileGetsItsCause() throws IOException {
        choose(Files.writeString(folder.resolve("broken.xlsx"), "PK\3\4 and no more"));
        browser.await("the cause", () -> browser.one("#job-problem").isDisplayed());
        assertThat(browser.one("#job-problem").getText()).containsAnyOf("damaged", "cut off", "truncated");

        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(120L * Limits.MEGABYTE);
        }
        choose(huge);
        browser.awaitText("#source-problem", "is 120 MB, and this page takes up to 100 MB");
    }

    @Test
    void aLongForecastIsShownADayAtATimeAndLongWorkCanBeStopped() throws IOException {
        choose(Files.writeString(folder.resolve("long.csv"), SampleUploads.longCsv(30_000)));
        browser.awaitText(RESULT, "30,000");
        assertThat(browser.all(RESULT + " .data tbody tr")).hasSize(50);
        browser.one("[aria-label='Next day']").click();
        browser.awaitText(RESULT, "Rows of 2025-01-02");

        browser.field("Carry the queue over").click();
        browser.await("progress", () -> browser.one("#job-progress").isDisplayed());
        browser.press("Stop");
        browser.awaitText("#job-status", "Stopped");
        assertThat(browser.one("#download").isEnabled()).isFalse();
    }

    @Test
    void groupsThatShareQueuesComeFromASecondFile() {
        Path queues = Program.ROOT.resolve("examples/queues.csv");
        Path groups = Program.ROOT.resolve("examples/groups.csv");
        Path expected = folder.resolve("expected.csv");
        Program.succeed("staff", queues, "--skills", groups, "--record-goals", "-o", expected);
        choose(queues);
        browser.awaitText(RESULT, "Peak agents");
        browser.run("document.querySelectorAll('#job-form details').forEach(each => each.open = true)");
        browser.field("Groups that share queues").sendKeys(groups.toString());
        browser.await("the plan of the groups", () -> textOfResult().contains("groups that share the queues"));
        assertUsable("skills");

        assertThat(expected).hasBinaryContent(download("queues.staffed.csv"));
    }

    @Test
    void workWithADeadlineHasNoGoalForTheServiceLevel() {
        choose(Program.ROOT.resolve("examples/email.csv"));
        browser.awaitText(RESULT, "Goal");
        browser.run("document.querySelectorAll('#job-form details').forEach(each => each.open = true)");
        browser.type("Deadline", "4 h");
        browser.await("the plan to a deadline", () -> textOfResult().contains("work that can wait"));
        browser.awaitText(RESULT, "Required agents");
        assertUsable("deadline");

        assertThat(textOfResult()).doesNotContain("Goal");
    }

    private static String textOfResult() {
        return browser.one(RESULT).getDomProperty("textContent");
    }
}
