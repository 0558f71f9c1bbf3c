package org.queuebook.model.chain;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.ForwardEquations;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.SteadyState;
import org.queuebook.model.solver.TransientCounts;

/**
 * Solves a population through time for its small sizes alone. One that grows soon spreads over more states than can be
 * held; but from far enough up it never comes back, so the chain can end there.
 */
final class LowStates {
    private static final double NO_RETURN = 1e-30;
    private static final int LEAST_CEILING = 64;

    private final LinearRates rates;
    private final long start;
    private final long highest;
    private final Map<Case, TransientCounts> solved = new ConcurrentHashMap<>();

    private record Case(long ceiling, double time) {}

    LowStates(LinearRates rates, long start, long highest) {
        this.rates = rates;
        this.start = start;
        this.highest = highest;
    }

    /** A solution that is right for the sizes up to n. Sizes of one order of magnitude share it. */
    TransientCounts rightUpTo(long n, double time) {
        long size = Math.max(Math.max(n, start), LEAST_CEILING);
        boolean ends = rates.birthsPerHead() > rates.deathsPerHead() && size < ForwardEquations.MOST_STATES;
        long ceiling = ends ? 2 * Long.highestOneBit(size) : SteadyState.UNBOUNDED;
        return solved.computeIfAbsent(new Case(ceiling, time), this::solve);
    }

    private TransientCounts solve(Case wanted) {
        long end = wanted.ceiling == SteadyState.UNBOUNDED ? wanted.ceiling : stateOfNoReturn(wanted.ceiling);
        BirthDeathRates ended = new BirthDeathRates() {
            @Override
            public double birth(long n) {
                return n < end ? rates.birth(n) : 0;
            }

            @Override
            public double death(long n) {
                return n < end ? rates.death(n) : 0;
            }
        };
        return TransientCounts.of(ended, start, Math.min(end, highest), wanted.time);
    }

    /**
     * The chance of coming back down is at most a sum of products of death over birth. That ratio moves steadily
     * towards its limit, so a geometric series bounds the sum.
     */
    private long stateOfNoReturn(long ceiling) {
        double limit = rates.deathsPerHead() / rates.birthsPerHead();
        double product = 1;
        for (long n = ceiling; n < ceiling + ForwardEquations.MOST_STATES; n++) {
            double ratio = rates.death(n) / rates.birth(n);
            product *= ratio;
            if (product < NO_RETURN * (1 - Math.max(ratio, limit))) {
                return n;
            }
        }
        return SteadyState.UNBOUNDED;
    }
}
