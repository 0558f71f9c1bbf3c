package org.queuebook.server.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowedArgumentsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final NarrowedArguments arguments = new NarrowedArguments(WESTERN);

    @Test
    void refusesLostLettersAndAChangeTakenForAPattern() {
        assertThatThrownBy(() -> arguments.check(List.of("staff", "week.csv"), "q.jar staff ????.csv"))
                .hasMessageContainingAll("????.csv", "windows-1252", "queuebook.cmd");
        assertThatThrownBy(() -> arguments.check(List.of("--cell", "AHT old=2"), "q.jar --cell AHT*=2"))
                .hasMessageContaining("AHT*=2 for a pattern");
    }

    @Test
    void passesAPatternOfFilesAndAChangeThatMatchedNone() {
        assertThatCode(() -> arguments.check(List.of("a.xlsx", "--cell", "AHT*=2"), "q.jar *.xlsx --cell AHT*=2"))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "Łódź.xlsx, Lódz.xlsx, true",
        "Plzeň.xlsx, plzen.xlsx, true",
        "Łódź.xlsx, Lodz.xlsx, false",
        "План.xlsx, week.xlsx, false",
        "Plzeň.xlsx, Plzen2.xlsx, false"
    })
    void knowsWhichNamesMayArriveAsAnother(String full, String narrow, boolean may) {
        assertThat(NarrowedArguments.mayNarrowTo(full, narrow, WESTERN.newEncoder()))
                .isEqualTo(may);
    }
}
