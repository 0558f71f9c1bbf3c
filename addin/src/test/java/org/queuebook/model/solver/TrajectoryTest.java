package org.queuebook.model.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrajectoryTest {
    private static final double BOUND = 1e-8;

    private record Queue(double arrivals, int servers, double abandon) implements BirthDeathRates {
        @Override
        public double birth(long n) {
            return arrivals;
        }

        @Override
        public double death(long n) {
            return (double) Math.min(n, servers) + abandon * (double) Math.max(0, n - servers);
        }
    }

    /** With a server for everyone, a Poisson count stays one, and its mean closes in on the load exponentially. */
    @ParameterizedTest
    @CsvSource({"3, 0.5", "200, 215", "200, 160", "200, 20", "5000, 5100"})
    void followsAPoissonCountNearItsBalanceAndFarFromIt(double load, double mean) {
        Trajectory counts = new Trajectory(new LinearRates(load, 0, 0, 1), poisson(mean), 9, BOUND);

        for (double time : new double[] {0, 0.001, 0.3, 0.31, 0.55, 2, 9}) {
            StateWindow expected = poisson(load + (mean - load) * Math.exp(-time));
            assertThat(distance(counts.at(time), expected)).as("at " + time).isLessThan(BOUND);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void contourAgreesWithUniformizationWithinItsBound(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double load = Math.exp(random.nextDouble(6));
        int servers = (int) (load + 1 + Math.sqrt(load) * random.nextDouble(2));
        Queue queue = new Queue(load, servers, seed % 2 * random.nextDouble(3));
        StateWindow start = poisson(Math.max(0.5, load + Math.sqrt(load) * random.nextDouble(-1, 1)));
        double latest = Math.exp(random.nextDouble(-3, 2));

        ContourSolution contour =
                ContourSolution.of(queue, start, latest / 2, latest, BOUND).orElseThrow();

        for (double time : new double[] {latest / 2, 0.8 * latest, latest}) {
            Evolution expected = ForwardEquations.advance(queue, start, time, 1e-13);
            assertThat(distance(contour.at(time), expected.end())).isLessThan(BOUND);
            assertThat(distance(contour.timeIn(time), expected.timeIn())).isLessThan(BOUND * time);
        }
    }

    @Test
    void contourDeclinesAChainThatIsFarFromBalanceOrHasNone() {
        assertThat(ContourSolution.of(new Queue(200, 210, 0), StateWindow.at(0), 1, 1, BOUND))
                .isEmpty();
        assertThat(ContourSolution.of(new Queue(5, 0, 0), poisson(5), 1, 1, BOUND))
                .isEmpty();
        assertThat(ContourSolution.of(new Queue(0, 5, 0), poisson(5), 1, 1, BOUND))
                .isEmpty();
    }

    private static StateWindow poisson(double mean) {
        PoissonDistribution count = new PoissonDistribution(mean);
        int first = (int) Math.max(0, mean - 9 * Math.sqrt(mean));
        int last = (int) (mean + 9 * Math.sqrt(mean) + 15);
        return StateWindow.of(
                first,
                IntStream.rangeClosed(first, last)
                        .mapToDouble(count::probability)
                        .toArray());
    }

    private static double distance(StateWindow one, StateWindow other) {
        return LongStream.rangeClosed(Math.min(one.first(), other.first()), Math.max(one.last(), other.last()))
                .mapToDouble(n -> Math.abs(one.weight(n) - other.weight(n)))
                .sum();
    }
}
