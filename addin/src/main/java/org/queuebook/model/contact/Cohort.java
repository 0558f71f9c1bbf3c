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
    private final DayForecast forecast;
    private final int index;
    private final IntervalRates rates;
    private final double answered;
    private final double wait;
    private final StillWaiting left;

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

    /** The calls of an interval that starts with these callers, and spends these times in its states. */
    Cohort(DayForecast forecast, int index, IntervalRates rates, StateWindow start, StateWindow timeIn) {
        this.forecast = forecast;
        this.index = index;
        this.rates = rates;
        double length = forecast.interval();
        StillWaiting arrivals = new StillWaiting(Waiting.arriving(timeIn, rates.agents(), 1 / length), Waiting.NOBODY);
        answered = timeIn.weightBelow(rates.agents()) / length + arrivals.answered(rates.departures());
        wait = arrivals.waits(rates.departures());
        left = forecast.calls(index) == 0 || arrivals.callers().isNegligible() || index + 1 == forecast.intervals()
                ? StillWaiting.NOBODY
                : leftAtEnd(start, timeIn, arrivals.callers());
    }

    /** How an interval's calls end under a roster, to be worked out when it is asked for. */
    static Lazy<Fate> lazyFate(DayForecast forecast, int index, StateWindow start, StateWindow timeIn, int[] roster) {
        IntervalRates rates = forecast.rates(index, roster[index]);
        return Lazy.of(() -> new Cohort(forecast, index, rates, start, timeIn).follow(roster));
    }

    /** The share who are answered before the interval ends. */
    double answeredDuring() {
        return answered - left.answered(rates.departures());
    }

    Waiting waitingAtEnd() {
        return left.callers();
    }

    Fate follow(int[] roster) {
        if (forecast.calls(index) == 0) {
            return new Fate(1, 0, index);
        }
        double share = answered;
        double waits = wait;
        StillWaiting before = left;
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

    private StillWaiting leftAtEnd(StateWindow start, StateWindow visited, Waiting arrivals) {
        double length = forecast.interval();
        double longestWait =
                Math.min(arrivals.completionsToClear() / rates.departures().serving(), forecast.longestWait());
        double stretch = Math.min(length, longestWait);
        StateWindow then = new Trajectory(rates, start, length - stretch, IntervalRates.ERROR).at(length - stretch);
        return StillWaiting.after(rates, then, visited, stretch, length);
    }
}
