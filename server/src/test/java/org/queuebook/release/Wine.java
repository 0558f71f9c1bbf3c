package org.queuebook.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.queuebook.server.Program;

/**
 * A Windows of its own under Wine. Commands go through a UTF-8 shell script, so names in any script reach Wine whatever
 * the locale of the tests.
 */
final class Wine {
    private final Path folder;

    Wine(Path folder) throws IOException {
        this.folder = folder;
        // Wine hands an address to the Linux browser. This one only notes it.
        Path browser = Files.createDirectory(folder.resolve("bin")).resolve("xdg-open");
        Files.writeString(browser, "#!/bin/sh\necho \"$1\" >> '" + opened() + "'\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        Files.createDirectory(folder.resolve("prefix"));
        // Wine would otherwise offer to download Mono and Gecko.
        Program.Result boot =
                run(folder, "wineserver --persistent=120; WINEDLLOVERRIDES=mscoree,mshtml= wineboot --init");
        assertThat(boot.status()).as(boot.err()).isZero();
    }

    /** The folder that is drive C. */
    Path drive() {
        return folder.resolve("prefix/drive_c");
    }

    /** The file that lists the addresses opened in a browser. */
    Path opened() {
        return folder.resolve("opened");
    }

    Program.Result run(Path in, String script) throws IOException {
        return Program.finish(shell(in, script));
    }

    ProcessBuilder shell(Path in, String script) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "commands", ".sh"), script + "\n");
        ProcessBuilder shell = new ProcessBuilder("sh", file.toString()).directory(in.toFile());
        Map<String, String> variables = shell.environment();
        variables.keySet().retainAll(Set.of("PATH"));
        variables.put("HOME", folder.toString());
        variables.put("PATH", folder.resolve("bin") + ":" + variables.get("PATH"));
        variables.put("LC_ALL", "C.UTF-8");
        variables.put("WINEPREFIX", folder.resolve("prefix").toString());
        variables.put("WINEDEBUG", "-all");
        variables.put("POWERSHELL_TELEMETRY_OPTOUT", "1");
        variables.put("POWERSHELL_UPDATECHECK", "Off");
        return shell;
    }

    /** Ends every program of this Windows, and deletes its links to the rest of the machine. */
    void stop() throws IOException {
        run(folder, "wineserver --kill; wineserver --wait; rm -r prefix/dosdevices");
    }
}
