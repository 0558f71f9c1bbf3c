package org.queuebook.packaging;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.spi.ToolProvider;
import org.queuebook.failure.QueuebookException;

/** A Java runtime with only the modules that Queuebook uses, linked from a JDK for this system or for another. */
record TrimmedRuntime(Path jdk) {
    /** Those that the jar's classes name. */
    static final List<String> NAMED_MODULES = List.of(
            "java.base",
            "java.desktop",
            "java.instrument",
            "java.management",
            "java.naming",
            "java.net.http",
            "java.rmi",
            "java.security.jgss",
            "java.sql",
            "java.xml.crypto");

    /** Those that are looked up while it runs: the encodings of old files, other languages' dates, and direct buffers. */
    private static final List<String> LOOKED_UP_MODULES = List.of("jdk.charsets", "jdk.localedata", "jdk.unsupported");

    /** The JDK's system and processor, such as {@code windows-amd64}. */
    String platform() throws IOException {
        Properties release = release();
        String system = value(release, "OS_NAME").replace("darwin", "macos");
        return system + "-" + value(release, "OS_ARCH").replace("x86_64", "amd64");
    }

    /** Links the runtime into a folder that does not exist yet. */
    void linkInto(Path folder) throws IOException {
        String version = value(release(), "JAVA_VERSION").split("\\D", 2)[0];
        if (!version.equals(String.valueOf(Runtime.version().feature()))) {
            throw QueuebookException.invalid(jdk + " is Java " + version + ", and only the same Java can link it; run"
                    + " Maven on a JDK " + version);
        }
        List<String> arguments = new ArrayList<>(List.of(
                "--add-modules=" + String.join(",", NAMED_MODULES) + "," + String.join(",", LOOKED_UP_MODULES),
                "--output=" + folder,
                "--no-header-files",
                "--no-man-pages",
                "--strip-java-debug-attributes"));
        if (!Files.isSameFile(jdk, Path.of(System.getProperty("java.home")))) {
            if (!Files.isDirectory(jdk.resolve("jmods"))) {
                throw QueuebookException.invalid(jdk + " has no folder jmods; name a whole JDK with -Dportable.jdk");
            }
            arguments.add("--module-path=" + jdk.resolve("jmods"));
        }
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said, true);
        int status = ToolProvider.findFirst("jlink")
                .orElseThrow(() -> QueuebookException.invalid("this Java has no jlink; run Maven on a whole JDK"))
                .run(writer, writer, arguments.toArray(String[]::new));
        if (status != 0) {
            throw QueuebookException.invalid("jlink could not link " + jdk + ": " + said);
        }
    }

    private Properties release() throws IOException {
        if (!Files.isRegularFile(jdk.resolve("release"))) {
            throw QueuebookException.invalid(
                    jdk + " is not a JDK; give -Dportable.jdk the folder that holds the file release");
        }
        Properties release = new Properties();
        try (Reader reader = Files.newBufferedReader(jdk.resolve("release"))) {
            release.load(reader);
        }
        return release;
    }

    private static String value(Properties release, String key) {
        return release.getProperty(key, "unknown").replace("\"", "").toLowerCase(Locale.ROOT);
    }
}
