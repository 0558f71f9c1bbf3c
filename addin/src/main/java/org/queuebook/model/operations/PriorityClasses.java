package org.queuebook.model.operations;

import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.GaussPanel;
import org.queuebook.model.queue.Erlang;

/**
 * M/M/c with classes of one service rate. A free server takes the longest-waiting customer of the first class that has
 * one, and no service is interrupted. Classes count from 1.
 *
 * <p>While all servers are busy they act as one server of their joint rate. So a customer who has to wait finds a
 * geometric number ahead, and waits out one busy period of the more urgent classes for each of them and for the service
 * that must end first (Davis, 1966). A class has a steady state as long as it and those before it do not fill the
 * servers, whatever comes after it.
 */
public final class PriorityClasses {
    private static final int MOST_CLASSES = 1000;
    private static final double LARGEST = 1e8;

    /** Panels that halve towards 0, where the integrand of a wait turns ever more sharply as the load rises. */
    private static final int PANELS = 60;

    /** A load of 0.3 / 0.1 fills 3 servers, although the division comes out a last digit below 3. */
    private static final double FULL = 1 - 4 * Math.ulp(1.0);

    private final double[] rates;
    private final double serviceRate;
    private final int servers;

    /** Item i is the share of the servers that the first i classes ask for. */
    private final double[] shares;

    private final double pWait;

    private PriorityClasses(double[] rates, double serviceRate, int servers) {
        this.rates = rates;
        this.serviceRate = serviceRate;
        this.servers = servers;
        shares = new double[rates.length + 1];
        double arrivals = 0;
        for (int i = 0; i < rates.length; i++) {
            arrivals += rates[i];
            shares[i + 1] = arrivals / serviceRate / servers;
        }
        Check.limit("arrival_rates over service_rate, the load,", arrivals / serviceRate, LARGEST);
        pWait = Erlang.waiting(arrivals / serviceRate, servers);
    }

    /** The most urgent class comes first. */
    public static PriorityClasses of(double[] arrivalRates, double serviceRate, int servers) {
        Check.limit("arrival_rates in items", arrivalRates.length, MOST_CLASSES);
        Check.limit("servers", Check.atLeast("servers", servers, 1), LARGEST);
        return new PriorityClasses(
                Check.nonNegative("arrival_rates", arrivalRates), Check.positive("service_rate", serviceRate), servers);
    }

    /** The share who have to wait, which is the same in every class. It is 1 if a later class overloads the servers. */
    public double pWait() {
        steady(1);
        return pWait;
    }

    /** The mean busy share of the servers. */
    public double utilization() {
        steady(1);
        return Math.min(1, shares[rates.length]);
    }

    /** The mean wait of a class, by Cobham's formula. */
    public double meanWait(long number) {
        int i = steady(number);
        return pWait / serviceRate / servers / ((1 - shares[i]) * (1 - shares[i + 1]));
    }

    /** The mean number of a class who are waiting. */
    public double meanWaiting(long number) {
        return rates[steady(number)] * meanWait(number);
    }

    /** The mean time of a class in the system. */
    public double meanSojourn(long number) {
        return meanWait(number) + 1 / serviceRate;
    }

    /** The share of a class who wait at most this long. */
    public double serviceLevel(long number, double within) {
        int i = steady(number);
        double services = Check.nonNegative("within", within) * serviceRate * servers;
        return Math.max(0, 1 - pWait * (services == 0 ? 1 : stillWaiting(shares[i], shares[i + 1], services)));
    }

    /**
     * The chance that a wait, once begun, outlasts the time of so many services by all servers. Its Laplace transform
     * is inverted around its branch cut, which gives a mixture of exponentials, and one more from a pole if there is
     * one. All terms are positive.
     *
     * @param before the share of the servers that more urgent classes ask for
     * @param upTo the same with this class
     */
    private static double stillWaiting(double before, double upTo, double services) {
        if (before == 0) {
            return Math.exp(-services * (1 - upTo));
        }
        double root = Math.sqrt(before);
        double sum = 0;
        for (int panel = 1; panel <= PANELS; panel++) {
            double start = Math.scalb(Math.PI, -panel);
            sum += GaussPanel.integral(
                    angle -> {
                        double bend = 4 * root * square(Math.sin(angle / 2));
                        double rate = square((1 - before) / (1 + root)) + bend;
                        double fromPole = square(root - upTo) + upTo * bend;
                        return Math.exp(-services * rate) * before * square(Math.sin(angle)) / (rate * fromPole);
                    },
                    start,
                    start);
        }
        double own = upTo - before;
        double pole = upTo > root
                ? (upTo - root) * (upTo + root) / (upTo * own) * Math.exp(-services * (1 - upTo) * own / upTo)
                : 0;
        return Math.min(1, pole + 2 / Math.PI * (1 - upTo) * sum);
    }

    private static double square(double x) {
        return x * x;
    }

    /** The index of a class that has a steady state. */
    private int steady(long number) {
        Check.index("i", "a class", number, rates.length);
        double share = shares[(int) number];
        if (share >= FULL) {
            throw QueuebookException.noAnswer("class " + number + " has no steady state: load "
                    + Check.show(share * servers) + (number > 1 ? ", its own and that of the classes before it," : "")
                    + " needs at least " + Check.show(Math.floor(share * servers / FULL) + 1) + " servers");
        }
        return (int) number - 1;
    }
}
