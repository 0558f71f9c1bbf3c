package org.queuebook.catalog.functions;

import java.util.List;
import java.util.Locale;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.duration.Law;
import org.queuebook.model.queue.QueueMeans;

/** The parameters and measures that several queues share. */
public final class QueueTerms {
    static final String IN_SYSTEM = "the number in the system";

    static final Parameter ARRIVAL_RATE = Parameter.of("arrival_rate", Unit.RATE, "Mean arrivals in a unit of time")
            .spelled("lambda", "arrivals");
    static final Parameter SERVICE_RATE = Parameter.of(
                    "service_rate", Unit.RATE, "Services that one busy server completes in a unit of time")
            .positive()
            .spelled("mu");
    static final Parameter SERVICE_MEAN = Parameter.of("service_mean", Unit.TIME, "Mean length of a service")
            .positive()
            .spelled("mean service time", "service time", "mean service");
    static final Parameter SERVERS =
            Parameter.of("servers", Unit.WHOLE, "Servers").atLeast(1).spelled("number of servers", "agents");
    static final Parameter LAW = Parameter.choice(
            "law",
            "Distribution of the duration, fitted to its mean and standard deviation",
            "gamma",
            "lognormal",
            "weibull");

    static final List<Measure<QueueMeans>> MEANS = List.of(
            Measure.of("L", Unit.NUMBER, "Mean number in the system, waiting or in service", QueueMeans::meanInSystem),
            Measure.of("Lq", Unit.NUMBER, "Mean number waiting", QueueMeans::meanWaiting),
            Measure.of("W", Unit.TIME, "Mean time in the system, of those admitted", QueueMeans::meanSojourn),
            Measure.of("Wq", Unit.TIME, "Mean wait of those admitted, however it ends", QueueMeans::meanWait),
            Measure.of("utilization", Unit.PROBABILITY, "Mean busy share of the servers", QueueMeans::utilization),
            Measure.of("throughput", Unit.RATE, "Services completed in a unit of time", QueueMeans::throughput));

    private QueueTerms() {}

    /** The choice made for the parameter {@code law}. */
    public static Law law(Arguments arguments) {
        return Law.valueOf(arguments.choice("law").toUpperCase(Locale.ROOT));
    }
}
