package org.queuebook.catalog.functions;

import java.util.List;
import java.util.OptionalInt;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.model.operations.Census;
import org.queuebook.model.operations.ClosedNetwork;
import org.queuebook.model.operations.PriorityClasses;
import org.queuebook.model.operations.WardBeds;

/** Beds, priorities and a closed network. */
final class OperationsFunctions {
    static final List<Declaration> ALL = List.of(
            beds(),
            census(),
            priority(),
            closedNetwork(),
            SharedWorkFunctions.deferred(),
            SharedWorkFunctions.skills(),
            SharedWorkFunctions.plan());

    private record Classes(PriorityClasses queue, double within) {}

    private OperationsFunctions() {}

    private static Declaration beds() {
        return Declaration.model(
                        "beds",
                        a -> WardBeds.of(
                                a.number("admissions"),
                                a.number("stay"),
                                a.number("max_block"),
                                a.has("available") ? OptionalInt.of(a.whole("available")) : OptionalInt.empty()))
                .purpose("The beds that a ward needs if few patients may be turned away, and how full it then is.")
                .parameters(
                        Parameter.of("admissions", Unit.RATE, "Patients who ask for a bed in a unit of time"),
                        Parameter.of("stay", Unit.TIME, "Mean stay, in that unit")
                                .positive()
                                .spelled("length of stay", "los", "mean stay"),
                        Parameter.of("max_block", Unit.SHARE, "Greatest share of patients who may be turned away")
                                .positive()
                                .below(1)
                                .guarding(UnitTrap.SMALL_GOAL)
                                .orElse("0.02"),
                        Parameter.of(
                                        "available",
                                        Unit.WHOLE,
                                        "Beds that the ward has; if left out, the beds that it needs")
                                .spelled("beds", "beds available")
                                .optional())
                .measure(Measure.of("load", Unit.ERLANGS, "Beds in use if nobody were turned away", WardBeds::load))
                .measure(Measure.of("needed", Unit.WHOLE, "Fewest beds that meet max_block", WardBeds::needed))
                .measure(Measure.of("p_block", Unit.SHARE, "Patients turned away", WardBeds::pBlock))
                .measure(Measure.of("occupancy", Unit.SHARE, "Mean share of the beds in use", WardBeds::occupancy))
                .assumptions("Patients come at random at a steady rate, and go elsewhere when the ward is full. Only"
                        + " the mean of the stay matters.")
                .method("Erlang B at the load admissions x stay.")
                .limits("Up to 10,000,000 erlangs and beds.")
                .example("admissions=5 stay=6 max_block=1%", "needed,p_block,occupancy");
    }

    private static Declaration census() {
        Parameter step = Measure.numbered("i", "A step");
        return Declaration.model(
                        "census",
                        a -> Census.of(
                                a.list("arrival_rates"),
                                a.number("step"),
                                a.number("stay_mean"),
                                a.optionalNumber("stay_sd").orElse(a.number("stay_mean")),
                                QueueTerms.law(a)))
                .purpose(
                        "The patients present through a day or a week when nobody is turned away, and beds for its peak.")
                .parameters(
                        Parameter.of("arrival_rates", Unit.RATE, "Arrivals in a unit of time during each step")
                                .list(),
                        Parameter.of("step", Unit.TIME, "How long each rate lasts")
                                .positive(),
                        Parameter.of("stay_mean", Unit.TIME, "Mean stay")
                                .positive()
                                .spelled("length of stay", "los", "mean stay"),
                        Parameter.of("stay_sd", Unit.TIME, "Standard deviation of the stay; its mean if left out")
                                .optional(),
                        QueueTerms.LAW)
                .measure(Measure.atWhole(
                        "occupied", step, Unit.NUMBER, "Mean number present at the end of step i", Census::occupied))
                .measure(Measure.of("peak", Unit.NUMBER, "The greatest value of occupied", Census::peak))
                .measure(Measure.at(
                        "beds_needed",
                        Measure.PROBABILITY,
                        Unit.WHOLE,
                        "Fewest beds for which the chance of running out at the peak is at most p",
                        Census::bedsNeeded))
                .measure(Measure.atWhole(
                        "low",
                        step,
                        Unit.WHOLE,
                        "5% quantile of the number present at the end of step i",
                        (census, i) -> (double) census.present(i).quantile(0.05)))
                .measure(Measure.atWhole(
                        "high",
                        step,
                        Unit.WHOLE,
                        "95% quantile of the number present at the end of step i",
                        (census, i) -> (double) census.present(i).quantile(0.95)))
                .assumptions("Arrivals are Poisson, and the list of rates repeats for ever. Stays do not"
                        + " depend on the hour or on how many are present. The number present is then"
                        + " Poisson. If some weeks are busier than others, the real number varies more"
                        + " than this.")
                .method("Weights the past rates by the chance that a stay lasts until now, over all earlier cycles.")
                .limits("Up to 10,080 steps, a mean stay of 100,000 steps and 10,000,000 patients present.")
                .example(
                        "arrival_rates=9;8;8;8;7;3;3 step=1 stay_mean=5 stay_sd=4 law=lognormal",
                        "occupied:1..7,peak,beds_needed:0.01");
    }

