package org.queuebook.model.queue;

import org.queuebook.failure.Check;
import org.queuebook.failure.Internal;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.GeometricTail;
import org.queuebook.model.numeric.Roots;
import org.queuebook.model.numeric.TabulatedCounts;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.SteadyState;

/**
 * The steady M/M/c/K+M station, first come first served, under Erlang C, Erlang A and their forms with a capacity.
 *
 * <p>The states with a free server are summed by Erlang B, and those without by the {@link WaitingLine}. Shares are of all
 * arrivals, and each is a sum of positive terms. An overloaded station, which has neither abandonment nor a capacity,
 * gives the limits that its shares approach, and {@code no_answer} for what grows without end.
 *
 * @hidden
 */
@Internal
public final class Station {
    /** The capacity of a station that has none. */
    public static final long UNLIMITED = SteadyState.UNBOUNDED;

    private final Rates rates;
    private final WaitingLine line;
    private final double free;
    private final double busy;

    /** The station as a birth-death chain. */
    record Rates(double arrival, double service, int servers, double abandon, long capacity)
            implements BirthDeathRates {
        @Override
        public double birth(long n) {
            return arrival;
        }

        @Override
        public double death(long n) {
            return (double) Math.min(n, servers) * service + (double) Math.max(n - servers, 0) * abandon;
        }

        double load() {
            return arrival / service;
        }

        boolean isErlangC() {
            return abandon == 0 && capacity == UNLIMITED;
        }
    }

    private Station(Rates rates, double blockingOneFewer) {
        this.rates = rates;
        line = rates.isErlangC() ? new GeometricLine(rates) : TabulatedLine.of(rates);
        // All servers busy with nobody waiting is load B(c - 1) / c times as likely as any server being free.
        double busyOdds = rates.load() * blockingOneFewer;
        double freeOdds = rates.servers() * line.empty();
        free = freeOdds == 0 ? 0 : freeOdds / (freeOdds + busyOdds);
        busy = freeOdds == 0 ? 1 : busyOdds / (freeOdds + busyOdds);
    }

    /**
     * A station with a service rate above 0, other rates from 0 up, and a capacity, which counts those in service, of
     * at least its servers. The caller has checked them. With no servers nobody is served.
     */
    public static Station of(double arrivalRate, double serviceRate, int servers, double abandonRate, long capacity) {
        Rates rates = new Rates(arrivalRate, serviceRate, servers, abandonRate, capacity);
        Check.limit("servers", servers, 2 * Erlang.LARGEST);
        Check.limit("load", rates.load(), Erlang.LARGEST);
        return new Station(rates, servers == 0 ? 1 : Erlang.lossShare(rates.load(), servers - 1));
    }

    /** Whether a steady state exists. */
    public boolean isStable() {
        return !(line instanceof GeometricLine geometric) || geometric.isStable();
    }

    /** The share who are admitted and have to wait. */
    public double pWait() {
        return busy * line.admitted();
    }

    /** The share who find the station full. */
    public double pBlock() {
        return busy * line.full();
    }

    /** The share who are admitted. */
    public double pAdmit() {
        return Math.min(1, free + pWait());
    }

    /** The share who leave while waiting. */
    public double pAbandon() {
        return busy * line.abandoning();
    }

    /** The share who are served in the end. */
    public double pAnswer() {
        return Math.min(1, free + busy * line.answered());
    }

    /** The mean number of busy servers. */
    public double busyServers() {
        return isStable() ? Math.min(rates.servers(), rates.load() * pAnswer()) : rates.servers();
    }

    /** The mean number waiting. */
    public double queueLength() {
        requireStable();
        return busy * line.meanLength();
    }

    /** The mean over all arrivals of the wait of those served, counting 0 for the rest. */
    public double answeredWait() {
        requireStable();
        return busy * line.answeredWait();
    }

    /** The share whose service starts within this time. */
    public double answeredWithin(double time) {
        return Math.min(1, free + busy * line.answeredWithin(time));
    }

    /** The same share for an arrival who never abandons. */
    public double virtualWithin(double time) {
        return Math.min(1, free + busy * line.virtualWithin(time));
    }

    /** The share who are admitted and still waiting after this time. */
    public double waitingAfter(double time) {
        return busy * Math.exp(-rates.abandon() * time) * line.virtualAfter(time);
    }

    /** The chance that an admitted arrival's wait, however it ends, is at most this time. */
    public double waitCdf(double time) {
        requireStable();
        double gaveUp = -Math.expm1(-rates.abandon() * time);
        return Math.min(
                1, (virtualWithin(time) + (gaveUp == 0 ? 0 : gaveUp * busy * line.virtualAfter(time))) / pAdmit());
    }

    /** The least time at which {@link #waitCdf} reaches p. */
    public double waitQuantile(double p) {
        requireStable();
        Check.share("p", p);
        if (p <= waitCdf(0) && (p < 1 || pWait() == 0)) {
            return 0;
        }
        if (p == 1 || rates.death(rates.servers() + 1L) == 0) {
            throw QueuebookException.noAnswer("waits have no upper bound, so no quantile at 1; ask for 0.999");
        }
        double guess = Math.max(queueLength() / pWait(), 1) / rates.death(rates.servers() + 1L);
        return Roots.ofRising(t -> p < 0.5 ? waitCdf(t) / p - 1 : 1 - waitingAfter(t) / pAdmit() / (1 - p), guess);
    }

    /** The distribution of the number in the station, solved anew at each call. */
    public TabulatedCounts count() {
        requireStable();
        return rates.isErlangC() && rates.arrival() > 0
                ? SteadyState.unimodal(
                        rates, rates.servers(), GeometricTail.of(rates.arrival(), rates.servers(), rates.service()))
                : SteadyState.unimodal(rates, rates.capacity());
    }

    /** Refuses an overloaded station, with the servers that it needs. */
    public void requireStable() {
        if (!isStable()) {
            throw QueuebookException.noAnswer("no steady state: load " + Check.show(rates.load())
                    + " (arrival_rate / service_rate) must be below the servers; it needs at least "
                    + (Math.max(rates.servers(), (long) rates.load()) + 1) + " servers, a capacity or abandonment");
        }
    }
}
