package org.queuebook.model.simulation;

import java.util.List;
import org.queuebook.model.solver.BirthDeathRates;

/** Any birth-death chain, jump by jump. The outcome is its state at the end. */
public record BirthDeathPath(BirthDeathRates rates, long start, double time) implements RandomProcess<Long> {
    @Override
    public List<String> columns() {
        return List.of("time", "state");
    }

    @Override
    public Long run(Draws draws, Trace trace) {
        long state = start;
        for (double t = 0; ; ) {
            trace.row(t, (double) state);
            double up = rates.birth(state);
            double total = up + (state == 0 ? 0 : rates.death(state));
            t += draws.exponential(total);
            if (t >= time) {
                return state;
            }
            draws.spend(1);
            state += draws.happens(up / total) ? 1 : -1;
        }
    }
}
