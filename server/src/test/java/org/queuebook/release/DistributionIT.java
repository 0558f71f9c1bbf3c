package org.queuebook.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.queuebook.server.Program;
import org.queuebook.templates.Templates;

/** The zip, unpacked under a path with spaces and run from another folder through a symbolic link. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the POSIX launcher")
class DistributionIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        home = Unpacked.into(folder.resolve("my tools"), Unpacked.PLAIN_ZIP);
        Files.createSymbolicLink(folder.resolve("queuebook"), folder.relativize(home.resolve("bin/queuebook")));
    }

    @Test
    void holdsAllThatAUserNeeds() {
        assertThat(List.of(
                        "Queuebook.cmd",
                        "Queuebook.command",
                        "bin/queuebook.cmd",
                        "completion/queuebook.bash",
                        "LICENSE",
                        "licenses/THIRD-PARTY.txt",
                        "docs/manual/staff.md"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
        assertThat(home.resolve("addins/queuebook.oxt")).isNotEmptyFile();
        assertThat(home.resolve("addins/queuebook-functions.xlsx")).isNotEmptyFile();
        assertThat(Templates.all())
                .allSatisfy(template -> assertThat(home.resolve("templates/" + template.name() + ".xlsx"))
                        .isNotEmptyFile());
    }

    @Test
    void staffsTheExampleWithNoWarning() {
        Program.Result result = Program.finish(
                queuebook("staff", home.resolve("examples/forecast.xlsx").toString(), "-o", "plan.xlsx"));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out() + result.err()).doesNotContainIgnoringCase("warn");
        assertThat(folder.resolve("plan.xlsx")).isNotEmptyFile();
    }

    @Test
    @Timeout(120)
    void servesThePage() throws IOException, InterruptedException {
        Process service =
                queuebook("serve", "--port", "0").redirectErrorStream(true).start();
        try {
            String announcement = service.inputReader().readLine();
            assertThat(announcement).startsWith("Queuebook is running at http://127.0.0.1:");
            URI address = URI.create(announcement.substring(announcement.indexOf("http://")));

            HttpResponse<String> page = HttpClient.newHttpClient()
                    .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());

            assertThat(page.body()).containsPattern("<title>.*Queuebook");
        } finally {
            service.destroy();
            assertThat(service.waitFor(30, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void honoursJavaOptsEvenWhenTheyChooseACollector() {
        ProcessBuilder launcher = queuebook("calc", "erlang_b", "load=1", "servers=1", "--get", "value");
        launcher.environment().put("JAVA_OPTS", "-XX:+UseParallelGC -showversion");

        Program.Result result = Program.finish(launcher);

        assertThat(result.out()).isEqualTo("0.5\n");
        assertThat(result.err()).contains("Runtime Environment");
    }

    @Test
    void saysWhatToInstallWhenJavaIsMissingOrOld() throws IOException {
        Path old = Files.createDirectories(folder.resolve("java 11/bin")).resolve("java");
        Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        assertThat(old.toFile().setExecutable(true)).isTrue();

        for (String javaHome : List.of("java 11", "nowhere")) {
            ProcessBuilder launcher = queuebook("--version");
            launcher.environment().put("JAVA_HOME", folder.resolve(javaHome).toString());
            Program.Result result = Program.finish(launcher);

            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("Install Java 17");
        }
    }

    private static ProcessBuilder queuebook(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("queuebook").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder launcher = new ProcessBuilder(command).directory(folder.toFile());
        launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
        launcher.environment().put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        return launcher;
    }
}
