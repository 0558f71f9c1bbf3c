package org.queuebook.catalog.functions;

import static org.queuebook.catalog.functions.QueueTerms.ARRIVAL_RATE;
import static org.queuebook.catalog.functions.QueueTerms.IN_SYSTEM;
import static org.queuebook.catalog.functions.QueueTerms.SERVERS;
import static org.queuebook.catalog.functions.QueueTerms.SERVICE_RATE;

import java.util.function.Function;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.queue.MarkovQueue;
import org.queuebook.model.queue.Station;
import org.queuebook.model.queue.TransientQueue;

/** Queues with Poisson arrivals and exponential service. */
final class MarkovQueueFunctions {
    private static final String MARKOVIAN =
            "Arrivals are Poisson at a constant rate, service times are exponential, and the first to"
                    + " come is served first. ";
    private static final String SIZES = "Load up to 100,000,000 erlangs, and 200,000,000 servers.";
    private static final String SIZES_WITH_LINE =
            SIZES + " The number in the system may spread over up to 5,000,000 values.";

    private static final Parameter ABANDON_RATE = Parameter.of(
                    "abandon_rate", Unit.RATE, "Rate at which each one waiting gives up: 1 / mean patience")
            .spelled("abandonment rate", "theta");
    private static final Parameter CAPACITY = Parameter.of(
                    "capacity", Unit.WHOLE, "Most in the system, counting those in service")
            .atLeast(1);
    private static final Parameter OPTIONAL_CAPACITY = Parameter.of(
                    "capacity", Unit.WHOLE, "Most in the system, counting those in service; no limit if left out")
            .atLeast(1)
            .optional();

    private static final Measure<MarkovQueue> SOJOURN_CDF = Measure.at(
            "sojourn_cdf",
            Measure.TIME,
            Unit.PROBABILITY,
            "Chance that wait and service together take t or less",
            MarkovQueue::sojournCdf);

    private MarkovQueueFunctions() {}

    static Declaration mm1() {
        return steady("mm1")
                .purpose("Waits and queue length at a single server (M/M/1).")
                .parameters(ARRIVAL_RATE, SERVICE_RATE)
                .measure(SOJOURN_CDF)
                .assumptions(MARKOVIAN
                        + "The results are long-run averages, which exist only if arrivals are slower than service.")
                .method("The number in the system is geometric, and a wait is exponential with the rate"
                        + " service_rate - arrival_rate.")
                .limits("Any utilization below 1.")
                .example("arrival_rate=8 service_rate=10", "L,Wq,wait_cdf:0.5,tail:10");
    }

    static Declaration mmc() {
        return steady("mmc")
                .purpose("Waits and queue length when several servers share one queue (M/M/c, Erlang C).")
                .parameters(ARRIVAL_RATE, SERVICE_RATE, SERVERS)
                .measure(SOJOURN_CDF)
                .assumptions(MARKOVIAN
                        + "The results are long-run averages, which exist only if the load is below the number of"
                        + " servers.")
                .method("The waits come from Erlang C. The number in the system comes from the birth-death"
                        + " steady state, with its geometric tail in closed form.")
                .limits(SIZES)
                .example("arrival_rate=8 service_rate=1 servers=10", "Wq,p_wait,L,wait_quantile:0.95");
    }

    static Declaration mmck() {
        return steady("mmck")
                .purpose("Waits and lost arrivals when the system has room for a limited number (M/M/c/K).")
                .parameters(ARRIVAL_RATE, SERVICE_RATE, SERVERS, CAPACITY)
                .assumptions(
                        MARKOVIAN + "An arrival that finds the system full is lost. The results are long-run averages,"
                                + " which exist at any load.")
                .method("The birth-death steady state, worked outward from its peak. A wait is a mixture of Erlang"
                        + " laws, one for each place in the line.")
                .limits(SIZES_WITH_LINE)
                .example("arrival_rate=3 service_rate=1 servers=3 capacity=8", "p_block,Wq,L,throughput");
    }

