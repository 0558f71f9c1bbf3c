package org.queuebook.model.simulation;

import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import org.queuebook.failure.Check;
import org.queuebook.model.duration.FittedDuration;

/**
 * A G/G/c queue from empty, customer by customer, first come first served. Nobody is affected by those who come later,
 * so each customer's whole story is known on arrival.
 *
 * @param abandonRate 1 over the mean of an exponential patience; 0 if nobody gives up
 * @param capacity the most in the system, counting those in service
 * @param warmup the first customers, who are left out of the outcome
 */
public record CustomerQueue(
        FittedDuration gap,
        FittedDuration service,
        int servers,
        double abandonRate,
        long capacity,
        int customers,
        int warmup)
        implements RandomProcess<CustomerQueue.Totals> {
    /** The most customers in a run. */
    static final int MOST_CUSTOMERS = 1_000_000;

    public CustomerQueue {
        Check.limit("customers", customers, MOST_CUSTOMERS);
    }

    /** Sums over the customers who count. */
    public static final class Totals {
        private int arrived;
        private int admitted;
        private int waited;
        private int abandoned;
        private double waiting;
        private double serving;

        /** The mean wait of those admitted, however it ends. */
        public double meanWait() {
            return waiting / admitted;
        }

        /** The mean time in the system of those admitted. */
        public double meanSojourn() {
            return (waiting + serving) / admitted;
        }

        /** The time spent waiting, for each arrival. Times the arrival rate it is Lq, by Little's law. */
        public double waitingPerArrival() {
            return waiting / arrived;
        }

        /** The time spent in service, for each arrival. */
        public double servingPerArrival() {
            return serving / arrived;
        }

        public double shareWaiting() {
            return (double) waited / arrived;
        }

        public double shareAbandoning() {
            return (double) abandoned / arrived;
        }

        public double shareBlocked() {
            return (double) (arrived - admitted) / arrived;
        }

        private void admit(double wait, double work, boolean gaveUp) {
            admitted++;
            waited += wait > 0 ? 1 : 0;
            abandoned += gaveUp ? 1 : 0;
            waiting += wait;
            serving += work;
        }
    }

    @Override
    public List<String> columns() {
        return List.of("customer", "arrival", "found", "wait", "service", "departure", "abandoned", "blocked");
    }

    @Override
    public Totals run(Draws draws, Trace trace) {
        draws.spend(2.0 * customers);
        DoubleSupplier gaps = draws.durations(gap);
        DoubleSupplier services = draws.durations(service);
        PriorityQueue<Double> busyUntil = new PriorityQueue<>();
        PriorityQueue<Double> departures = new PriorityQueue<>();
        Totals totals = new Totals();
        double now = 0;
        for (int customer = 1; customer <= customers; customer++) {
            if (customer == warmup + 1) {
                totals = new Totals();
            }
            now += gaps.getAsDouble();
            dropPast(busyUntil, now);
            dropPast(departures, now);
            int found = departures.size();
            totals.arrived++;
            if (found >= capacity) {
                trace.row(customer, now, found, Trace.BLANK, Trace.BLANK, now, 0, 1);
                continue;
            }
            double start = busyUntil.size() < servers ? now : busyUntil.element();
            double patience = draws.exponential(abandonRate);
            if (patience < start - now) {
                departures.add(now + patience);
                totals.admit(patience, 0, true);
                trace.row(customer, now, found, patience, Trace.BLANK, now + patience, 1, 0);
                continue;
            }
            if (busyUntil.size() == servers) {
                busyUntil.remove();
            }
            double work = services.getAsDouble();
            Double end = start + work;
            busyUntil.add(end);
            departures.add(end);
            totals.admit(start - now, work, false);
            trace.row(customer, now, found, start - now, work, end, 0, 0);
        }
        return totals;
    }

    /** With constant times a departure and an arrival may tie but for rounding; the departure then comes first. */
    private static void dropPast(PriorityQueue<Double> times, double now) {
        while (!times.isEmpty() && times.element() <= now * (1 + 1e-13)) {
            times.remove();
        }
    }
}
