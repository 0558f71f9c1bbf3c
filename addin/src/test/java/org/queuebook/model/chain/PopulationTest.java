package org.queuebook.model.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuebook.testing.Digits.assertAgree;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.SteadyState;
import org.queuebook.model.solver.TransientCounts;

class PopulationTest {
    private final Random random = new Random(7);

    @Test
    void yuleFromOneIsGeometric() {
        for (int trial = 0; trial < 50; trial++) {
            double rate = random.nextDouble(0.1, 3);
            double time = random.nextDouble(0.3, 10);
            double p = Math.exp(-rate * time);
            long n = 1 + (long) (random.nextDouble(20) / p);
            CountDistribution size = Population.of(rate, 0).at(time).count();
            assertAgree(size.pmf(n), p * Math.exp((n - 1) * Math.log1p(-p)), 11);
            assertAgree(size.tail(n), Math.exp(n * Math.log1p(-p)), 11);
        }
    }

    @Test
    void eachFamilyDiesOutIndependently() {
        for (int trial = 0; trial < 100; trial++) {
            double birth = random.nextDouble(0.1, 3);
            double death = random.nextDouble(0.1, 3);
            int start = random.nextInt(60);
            Population population = Population.of(birth, death).startingAt(start);
            double expected = Math.pow(Math.min(1, death / birth), start);
            assertAgree(population.pExtinct(), expected, 12);
            assertAgree(population.at(1e9).pExtinct(), expected, 12);
        }
    }

    @Test
    void immigrationLeavesItEmptyAsTheTextbookSays() {
        for (int trial = 0; trial < 50; trial++) {
            double death = random.nextDouble(0.1, 3);
            double birth = death * (1 - Math.pow(10, -random.nextDouble(0.01, 6)));
            double immigration = birth * random.nextDouble(0.01, 20);
            assertAgree(
                    Population.of(birth, death)
                            .withMigration(immigration, 0)
                            .count()
                            .pmf(0),
                    Math.pow((death - birth) / death, immigration / birth),
                    11);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0, 3", "1, 1, 2, 0", "2, 0.5, 0.3, 5", "0, 1, 4, 20", "0.3, 2, 0, 200", "1, 0, 1, 2"})
    void theClosedFormAgreesWithTheSolver(double birth, double death, double immigration, int start) {
        Population population = Population.of(birth, death).withMigration(immigration, 0);
        CountDistribution closed = population.startingAt(start).at(1.2).count();
        CountDistribution solved =
                TransientCounts.of(new LinearRates(immigration, birth, 0, death), start, SteadyState.UNBOUNDED, 1.2);
        assertAgree(closed.variance(), solved.variance(), 11);
        assertAgree(closed.moment(9), solved.moment(9), 11);
        assertThat(closed.quantile(0.9)).isEqualTo(solved.quantile(0.9));
        for (int n = 0; n < 150; n += 7) {
            assertAgree(closed.pmf(n), solved.pmf(n), 9);
            assertAgree(closed.cdf(n), solved.cdf(n), 9);
            assertAgree(closed.tail(n), solved.tail(n), 9);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 0, 1", "1, 3, 1, 4", "3, 1, 0, 2", "3, 1, 2, 3", "2, 0, 5, 2"})
    void allWhoEverLiveAreFiniteExactlyWhenItDiesOut(double birth, double death, double emigration, int start) {
        Population population =
                Population.of(birth, death).withMigration(0, emigration).startingAt(start);
        double finite = 0;
        double mean = 0;
        for (int n = 0; n < 400; n++) {
            finite += population.totalPmf(n);
            mean += n * population.totalPmf(n);
        }
        assertAgree(finite, population.pExtinct(), 12);
        assertAgree(finite, population.at(200).pExtinct(), 10);
        if (birth < death) {
            assertAgree(mean, population.totalMean(), 12);
        }
    }

    @Test
    void aGrowingPopulationSpendsAFiniteTimeAtEachSize() {
        Population yule = Population.of(2, 0).at(500);
        for (int n = 1; n < 300; n += 11) {
            assertAgree(yule.timeIn(n), 1 / (2.0 * n), 11);
        }
    }

    @Test
    void atEqualRatesAFamilyLivesAloneForTOverOnePlusT() {
        for (double time : new double[] {0.1, 5, 200}) {
            assertAgree(Population.of(1, 1).at(time).timeIn(1), time / (1 + time), 10);
        }
    }

    @Test
    void emigrationAloneLeavesAPowerTail() {
        // The weights are 1 / ((n + 1)(n + 2)(n + 3)(n + 4)), whose sums telescope.
        CountDistribution size = Population.of(1, 1).withMigration(1, 4).count();
        for (long n : new long[] {0, 5, 19_999, 20_001, 1_000_000_000}) {
            assertAgree(size.tail(n), 6 / ((n + 2.0) * (n + 3.0) * (n + 4.0)), 12);
        }
        assertAgree(size.moment(2), 2.5, 13);
        assertAgree(size.variance(), 2.25, 13);
    }
}
