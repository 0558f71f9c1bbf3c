package org.queuebook.model.simulation;

import java.util.List;
import org.queuebook.failure.Check;
import org.queuebook.model.chain.RateMatrix;

/** Any finite Markov chain, jump by jump, with states from 1. The outcome is its state at the end. */
public final class MarkovPath implements RandomProcess<Integer> {
    private final double[][] cumulativeRates;
    private final int start;
    private final double time;

    public MarkovPath(RateMatrix rates, int start, double time) {
        int size = rates.size();
        Check.index("start", "a state", start, size);
        this.start = start;
        this.time = time;
        cumulativeRates = new double[size][];
        for (int state = 0; state < size; state++) {
            int from = state;
            cumulativeRates[from] = Draws.cumulative(size, to -> rates.rate(from, to));
        }
    }

    @Override
    public List<String> columns() {
        return List.of("time", "state");
    }

    @Override
    public Integer run(Draws draws, Trace trace) {
        int state = start;
        for (double t = 0; ; ) {
            trace.row(t, state);
            double[] onward = cumulativeRates[state - 1];
            t += draws.exponential(onward[onward.length - 1]);
            if (t >= time) {
                return state;
            }
            draws.spend(1);
            state = draws.pick(onward) + 1;
        }
    }
}
