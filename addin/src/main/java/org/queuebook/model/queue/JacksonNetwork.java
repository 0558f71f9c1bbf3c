package org.queuebook.model.queue;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;

/**
 * An open network of M/M/c stations with random routing. In the long run each station behaves as an M/M/c queue of its
 * own, fed by its total flow. A network with an overloaded station is refused as {@code no_answer}.
 */
public final class JacksonNetwork {
    /** The most stations. */
    public static final int MOST_STATIONS = 1000;

    private final List<QueueMeans> stations = new ArrayList<>();
    private final double arrivalRate;

    private JacksonNetwork(double[] arrivalRates, double[] serviceRates, int[] servers, Routing routing) {
        arrivalRate = Sum.of(arrivalRates).getAsDouble();
        DD[] flows = routing.flows(arrivalRates);
        for (int i = 0; i < flows.length; i++) {
            double slack = flows[i].divide(-serviceRates[i]).add(servers[i]).doubleValue();
            stations.add(new DelayMeans(flows[i].doubleValue(), 1 / serviceRates[i], servers[i], slack, 1)
                    .requireStable("the flow into station " + (i + 1) + " over its service rate"));
        }
    }

    /** Stations in a line: each sends everyone on to the next. The lists hold one item for each station. */
    public static JacksonNetwork tandem(double[] arrivalRates, double[] serviceRates, int[] servers) {
        int size = checkedSize(arrivalRates, serviceRates, servers);
        return new JacksonNetwork(arrivalRates, serviceRates, servers, Routing.tandem(size));
    }

    /**
     * A network in which {@code routing[i][j]} is the chance of going from station i to j. What a row lacks of 1 is the
     * chance of leaving.
     *
     * @param arrivalRates arrivals from outside
     */
    public static JacksonNetwork of(double[] arrivalRates, double[] serviceRates, int[] servers, double[][] routing) {
        int size = checkedSize(arrivalRates, serviceRates, servers);
        return new JacksonNetwork(arrivalRates, serviceRates, servers, Routing.of(routing, size));
    }

    private static int checkedSize(double[] arrivalRates, double[] serviceRates, int[] servers) {
        int size = Check.atLeast("arrival_rates length", arrivalRates.length, 1);
        Check.limit("arrival_rates length", size, MOST_STATIONS);
        String same = "that of arrival_rates, " + size + " (give 0 where nobody arrives from outside)";
        Check.that(serviceRates.length == size, "service_rates length", same, serviceRates.length);
        Check.that(servers.length == size, "servers length", same, servers.length);
        for (int i = 0; i < size; i++) {
            Check.nonNegative(Check.item("arrival_rates", i), arrivalRates[i]);
            Check.positive(Check.item("service_rates", i), serviceRates[i]);
            String place = Check.item("servers", i);
            Check.limit(place, Check.atLeast(place, servers[i], 1), Erlang.LARGEST);
        }
        return size;
    }

    /** L: the mean number in the whole network. */
    public double meanInSystem() {
        return stations.stream().mapToDouble(QueueMeans::meanInSystem).sum();
    }

    /** W: the mean time from entering the network until leaving it. */
    public double meanSojourn() {
        if (arrivalRate == 0) {
            throw QueuebookException.noAnswer("nobody enters the network, so there is no W; give an arrival rate");
        }
        return meanInSystem() / arrivalRate;
    }

    /** One station, numbered from 1. Its times are for one visit. */
    public QueueMeans station(long number) {
        return stations.get(Check.index("i", "a station", number, stations.size()));
    }
}