    static Declaration erlangA() {
        return steady("erlang_a")
                .purpose("Waits and abandonment when those waiting may give up (M/M/c+M, Erlang A).")
                .parameters(ARRIVAL_RATE, SERVICE_RATE, SERVERS, ABANDON_RATE, OPTIONAL_CAPACITY)
                .assumptions(MARKOVIAN
                        + "Patience is exponential, and nobody leaves during service. The results are"
                        + " long-run averages, which exist at any load if there is abandonment or a"
                        + " capacity.")
                .method("The birth-death steady state, worked outward from its peak. A wait is the shorter of the"
                        + " patience and the time to clear those ahead.")
                .limits(SIZES_WITH_LINE)
                .example("arrival_rate=12 service_rate=1 servers=10 abandon_rate=0.5", "p_abandon,Wq,wait_cdf:0.5");
    }

    static Declaration transientQueue() {
        return Declaration.model("transient", MarkovQueueFunctions::atTime)
                .purpose("The queue at a given time after a known start, as when a backlog builds or clears.")
                .parameters(
                        ARRIVAL_RATE,
                        SERVICE_RATE.atLeast(0),
                        SERVERS.atLeast(0),
                        Parameter.of("time", Unit.TIME, "Time since the start"),
                        Parameter.of("start", Unit.WHOLE, "Number in the system at the start")
                                .orElse("0"),
                        ABANDON_RATE.orElse("0"),
                        OPTIONAL_CAPACITY)
                .measures(Measure.counts(IN_SYSTEM, TransientQueue::count))
                .measure(Measure.of("Lq", Unit.NUMBER, "Mean number waiting", TransientQueue::meanWaiting))
                .assumptions(MARKOVIAN + "Patience is exponential. The queue may be overloaded.")
                .method("The forward equations, by the time-dependent solver of birth_death.")
                .limits("The same as for birth_death when it is given a time.")
                .example("arrival_rate=8 service_rate=1 servers=10 time=6 start=40", "mean,Lq,tail:30");
    }

    private static TransientQueue atTime(Arguments a) {
        return TransientQueue.of(
                a.number("arrival_rate"),
                a.number("service_rate"),
                a.whole("servers"),
                a.number("time"),
                a.whole("start"),
                a.number("abandon_rate"),
                capacity(a));
    }

    private static MarkovQueue queue(Arguments a) {
        return MarkovQueue.erlangA(
                a.number("arrival_rate"),
                a.number("service_rate"),
                a.has("servers") ? a.whole("servers") : 1,
                a.has("abandon_rate") ? a.number("abandon_rate") : 0,
                capacity(a));
    }

    private static long capacity(Arguments a) {
        return a.has("capacity") ? a.whole("capacity") : Station.UNLIMITED;
    }

    /** A model with the queue measures. */
    private static Declaration.Builder<MarkovQueue> steady(String name) {
        return Declaration.model(name, MarkovQueueFunctions::queue)
                .measures(Measure.through(Function.<MarkovQueue>identity(), QueueTerms.MEANS))
                .measure(
                        Measure.of("p_empty", Unit.PROBABILITY, "Share of time with nobody there", MarkovQueue::pEmpty))
                .measure(Measure.of("p_wait", Unit.PROBABILITY, "Share of all arrivals who wait", MarkovQueue::pWait))
                .measure(Measure.of(
                        "p_block", Unit.PROBABILITY, "Share of all arrivals who find no room", MarkovQueue::pBlock))
                .measure(Measure.of(
                        "p_abandon", Unit.PROBABILITY, "Share of all arrivals who give up", MarkovQueue::pAbandon))
                .measures(Measure.counts(IN_SYSTEM, MarkovQueue::count))
                .measure(Measure.at(
                        "wait_cdf",
                        Measure.TIME,
                        Unit.PROBABILITY,
                        "Chance that one admitted waits t or less, however the wait ends",
                        MarkovQueue::waitCdf))
                .measure(Measure.at(
                        "wait_quantile",
                        Measure.PROBABILITY,
                        Unit.TIME,
                        "Least t whose wait_cdf is p or more",
                        MarkovQueue::waitQuantile));
    }
}
