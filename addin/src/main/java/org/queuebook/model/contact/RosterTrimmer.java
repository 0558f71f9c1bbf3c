package org.queuebook.model.contact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.solver.StateWindow;

/**
 * Turns a draft roster into one that meets every goal and has no spare agent.
 *
 * <p>More agents do not always help: one who leaves with a call shortens the next interval's queue, and one who answers
 * a long wait that would have hung up lengthens the mean. So nothing is assumed. Each sweep solves the day anew, adds
 * an agent where a goal is missed and tries taking one from each interval, and the last sweep changes nothing.
 */
final class RosterTrimmer {
    /** Two distributions this close give the same service from there on, to within the solver's own error. */
    private static final double MERGED = 1e-7;

    private static final int MOST_SWEEPS = 200;

    private final DayGoals dayGoals;
    private final int[] roster;

    /** The callers at the start of each interval, before its shift takes over. */
    private final StateWindow[] before;

    private double cost;

    private RosterTrimmer(DayGoals dayGoals, int[] draft) {
        this.dayGoals = dayGoals;
        roster = draft.clone();
        before = new StateWindow[roster.length + 1];
        before[0] = dayGoals.start();
    }

    static RosterTrimmer of(DayGoals dayGoals, int[] draft) {
        RosterTrimmer trimming = new RosterTrimmer(dayGoals, draft);
        // A trial is followed until it merges with the day as it stands, so that is solved first.
        trimming.sweep(false);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (!trimming.sweep(true)) {
                return trimming;
            }
        }
        throw QueuebookException.noAnswer(
                "no plan settled in " + MOST_SWEEPS + " rounds; loosen a goal or shorten the run");
    }

    int[] roster() {
        return roster.clone();
    }

    /** Agent-seconds on duty and after duty. */
    double cost() {
        return cost;
    }

    private record Open(SolvedInterval solved, int reach) {}

    /** Gives whether the roster changed. */
    private boolean sweep(boolean removing) {
        boolean added = false;
        boolean removed = false;
        Deque<Open> open = new ArrayDeque<>();
        cost = 0;
        for (int i = 0; i < roster.length; i++) {
            int index = i;
            open.removeIf(earlier -> earlier.reach() < index);
            while (removing && !added && tryWithOneFewer(i, open)) {
                removed = true;
            }
            SolvedInterval solved = solve(i, before[i]);
            while (dayGoals.margin(solved, roster) < 0) {
                roster[i]++;
                added = true;
                solved = solve(i, before[i]);
            }
            before[i + 1] = solved.end();
            cost += dayGoals.cost(solved);
            // Fewer agents later keep its calls waiting longer, hence the one interval more.
            open.add(new Open(
                    solved, dayGoals.reach(solved, roster) + (dayGoals.goals(i).needFate() ? 1 : 0)));
        }
        return added || removed;
    }

    /** Takes an agent if no goal breaks, following the change until the day runs as it did before. */
    private boolean tryWithOneFewer(int index, Deque<Open> open) {
        if (roster[index] == dayGoals.goals(index).minAgents()) {
            return false;
        }
        roster[index]--;
        List<StateWindow> ends = new ArrayList<>();
        boolean met = dayGoals.allMeet(open.stream().map(Open::solved).toList(), roster);
        StateWindow callers = before[index];
        for (int i = index; met && i < roster.length; i++) {
            SolvedInterval solved = solve(i, callers);
            met = dayGoals.margin(solved, roster) >= 0;
            callers = solved.end();
            ends.add(callers);
            if (i > index && distance(callers, before[i + 1]) < MERGED) {
                break;
            }
        }
        if (!met) {
            roster[index]++;
            return false;
        }
        for (int i = 0; i < ends.size(); i++) {
            before[index + 1 + i] = ends.get(i);
        }
        return true;
    }

    private SolvedInterval solve(int index, StateWindow callers) {
        return dayGoals.solve(index, callers, index == 0 ? 0 : roster[index - 1], roster[index], IntervalRates.ERROR);
    }

    private static double distance(StateWindow one, StateWindow other) {
        double sum = 0;
        for (long n = Math.min(one.first(), other.first()); n <= Math.max(one.last(), other.last()); n++) {
            sum += Math.abs(one.weight(n) - other.weight(n));
        }
        return sum;
    }
}
