package org.queuebook.model.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.chain.ClassicCounts;
import org.queuebook.model.numeric.GeometricTail;

class SteadyStateTest {
    private static final Percentage CLOSE = withinPercentage(1e-10);

    private record Listed(double[] births, double[] deaths) implements BirthDeathRates {
        @Override
        public double birth(long n) {
            return births[(int) n];
        }

        @Override
        public double death(long n) {
            return deaths[(int) n - 1];
        }
    }

    @Property(seed = "5", tries = 50)
    void anyChainHasTheProductForm(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int last = random.nextInt(1, 40);
        Listed rates = new Listed(
                random.doubles(last, -6, 6).map(Math::exp).toArray(),
                random.doubles(last, -6, 6).map(Math::exp).toArray());
        BigDecimal[] weights = new BigDecimal[last + 1];
        weights[0] = BigDecimal.ONE;
        BigDecimal total = BigDecimal.ONE;
        for (int n = 1; n <= last; n++) {
            weights[n] = weights[n - 1]
                    .multiply(new BigDecimal(rates.birth(n - 1)))
                    .divide(new BigDecimal(rates.death(n)), MathContext.DECIMAL128);
            total = total.add(weights[n]);
        }

        CountDistribution count = SteadyState.withTail(rates, 0, last, GeometricTail.NONE);

        for (int n = 0; n <= last; n++) {
            assertThat(count.pmf(n))
                    .isCloseTo(weights[n].divide(total, MathContext.DECIMAL128).doubleValue(), CLOSE);
        }
    }

    @Test
    void twoPeaksSurviveAValleyTooDeepForADouble() {
        Listed rates = new Listed(new double[] {1e-200, 1e-200, 1, 1}, new double[] {1, 1, 1e-200, 1e-200});

        assertThat(SteadyState.withTail(rates, 0, 4, GeometricTail.NONE).pmf(4)).isCloseTo(0.5, CLOSE);
    }

    @Test
    void geometricTailIsSummedInClosedForm() {
        double ratio = 1 - 0x1p-20;
        double mean = ratio / (1 - ratio);

        CountDistribution count =
                SteadyState.unimodal(new LinearRates(ratio, 0, 1, 0), 3, GeometricTail.of(ratio, 1, 1));

        assertThat(count.mean()).isCloseTo(mean, CLOSE);
        assertThat(count.variance()).isCloseTo(mean * (1 + mean), CLOSE);
        assertThat(count.moment(3)).isCloseTo(mean + 6 * mean * mean + 6 * mean * mean * mean, CLOSE);
        assertThat(count.tail(99_999_999)).isCloseTo(Math.pow(ratio, 1e8), CLOSE);
        assertThat(count.quantile(0.5)).isEqualTo((long) (Math.log(0.5) / Math.log(ratio)));
    }

    @Test
    void negativeBinomialTooWideForATableIsStillRight() {
        CountDistribution geometric = ClassicCounts.negativeBinomial(1, 1e7);
        double ratio = Math.log1p(-1 / (1 + 1e7));

        assertThat(geometric.pmf(5_000_000)).isCloseTo(Math.exp(5e6 * ratio) / (1 + 1e7), CLOSE);
        assertThat(geometric.tail(299_999_999)).isCloseTo(Math.exp(3e8 * ratio), CLOSE);
    }
}
