package org.queuebook.catalog.functions;

import java.util.function.ToDoubleFunction;
import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.queue.JacksonNetwork;
import org.queuebook.model.queue.QueueMeans;
import org.queuebook.model.queue.RepairShop;
import org.queuebook.model.queue.Wards;

/** Systems of several parts: a repair shop, two wards and a network of stations. */
final class FacilityFunctions {
    private FacilityFunctions() {}

    static Declaration repair() {
        return Declaration.model(
                        "repair",
                        a -> RepairShop.of(
                                a.whole("machines"),
                                a.number("failure_rate"),
                                a.number("repair_rate"),
                                a.whole("repairers"),
                                a.whole("spares")))
                .purpose("How many machines keep running, with a given number of spares and repairers.")
                .parameters(
                        Parameter.of("machines", Unit.WHOLE, "Machines that should be running")
                                .atLeast(1),
                        Parameter.of("failure_rate", Unit.RATE, "Failures of one running machine in a unit of time"),
                        Parameter.of(
                                "repair_rate", Unit.RATE, "Repairs that one busy repairer completes in a unit of time"),
                        Parameter.of("repairers", Unit.WHOLE, "Repairers").orElse("1"),
                        Parameter.of("spares", Unit.WHOLE, "Machines on standby")
                                .orElse("0"))
                .measure(Measure.of(
                        "availability",
                        Unit.PROBABILITY,
                        "Mean share of the machines running",
                        RepairShop::availability))
                .measure(Measure.of(
                        "p_short",
                        Unit.PROBABILITY,
                        "Share of time with fewer running than wanted",
                        RepairShop::pShort))
                .measure(Measure.of("p_down", Unit.PROBABILITY, "Share of time with none running", RepairShop::pDown))
                .measures(Measure.counts("the number broken", RepairShop::broken))
                .assumptions("The times to failure and to repair are exponential, and each repair takes one"
                        + " repairer. A spare takes over at once and does not fail while idle. The results are"
                        + " long-run averages, from a start with nothing broken.")
                .method("The birth-death steady state of the number broken, worked outward from its peak.")
                .limits("Up to 100,000,000 each of machines, spares and repairers. The number broken may spread over"
                        + " up to 5,000,000 values.")
                .example(
                        "machines=40 failure_rate=0.02 repair_rate=0.3 repairers=3 spares=4",
                        "availability,p_short,mean");
    }

    static Declaration wards() {
        return Declaration.model("wards", FacilityFunctions::twoWards)
                .purpose("Patients turned away by an intensive and a standard ward, apart or with overflow.")
                .parameters(
                        Parameter.of("intensive_rate", Unit.RATE, "Intensive patients who come in a unit of time"),
                        Parameter.of("standard_rate", Unit.RATE, "Standard patients who come in a unit of time"),
                        Parameter.of("service_rate", Unit.RATE, "1 / mean stay, the same in both wards")
                                .positive(),
                        Parameter.of("intensive_beds", Unit.WHOLE, "Beds in the intensive ward"),
                        Parameter.of("standard_beds", Unit.WHOLE, "Beds in the standard ward"),
                        Parameter.of("overflow", Unit.FLAG, "Whether standard patients may take free intensive beds")
                                .orElse("0"))
                .measure(Measure.of(
                        "p_block_intensive",
                        Unit.PROBABILITY,
                        "Share of intensive patients turned away",
                        Wards::pBlockIntensive))
                .measure(Measure.of(
                        "p_block_standard",
                        Unit.PROBABILITY,
                        "Share of standard patients turned away",
                        Wards::pBlockStandard))
                .measure(Measure.of("beds_used", Unit.NUMBER, "Mean beds in use, in both wards", Wards::bedsUsed))
                .assumptions("Arrivals are Poisson, and nobody waits. The results are long-run averages. With"
                        + " overflow, stays are exponential, and a standard patient who finds that ward full"
                        + " takes a free intensive bed and keeps it.")
                .method("Erlang B for separate wards. With overflow, the chain of both wards is solved exactly, by"
                        + " elimination without subtraction.")
                .limits("Up to 1,000,000 beds and erlangs in each ward. With overflow the limit is lower. At"
                        + " any load it allows 300 intensive beds with 1,000 standard ones, or 100 with 100,000."
                        + " It allows more when the wards are busy.")
                .example(
                        "intensive_rate=3 standard_rate=7 service_rate=1 intensive_beds=5 standard_beds=8 overflow=1",
                        "p_block_intensive,p_block_standard,beds_used");
    }

