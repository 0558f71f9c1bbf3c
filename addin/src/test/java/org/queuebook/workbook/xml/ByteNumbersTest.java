package org.queuebook.workbook.xml;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteNumbersTest {
    @Test
    void roundsShortAndLongDecimalsAsJavaDoes() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 20_000; i++) {
            String digits = random.ints(random.nextInt(1, 20), 0, 10)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining());
            int point = random.nextInt(digits.length() + 2);
            String text = point > digits.length() ? digits : digits.substring(0, point) + "." + digits.substring(point);

            assertThat(parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1.2.3", "1,5", "1-", "0x10", "NaN"})
    void givesNoNumberForOtherText(String text) {
        assertThat(parse(text)).isNaN();
    }

    private static double parse(String text) {
        return new ByteNumbers().parse(text.getBytes(US_ASCII), 0, text.length());
    }
}