    private static Declaration priority() {
        Parameter i = Measure.numbered("i", "A class");
        return Declaration.model(
                        "priority",
                        a -> new Classes(
                                PriorityClasses.of(
                                        a.list("arrival_rates"), a.number("service_rate"), a.whole("servers")),
                                a.number("within")))
                .purpose("The wait of each class when the more urgent are served first, as after triage.")
                .parameters(
                        Parameter.of("arrival_rates", Unit.RATE, "Arrivals of each class, the most urgent first")
                                .list(),
                        QueueTerms.SERVICE_RATE,
                        QueueTerms.SERVERS,
                        Parameter.of("within", Unit.TIME, "Longest wait that counts as in time")
                                .orElse("0"))
                .measure(Measure.of(
                        "p_wait", Unit.PROBABILITY, "Share who have to wait, in any class", c -> c.queue.pWait()))
                .measure(Measure.of(
                        "utilization", Unit.PROBABILITY, "Mean busy share of the servers", c -> c.queue.utilization()))
                .measure(Measure.atWhole(
                        "class_Wq", i, Unit.TIME, "Mean wait of class i", (c, n) -> c.queue.meanWait(n)))
                .measure(Measure.atWhole(
                        "class_Lq", i, Unit.NUMBER, "Mean number of class i waiting", (c, n) -> c.queue.meanWaiting(n)))
                .measure(Measure.atWhole(
                        "class_W",
                        i,
                        Unit.TIME,
                        "Mean time of class i in the system",
                        (c, n) -> c.queue.meanSojourn(n)))
                .measure(Measure.atWhole(
                        "class_service_level",
                        i,
                        Unit.PROBABILITY,
                        "Share of class i who are served in time",
                        (c, n) -> c.queue.serviceLevel(n, c.within)))
                .assumptions("Arrivals are Poisson. All classes have the same exponential service time, and a"
                        + " service is never interrupted. A class has results only if it and the more urgent"
                        + " classes together do not overload the servers.")
                .method(
                        "Erlang C and Cobham's formula for the means. The service level inverts the Laplace transform of"
                                + " the wait as an integral of positive terms.")
                .limits("Up to 1,000 classes, and 100,000,000 servers and erlangs.")
                .example(
                        "arrival_rates=1;2;4 service_rate=1 servers=8 within=0.5",
                        "p_wait,class_Wq:1..3,class_service_level:1..3");
    }

    private static Declaration closedNetwork() {
        Parameter i = Measure.numbered("i", "A station");
        return Declaration.model(
                        "closed_network",
                        a -> ClosedNetwork.of(
                                a.whole("customers"),
                                a.list("service_rates"),
                                a.wholes("servers"),
                                a.has("visits") ? a.list("visits") : new double[] {1},
                                a.number("think_time")))
                .purpose(
                        "Throughput and queues when a fixed number of trucks, pallets or users go round several stations.")
                .parameters(
                        Parameter.of("customers", Unit.WHOLE, "Customers who go round")
                                .atLeast(1),
                        Parameter.of("service_rates", Unit.RATE, "Rate of one server at each station")
                                .positive()
                                .list(),
                        Parameter.of("servers", Unit.WHOLE, "Servers at each station, or one number for all")
                                .atLeast(1)
                                .list(),
                        Parameter.of("visits", Unit.NUMBER, "Mean visits to each station in a cycle; 1 if left out")
                                .list()
                                .optional(),
                        Parameter.of("think_time", Unit.TIME, "Mean time in a cycle spent where nobody queues")
                                .orElse("0"))
                .measure(Measure.of(
                        "throughput", Unit.RATE, "Cycles completed in a unit of time", ClosedNetwork::throughput))
                .measure(Measure.of(
                        "cycle_time", Unit.TIME, "Mean time of a cycle, without think_time", ClosedNetwork::cycleTime))
                .measure(Measure.atWhole(
                        "station_L", i, Unit.NUMBER, "Mean number at station i", ClosedNetwork::meanAtStation))
                .measure(Measure.atWhole(
                        "station_Wq", i, Unit.TIME, "Mean wait of one visit at station i", ClosedNetwork::meanWait))
                .measure(Measure.atWhole(
                        "station_utilization",
                        i,
                        Unit.PROBABILITY,
                        "Busy share of servers at station i",
                        ClosedNetwork::utilization))
                .assumptions("Service times are exponential, and customers are served in order of arrival. The think"
                        + " time may have any distribution. The results are long-run averages.")
                .method("Convolves the stations' product-form weights, scaled so that all terms are positive and of"
                        + " moderate size.")
                .limits(
                        "Up to 20,000 customers and 200 stations, with customers squared x stations at most 2,000,000,000.")
                .example(
                        "customers=10 service_rates=2;1;4 servers=1;3;1",
                        "throughput,cycle_time,station_utilization:1..3");
    }
}
