package org.queuebook.model.operations;

import java.util.Arrays;
import org.queuebook.failure.Check;

/**
 * What a roster makes of {@link DeferredWork}, in its units. Intervals count from 1.
 *
 * <p>An item is on time if the work done by its deadline reaches all that came up to it. That is so if the agents'
 * time up to the deadline covers the backlog that the item found, since they cannot be idle while it waits. Both are
 * piecewise linear in the time of arrival, so the share on time is exact.
 */
public final class DeferredProgress {
    /** Work that misses its deadline by this share of the sums involved meets it on paper. */
    private static final double NOISE = 1e-12;

    private final double[] work;
    private final double[] agents;
    private final double deadline;
    private final double workOfItem;

    /** Item i is for the time i: the work waiting, and the agents' time so far. */
    private final double[] waiting;

    private final double[] capacity;

    DeferredProgress(double[] work, double backlog, double[] agents, double deadline, double workOfItem) {
        this.work = work;
        this.agents = agents;
        this.deadline = deadline;
        this.workOfItem = workOfItem;
        waiting = new double[work.length + 1];
        capacity = new double[work.length + 1];
        waiting[0] = backlog;
        for (int i = 0; i < work.length; i++) {
            double left = waiting[i] + work[i] - agents[i];
            waiting[i + 1] = left > NOISE * agents[i] ? left : 0;
            capacity[i + 1] = capacity[i] + agents[i];
        }
    }

    /** The items waiting at the end of an interval. */
    public double backlog(long interval) {
        double left = waiting[index(interval) + 1];
        return left == 0 ? 0 : left / workOfItem;
    }

    /** The busy share of an interval's agents; 0 if it has none. */
    public double occupancy(long interval) {
        int i = index(interval);
        return agents[i] == 0 ? 0 : Math.min(1, (waiting[i] + work[i]) / agents[i]);
    }

    /** The share of an interval's items that are done by their deadline; 1 if it has none. */
    public double onTime(long interval) {
        int i = index(interval);
        if (work[i] == 0) {
            return 1;
        }
        // The pieces end where the backlog runs out, and where the deadline passes into the next interval.
        double empty = agents[i] > work[i] ? Math.min(1, waiting[i] / (agents[i] - work[i])) : 1;
        double[] cuts = {0, empty, Math.ceil(deadline) - deadline, 1};
        Arrays.sort(cuts);
        double late = 0;
        for (int piece = 1; piece < cuts.length; piece++) {
            double first = slack(i, cuts[piece - 1]);
            double last = slack(i, cuts[piece]);
            double lateShare = first >= 0 && last >= 0
                    ? 0
                    : -Math.min(first, last) / (Math.max(0, Math.max(first, last)) - Math.min(first, last));
            late += lateShare * (cuts[piece] - cuts[piece - 1]);
        }
        return Math.max(0, 1 - late);
    }

    /** The share of all items, the first backlog included, that are done by their deadline; 1 if there are none. */
    public double onTime() {
        double all = waiting[0];
        double late = Math.max(0, -slack(0, 0));
        for (int i = 0; i < work.length; i++) {
            all += work[i];
            late += work[i] * (1 - onTime(i + 1L));
        }
        return all == 0 ? 1 : Math.max(0, 1 - late / all);
    }

    /** The agents' time to spare for an item that comes this far into an interval; negative if it is late. */
    private double slack(int i, double into) {
        double ahead = Math.max(0, waiting[i] + into * (work[i] - agents[i]));
        double byDeadline = capacityBy(i + into + deadline);
        double slack = byDeadline - capacityBy(i + into) - ahead;
        return Math.abs(slack) <= NOISE * (byDeadline + ahead) ? 0 : slack;
    }

    private double capacityBy(double time) {
        int i = (int) Math.min(time, agents.length - 1);
        return capacity[i] + (time - i) * agents[i];
    }

    private int index(long interval) {
        return Check.index("i", "an interval", interval, work.length);
    }
}
