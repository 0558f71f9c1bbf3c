package org.queuebook.model.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 31, 1024})
    void isExactForPowersBelowTwiceItsSize(int size) {
        GaussRule rule = GaussRule.of(size);

        for (int power : new int[] {0, 1, size, 2 * size - 1}) {
            double mean = IntStream.range(0, size)
                    .mapToDouble(k -> rule.weight(k) * Math.pow(rule.node(k), power))
                    .sum();
            assertThat(mean).isCloseTo(1.0 / (power + 1), withinPercentage(1e-9));
        }
        assertThat(IntStream.range(0, size).mapToDouble(rule::node).toArray()).isSorted();
    }
}
