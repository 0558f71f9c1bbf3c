package org.queuebook.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuebook.formula.Call;
import org.queuebook.server.Program;
import org.queuebook.server.http.HttpService;

/**
 * Runs the manual's commands, a page at a time, in a folder that holds the examples. The lines that a {@code console}
 * block shows must appear in that order; {@code ...} stands for any text. An {@code sh} block only has to succeed.
 */
class ManualIT {
    static Stream<Named<Path>> pages() throws IOException {
        return Manual.pages().stream().map(page -> Named.of(page.getFileName().toString(), page));
    }

    static Stream<Named<Path>> pagesWithCommands() throws IOException {
        return pages().filter(
                        page -> !Manual.blocks(page.getPayload(), "console").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
    void commandsPrintWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
        layOut(folder);
        for (String session : String.join("", Manual.blocks(page, "console")).split("(?m)^\\$ ")) {
            List<String> shown = session.replace("\\\n", " ").lines().toList();
            if (shown.isEmpty()) {
                continue;
            }
            Program.Result result = shell(shown.get(0), folder);

            if (shown.stream().noneMatch(line -> line.startsWith("queuebook: "))) {
                assertThat(result.status())
                        .as("%s%n%s", shown.get(0), result.out())
                        .isLessThan(shown.size() == 1 ? 1 : 2);
            }
            List<String> rest = result.out().lines().map(String::strip).toList();
            for (String line : shown.subList(1, shown.size())) {
                if (!line.isBlank() && !line.strip().equals("...")) {
                    rest = rest.stream()
                            .dropWhile(pattern(line).asMatchPredicate().negate())
                            .toList();
                    assertThat(rest)
                            .as("%s%nshould print%n%s%nin%n%s", shown.get(0), line, result.out())
                            .isNotEmpty();
                    rest = rest.subList(1, rest.size());
                }
            }
        }
    }

    static Stream<Named<Path>> pagesWithScripts() throws IOException {
        return pages().filter(page -> !script(page.getPayload()).isBlank());
    }

    @ParameterizedTest
    @MethodSource("pagesWithScripts")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
    void scriptsSucceed(Path page, @TempDir Path folder) throws IOException {
        if (script(page).contains("curl") && !"true".equals(System.getenv("CI"))) {
            assumeTrue(shell("command -v curl", folder).status() == 0, "curl is not installed");
        }
        layOut(folder);
        Files.copy(
                folder.resolve("examples/forecast.csv"),
                Files.createDirectory(folder.resolve("forecasts")).resolve("march.csv"));
        try (HttpService service = HttpService.start()) {
            Program.Result result = shell(
                    "set -e; curl() { command curl --fail --noproxy '*' \"$@\"; }\n"
                            + script(page).replace(Call.DEFAULT_URL, service.url()),
                    folder);
            assertThat(result.status()).as(result.out()).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        for (String link : Manual.find(page, "\\]\\((?!https?:)([^) ]+)\\)")) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length == 2) {
                assertThat(Manual.find(target, "^#+ ([^\n]+)").stream().map(ManualIT::anchor))
                        .as(link)
                        .contains(parts[1]);
            }
        }
    }

    /** A page's {@code sh} blocks, less the commands that build the project or run until they are stopped. */
    private static String script(Path page) {
        return String.join("", Manual.blocks(page, "sh"))
                .replaceAll("(?m)^(mvn|bin/benchmark|bin/queuebook serve).*$", "");
    }

    private static Program.Result shell(String script, Path folder) {
        return Program.finish(new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true));
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    private static Pattern pattern(String shown) {
        return Pattern.compile(Arrays.stream(shown.strip().split(" *\\.\\.\\. *", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")));
    }

    private static void layOut(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Program.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                if (!file.getFileName().toString().matches(".*\\.(intervals|forecast|staffed|schedule|filled)\\..*")) {
                    Files.copy(file, folder.resolve(Program.ROOT.relativize(file)));
                }
            }
        }
        String java = Program.process(List.of("-XX:TieredStopAtLevel=1")).command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("queuebook");
        Files.writeString(launcher, "#!/bin/sh\nexec " + java + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }
}
