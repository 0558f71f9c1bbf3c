package org.queuebook.model.contact;

import java.util.Arrays;
import org.queuebook.failure.Check;
import org.queuebook.model.queue.Departures;
import org.queuebook.model.solver.PeakWeights;
import org.queuebook.model.solver.PoissonWeights;
import org.queuebook.model.solver.StateWindow;

/**
 * Those of an interval's calls that are still waiting, and the same weighted by how long they have waited. Both are
 * shares of all its calls.
 */
record StillWaiting(Waiting callers, Waiting ages) {
    static final StillWaiting NOBODY = new StillWaiting(Waiting.NOBODY, Waiting.NOBODY);

    /**
     * Those who arrive in the last stretch of an interval and wait at its end. They are uniformized together with the
     * chain that feeds them.
     *
     * @param start all callers at the start of the stretch
     * @param visited the states that the chain keeps to
     */
    static StillWaiting after(
            IntervalRates rates, StateWindow start, StateWindow visited, double stretch, double interval) {
        long low = Math.min(start.first(), visited.first());
        long high = Math.max(start.last(), visited.last());
        double clock = rates.arrivalRate() + rates.death(high + 1);
        PoissonWeights ticks = new PoissonWeights(clock * stretch, IntervalRates.NEGLIGIBLE);
        // A caller moves up at most one place at a tick.
        long origin = Math.min(low, Math.max(rates.agents(), low - ticks.last())) - 1;
        Ticking queue = new Ticking(rates, clock, origin, low, high);
        for (long n = start.first(); n <= start.last(); n++) {
            queue.chain[(int) (n - origin)] = start.weight(n);
        }
        for (int k = 0; k <= ticks.last(); k++) {
            Check.notInterrupted();
            if (ticks.exactly(k) > Ticking.FLOOR) {
                queue.collect(ticks.exactly(k));
            }
            queue.tick();
        }
        return new StillWaiting(
                queue.fromFront(queue.callersAtEnd).times(1 / (clock * interval)),
                queue.fromFront(queue.agesAtEnd).times(1 / (clock * interval) / clock));
    }

    /** Those who would be answered if these agents stayed for ever. */
    double answered(Departures by) {
        return by.served(callers.ahead());
    }

    /** Their whole waits. */
    double waits(Departures by) {
        return by.served(ages.ahead()) + by.servedWait(callers.ahead());
    }

    /**
     * The chain and its waiting callers, tick by tick, with one caller for each tick and ages in ticks. A caller stands
     * at the state that counts those served and those ahead. The compiler vectorizes a loop only if all its arrays
     * share one index, so the neighbours' weights are first copied into place.
     */
    private static final class Ticking {
        static final double FLOOR = 1e-18;

        private final double[] chain;
        private final double[] callers;
        private final double[] ages;
        private final double[] callersAtEnd;
        private final double[] agesAtEnd;
        private final double[] below;
        private final double[] above;

        /** The chances that a tick leaves the chain in a state, and brings it down from the next. */
        private final double[] stays;

        private final double[] falls;
        private final double rises;

        /** Indexes of the arrays, whose two ends stay empty: the chain's lowest state, and the head of the queue. */
        private final int low;

        private final long head;
        private final int end;
        private int front;

        Ticking(IntervalRates rates, double clock, long origin, long lowest, long highest) {
            low = (int) (lowest - origin);
            head = rates.agents() - origin;
            end = (int) (highest - origin) + 1;
            front = (int) Math.min(end, Math.max(low, head));
            chain = new double[end + 1];
            callers = new double[end + 1];
            ages = new double[end + 1];
            callersAtEnd = new double[end];
            agesAtEnd = new double[end];
            below = new double[end];
            above = new double[end];
            stays = new double[end];
            falls = new double[end];
            rises = rates.arrivalRate() / clock;
            for (int i = 1; i < end; i++) {
                stays[i] = 1 - rises - rates.death(origin + i) / clock;
                falls[i] = rates.death(origin + i + 1) / clock;
            }
        }

        void tick() {
            if (front > Math.max(1, head) && callers[front] > FLOOR) {
                front--;
            }
            // A caller leaves a place, by moving up or hanging up, as often as the next one moves into it.
            moveUp(ages, callers, front, end);
            moveUp(callers, chain, front, end);
            moveChain(low, end);
        }

        private void moveUp(double[] weights, double[] gain, int from, int to) {
            System.arraycopy(weights, from + 1, above, from, to - from);
            for (int i = from; i < to; i++) {
                weights[i] += falls[i] * (above[i] - weights[i]) + gain[i];
            }
        }

        private void moveChain(int from, int to) {
            System.arraycopy(chain, from - 1, below, from, to - from);
            System.arraycopy(chain, from + 1, above, from, to - from);
            for (int i = from; i < to; i++) {
                chain[i] = rises * below[i] + stays[i] * chain[i] + falls[i] * above[i];
            }
        }

        void collect(double weight) {
            for (int i = front; i < end; i++) {
                callersAtEnd[i] += weight * callers[i];
                agesAtEnd[i] += weight * ages[i];
            }
        }

        Waiting fromFront(double[] weights) {
            return new Waiting(new PeakWeights(Math.max(0, front - head), Arrays.copyOfRange(weights, front, end)));
        }
    }
}
