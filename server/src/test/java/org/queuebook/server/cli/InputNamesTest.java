package org.queuebook.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputNamesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (String name : "b.xlsx a.xlsx a.xls .hidden.xlsx [a].xlsx may/a.xlsx june/a.xlsx june/b.csv".split(" ")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "*.xlsx, [a].xlsx a.xlsx b.xlsx",
        "*.xls, a.xls",
        "[a]*, [a].xlsx",
        "*/a.xlsx, june/a.xlsx may/a.xlsx",
        "j*/*.csv, june/b.csv",
        "missing.xlsx, missing.xlsx"
    })
    void onlyAStarIsAWildcard(String pattern, String found) {
        assertThat(InputNames.expand(List.of(folder + "/" + pattern)))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(found.split(" ")).map(folder::resolve).toList());
    }

    @Test
    void patternThatMatchesNothingIsRefused() {
        assertThatThrownBy(() -> InputNames.expand(List.of(folder + "/?*.xlsx")))
                .hasMessageContainingAll("no file matches", "?*.xlsx");
    }
}
