package org.queuebook.model.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.solver.Evolution;

/**
 * Any finite Markov chain in continuous time, with states numbered from 1. It starts in state 1 and is seen in the
 * long run, until {@link #startingAt} and {@link #at} say otherwise. It may have absorbing states, and parts that do
 * not lead to each other.
 */
public final class MarkovChain {
    private final RateMatrix matrix;
    private final int start;
    private final Horizon horizon;
    private final Optional<Lazy<Evolution>> atTime;
    private final Lazy<double[]> longRun;
    private final Lazy<double[]> passageTimes = Lazy.of(this::solvePassageTimes);

    private MarkovChain(RateMatrix matrix, int start, Horizon horizon) {
        this.matrix = matrix;
        this.start = start;
        this.horizon = horizon;
        atTime = horizon.map(time -> Lazy.of(() -> MarkovTransient.from(matrix, start, time)));
        longRun = Lazy.of(() -> MarkovLongRun.from(matrix, start));
    }

    /**
     * The chain with these rates.
     *
     * @param rates a square matrix of the rates from each row's state to each column's; the diagonal is 0, or minus
     *     the rest of its row
     */
    public static MarkovChain of(double[][] rates) {
        return new MarkovChain(new RateMatrix(rates), 0, Horizon.LONG_RUN);
    }

    /** The same chain from another state. */
    public MarkovChain startingAt(long state) {
        return new MarkovChain(matrix, index("start", state), horizon);
    }

    /** The same chain, seen at a time after its start. */
    public MarkovChain at(double time) {
        return new MarkovChain(matrix, start, Horizon.at(time));
    }

    /** The chance of being in state j. */
    public double prob(long j) {
        int state = index("j", j);
        return atTime.isPresent() ? atTime.get().get().end().weight(state) : longRun.get()[state];
    }

    /** The mean length of one stay in state j; {@code no_answer} if it is never left. */
    public double holdingTime(long j) {
        return 1 / leaving(index("j", j), "a stay in it lasts for ever");
    }

    /** The chance that the first jump from the start leads to state j; {@code no_answer} if there is no jump. */
    public double jumpProb(long j) {
        return matrix.rate(start, index("j", j)) / leaving(start, "there is no jump from it; choose another start");
    }

    /** The mean time from the start until the chain is first in state j; {@code no_answer} if it may never be. */
    public double passageTime(long j) {
        int target = index("j", j);
        double time = passageTimes.get()[target];
        if (!Double.isFinite(time)) {
            int trap = matrix.reachableFrom(start, target).stream()
                    .filter(state -> !matrix.reachableFrom(state).get(target))
                    .findFirst()
                    .orElseThrow(() -> QueuebookException.tooLarge(
                            "the mean time to state " + j + " is past the range of numbers (1.8E308)"));
            throw QueuebookException.noAnswer("the mean time from state " + (start + 1) + " to " + j
                    + " is infinite, as "
                    + (trap == start
                            ? "no way leads there"
                            : "the chain can come to state " + (trap + 1) + ", from which no way leads there")
                    + "; ask for prob:" + j + " instead");
        }
        return time;
    }

    /** The mean time spent in state j up to the time given to {@link #at}. */
    public double timeIn(long j) {
        int state = index("j", j);
        return atTime.orElseThrow(() -> Horizon.missing("time_in"))
                .get()
                .timeIn()
                .weight(state);
    }

    /**
     * Whether every cycle of states is as fast one way round as the other, so that in the steady state the chain looks
     * the same backwards. A rate with no rate back makes it not so.
     */
    public boolean isReversible() {
        return matrix.isReversible();
    }

    private double[] solvePassageTimes() {
        int[] order = IntStream.concat(
                        IntStream.of(start),
                        matrix.reachableFrom(start).stream().filter(state -> state != start))
                .toArray();
        double[] inOrder = ReducedChain.of(matrix, order).passageTimes();
        double[] times = new double[matrix.size()];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        for (int i = 0; i < order.length; i++) {
            times[order[i]] = inOrder[i];
        }
        return times;
    }

    private double leaving(int state, String consequence) {
        if (matrix.leaving(state) == 0) {
            throw QueuebookException.noAnswer("state " + (state + 1) + " is absorbing, so " + consequence);
        }
        return matrix.leaving(state);
    }

    private int index(String name, long state) {
        return Check.index(name, "a state", state, matrix.size());
    }
}