    static Declaration network() {
        return Declaration.model("network", FacilityFunctions::stations)
                .purpose("Queues and total time when work passes through several stations (an open Jackson network).")
                .parameters(
                        Parameter.of("arrival_rates", Unit.RATE, "Arrivals from outside at each station")
                                .list(),
                        Parameter.of("service_rates", Unit.RATE, "Rate of one server at each station")
                                .positive()
                                .list(),
                        Parameter.of("servers", Unit.WHOLE, "Servers at each station")
                                .atLeast(1)
                                .list(),
                        Parameter.of(
                                        "routing",
                                        Unit.PROBABILITY,
                                        "Chance of going from the row's station to the column's; the rest"
                                                + " leave. Without it, each station feeds the next")
                                .matrix()
                                .optional())
                .measure(Measure.of("L", Unit.NUMBER, "Mean number in the network", JacksonNetwork::meanInSystem))
                .measure(Measure.of("W", Unit.TIME, "Mean time from entering to leaving", JacksonNetwork::meanSojourn))
                .measure(atStation("L", Unit.NUMBER, "Mean number", QueueMeans::meanInSystem))
                .measure(atStation("Wq", Unit.TIME, "Mean wait of one visit", QueueMeans::meanWait))
                .measure(atStation("utilization", Unit.PROBABILITY, "Busy share of servers", QueueMeans::utilization))
                .measure(atStation("throughput", Unit.RATE, "Visits in a unit of time", QueueMeans::throughput))
                .assumptions("Arrivals are Poisson, service times are exponential, and there is unlimited room."
                        + " Where work goes next does not depend on where it has been. The results are long-run"
                        + " averages, which exist only if every station keeps up with its flow.")
                .method("The traffic equations give each station's flow, and each station is then an M/M/c queue.")
                .limits("Up to 1,000 stations, with up to 100,000,000 servers at each.")
                .example(
                        "arrival_rates=4;1;0 service_rates=3;4;5 servers=2;1;1 routing=0;0.3;0.5|0.1;0;0.2|0.1;0.1;0",
                        "L,W,station_utilization:1..3");
    }

    private static Measure<JacksonNetwork> atStation(
            String name, Unit unit, String what, ToDoubleFunction<QueueMeans> mean) {
        return Measure.atWhole(
                "station_" + name,
                Measure.numbered("i", "A station"),
                unit,
                what + " at station i",
                (network, i) -> mean.applyAsDouble(network.station(i)));
    }

    private static Wards twoWards(Arguments a) {
        double intensive = a.number("intensive_rate");
        double standard = a.number("standard_rate");
        double service = a.number("service_rate");
        int intensiveBeds = a.whole("intensive_beds");
        int standardBeds = a.whole("standard_beds");
        return a.flag("overflow")
                ? Wards.withOverflow(intensive, standard, service, intensiveBeds, standardBeds)
                : Wards.separate(intensive, standard, service, intensiveBeds, standardBeds);
    }

    private static JacksonNetwork stations(Arguments a) {
        double[] arrivals = a.list("arrival_rates");
        double[] services = a.list("service_rates");
        return a.has("routing")
                ? JacksonNetwork.of(arrivals, services, a.wholes("servers"), a.matrix("routing"))
                : JacksonNetwork.tandem(arrivals, services, a.wholes("servers"));
    }
}
