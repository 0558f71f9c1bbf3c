package org.queuebook.model.contact;

import java.util.Arrays;
import org.queuebook.model.queue.Departures;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.StateWindow;

/** The number of callers, served and waiting, as a birth-death chain during one interval. Rates are per second. */
record IntervalRates(double arrivalRate, double serviceRate, double abandonRate, int agents)
        implements BirthDeathRates {
    /** The most that one solution of the forward equations may be off, summed over all states. */
    static final double ERROR = 1e-8;

    /** The same for a first look, which a solution to full precision then checks. The real error is far below it. */
    static final double ROUGH_ERROR = 1e-3;

    /** A weight of callers too small to follow. */
    static final double NEGLIGIBLE = 1e-13;

    @Override
    public double birth(long n) {
        return arrivalRate;
    }

    @Override
    public double death(long n) {
        return (double) busy(n) * serviceRate + (double) waiting(n) * abandonRate;
    }

    long busy(long n) {
        return Math.min(n, agents);
    }

    long waiting(long n) {
        return Math.max(0, n - agents);
    }

    boolean servesAs(IntervalRates other) {
        return agents == other.agents && (agents == 0 || serviceRate == other.serviceRate);
    }

    Departures departures() {
        return new Departures(agents * serviceRate, abandonRate);
    }

    /** The busy agents who leave as this shift takes over from a larger one. Idle agents leave first. */
    long busyLeavers(long n, int agentsBefore) {
        return Math.max(0, Math.min(n, agentsBefore) - agents);
    }

    /** The callers once this shift has taken over: a busy agent who leaves takes the call out of the count. */
    StateWindow takeOver(StateWindow callers, int agentsBefore) {
        if (agents >= agentsBefore) {
            return callers;
        }
        long first = callers.first() - busyLeavers(callers.first(), agentsBefore);
        double[] weights = new double[callers.size()];
        int top = 0;
        for (long n = callers.first(); n <= callers.last(); n++) {
            top = (int) (n - busyLeavers(n, agentsBefore) - first);
            weights[top] += callers.weight(n);
        }
        return StateWindow.of(first, Arrays.copyOf(weights, top + 1));
    }
}
