package org.queuebook.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.packaging.PortableZip;
import org.queuebook.server.Program;

/** The zip that brings its own Java, for this machine. JAVA_HOME leads nowhere, so no other Java can stand in. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "runs the POSIX launcher, and names the platform")
class PortableIT {
    @TempDir
    static Path folder;

    private static Path zip;
    private static Path home;

    @BeforeAll
    static void buildAndUnpack() throws IOException {
        zip = PortableZip.write(Unpacked.PLAIN_ZIP, Path.of(System.getProperty("java.home")), folder);
        home = Unpacked.into(folder.resolve("tools"), zip);
    }

    @Test
    void isNamedForItsPlatformAndHasNoCompiler() {
        assertThat(zip).hasFileName(home.getFileName() + "-linux-" + System.getProperty("os.arch") + ".zip");
        assertThat(home.resolve("runtime/bin/javac")).doesNotExist();
        assertThat(home.resolve("runtime/legal/java.base")).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "intervals examples/calls.csv",
                "staff examples/forecast.xlsx --totals",
                "fill examples/old-plan.xlsx --recalculate",
                "template capacity-plan",
                "addin excel"
            })
    void printsWhatAWholeJavaPrints(String command) {
        Program.Result portable = Program.finish(queuebook(command.split(" ")));
        Program.Result whole = Program.finish(
                Program.process(List.of(), (Object[]) command.split(" ")).directory(home.toFile()));

        assertThat(portable.status()).as(portable.err()).isZero();
        assertThat(portable).isEqualTo(whole);
    }

    @Test
    void readsRareEncodings() throws IOException {
        Files.writeString(home.resolve("thai.csv"), "Calls,AHT (s),\u0e17\n100,180,x\n", Charset.forName("x-MacThai"));

        Program.Result result = Program.finish(
                queuebook("staff", "thai.csv", "--interval", "30m", "--encoding", "x-MacThai", "-o", "-"));

        assertThat(result.out()).as(result.err()).contains("\u0e17", "100,180,x,14,");
    }

    @Test
    void startsFromAnArchiveOfClasses() {
        ProcessBuilder launcher = queuebook("--version");
        launcher.environment().put("JAVA_OPTS", "-Xshare:on -Xlog:class+load");

        assertThat(Program.finish(launcher).out()).contains("cli.Main source: shared objects file (top)");
    }

    @Test
    @Timeout(120)
    void servesThePage() throws IOException, InterruptedException {
        Process service =
                queuebook("serve", "--port", "0").redirectErrorStream(true).start();
        try {
            String announcement = service.inputReader().readLine();
            try (InputStream page = URI.create(announcement.substring(announcement.indexOf("http://")))
                    .toURL()
                    .openStream()) {
                assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8))
                        .contains("Plan from a file");
            }
        } finally {
            service.destroy();
            assertThat(service.waitFor(30, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void hasEveryModuleThatTheJarNames() {
        Program.Result named = Program.finish(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jdeps").toString(),
                "--multi-release=17",
                "--ignore-missing-deps",
                "--print-module-deps",
                home.resolve("lib/queuebook.jar").toString()));
        Program.Result linked = Program.finish(new ProcessBuilder(home + "/runtime/bin/java", "--list-modules"));

        assertThat(linked.out().lines().map(module -> module.split("@")[0]))
                .contains(named.out().strip().split(","));
    }

    @Test
    void refusesAFolderThatIsNoJdkOrAnotherVersion(@TempDir Path other) throws IOException {
        assertThatThrownBy(() -> PortableZip.write(Unpacked.PLAIN_ZIP, other, other))
                .hasMessageContaining("is not a JDK");
        Files.writeString(other.resolve("release"), "JAVA_VERSION=\"11.0.2\"\n");
        assertThatThrownBy(() -> PortableZip.write(Unpacked.PLAIN_ZIP, other, other))
                .hasMessageContaining("is Java 11");
        assertThat(other.toFile().list()).containsExactly("release");
    }

    private static ProcessBuilder queuebook(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("Queuebook.sh").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder launcher = new ProcessBuilder(command).directory(home.toFile());
        launcher.environment().put("JAVA_HOME", folder.resolve("nowhere").toString());
        launcher.environment().put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        return launcher;
    }
}
