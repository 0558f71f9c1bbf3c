package org.queuebook.server.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "pom.xml, true",
        "addin/pom.xml, true",
        "addin/src/main/java/A.java, true",
        "addin/src/test/java/ATest.java, false",
        "docs/README.md, false"
    })
    void onlyNewerSourceCallsForABuild(String changed, boolean stale) throws IOException {
        write("server/target/queuebook.jar", 1);
        write(changed, 2);

        assertThat(Checkout.isStale(root.toFile())).isEqualTo(stale);
    }

    private void write(String name, int hoursAhead) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setLastModifiedTime(
                Files.createFile(file), FileTime.from(Instant.now().plus(Duration.ofHours(hoursAhead))));
    }
}
