package org.queuebook.model.contact;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.Roots;
import org.queuebook.model.queue.Station;

/** The measures of a whole number of servers under a workload that has calls. Times are in handle times. */
final class TeamMeasures {
    private final Workload workload;
    private final int servers;
    private final Station atForecast;

    private TeamMeasures(Workload workload, int servers, Station atForecast) {
        this.workload = workload;
        this.servers = servers;
        this.atForecast = atForecast;
    }

    /** With redials, the team is that of the attempts: the fixed point of calls + redial x lost attempts. */
    static TeamMeasures of(Workload workload, int servers) {
        Workload offered = workload.redial() == 0 ? workload : workload.asAttempts(attempts(workload, servers));
        return new TeamMeasures(offered, servers, offered.station(offered.load(), servers));
    }

    /** Lost attempts are written as all less the carried ones, so the equation rises and nothing in it cancels. */
    private static double attempts(Workload workload, int servers) {
        if (workload.redialsWithoutEnd(servers)) {
            throw QueuebookException.noAnswer("no steady state: with redial of 100% every call comes again until it is"
                    + " answered, and load " + Check.show(workload.load()) + " needs at least "
                    + workload.agentsToKeepUp() + " agents" + (workload.hasLines() ? " with a line for each" : "")
                    + "; add some, or lower redial");
        }
        double redial = workload.redial();
        DoubleUnaryOperator excess = load -> {
            Check.limit("redial's load of attempts, in erlangs,", load, 2 * Workload.MOST_ERLANGS);
            double carried = of(workload.asAttempts(load), servers).occupancy() * servers;
            return (1 - redial) * load + redial * carried - workload.load();
        };
        return excess.applyAsDouble(workload.load()) >= 0 ? workload.load() : Roots.ofRising(excess, workload.load());
    }

    /** The load of all attempts. */
    double load() {
        return workload.load();
    }

    double answeredWithin(double time) {
        return workload.forecastCv() == 0 ? atForecast.answeredWithin(time) : overCalls(at -> at.answeredWithin(time));
    }

    double virtualWithin(double time) {
        return overCalls(at -> at.virtualWithin(time));
    }

    double answeredInTimeOfAnswered(double time) {
        return servers == 0 ? 0 : Math.min(1, answeredWithin(time) / overCalls(Station::pAnswer));
    }

    double pWait() {
        return overCalls(Station::pWait);
    }

    double pAbandon() {
        return workload.hasPatience() ? overCalls(Station::pAbandon) : 0;
    }

    double pBlock() {
        return workload.hasLines() ? overCalls(Station::pBlock) : 0;
    }

    /** With nobody on duty this is 1, the limit as staff fall. */
    double occupancy() {
        if (servers == 0) {
            return 1;
        }
        if (workload.forecastCv() == 0) {
            return atForecast.busyServers() / servers;
        }
        double carried = overVolumes(load -> workload.station(load, servers).busyServers() / load);
        return Math.min(1, workload.load() * carried / servers);
    }

    boolean hasAsa() {
        return servers > 0 && atForecast.isStable() && !(workload.canOverload() && workload.forecastCv() > 0);
    }

    double asa() {
        if (!hasAsa()) {
            throw noWait("asa");
        }
        return overCalls(Station::answeredWait) / overCalls(Station::pAnswer);
    }

    /** Of admitted calls, however the wait ends. */
    double waitQuantile(double p) {
        if (servers == 0 && !workload.hasPatience()) {
            throw noWait("wait_quantile");
        }
        if (workload.forecastCv() == 0) {
            if (!atForecast.isStable()) {
                throw noWait("wait_quantile");
            }
            return atForecast.waitQuantile(p);
        }
        double allowed = (1 - p) * overCalls(Station::pAdmit);
        if (pWait() <= allowed) {
            return 0;
        }
        // The margin is the accuracy of the averages.
        if (allowed <= overCalls(at -> at.isStable() ? 0 : 1) + 1e-9) {
            throw QueuebookException.noAnswer("no wait_quantile that high: with an uncertain forecast more calls than"
                    + " that wait without bound; ask for a lower quantile, or give a patience");
        }
        return Roots.ofRising(time -> allowed - overCalls(at -> at.waitingAfter(time)), 1.0 / Math.max(servers, 1));
    }

    private double overCalls(ToDoubleFunction<Station> share) {
        return workload.forecastCv() == 0
                ? share.applyAsDouble(atForecast)
                : overVolumes(load -> share.applyAsDouble(workload.station(load, servers)));
    }

    private double overVolumes(DoubleUnaryOperator ofLoad) {
        return new UncertainLoad(workload.load(), workload.forecastCv()).meanOverCalls(ofLoad, servers);
    }

    private QueuebookException noWait(String measure) {
        if (workload.canOverload() && workload.forecastCv() > 0) {
            return QueuebookException.noAnswer("no " + measure + " with forecast_cv: some volumes overload the agents,"
                    + " so the mean wait has no bound; give a patience");
        }
        if (!workload.canOverload()) {
            return QueuebookException.noAnswer(
                    "no " + measure + ": with no agents no call is answered; give at least 1");
        }
        double shown = Math.rint(workload.load() * 100) / 100;
        return QueuebookException.noAnswer("no " + measure + ": load "
                + Check.show(shown > 0 ? shown : workload.load()) + " needs at least "
                + workload.agentsToKeepUp() + " agents, or give a patience");
    }
}
