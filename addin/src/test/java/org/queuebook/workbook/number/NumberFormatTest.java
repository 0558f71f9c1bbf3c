package org.queuebook.workbook.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General                     | PLAIN
            `#,##0.00 [$USD];[Red]-0`   | PLAIN
            0 "days"                    | PLAIN
            0.0\\s                      | PLAIN
            0.00E+00                    | PLAIN
            0"%"                        | PLAIN
            0.0%                        | PERCENT
            [$-F800]dddd\\,\\ mmmm\\ dd | DATE
            mmm                         | DATE
            DD.MM.YYYY HH:MM            | DATE_TIME
            [$-409]h:mm\\ AM/PM;@       | TIME
            mm:ss                       | TIME
            [h]:mm                      | ELAPSED
            [Red][mm]:ss                | ELAPSED
            """)
    void codeTellsWhatANumberMeans(String code, NumberFormat.Meaning meaning) {
        assertThat(NumberFormat.of(code).meaning()).isEqualTo(meaning);
    }

    @Property(seed = "41", tries = 2000)
    void printedNumberReadsBackExactly(@ForAll long seed) {
        double value = Double.longBitsToDouble(new SplittableRandom(seed).nextLong() & ~(1L << 52));
        assertThat(Double.parseDouble(Decimals.print(value))).isEqualTo(value);
    }
}
