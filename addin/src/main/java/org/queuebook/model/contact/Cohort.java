package org.queuebook.model.contact;

import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.solver.StateWindow;
import org.queuebook.model.solver.Trajectory;

/**
 * The calls that arrive in one interval, followed until they are answered or hang up.
 *
 * <p>They are first valued as if the interval's agents stayed for ever, which has a closed form. At each later change
 * of shift, those still waiting are valued anew.
 */
final class Cohort {
    /** Few calls in a long queue would be lost in the error of a difference between two such queues. */
    private static final double MOST_PLACES_PER_CALL = 10;

    private final DayForecast forecast;
    private final int index;
    private final IntervalRates rates;
    private final IntervalCallers callers;
    private final Waiting joined;
    private final double answered;
    private final double wait;
    private final Lazy<StillWaiting> left = Lazy.of(this::leftAtEnd);
    private final Lazy<StillWaiting> leftWithoutAges = Lazy.of(this::leftByDifference);

    /**
     * How the calls end.
     *
     * @param answered the share who are answered
     * @param totalWait their waits, for each call offered
     * @param reach the last interval whose agents mattered
     */
    record Fate(double answered, double totalWait, int reach) {
        /** Below this share, the mean wait of those answered is lost in the solver's error. */
        private static final double FEW = 1e-5;

        boolean hasAsa() {
            return answered > FEW;
        }

        double asa() {
            return Math.max(0, totalWait) / answered;
        }
    }

    Cohort(DayForecast forecast, int index, IntervalRates rates, IntervalCallers callers) {
        this.forecast = forecast;
        this.index = index;
        this.rates = rates;
        this.callers = callers;
        double length = forecast.interval();
        joined = Waiting.arriving(callers.timeIn(), rates.agents(), 1 / length);
        StillWaiting arrivals = new StillWaiting(joined, Waiting.NOBODY);
        answered = callers.timeIn().weightBelow(rates.agents()) / length + arrivals.answered(rates.departures());
        wait = arrivals.waits(rates.departures());
    }

    /** How an interval's calls end under a roster, to be worked out when it is asked for. */
    static Lazy<Fate> lazyFate(DayForecast forecast, int index, IntervalCallers callers, int[] roster) {
        return Lazy.of(() -> new Cohort(forecast, index, forecast.rates(index, roster[index]), callers).follow(roster));
    }

    /** The share who are answered before the interval ends. */
    double answeredDuring() {
        return answered - left.get().answered(rates.departures());
    }

    Waiting waitingAtEnd() {
        return left.get().callers();
    }

    Fate follow(int[] roster) {
        if (forecast.calls(index) == 0) {
            return new Fate(1, 0, index);
        }
        double share = answered;
        double waits = wait;
        StillWaiting before = waitingFor(roster);
        IntervalRates old = rates;
        int i = index;
        while (i + 1 < roster.length && !before.callers().isNegligible()) {
            i++;
            IntervalRates next = forecast.rates(i, roster[i]);
            int newcomers = Math.max(0, next.agents() - old.agents());
            StillWaiting after = new StillWaiting(
                    before.callers().movedUp(newcomers), before.ages().movedUp(newcomers));
            share += before.callers().total() - after.callers().total();
            waits += before.ages().total() - after.ages().total();
            share += after.answered(next.departures()) - before.answered(old.departures());
            waits += after.waits(next.departures()) - before.waits(old.departures());
            double length = forecast.interval();
            before = new StillWaiting(
                    after.callers().after(next, length),
                    after.ages().plus(after.callers().times(length)).after(next, length));
            old = next;
        }
        return new Fate(Math.max(0, Math.min(1, share)), waits, i);
    }

    /** Where every call is answered in the end, how long they have waited so far is already counted in full. */
    private StillWaiting waitingFor(int[] roster) {
        if (index + 1 == roster.length) {
            return StillWaiting.NOBODY;
        }
        boolean allAnswered = !forecast.hasPatience() && rates.agents() > 0 && roster[roster.length - 1] > 0;
        double places = (double) Math.max(callers.start().last(), callers.end().last()) - rates.agents();
        return (allAnswered && places <= MOST_PLACES_PER_CALL * forecast.calls(index) ? leftWithoutAges : left).get();
    }

    /** Each place in the queue holds one of this interval's calls, unless it holds an earlier one. */
    private StillWaiting leftByDifference() {
        Waiting earlier = Waiting.inQueue(callers.start(), rates.agents()).after(rates, forecast.interval());
        Waiting own = Waiting.inQueue(callers.end(), rates.agents()).less(earlier);
        return new StillWaiting(own.times(1 / forecast.calls(index)), Waiting.NOBODY);
    }

    private StillWaiting leftAtEnd() {
        if (joined.isNegligible()) {
            return StillWaiting.NOBODY;
        }
        double length = forecast.interval();
        double longestWait =
                Math.min(joined.completionsToClear() / rates.departures().serving(), forecast.longestWait());
        double stretch = Math.min(length, longestWait);
        double from = length - stretch;
        StateWindow then = new Trajectory(rates, callers.start(), from, IntervalRates.ERROR).at(from);
        return StillWaiting.after(rates, then, callers.timeIn(), stretch, length);
    }
}
