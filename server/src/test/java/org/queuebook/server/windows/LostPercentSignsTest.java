package org.queuebook.server.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LostPercentSignsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff a.csv --shrinkage 30% --target 90%          | staff a.csv --shrinkage 30
            staff a.csv --shrinkage=30% --target=90%          | staff a.csv --shrinkage=30
            staff a.csv --shrinkage  "30%" --target "90%"     | staff a.csv --shrinkage "30"
            staff a.csv --shrinkage 30%% --target 90%%        | staff a.csv --shrinkage 30
            staff a.csv --max-abandon 0.5%                    | staff a.csv --max-abandon 0.5
            staff a.csv --max-abandon 1% --patience 60        | staff a.csv --max-abandon 1 --patience 60
            fill plans --cell Calls+=10%                      | fill plans --cell Calls+=10
            fill plans --cell "Peak calls+=10%"               | fill plans --cell "Peak calls+=10"
            fill plans --cell Target=90%                      | fill plans --cell Target=90
            calc staffing shrinkage=30% target=90% calls=5    | calc staffing shrinkage=30 calls=5
            """)
    void batchFileThatLostASignIsNamed(String written, String arrived) throws IOException {
        Path file = batch(written);

        assertThatThrownBy(() -> check(arrived, "cmd.exe /c \"\"" + file + "\" \""))
                .hasMessageContainingAll("line 3 of " + file, "nothing was done", "0.3 for 30%");
        assertThat(check(arrived, "cmd.exe").orElseThrow()).contains("line 3 of " + file, "do not use the result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff %1 --shrinkage 0.3 --target 0.9             | staff a.csv --shrinkage 0.3 --target 0.9
            staff a.csv --shrinkage 30%% --target 90%%        | staff a.csv --shrinkage 30% --target 90%
            staff a.csv --within 2%MORE%                      | staff a.csv --within 2
            staff a.csv --within 20 --target 90%%             | staff a.csv --within 20 --target 90%
            """)
    void soundBatchFilePasses(String written, String arrived) throws IOException {
        assertThat(check(arrived, "cmd /c \"" + batch(written) + "\"")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff a.csv --target 90                           | --target 90 has no percent sign, and was read as 90%
            staff a.csv --max-abandon=1                       | --max-abandon=1 has no percent sign, and was read as 100%
            calc staffing calls=50 Shrinkage=27.5             | Shrinkage=27.5 has no percent sign, and was read as 27.5%
            fill a.csv --model staffing --set target=90       | --set target=90 has no percent sign
            """)
    void shareWithNoSignIsDoubted(String arrived, String warning) {
        assertThat(check(arrived, "").orElseThrow()).startsWith(warning).contains("may be lost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"staff a.csv --target 90%", "staff a.csv --target 90% --within 15"})
    void onlySignOfALineStopsNothing(String written) throws IOException {
        assertThat(check(written.replace("%", ""), "cmd /c \"" + batch(written) + "\"")
                        .orElseThrow())
                .contains("read as 90%");
    }

    private Path batch(String command) throws IOException {
        return Files.writeString(
                folder.resolve("my job.BAT"), "@echo off\r\nrem was --within 20% x\r\nqueuebook " + command + "\r\n");
    }

    private Optional<String> check(String arrived, String caller) {
        return new LostPercentSigns(CommandWords.split(arrived)).check(caller, folder);
    }
}
