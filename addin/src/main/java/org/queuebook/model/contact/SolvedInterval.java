package org.queuebook.model.contact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuebook.model.contact.Deadlines.Arrivals;
import org.queuebook.model.contact.Deadlines.Undecided;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.solver.StateWindow;
import org.queuebook.model.solver.Trajectory;

/**
 * One interval, solved from the callers that it takes over. What depends on later staff is left open, so that a planner
 * can try many rosters against one solution.
 *
 * <p>Where the time of every call outlasts the interval, sorting them by when they arrive is costly, and it often makes
 * no difference. So the service level is first bounded, as if they all had the least time or all had the most.
 */
final class SolvedInterval {
    /** Stands for any number of later agents. */
    private static final int ANY_AGENTS = Integer.MAX_VALUE;

    private final DayForecast forecast;
    private final int index;
    private final IntervalRates rates;
    private final Deadlines deadlines;
    private final double error;
    private final double overtime;
    private final IntervalCallers callers;
    private final double occupancy;
    private final Lazy<Cohort> cohort;
    private final Lazy<Arrivals> withLeastTime;
    private final Lazy<Arrivals> withMostTime;

    /** The sorted calls, by the most later agents for which they are sorted finely enough. */
    private final Map<Integer, Arrivals> sorted = new HashMap<>();

    /** Solves interval {@code index}, from 0, given the callers and the agents at the end of the one before, to an error bound. */
    SolvedInterval(
            DayForecast forecast,
            int index,
            StateWindow before,
            int agentsBefore,
            int agents,
            double within,
            double error) {
        this.forecast = forecast;
        this.index = index;
        this.error = error;
        rates = forecast.rates(index, agents);
        deadlines = new Deadlines(forecast, index, rates, Math.min(within, forecast.longestWait()));
        overtime = before.sum(n -> (double) rates.busyLeavers(n, agentsBefore)) * forecast.aht(index);
        StateWindow start = rates.takeOver(before, agentsBefore);
        double length = forecast.interval();
        Trajectory way = trajectory(start);
        if (!deadlines.allOutlast()) {
            sorted.put(ANY_AGENTS, DeadlineQuadrature.sort(deadlines, way, ANY_AGENTS, error));
        }
        callers = new IntervalCallers(start, way.timeIn(length), way.at(length));
        occupancy = busyShare();
        cohort = Lazy.of(() -> new Cohort(forecast, index, rates, callers));
        withLeastTime = Lazy.of(() -> asOneGroup(0, deadlines.within() - length));
        withMostTime = Lazy.of(() -> asOneGroup(length, deadlines.within()));
    }

    int index() {
        return index;
    }

    int agents() {
        return rates.agents();
    }

    /** The callers at the end, before the next shift takes over. */
    StateWindow end() {
        return callers.end();
    }

    /** The expected seconds that agents who left at the start spend finishing their calls. */
    double overtime() {
        return overtime;
    }

    /** What the interval gives with this roster. That holds on to little of the solution, since a day may be long. */
    IntervalService service(int[] roster) {
        return new IntervalService(
                serviceLevel(roster, 0, 1),
                occupancy,
                callers.timeIn().sum(n -> (double) rates.waiting(n)) * rates.abandonRate(),
                callers.end().sum(n -> (double) rates.waiting(n)),
                overtime,
                Cohort.lazyFate(forecast, index, callers, roster));
    }

    double occupancy() {
        return occupancy;
    }

    /** The last interval whose agents count for the service level. */
    int lastInTime() {
        return deadlines.lastInterval();
    }

    /** The service level with the later agents of this roster, or a bound of it that is on the same side of a target. */
    double serviceLevelBeside(double target, int[] roster) {
        return serviceLevel(roster, target, target);
    }

    /** How this interval's calls end, with the later agents of this roster. */
    Cohort.Fate fate(int[] roster) {
        return cohort.get().follow(roster);
    }

    /** The service level, or a lower bound that reaches {@code high}, or an upper bound that is below {@code low}. */
    private double serviceLevel(int[] roster, double low, double high) {
        if (forecast.calls(index) == 0) {
            return 1;
        }
        int mostAgents = ANY_AGENTS;
        if (deadlines.allOutlast()) {
            double least = deadlines.serviceLevel(withLeastTime.get(), roster);
            if (least >= high) {
                return least;
            }
            double most = deadlines.serviceLevel(withMostTime.get(), roster);
            if (most - least <= error / 100) {
                return least;
            }
            if (most < low) {
                return most;
            }
            // Rounded up to a power of two, so that few rosters need a sorting of their own.
            mostAgents = 2 * Integer.highestOneBit(Math.max(rates.agents(), deadlines.mostLaterAgents(roster)));
        }
        Arrivals calls = sorted.computeIfAbsent(
                mostAgents, n -> DeadlineQuadrature.sort(deadlines, trajectory(callers.start()), n, error));
        return deadlines.serviceLevel(calls, roster);
    }

    private Arrivals asOneGroup(double stay, double timeLeft) {
        if (forecast.hasPatience()) {
            Cohort calls = cohort.get();
            return new Arrivals(calls.answeredDuring(), List.of(new Undecided(calls.waitingAtEnd(), 0, timeLeft)));
        }
        Waiting joined = Waiting.arriving(callers.timeIn(), agents(), 1 / forecast.interval());
        return new Arrivals(1 - joined.total(), List.of(new Undecided(joined, stay, timeLeft)));
    }

    private Trajectory trajectory(StateWindow start) {
        return new Trajectory(rates, start, forecast.interval(), error);
    }

    /** With nobody on duty this is 1 if calls come and 0 if none do, as in the steady state. */
    private double busyShare() {
        if (agents() == 0) {
            return forecast.calls(index) > 0 ? 1 : 0;
        }
        return Math.min(1, callers.timeIn().sum(n -> (double) rates.busy(n)) / forecast.interval() / agents());
    }
}
