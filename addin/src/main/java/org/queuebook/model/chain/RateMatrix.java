package org.queuebook.model.chain;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.queuebook.failure.Check;
import org.queuebook.failure.Internal;
import org.queuebook.failure.QueuebookException;

/**
 * The checked rates of a finite Markov chain, with states from 0, and what follows from their pattern.
 *
 * @hidden
 */
@Internal
public final class RateMatrix {
    private static final int MOST_STATES = 1200;

    /** A typed diagonal may be rounded, and is only compared: the rest of the row decides. */
    private static final double DIAGONAL_ROUNDING = 1e-6;

    private static final double BALANCE_ROUNDING = 1e-12;

    /** The diagonal is 0. */
    private final double[][] rates;

    private final double[] leaving;
    private final int[][] successors;

    /** Checks a square matrix whose diagonal is 0 or minus the rest of its row. */
    public RateMatrix(double[][] given) {
        int size = Check.atLeast("rates rows", given.length, 1);
        Check.limit("rates rows", size, MOST_STATES);
        rates = new double[size][];
        leaving = new double[size];
        successors = new int[size][];
        for (int i = 0; i < size; i++) {
            double[] row = offDiagonal(given[i], i, size);
            rates[i] = row;
            leaving[i] = Sum.of(row).getAsDouble();
            successors[i] = IntStream.range(0, size).filter(j -> row[j] > 0).toArray();
            double diagonal = given[i][i];
            Check.that(
                    diagonal == 0 || Math.abs(diagonal + leaving[i]) <= DIAGONAL_ROUNDING * leaving[i],
                    place(i, i),
                    "blank, 0 or minus the rest of its row, " + Check.show(-leaving[i]),
                    diagonal);
        }
    }

    /** The number of states. */
    public int size() {
        return rates.length;
    }

    /** The rate from one state to another; 0 to itself. */
    public double rate(int from, int to) {
        return rates[from][to];
    }

    /** The total rate out of a state. */
    double leaving(int state) {
        return leaving[state];
    }

    /** The states that one jump can lead to. The array is not to be changed. */
    int[] successors(int state) {
        return successors[state];
    }

    /** The states that can be reached from one, itself included. */
    BitSet reachableFrom(int state) {
        return reachableFrom(state, -1);
    }

    /** The same, by ways that end at {@code stop} if they come to it. */
    BitSet reachableFrom(int state, int stop) {
        BitSet seen = new BitSet(size());
        Deque<Integer> open = new ArrayDeque<>();
        seen.set(state);
        open.add(state);
        for (int found = 1; !open.isEmpty() && found < size(); ) {
            for (int next : successors[open.remove()]) {
                if (!seen.get(next)) {
                    seen.set(next);
                    found++;
                    if (next != stop) {
                        open.add(next);
                    }
                }
            }
        }
        return seen;
    }

    /**
     * Whether positive weights exist that balance the flow between every two states. They are fixed along a spanning
     * forest, and every other pair is tested against them.
     */
    boolean isReversible() {
        WideNumber[] weights = new WideNumber[size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int root = 0; root < size(); root++) {
            if (weights[root] == null) {
                weights[root] = WideNumber.ONE;
                open.add(root);
            }
            while (!open.isEmpty()) {
                int i = open.remove();
                for (int j : successors[i]) {
                    if (rates[j][i] == 0) {
                        return false;
                    }
                    WideNumber balancing = weights[i].times(rates[i][j]).over(WideNumber.of(rates[j][i]));
                    if (weights[j] == null) {
                        weights[j] = balancing;
                        open.add(j);
                    } else if (Math.abs(balancing.over(weights[j]).value() - 1) > BALANCE_ROUNDING) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static double[] offDiagonal(double[] given, int row, int size) {
        if (given.length != size) {
            throw QueuebookException.invalid(
                    "rates",
                    "rates must be square, with a row and a column for each state; it has " + size
                            + (size == 1 ? " row" : " rows") + ", and row " + (row + 1) + " has " + given.length
                            + (given.length == 1 ? " item" : " items"));
        }
        double[] copy = given.clone();
        copy[row] = 0;
        for (int j = 0; j < size; j++) {
            if (!(copy[j] >= 0 && copy[j] <= Rates.FASTEST)) {
                Rates.checked(place(row, j), copy[j]);
            }
        }
        return copy;
    }

    private static String place(int row, int column) {
        return "rates row " + (row + 1) + " column " + (column + 1);
    }
}
