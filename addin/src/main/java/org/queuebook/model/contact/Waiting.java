package org.queuebook.model.contact;

import java.util.Arrays;
import org.queuebook.model.queue.Departures;
import org.queuebook.model.solver.ForwardEquations;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.PeakWeights;
import org.queuebook.model.solver.StateWindow;
import org.queuebook.model.solver.SteadyState;

/** Callers in the queue, as weights on the number waiting ahead of them. Later arrivals do not affect them. */
record Waiting(PeakWeights ahead) {
    static final Waiting NOBODY = new Waiting(new PeakWeights(0, new double[0]));

    /** A weight that is far inside the error of following it through an interval. */
    private static final double LOST = IntervalRates.ERROR / 1000;

    /** A number of completed calls that is this much less likely than the likeliest is left out. */
    private static final double RARE = 1e-14;

    /** Arrivals of this total weight, who find the callers distributed so, without those who are answered at once. */
    static Waiting arriving(StateWindow callers, int agents, double weight) {
        long first = Math.max(callers.first(), agents);
        double[] weights = new double[(int) Math.max(0, callers.last() - first + 1)];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight * callers.weight(first + i);
        }
        return new Waiting(new PeakWeights(first - agents, weights));
    }

    /** All who wait when the callers are distributed so: a place weighs the chance that someone stands in it. */
    static Waiting inQueue(StateWindow callers, int agents) {
        double[] taken = new double[(int) Math.max(0, callers.last() - agents)];
        double chance = 0;
        for (int place = taken.length - 1; place >= 0; place--) {
            chance += callers.weight((long) agents + place + 1);
            taken[place] = chance;
        }
        return new Waiting(new PeakWeights(0, taken));
    }

    double total() {
        return ahead.total();
    }

    boolean isNegligible() {
        return total() < IntervalRates.NEGLIGIBLE;
    }

    /** A mean of completed calls so great that, to within 1e-20, they reach the last in the queue. */
    double completionsToClear() {
        double places = (double) ahead.last() + 1;
        return places + 10 * Math.sqrt(places) + 50;
    }

    /** A mean so small that they do not reach the first. It is below 0 where no mean is that small. */
    double completionsTooFew() {
        return (double) ahead.first() - 10 * Math.sqrt((double) ahead.first()) - 50;
    }

    /** Those who are left, and their places, when this many agents come on duty. */
    Waiting movedUp(long places) {
        if (places == 0) {
            return this;
        }
        int answered = (int) Math.min(ahead.weights().length, Math.max(0, places - ahead.first()));
        return new Waiting(new PeakWeights(
                Math.max(0, ahead.first() - places),
                Arrays.copyOfRange(ahead.weights(), answered, ahead.weights().length)));
    }

    /** Those who are still waiting after a time with these agents. */
    Waiting after(IntervalRates rates, double time) {
        double serving = rates.departures().serving();
        double patient = Math.exp(-rates.abandonRate() * time);
        // Those who hang up only bring the rest on sooner, so no more are left than the agents alone would leave.
        double total = total();
        double notReached = total - new Departures(serving, 0).servedWithinRoughly(ahead, time);
        if (notReached * patient < LOST * Math.max(1, total)) {
            return NOBODY;
        }
        if (rates.abandonRate() == 0) {
            return movedUpBy(PeakWeights.of(new LinearRates(serving * time, 0, 0, 1), SteadyState.UNBOUNDED, RARE));
        }
        // One place up, so that state 0 can stand for having been answered; giving up is independent of the place.
        LinearRates falling = new LinearRates(0, 0, serving - rates.abandonRate(), rates.abandonRate());
        StateWindow places = StateWindow.of(ahead.first() + 1, ahead.weights());
        StateWindow end = ForwardEquations.end(falling, places, time, IntervalRates.ERROR);
        return arriving(end, 1, patient);
    }

    /** Those who are left when a random number of calls, with these weights, have been completed. */
    private Waiting movedUpBy(PeakWeights completed) {
        long first = Math.max(0, ahead.first() - completed.last());
        double[] left = new double[(int) Math.max(0, ahead.last() - completed.first() - first + 1)];
        double all = completed.total();
        double[] weights = ahead.weights();
        for (int k = 0; k < completed.weights().length; k++) {
            double chance = completed.weights()[k] / all;
            int shift = (int) (first + completed.first() + k - ahead.first());
            int end = Math.min(left.length, weights.length - shift);
            for (int i = Math.max(0, -shift); i < end; i++) {
                left[i] += chance * weights[i + shift];
            }
        }
        // Each interval would otherwise widen a long queue by the whole width of that number.
        return left.length == 0
                ? NOBODY
                : arriving(StateWindow.of(first, left).withoutTails(IntervalRates.NEGLIGIBLE), 0, 1);
    }

    Waiting times(double factor) {
        double[] scaled = ahead.weights().clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= factor;
        }
        return new Waiting(new PeakWeights(ahead.first(), scaled));
    }

    /** Without some who are among these. */
    Waiting less(Waiting some) {
        PeakWeights rest = plus(some.times(-1)).ahead;
        Arrays.setAll(rest.weights(), i -> Math.max(0, rest.weights()[i]));
        return new Waiting(rest);
    }

    Waiting plus(Waiting other) {
        long first = Math.min(ahead.first(), other.ahead.first());
        double[] sum = new double[(int) (Math.max(ahead.last(), other.ahead.last()) - first + 1)];
        for (PeakWeights part : new PeakWeights[] {ahead, other.ahead}) {
            for (int i = 0; i < part.weights().length; i++) {
                sum[(int) (part.first() - first) + i] += part.weights()[i];
            }
        }
        return new Waiting(new PeakWeights(first, sum));
    }
}
