package org.queuebook.model.contact;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.queue.Departures;
import org.queuebook.model.solver.Evolution;
import org.queuebook.model.solver.ForwardEquations;
import org.queuebook.model.solver.StateWindow;

/**
 * One interval, solved from the callers that it takes over. What depends on later staff is left open, so that a planner
 * can try many rosters against one solution.
 *
 * <p>Callers whose time runs out within the interval are counted exactly, from the time spent in each state. The later
 * ones are followed to its end from Gauss-Legendre nodes over their arrival time, and on into the roster when asked.
 */
final class SolvedInterval {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private final DayForecast forecast;
    private final int index;
    private final IntervalRates rates;
    private final double error;
    private final double overtime;
    private final List<Undecided> undecided = new ArrayList<>();
    private final Lazy<Cohort> cohort;
    private StateWindow callers;
    private double answeredInTime;
    private double busyTime;
    private double waitingTime;

    /**
     * Callers whose time outlasts the interval: those still waiting at its end, or without a patience, all who had to
     * wait, in the places they took.
     */
    private record Undecided(Waiting waiting, double stay, double timeLeft) {}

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
        overtime = before.sum(n -> (double) rates.busyLeavers(n, agentsBefore)) * forecast.aht(index);
        StateWindow start = rates.takeOver(before, agentsBefore);
        callers = start;
        double length = forecast.interval();
        boolean followed = forecast.calls(index) > 0 && index + 1 < forecast.intervals();
        // The deadline of a call that arrives at this time falls on the end of an interval.
        double turn = followed ? length - within % length : length;
        if (followed && within >= length) {
            followArrivals(0, turn, within);
        } else {
            StateWindow timeIn = advance(turn, error);
            answeredInTime = answeredBy(timeIn, 1 / length, within);
        }
        followArrivals(turn, length, within);
        cohort = Lazy.of(() -> new Cohort(forecast, index, rates, start));
    }

    int index() {
        return index;
    }

    int agents() {
        return rates.agents();
    }

    /** The callers at the end, before the next shift takes over. */
    StateWindow end() {
        return callers;
    }

    /** The expected seconds that agents who left at the start spend finishing their calls. */
    double overtime() {
        return overtime;
    }

    double backlog() {
        return callers.sum(n -> (double) rates.waiting(n));
    }

    double abandons() {
        return waitingTime * rates.abandonRate();
    }

    /** With nobody on duty this is 1 if calls come and 0 if none do, as in the steady state. */
    double occupancy() {
        if (agents() == 0) {
            return forecast.calls(index) > 0 ? 1 : 0;
        }
        return Math.min(1, busyTime / forecast.interval() / agents());
    }

    /** The service level of this interval's calls, with the later agents of this roster. */
    double serviceLevel(int[] roster) {
        if (forecast.calls(index) == 0) {
            return 1;
        }
        double share = answeredInTime;
        for (Undecided each : undecided) {
            share += forecast.hasPatience() ? answeredLater(each, roster) : reachedInTime(each, roster);
        }
        return Math.max(0, Math.min(1, share));
    }

    /** How this interval's calls end, with the later agents of this roster. */
    Cohort.Fate fate(int[] roster) {
        return cohort.get().follow(roster);
    }

    private void followArrivals(double from, double to, double within) {
        if (to <= from) {
            return;
        }
        double length = forecast.interval();
        // The integrand changes on the scale of the square root of the events in the stretch.
        GaussIntegrator rule = RULES.legendre(nodesFor(fastestRate(to - from, within) * (to - from)));
        double errorOfStep = error / (rule.getNumberOfPoints() + 1);
        double now = from;
        for (int k = 0; k < rule.getNumberOfPoints(); k++) {
            double arrival = from + (to - from) * (1 + rule.getPoint(k)) / 2;
            double weight = rule.getWeight(k) * (to - from) / 2 / length;
            advance(arrival - now, errorOfStep);
            now = arrival;
            double stay = length - arrival;
            answeredInTime += answeredBy(callers, weight, forecast.hasPatience() ? stay : 0);
            Waiting joined = Waiting.arriving(callers, agents(), weight);
            Waiting left = forecast.hasPatience() ? joined.after(rates, stay) : joined;
            if (!left.isNegligible()) {
                undecided.add(new Undecided(left, stay, Math.max(0, within - stay)));
            }
        }
        advance(to - now, errorOfStep);
    }

    /**
     * The rate of events that a caller in a stretch can meet, here or under later staff. Those are unknown, but with
     * more agents than callers nobody waits, so the callers bound the agents who matter.
     */
    private double fastestRate(double stretch, double within) {
        double arrivals = rates.arrivalRate() * stretch;
        long most = callers.last() + (long) Math.ceil(arrivals + 3 * Math.sqrt(arrivals));
        double rate = rates.death(most);
        for (int i = index + 1; i < forecast.intervals() && (i - index - 1) * forecast.interval() < within; i++) {
            rate = Math.max(rate, (double) most / forecast.aht(i));
        }
        return rates.arrivalRate() + rate;
    }

    /** Large counts are rounded up to a few sizes, since a new rule costs their square to make. */
    private static int nodesFor(double events) {
        int nodes = (int) Math.ceil(3 + 1.6 * Math.sqrt(events));
        return nodes <= 32 ? nodes : Math.min(1024, (nodes + 31) / 32 * 32);
    }

    private StateWindow advance(double time, double bound) {
        Evolution evolution = ForwardEquations.advance(rates, callers, time, bound);
        callers = evolution.end();
        busyTime += evolution.timeIn().sum(n -> (double) rates.busy(n));
        waitingTime += evolution.timeIn().sum(n -> (double) rates.waiting(n));
        return evolution.timeIn();
    }

    private double answeredBy(StateWindow found, double weight, double time) {
        double atOnce = weight * found.sum(n -> n < agents() ? 1 : 0);
        return atOnce
                + rates.departures()
                        .servedWithinRoughly(
                                Waiting.arriving(found, agents(), weight).ahead(), time);
    }

    /** Where nobody hangs up, the queue moves by the agents who come and one Poisson count of completed calls. */
    private double reachedInTime(Undecided group, int[] roster) {
        double completions = rates.departures().serving() * group.stay();
        long newcomers = 0;
        double timeLeft = group.timeLeft();
        for (int i = index + 1; timeLeft > 0; i++) {
            double time = i + 1 == roster.length ? timeLeft : Math.min(timeLeft, forecast.interval());
            newcomers += newcomers(i, roster);
            completions += roster[i] / forecast.aht(i) * time;
            timeLeft -= time;
        }
        Waiting moved = group.waiting().movedUp(newcomers);
        return group.waiting().total()
                - moved.total()
                + new Departures(completions, 0).servedWithinRoughly(moved.ahead(), 1);
    }

    private int newcomers(int later, int[] roster) {
        return Math.max(0, roster[later] - (later == index + 1 ? agents() : roster[later - 1]));
    }

    private double answeredLater(Undecided group, int[] roster) {
        double answered = 0;
        Waiting waiting = group.waiting();
        double timeLeft = group.timeLeft();
        for (int i = index + 1; ; i++) {
            Waiting moved = waiting.movedUp(newcomers(i, roster));
            IntervalRates later = forecast.rates(i, roster[i]);
            boolean decides = timeLeft <= forecast.interval() || i + 1 == roster.length;
            answered += waiting.total() - moved.total();
            answered += later.departures().servedWithinRoughly(moved.ahead(), decides ? timeLeft : forecast.interval());
            waiting = decides ? Waiting.NOBODY : moved.after(later, forecast.interval());
            if (waiting.isNegligible()) {
                return answered;
            }
            timeLeft -= forecast.interval();
        }
    }
}
