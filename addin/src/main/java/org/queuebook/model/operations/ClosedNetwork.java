package org.queuebook.model.operations;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.Roots;

/**
 * A fixed number of customers who cycle through M/M/c stations, and think between cycles (Gordon and Newell). Stations
 * count from 1.
 *
 * <p>The counts are those of separate stations fed at any one rate, given that they add up to the customers. The rate
 * is chosen to make that total likely, so Buzen's convolution adds positive numbers of moderate size. It neither
 * overflows nor cancels, as mean value analysis does with many servers.
 */
public final class ClosedNetwork {
    private static final int MOST_CUSTOMERS = 20_000;
    private static final int MOST_STATIONS = 200;
    private static final double MOST_WORK = 2e9;
    private static final double WIDEST_RATIO = 1e100;

    private final int customers;
    private final double[] visits;

    /** Service time in one cycle, and servers, at each station and then for the thinking. */
    private final double[] demands;

    private final int[] servers;
    private final CountWeights[] alone;

    /** Item i is for all places before i together, or for all from i on. */
    private final CountWeights[] before;

    private final CountWeights[] from;
    private final double throughput;

    private ClosedNetwork(int customers, double[] visits, double[] demands, int[] servers) {
        this.customers = customers;
        this.visits = visits;
        this.demands = demands;
        this.servers = servers;
        int places = demands.length;
        double feed = Roots.ofRising(
                rate -> Arrays.stream(fedAt(rate))
                                .mapToDouble(CountWeights::mean)
                                .sum()
                        - (customers - 0.5),
                1 / Arrays.stream(demands).sum());
        alone = fedAt(feed);
        before = new CountWeights[places + 1];
        from = new CountWeights[places + 1];
        before[0] = CountWeights.NOBODY;
        from[places] = CountWeights.NOBODY;
        for (int i = 0; i < places; i++) {
            before[i + 1] = before[i].plus(alone[i], customers);
            from[places - 1 - i] = from[places - i].plus(alone[places - 1 - i], customers);
        }
        throughput = feed * from[0].at(customers - 1) / from[0].at(customers);
    }

    /** One number of servers, or of visits in a cycle, may stand for all stations. */
    public static ClosedNetwork of(
            int customers, double[] serviceRates, int[] servers, double[] visits, double thinkTime) {
        int stations = serviceRates.length;
        Check.limit("customers", Check.atLeast("customers", customers, 1), MOST_CUSTOMERS);
        Check.limit("service_rates in items", stations, MOST_STATIONS);
        Check.limit("customers squared x stations", (double) customers * customers * stations, MOST_WORK);
        Check.oneOrOneEach("servers", servers.length, "service_rates", stations, "station");
        Check.oneOrOneEach("visits", visits.length, "service_rates", stations, "station");
        double[] rates = Check.positive("service_rates", serviceRates);
        double[] given = Check.nonNegative("visits", visits);
        double[] visitsAt = new double[stations];
        double[] demands = new double[stations + 1];
        int[] serversAt = new int[stations + 1];
        for (int i = 0; i < stations; i++) {
            visitsAt[i] = given[i % given.length];
            demands[i] = visitsAt[i] / rates[i];
            serversAt[i] = Check.atLeast(Check.item("servers", i), servers[i % servers.length], 1);
        }
        if (Arrays.stream(visitsAt).sum() == 0) {
            throw QueuebookException.invalid("visits", "visits are all 0; give at least one station a visit");
        }
        double service = Arrays.stream(demands).sum();
        if (!(service > 1 / WIDEST_RATIO && service < WIDEST_RATIO)) {
            throw QueuebookException.tooLarge(
                    "service_rates",
                    "the service time in a cycle is limited to 1E-100 to 1E100; count time in another unit");
        }
        Check.limit("think_time", Check.nonNegative("think_time", thinkTime), WIDEST_RATIO);
        demands[stations] = thinkTime;
        serversAt[stations] = customers;
        return new ClosedNetwork(customers, visitsAt, demands, serversAt);
    }

    private CountWeights[] fedAt(double rate) {
        return IntStream.range(0, demands.length)
                .mapToObj(i -> CountWeights.ofStation(rate * demands[i], servers[i], customers))
                .toArray(CountWeights[]::new);
    }

    /** Cycles completed in a unit of time. */
    public double throughput() {
        return throughput;
    }

    /** The mean time of a cycle, without the thinking. */
    public double cycleTime() {
        return meanAt(visits.length, thinking -> customers - thinking) / throughput;
    }

    /** The mean number at a station, waiting or in service. */
    public double meanAtStation(long station) {
        return meanAt(index(station), n -> n);
    }

    /** The mean wait of one visit to a station; 0 if nobody visits it. */
    public double meanWait(long station) {
        int i = index(station);
        return visits[i] == 0 ? 0 : meanAt(i, n -> Math.max(0, n - servers[i])) / (throughput * visits[i]);
    }

    /** The mean busy share of a station's servers. */
    public double utilization(long station) {
        int i = index(station);
        return Math.min(1, throughput * demands[i] / servers[i]);
    }

    private double meanAt(int place, IntToDoubleFunction ofCount) {
        CountWeights elsewhere = before[place].plus(from[place + 1], customers);
        double sum = 0;
        double total = 0;
        for (int n = 0; n <= customers; n++) {
            double weight = alone[place].at(n) * elsewhere.at(customers - n);
            sum += weight * ofCount.applyAsDouble(n);
            total += weight;
        }
        return sum / total;
    }

    private int index(long station) {
        return Check.index("i", "a station", station, visits.length);
    }
}
