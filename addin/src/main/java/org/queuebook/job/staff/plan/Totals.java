package org.queuebook.job.staff.plan;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * What a plan comes to.
 *
 * @param peakItem the first item with the most agents, or -1 if none was computed
 * @param missed the intervals in which a goal is missed once the queue carries over; 0 without carry-over
 */
public record Totals(int rows, int rowsWithNote, int peakAgents, int peakItem, double agentHours, int missed) {
    static Totals of(Staffed staffed, Figure plan, BitSet missedItems, IntPredicate included) {
        double[] agents = staffed.values(plan);
        RowInput interval = staffed.inputs().get("interval");
        int rows = 0;
        int noted = 0;
        int peak = -1;
        int missed = 0;
        double seconds = 0;
        for (int item = 0; item < agents.length; item++) {
            if (!included.test(item)) {
                continue;
            }
            rows++;
            noted += staffed.note(item).isPresent() ? 1 : 0;
            missed += missedItems.get(item) ? 1 : 0;
            if (!Double.isNaN(agents[item])) {
                seconds += agents[item] * interval.at(item);
                peak = peak < 0 || agents[item] > agents[peak] ? item : peak;
            }
        }
        return new Totals(rows, noted, peak < 0 ? 0 : (int) agents[peak], peak, seconds / 3600, missed);
    }
}
