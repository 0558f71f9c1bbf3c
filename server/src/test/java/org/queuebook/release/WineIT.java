package org.queuebook.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.formula.Call;
import org.queuebook.packaging.PortableZip;
import org.queuebook.server.Program;

/** The portable zip for Windows, under Wine. The script {@code .ci/wine} installs what this needs, and runs it. */
@Timeout(600)
class WineIT {
    private static final String TOOLS = Objects.requireNonNullElse(System.getenv("QUEUEBOOK_WINDOWS_TOOLS"), "");
    private static final String FORECAST = "Calls,AHT (s),Interval (min)\n100,180,30\n";
    private static final String QUEUEBOOK = "wine cmd /c queuebook ";
    private static final String JAVA = "wine java ";
    private static final String JAR = JAVA + "-jar \"$(winepath -w \"$HOME_OF_ZIP/lib/queuebook.jar\")\" ";

    @TempDir
    static Path folder;

    private static Wine wine;
    private static Path home;

    private Path work;

    @BeforeAll
    static void unpack() throws IOException {
        if (TOOLS.isEmpty()) {
            System.err.println("Skipped: the tests under Wine need what .ci/wine installs");
        }
        assumeTrue(!TOOLS.isEmpty(), "the tests under Wine need what .ci/wine installs");
        wine = new Wine(folder);
        Path zip = PortableZip.write(Unpacked.PLAIN_ZIP, Path.of(TOOLS, "Library/lib/jvm"), folder);
        assertThat(zip.toString()).endsWith("-windows-amd64.zip");
        home = Unpacked.into(wine.drive().resolve("My tools (x64)"), zip);
    }

    @AfterAll
    static void stop() throws IOException {
        if (wine != null) {
            wine.stop();
        }
    }

    @BeforeEach
    void writeForecast() throws IOException {
        work = Files.createTempDirectory(wine.drive(), "work");
        Files.writeString(work.resolve("week.csv"), FORECAST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"План", "排班计划", "Łódź", "[1] a"})
    void nameInAnyScriptIsTheFileThatChanges(String name) throws IOException {
        Program.Result result =
                run("cp week.csv '%1$s.csv'; %2$s staff '%1$s.csv' --in-place && cat '%1$s.csv' '%1$s.backup.csv'"
                        .formatted(name, QUEUEBOOK));

        assertThat(result.err()).contains("Wrote " + name + ".csv");
        assertThat(result.out()).contains("100,180,30,14,").endsWith(FORECAST);
        assertThat(work.resolve("week.csv")).hasContent(FORECAST);
        assertThat(work.toFile().list()).hasSize(3);
    }

    @Test
    void javaAloneRefusesANameThatItCannotPassOn() throws IOException {
        Program.Result result = run("cp week.csv План.csv; " + JAR + "staff План.csv --in-place");

        assertRefused(result, "????.csv", "bin\\queuebook.cmd");
    }

    @Test
    void questionMarkIsNoWildcard() throws IOException {
        assertRefused(run(QUEUEBOOK + "staff '????.csv' --in-place"), "no wildcard");
    }

