package org.queuebook.model.chain;

import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.SteadyState;

/** Birth and death rates from two lists of one length. In an unbounded chain the last pair repeats for ever. */
final class ListedRates implements BirthDeathRates {
    private final double[] births;
    private final double[] deaths;
    private final boolean unbounded;

    ListedRates(double[] births, double[] deaths, boolean unbounded) {
        this.births = births;
        this.deaths = deaths;
        this.unbounded = unbounded;
    }

    @Override
    public double birth(long n) {
        return n < births.length ? births[(int) n] : unbounded ? lastBirth() : 0;
    }

    @Override
    public double death(long n) {
        return n == 0 ? 0 : deaths[(int) Math.min(n, deaths.length) - 1];
    }

    double lastBirth() {
        return births[births.length - 1];
    }

    double lastDeath() {
        return deaths[deaths.length - 1];
    }

    /** The last state that the lists describe. The rates above it are the same as its own. */
    int lastListed() {
        return births.length;
    }

    /** The lowest state that can be reached from n. */
    long lowestFrom(long n) {
        long low = n;
        while (death(low) > 0) {
            low--;
        }
        return low;
    }

    /** The highest state that can be reached from n, or {@link SteadyState#UNBOUNDED}. */
    long highestFrom(long n) {
        long high = n;
        for (; birth(high) > 0; high++) {
            if (high >= lastListed()) {
                return SteadyState.UNBOUNDED;
            }
        }
        return high;
    }

    /** The lowest state that can be reached from n and lead back to it. */
    long classBottom(long n) {
        long low = n;
        while (death(low) > 0 && birth(low - 1) > 0) {
            low--;
        }
        return low;
    }

    /** The highest such state, or {@link SteadyState#UNBOUNDED}. */
    long classTop(long n) {
        long high = n;
        for (; birth(high) > 0 && death(high + 1) > 0; high++) {
            if (high >= lastListed()) {
                return SteadyState.UNBOUNDED;
            }
        }
        return high;
    }
}
