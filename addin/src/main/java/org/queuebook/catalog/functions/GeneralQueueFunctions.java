package org.queuebook.catalog.functions;

import static org.queuebook.catalog.functions.QueueTerms.ARRIVAL_RATE;
import static org.queuebook.catalog.functions.QueueTerms.IN_SYSTEM;
import static org.queuebook.catalog.functions.QueueTerms.LAW;
import static org.queuebook.catalog.functions.QueueTerms.MEANS;
import static org.queuebook.catalog.functions.QueueTerms.SERVERS;
import static org.queuebook.catalog.functions.QueueTerms.SERVICE_MEAN;

import java.util.function.Function;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.queue.AllenCunneen;
import org.queuebook.model.queue.InfiniteServers;
import org.queuebook.model.queue.Mg1Queue;

/** Queues whose services need not be exponential. */
final class GeneralQueueFunctions {
    private GeneralQueueFunctions() {}

    static Declaration mg1() {
        return Declaration.model(
                        "mg1",
                        a -> Mg1Queue.of(
                                a.number("arrival_rate"),
                                a.number("service_mean"),
                                a.number("service_sd"),
                                QueueTerms.law(a)))
                .purpose("Waits and queue length at a single server, with service times of any spread (M/G/1).")
                .parameters(
                        ARRIVAL_RATE,
                        SERVICE_MEAN,
                        Parameter.of("service_sd", Unit.TIME, "Standard deviation of a service; 0 for a constant time"),
                        LAW)
                .measures(Measure.through(Mg1Queue::means, MEANS))
                .measure(Measure.of("p_empty", Unit.PROBABILITY, "Share of time with nobody there", Mg1Queue::pEmpty))
                .measures(Measure.counts(IN_SYSTEM, Mg1Queue::count))
                .measure(Measure.atWhole(
                        "arrivals_pmf",
                        Measure.COUNT,
                        Unit.PROBABILITY,
                        "Chance of n arrivals during one service",
                        Mg1Queue::arrivalsPmf))
                .assumptions("Arrivals are Poisson, service times are independent, and the first to come is served"
                        + " first. The results are long-run averages, which exist only if the load is below 1."
                        + " The means are the same whichever law you choose.")
                .method("The Pollaczek-Khinchine formulas for the moments. Probabilities come from the chain at"
                        + " departures, by a recursion of positive terms, with Gauss-Legendre quadrature for"
                        + " lognormal and Weibull services.")
                .limits("A deviation of up to 1,000 times the mean. Probabilities for n below 32,768, and for any n"
                        + " once the tail has become geometric.")
                .example("arrival_rate=0.8 service_mean=1 service_sd=0.5", "Wq,L,tail:10");
    }

    static Declaration mginf() {
        return Declaration.model("mginf", GeneralQueueFunctions::present)
                .purpose("How many are present when nobody has to wait, such as the demand for beds (M/G/infinity).")
                .parameters(
                        ARRIVAL_RATE,
                        SERVICE_MEAN,
                        Parameter.of("service_sd", Unit.TIME, "Standard deviation of a service; the mean if left out")
                                .optional(),
                        Parameter.of("time", Unit.TIME, "Time since an empty start; the long run if left out")
                                .optional(),
                        LAW)
                .measures(Measure.counts("the number present", Function.identity()))
                .assumptions("Arrivals are Poisson at a constant rate, service times are independent, and there is a"
                        + " server for everyone. service_sd and law matter only if you give a time.")
                .method("The count is Poisson. Its mean is arrival_rate x the mean of min(service time, time),"
                        + " which has a closed form for each law.")
                .limits("A deviation of up to 1,000 times the mean. Probabilities for a mean count of up to"
                        + " 4,000,000,000.")
                .example("arrival_rate=6 service_mean=2", "mean,quantile:0.99,tail:18");
    }

    static Declaration ggc() {
        return Declaration.model(
                        "ggc",
                        a -> AllenCunneen.means(
                                a.number("arrival_rate"),
                                a.number("service_mean"),
                                a.whole("servers"),
                                a.number("arrival_cv"),
                                a.number("service_cv")))
                .purpose("An approximation to the mean waits when arrivals and services vary in any way (G/G/c).")
                .parameters(
                        ARRIVAL_RATE,
                        SERVICE_MEAN,
                        SERVERS,
                        Parameter.of(
                                "arrival_cv",
                                Unit.NUMBER,
                                "Standard deviation of the gaps between arrivals, divided by their mean; 1 for"
                                        + " Poisson"),
                        Parameter.of(
                                "service_cv",
                                Unit.NUMBER,
                                "Standard deviation of a service, divided by its mean; 1 for exponential"))
                .measures(Measure.through(Function.identity(), MEANS))
                .assumptions("The gaps between arrivals and the service times are independent, the first to come is"
                        + " served first, and the load is below the number of servers. This is an approximation."
                        + " It is exact for M/M/c and M/G/1, good under heavy load, and too high under light load"
                        + " with regular arrivals. Check it with `queuebook simulate queue`.")
                .method("Allen and Cunneen's formula: the M/M/c wait times (arrival_cv^2 + service_cv^2) / 2.")
                .limits("Up to 100,000,000 servers.")
                .example("arrival_rate=8 service_mean=1 servers=10 arrival_cv=0.7 service_cv=1.4", "Wq,Lq");
    }

    private static CountDistribution present(Arguments a) {
        double mean = a.number("service_mean");
        InfiniteServers model = InfiniteServers.of(
                a.number("arrival_rate"), mean, a.optionalNumber("service_sd").orElse(mean), QueueTerms.law(a));
        return a.has("time") ? model.countAt(a.number("time")) : model.count();
    }
}
