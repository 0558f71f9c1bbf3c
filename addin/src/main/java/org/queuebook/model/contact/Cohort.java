package org.queuebook.model.contact;

import java.util.Arrays;
import org.queuebook.failure.Check;
import org.queuebook.model.queue.Departures;
import org.queuebook.model.solver.ForwardEquations;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.PeakWeights;
import org.queuebook.model.solver.StateWindow;
import org.queuebook.model.solver.SteadyState;

/**
 * The calls that arrive in one interval, followed until they are answered or hang up.
 *
 * <p>They are first valued as if the interval's agents stayed for ever, which has a closed form. At each later change
 * of shift, those still waiting are valued anew. Who is still waiting at the end of the interval itself, and for how
 * long they have been, comes from uniformizing them together with the chain that feeds them.
 */
final class Cohort {
    private static final double NEGLIGIBLE = 1e-18;

    private final DayForecast forecast;
    private final int index;
    private final IntervalRates rates;
    private final double answered;
    private final double wait;
    private final Left left;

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

    /** Those still waiting, and the same weighted by how long they have waited. */
    private record Left(Waiting callers, Waiting ages) {
        double answered(Departures by) {
            return by.served(callers.ahead());
        }

        double waits(Departures by) {
            return by.served(ages.ahead()) + by.servedWait(callers.ahead());
        }
    }

    Cohort(DayForecast forecast, int index, IntervalRates rates, StateWindow start) {
        this.forecast = forecast;
        this.index = index;
        this.rates = rates;
        double length = forecast.interval();
        StateWindow timeIn = ForwardEquations.advance(rates, start, length, IntervalRates.ERROR)
                .timeIn();
        Left arrivals = new Left(Waiting.arriving(timeIn, rates.agents(), 1 / length), Waiting.NOBODY);
        answered = timeIn.sum(n -> n < rates.agents() ? 1 / length : 0) + arrivals.answered(rates.departures());
        wait = arrivals.waits(rates.departures());
        left = forecast.calls(index) == 0 || arrivals.callers().isNegligible() || index + 1 == forecast.intervals()
                ? new Left(Waiting.NOBODY, Waiting.NOBODY)
                : leftAtEnd(start, timeIn);
    }

    Fate follow(int[] roster) {
        if (forecast.calls(index) == 0) {
            return new Fate(1, 0, index);
        }
        double share = answered;
        double waits = wait;
        Left before = left;
        IntervalRates old = rates;
        int i = index;
        while (i + 1 < roster.length && !before.callers().isNegligible()) {
            i++;
            IntervalRates next = forecast.rates(i, roster[i]);
            int newcomers = Math.max(0, next.agents() - old.agents());
            Left after =
                    new Left(before.callers().movedUp(newcomers), before.ages().movedUp(newcomers));
            share += before.callers().total() - after.callers().total();
            waits += before.ages().total() - after.ages().total();
            share += after.answered(next.departures()) - before.answered(old.departures());
            waits += after.waits(next.departures()) - before.waits(old.departures());
            double length = forecast.interval();
            before = new Left(
                    after.callers().after(next, length),
                    after.ages().plus(after.callers().times(length)).after(next, length));
            old = next;
        }
        return new Fate(Math.max(0, Math.min(1, share)), waits, i);
    }

    private Left leftAtEnd(StateWindow start, StateWindow visited) {
        long low = Math.min(start.first(), visited.first());
        int states = (int) (Math.max(start.last(), visited.last()) - low + 1);
        int places = (int) (low + states - rates.agents());
        double clock = rates.arrivalRate() + rates.death(low + states);
        double[] chain = new double[states + 1];
        double[] falls = new double[states + 1];
        for (int n = 0; n < states; n++) {
            chain[n] = start.weight(low + n);
            falls[n] = rates.death(low + n) / clock;
        }
        Places queue = new Places(places, clock);
        PeakWeights ticks = PeakWeights.of(
                new LinearRates(clock * forecast.interval(), 0, 0, 1), SteadyState.UNBOUNDED, NEGLIGIBLE);
        double allTicks = ticks.total();
        double rises = rates.arrivalRate() / clock;
        for (long k = 0; k <= ticks.last(); k++) {
            Check.notInterrupted();
            if (k >= ticks.first()) {
                queue.collect(ticks.weights()[(int) (k - ticks.first())] / allTicks);
            }
            queue.tick(chain, (int) (low - rates.agents()));
            double rising = 0;
            for (int n = 0; n < states; n++) {
                double here = chain[n];
                chain[n] = rising + (1 - rises - falls[n]) * here + falls[n + 1] * chain[n + 1];
                rising = rises * here;
            }
        }
        return queue.collected();
    }

    /** The cohort by its place in the queue, tick by tick. */
    private final class Places {
        private final double clock;
        private final double[] callers;
        private final double[] ages;
        private final double[] callersAtEnd;
        private final double[] agesAtEnd;
        private int front;

        Places(int places, double clock) {
            this.clock = clock;
            callers = new double[places + 1];
            ages = new double[places + 1];
            callersAtEnd = new double[places];
            agesAtEnd = new double[places];
            front = places;
        }

        /** One who arrives when the chain is at its state n has {@code offset + n} ahead. */
        void tick(double[] chain, int offset) {
            front = Math.max(0, Math.min(offset, callers[front] > NEGLIGIBLE ? front - 1 : front));
            double serving = rates.departures().serving() / clock;
            double abandon = rates.abandonRate() / clock;
            double joining = 1 / (clock * forecast.interval());
            double tick = 1 / clock;
            for (int j = front; j < callersAtEnd.length; j++) {
                // At this rate one with j ahead leaves the place, and one with j + 1 ahead moves into it.
                double moves = serving + (j + 1) * abandon;
                ages[j] += moves * (ages[j + 1] - ages[j]) + tick * callers[j];
                callers[j] += moves * (callers[j + 1] - callers[j]) + (j >= offset ? joining * chain[j - offset] : 0);
            }
        }

        void collect(double weight) {
            for (int j = front; j < callersAtEnd.length; j++) {
                callersAtEnd[j] += weight * callers[j];
                agesAtEnd[j] += weight * ages[j];
            }
        }

        Left collected() {
            return new Left(fromFront(callersAtEnd), fromFront(agesAtEnd));
        }

        private Waiting fromFront(double[] weights) {
            return new Waiting(new PeakWeights(front, Arrays.copyOfRange(weights, front, weights.length)));
        }
    }
}