    @Test
    void starMatchesInputsAndNothingElse() throws IOException {
        Files.copy(home.resolve("examples/plan.xlsx"), work.resolve("PLAN.XLSX"));
        Files.createFile(work.resolve("Target=0.5"));

        Program.Result result = run(QUEUEBOOK + "fill '*.xlsx' --cell 'Target*=0.5' --get Target");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).containsPattern("Target +(0\\.4|40%)");
        assertThat(work.resolve("PLAN.filled.XLSX")).exists();
    }

    /** The forms that the manual gives for a batch file. */
    @Test
    void batchFilePassesFractionsCommasAndSemicolons() throws IOException {
        Program.Result result = batch(
                "call queuebook calc staffing calls=100 interval=30m aht=3m shrinkage=0.3 target=0.9 --get \"agents,scheduled\"",
                "call queuebook calc fit_poisson \"counts=1;2;6\" --get rate",
                "call queuebook staff week.csv -o \"R & D; 1,2.csv\"",
                "echo status %ERRORLEVEL%");

        assertThat(result.out()).as(result.err()).containsPattern("agents +15 (?s).*scheduled +22 .*\n3\r\nstatus 0");
        assertThat(result.err()).doesNotContain("Warning");
        assertThat(work.resolve("R & D; 1,2.csv")).exists();
    }

    /** The forms that the manual gives for PowerShell. */
    @Test
    void powerShellPassesListsNamesAndFolders() throws IOException {
        Files.writeString(work.resolve("job.ps1"), """
                queuebook calc fit_poisson "counts=10;20;63" --get "rate,dispersion"
                queuebook --% calc network "arrival_rates=1;0" "service_rates=4;2" "servers=1;1" "routing=0;1|0;0" --get W
                mkdir 'Мои планы'
                copy week.csv 'Мои планы'
                queuebook staff '.\\Мои планы\\' --target 0.9 -o '"R&D"'
                """);

        Program.Result result =
                inConsole("'" + TOOLS + "/powershell/pwsh.exe' -NoProfile -ExecutionPolicy Bypass -File job.ps1");

        // Two stations in a row: 1 / (4 - 1) + 1 / (2 - 1).
        assertThat(result.out()).contains("31", "dispersion", "1.3333333");
        assertThat(work.resolve("R&D/week.staffed.csv")).content().contains("100,180,30,15,");
    }

    @Test
    void targetLostInABatchFileIsNoticed() throws IOException {
        Program.Result result = batch("queuebook staff week.csv --shrinkage 30% --target 90%");

        assertThat(result.err()).contains("Warning: line 2 of", "job.cmd has --shrinkage 30%", "0.3 for 30%");
    }

    /** Wine's cmd does not say what started it, so this test says it as Windows does for a double click. */
    @Test
    void targetLostInADoubleClickedBatchFileStopsTheJob() throws IOException {
        Program.Result result = batch(
                "set CMDCMDLINE=cmd.exe /c \"\"%~f0\" \"", "queuebook staff week.csv --shrinkage 30% --target 90%");

        assertRefused(result, "line 3 of", "nothing was done");
        assertThat(work.resolve("week.staffed.csv")).doesNotExist();
    }

    @Test
    void consoleShowsEveryLetterAndGetsItsCodePageBack() throws IOException {
        run("cp week.csv Café.csv; cp week.csv План.csv");

        Program.Result result =
                inConsole("cmd /c 'call queuebook staff Café.csv & call queuebook staff План.csv & chcp'");

        assertThat(result.out()).contains("Café.staffed.csv", "План.staffed.csv", "437");
    }

    @Test
    void helpHasNoColourCodes() throws IOException {
        assertThat(run("TERM=xterm " + QUEUEBOOK + "staff --help").out()).startsWith("Usage: queuebook staff [");
    }

    @Test
    void renameWaitsForAFileThatIsHeldForAMoment() throws IOException {
        Program.Result result = whileHeld(1000);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(work.resolve("week.csv")).content().contains("100,180,30,14,");
    }

    @Test
    void fileThatStaysHeldIsLeftAsItWas() throws IOException {
        assertRefused(whileHeld(600_000), "nothing was changed", "open elsewhere");
        assertThat(work.toFile().list()).containsExactly("week.csv");
    }

    /** Wine keeps an alternate stream as a file with a colon in its name. */
    @Test
    void resultAndBackupKeepTheMarkOfTheWeb() throws IOException {
        String mark = "[ZoneTransfer]\r\nZoneId=3\r\n";
        Files.writeString(work.resolve("week.csv:Zone.Identifier"), mark);

        run(QUEUEBOOK + "staff week.csv; " + QUEUEBOOK + "staff week.csv --in-place");

        assertThat(List.of("week.csv", "week.staffed.csv", "week.backup.csv"))
                .allSatisfy(name ->
                        assertThat(work.resolve(name + ":Zone.Identifier")).hasContent(mark));
        assertThat(work.toFile().list()).hasSize(6);
    }

    /** This is the plain zip with a Java on the path. Java 17 archives no class of a jar whose path has a space. */
    @Test
    void startsJavaAsTheShellLauncherDoes() throws IOException {
        Path plain = Unpacked.into(work, Unpacked.PLAIN_ZIP);
        String shown = "cd %s/bin; JAVA_OPTS='-XX:+PrintVMOptions -Xlog:class+load' ".formatted(plain.getFileName());
        String shell =
                "JAVA_HOME='%s' XDG_CACHE_HOME=/dev/null ./queuebook ".formatted(System.getProperty("java.home"));

        for (String command : List.of("calc", "staff a.csv", "fill a.csv", "staff a.csv --carry-over", "intervals")) {
            List<String> windows =
                    run(shown + QUEUEBOOK + command).out().lines().toList();

            assertThat(windows.stream().filter(line -> line.contains("cli.Main source")))
                    .singleElement()
                    .asString()
                    .endsWith("shared objects file (top)");
            assertThat(choices(windows))
                    .isNotEmpty()
                    .isEqualTo(
                            choices(run(shown + shell + command).out().lines().toList()));
        }
    }

    @Test
    void checkoutIsBuiltWhenItsJarIsMissingOrOld() throws IOException {
        Files.createDirectories(work.resolve("server/target"));
        Files.createFile(work.resolve("server/pom.xml"));
        Files.createDirectory(work.resolve("bin"));
        Files.copy(home.resolve("bin/queuebook.cmd"), work.resolve("bin/queuebook.cmd"));
        Files.copy(home.resolve("lib/queuebook.jar"), work.resolve("built.jar"));
        Files.writeString(work.resolve("mvn.cmd"), "@copy built.jar server\\target\\queuebook.jar >nul\r\n");
        String launch = "WINEPATH=\"$WINEPATH;$(winepath -w \"$PWD\")\" wine cmd /c 'bin\\queuebook' --version";

        Program.Result missing = run(launch);
        Program.Result fresh = run(launch);
        Program.Result old = run("touch -d tomorrow server/pom.xml; " + launch);

        assertThat(List.of(missing, fresh, old)).allMatch(result -> result.out().startsWith("queuebook "));
        assertThat(List.of(missing, old)).allMatch(result -> result.err().contains("Building Queuebook"));
        assertThat(fresh.err()).doesNotContain("Building");
    }

    @Test
    void runsFromAFolderOutsideTheCodePage() throws IOException {
        Program.Result result = run("cp -r \"$HOME_OF_ZIP\" 'Иван & Co'; cd 'Иван & Co';"
                + " wine cmd /c Queuebook.cmd staff 'examples\\forecast.xlsx'; cd ..; rm -r 'Иван & Co'");

        assertThat(result.err()).contains("Wrote examples\\forecast.staffed.xlsx");
    }

    @Test
    void doubleClickOpensThePageAndASecondOneOpensItAgain() throws IOException, InterruptedException {
        String click = "cd \"$HOME_OF_ZIP\"; wine cmd /c Queuebook.cmd";
        Process first = wine.shell(work, setUp() + click + " </dev/null >'" + work + "/said' 2>&1")
                .start();
        while (wine.opened().toFile().length() == 0 && first.isAlive()) {
            Thread.sleep(100);
        }
        try (InputStream page = URI.create(Call.DEFAULT_URL).toURL().openStream()) {
            assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8)).contains("Plan from a file");
            assertThat(wine.opened()).content().startsWith(Call.DEFAULT_URL);

            assertThat(run(click).out()).contains("already running at " + Call.DEFAULT_URL);
        } finally {
            run("wine taskkill /f /im java.exe");
        }
    }

    private static List<String> choices(List<String> printed) {
        return printed.stream()
                .filter(line -> line.startsWith("VM option") && !line.matches(".*(SharedArchive|HugePages).*"))
                .toList();
    }

    private Program.Result whileHeld(int milliseconds) throws IOException {
        String classes = Path.of("target/test-classes").toAbsolutePath().toString();
        return run("%s -cp \"$(winepath -w '%s')\" %s week.csv week.backup.csv %d | { read -r held; %s staff week.csv"
                        .formatted(JAVA, classes, VirusScanner.class.getName(), milliseconds, QUEUEBOOK)
                + " --in-place </dev/null; status=$?; wine taskkill /f /im java.exe >/dev/null 2>&1; exit $status; }");
    }

    private void assertRefused(Program.Result result, String... words) {
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains(words);
        assertThat(work.resolve("week.csv")).hasContent(FORECAST);
    }

    /** Runs a Windows program in a terminal, and gives all that the terminal was sent. */
    private Program.Result inConsole(String command) throws IOException {
        return run("script -qec \"stty cols 200 rows 99; wine " + command + "\" /dev/null");
    }

    private Program.Result batch(String... lines) throws IOException {
        Files.writeString(work.resolve("job.cmd"), "@echo off\r\n" + String.join("\r\n", lines) + "\r\n");
        return run("wine cmd /c job.cmd");
    }

    private Program.Result run(String script) throws IOException {
        return wine.run(work, setUp() + script);
    }

    /** Puts the launcher and its Java on the Windows path. */
    private static String setUp() {
        String windowsHome = "C:\\" + wine.drive().relativize(home).toString().replace('/', '\\');
        return "HOME_OF_ZIP='%s'; export WINEPATH='%2$s\\bin;%2$s\\runtime\\bin'\n".formatted(home, windowsHome);
    }
}
