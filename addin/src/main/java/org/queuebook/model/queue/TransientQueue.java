package org.queuebook.model.queue;

import org.queuebook.failure.Check;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.TransientCounts;

/**
 * A queue with Poisson arrivals and exponential service and patience, at a time after a known start. It needs no steady
 * state, so overload is fine, and so is having no servers.
 */
public final class TransientQueue {
    private final int servers;
    private final TransientCounts count;

    /** The station's rates, with no arrival when it is full. */
    private record Rates(Station.Rates station) implements BirthDeathRates {
        @Override
        public double birth(long n) {
            return n < station.capacity() ? station.arrival() : 0;
        }

        @Override
        public double death(long n) {
            return station.death(n);
        }
    }

    private TransientQueue(int servers, TransientCounts count) {
        this.servers = servers;
        this.count = count;
    }

    /** A queue with unlimited room that holds {@code start} customers at time 0. */
    public static TransientQueue of(
            double arrivalRate, double serviceRate, int servers, double time, int start, double abandonRate) {
        return of(arrivalRate, serviceRate, servers, time, start, abandonRate, Station.UNLIMITED);
    }

    /** The same with a capacity, which counts those in service. */
    public static TransientQueue of(
            double arrivalRate,
            double serviceRate,
            int servers,
            double time,
            int start,
            double abandonRate,
            long capacity) {
        Station.Rates station = new Station.Rates(
                Check.nonNegative("arrival_rate", arrivalRate),
                Check.nonNegative("service_rate", serviceRate),
                Check.atLeast("servers", servers, 0),
                Check.nonNegative("abandon_rate", abandonRate),
                capacity);
        MarkovQueue.requireRoom(servers, capacity);
        Check.that(start <= capacity, "start", "at most the capacity, " + capacity, start);
        long highest = arrivalRate == 0 ? start : capacity;
        return new TransientQueue(servers, TransientCounts.of(new Rates(station), start, highest, time));
    }

    /** The number in the system. */
    public CountDistribution count() {
        return count;
    }

    /** Lq: the mean number waiting. */
    public double meanWaiting() {
        return count.expect(n -> (double) Math.max(0, n - servers));
    }
}
