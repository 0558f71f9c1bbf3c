package org.queuebook.model.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardEquationsTest {
    private static final double NINE_DIGITS = 1e-7;

    private static TransientCounts unbounded(BirthDeathRates rates, long start, double time) {
        return TransientCounts.of(rates, start, SteadyState.UNBOUNDED, time);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.5", "3, 1e-9", "1000, 2", "20000, 1", "50, 1e7", "50, 1e60"})
    void endlessServersHoldAPoissonCountFarIntoItsTail(double load, double time) {
        TransientCounts count = unbounded(new LinearRates(load, 0, 0, 1), 0, time);
        PoissonDistribution exact = PoissonDistribution.of(-load * Math.expm1(-time));
        assertThat(count.mean()).isCloseTo(exact.getMean(), withinPercentage(NINE_DIGITS));
        assertThat(count.variance()).isCloseTo(exact.getMean(), withinPercentage(NINE_DIGITS));
        for (double p : new double[] {0.5, 1e-6, 1e-13, 1e-40, 1e-200}) {
            int n = exact.inverseSurvivalProbability(p);
            assertThat(count.pmf(n)).isCloseTo(exact.probability(n), withinPercentage(NINE_DIGITS));
            assertThat(count.tail(n)).isCloseTo(exact.survivalProbability(n), withinPercentage(NINE_DIGITS));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-9, 1e-12})
    void errorsAddUpToNoMoreThanTheBound(double bound) {
        StateWindow end = ForwardEquations.end(new LinearRates(0, 0, 0, 1), StateWindow.at(5000), 3, bound);
        BinomialDistribution exact = BinomialDistribution.of(5000, Math.exp(-3));
        double error = 0;
        for (int n = 0; n <= 5000; n++) {
            error += Math.abs(end.weight(n) - exact.probability(n));
        }
        assertThat(error).isLessThan(bound);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 400, 1e7})
    void timesIntegrateTheMean(double time) {
        Evolution run = ForwardEquations.advance(new LinearRates(40, 0, 0, 1), StateWindow.at(0), time, 1e-14);
        assertThat(run.timeIn().total()).isCloseTo(time, withinPercentage(1e-11));
        assertThat(run.timeIn().sum(n -> n)).isCloseTo(40 * (time + Math.expm1(-time)), withinPercentage(1e-8));
    }

    @Test
    void twoStretchesMakeOneAndKeepAPartialTotal() {
        BirthDeathRates rates = new LinearRates(5, 0.3, 2, 0.5);
        StateWindow from = StateWindow.of(7, new double[] {0.25, 0, 0.125});
        StateWindow whole = ForwardEquations.end(rates, from, 3.5, 1e-14);
        StateWindow parts = ForwardEquations.end(rates, ForwardEquations.end(rates, from, 1.5, 1e-14), 2, 1e-14);
        assertThat(whole.total()).isCloseTo(0.375, within(1e-15));
        for (long n = 0; n <= whole.last(); n++) {
            assertThat(parts.weight(n)).isCloseTo(whole.weight(n), within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e3, 1e-3", "1e6, 1e-3", "1e9, 1e-9", "1e15, 1e-15"})
    void aSlowLeakBesideFastRatesIsNotTakenForTheSteadyState(double fast, double slow) {
        BirthDeathRates rates = new BirthDeathRates() {
            @Override
            public double birth(long n) {
                return n == 0 ? fast : n == 1 ? slow : 0;
            }

            @Override
            public double death(long n) {
                return n == 1 ? fast : 0;
            }
        };
        // The two decay rates add up to 2 fast + slow and multiply to fast * slow.
        double quick = fast + slow / 2 + Math.hypot(fast, slow / 2);
        double decay = fast * slow / quick;
        double time = 3 / slow;
        double survival = quick / (quick - decay) * Math.exp(-decay * time);
        TransientCounts count = TransientCounts.of(rates, 0, 2, time);
        assertThat(count.cdf(1)).isCloseTo(survival, withinPercentage(NINE_DIGITS));
        assertThat(count.timeIn(1)).isCloseTo((1 - survival) / slow, withinPercentage(NINE_DIGITS));
    }

    @Test
    void aCriticalQueueNeverSettles() {
        double time = 1e6;
        // The expansion of e^(-2t) (I0(2t) + I1(2t)), whose next term is of order 1 / t^2.
        double empty = (1 - 1 / (16 * time)) / Math.sqrt(Math.PI * time);
        assertThat(unbounded(new LinearRates(1, 0, 1, 0), 0, time).pmf(0))
                .isCloseTo(empty, withinPercentage(NINE_DIGITS));
    }

    @Test
    void aYuleProcessOutgrowsEveryClock() {
        TransientCounts count = unbounded(new LinearRates(0, 1, 0, 0), 1, 6);
        assertThat(count.mean()).isCloseTo(Math.exp(6), withinPercentage(NINE_DIGITS));
        assertThat(count.tail(8000)).isCloseTo(Math.pow(-Math.expm1(-6), 8000), withinPercentage(NINE_DIGITS));
    }

    @Test
    void withNoTimeOrNoRatesNothingMoves() {
        assertThat(unbounded(new LinearRates(1, 0, 1, 0), 4, 0).pmf(4)).isEqualTo(1);
        TransientCounts still = TransientCounts.of(new LinearRates(0, 0, 0, 0), 4, 4, 9);
        assertThat(still.pmf(4)).isEqualTo(1);
        assertThat(still.timeIn(4)).isEqualTo(9);
    }
}
