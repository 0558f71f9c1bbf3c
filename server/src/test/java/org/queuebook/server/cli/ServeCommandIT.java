package org.queuebook.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.queuebook.server.Program;
import org.queuebook.server.http.HttpService;

@Timeout(120)
class ServeCommandIT {
    @Test
    @EnabledOnOs(OS.LINUX)
    void printsItsAddressOpensThePageAndStopsCleanly(@TempDir Path folder) throws Exception {
        Path opened = folder.resolve("opened");
        Path opener = Files.writeString(folder.resolve("xdg-open"), "#!/bin/sh\necho \"$1\" > '" + opened + "'\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        ProcessBuilder builder = Program.process(List.of(), "serve", "--port", 0, "--open")
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().put("PATH", folder.toString());
        Process serve = builder.start();
        try (BufferedReader out = serve.inputReader()) {
            String first = out.readLine();
            assertThat(first).matches("Queuebook is running at http://127\\.0\\.0\\.1:\\d+");
            String url = first.substring(first.indexOf("http"));
            try (InputStream page = URI.create(url).toURL().openStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("Plan from a file");
            }
            while (opened.toFile().length() == 0) {
                Thread.sleep(20);
            }
            assertThat(opened).hasContent(url);

            Files.delete(opened);
            ProcessBuilder again = Program.process(
                    List.of(), "serve", "--open", "--port", URI.create(url).getPort());
            again.environment().put("PATH", folder.toString());
            assertThat(Program.finish(again))
                    .isEqualTo(new Program.Result(0, "Queuebook is already running at " + url + "\n", ""));
            assertThat(opened).hasContent(url);

            serve.toHandle().destroy();
            assertThat(out.lines().toList()).endsWith("Queuebook has stopped.");
            assertThat(folder.resolve("errors")).isEmptyFile();
        } finally {
            serve.destroyForcibly();
        }
    }

    @Test
    void aPortInUseIsExplained() {
        try (HttpService other = HttpService.start()) {
            int port = URI.create(other.url()).getPort();
            Program.Result result = Program.run("serve", "--port", port);
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("port " + port, "--port").doesNotContain("Exception");
        }
    }
}
