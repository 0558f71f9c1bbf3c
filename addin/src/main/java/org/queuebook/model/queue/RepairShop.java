package org.queuebook.model.queue;

import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.TabulatedCounts;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.SteadyState;

/**
 * The long run of some machines, their spares and their repairers, with exponential lives and repairs. A spare takes
 * over at once, and does not fail while idle.
 */
public final class RepairShop {
    /** The most machines, spares or repairers. */
    public static final int LARGEST = 100_000_000;

    private final Rates rates;
    private final TabulatedCounts broken;

    /** The number broken as a birth-death chain. */
    private record Rates(int machines, int spares, int repairers, double failure, double repair)
            implements BirthDeathRates {
        double running(long broken) {
            return (double) Math.min(machines, all() - broken);
        }

        long all() {
            return (long) machines + spares;
        }

        @Override
        public double birth(long n) {
            return running(n) * failure;
        }

        @Override
        public double death(long n) {
            return (double) Math.min(n, repairers) * repair;
        }
    }

    private RepairShop(Rates rates) {
        this.rates = rates;
        broken = rates.repair() == 0 || rates.repairers() == 0
                ? TabulatedCounts.certain(rates.failure() == 0 ? 0 : rates.all())
                : SteadyState.unimodal(rates, rates.all());
    }

    /**
     * A shop that wants {@code machines} running. The failure rate is per running machine and the repair rate per busy
     * repairer. With no repair at all, everything is broken in the long run.
     *
     * @throws QueuebookException {@code too_large} past {@link #LARGEST}
     */
    public static RepairShop of(int machines, double failureRate, double repairRate, int repairers, int spares) {
        Check.limit("machines", Check.atLeast("machines", machines, 1), LARGEST);
        Check.nonNegative("failure_rate", failureRate);
        Check.nonNegative("repair_rate", repairRate);
        Check.limit("repairers", Check.atLeast("repairers", repairers, 0), LARGEST);
        Check.limit("spares", Check.atLeast("spares", spares, 0), LARGEST);
        // Only the ratio of the rates matters, and scaled so they cannot overflow.
        double scale = Math.scalb(1.0, -Math.getExponent(Math.max(failureRate, repairRate)));
        return new RepairShop(new Rates(machines, spares, repairers, failureRate * scale, repairRate * scale));
    }

    /** The number broken, in repair or waiting for it. */
    public CountDistribution broken() {
        return broken;
    }

    /** The mean share of the wanted machines that are running. */
    public double availability() {
        return Math.min(1, broken.expect(rates::running) / rates.machines());
    }

    /** The share of time with fewer running than wanted. */
    public double pShort() {
        return broken.tail(rates.spares());
    }

    /** The share of time with none running. */
    public double pDown() {
        return broken.pmf(rates.all());
    }
}
