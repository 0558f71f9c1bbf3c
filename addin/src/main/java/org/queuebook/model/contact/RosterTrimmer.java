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

    /** What the intervals gave in the latest sweep. */
    private final List<IntervalService> services = new ArrayList<>();

    private record Open(SolvedInterval solved, int reach) {}

    private RosterTrimmer(DayGoals dayGoals, int[] draft) {
        this.dayGoals = dayGoals;
        roster = draft.clone();
    }

    /** The day under the trimmed roster. */
    static Day trim(DayGoals dayGoals, int[] draft) {
        RosterTrimmer trimming = new RosterTrimmer(dayGoals, draft);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (!trimming.sweep()) {
                return new Day(dayGoals.forecast(), trimming.roster, trimming.services);
            }
        }
        throw QueuebookException.noAnswer(
                "no plan settled in " + MOST_SWEEPS + " rounds; loosen a goal or shorten the run");
    }

    /** Gives whether the roster changed. */
    private boolean sweep() {
        boolean added = false;
        boolean removed = false;
        Deque<Open> open = new ArrayDeque<>();
        StateWindow callers = dayGoals.start();
        services.clear();
        for (int i = 0; i < roster.length; i++) {
            int index = i;
            open.removeIf(earlier -> earlier.reach() < index);
            while (!added && tryWithOneFewer(i, callers, open)) {
                removed = true;
            }
            SolvedInterval solved = solve(i, callers);
            while (dayGoals.margin(solved, roster) < 0) {
                roster[i]++;
                added = true;
                solved = solve(i, callers);
            }
            callers = solved.end();
            services.add(solved.service(roster));
            // Fewer agents later keep its calls waiting longer, hence the one interval more.
            open.add(new Open(
                    solved, dayGoals.reach(solved, roster) + (dayGoals.goals(i).needFate() ? 1 : 0)));
        }
        return added || removed;
    }

    /** Takes an agent if no goal breaks. */
    private boolean tryWithOneFewer(int index, StateWindow before, Deque<Open> open) {
        if (roster[index] == dayGoals.goals(index).minAgents()) {
            return false;
        }
        roster[index]--;
        boolean met = dayGoals.allMeet(open.stream().map(Open::solved).toList(), roster)
                && !clearlyMisses(index, before)
                && meetsFrom(index, before);
        if (!met) {
            roster[index]++;
        }
        return met;
    }

    /** Most trials fail at once and by far, which a rough solution shows. A goal for the calls' fate has no such bound. */
    private boolean clearlyMisses(int index, StateWindow before) {
        return !dayGoals.goals(index).needFate()
                && dayGoals.margin(solve(index, before, IntervalRates.ROUGH_ERROR), roster)
                        < -IntervalRates.ROUGH_ERROR;
    }

    /** Follows the loss of an agent until a goal breaks, or the day runs as it would with that agent. */
    private boolean meetsFrom(int index, StateWindow before) {
        StateWindow callers = before;
        StateWindow unchanged = before;
        for (int i = index; i < roster.length; i++) {
            SolvedInterval solved = solve(i, callers);
            if (dayGoals.margin(solved, roster) < 0) {
                return false;
            }
            callers = solved.end();
            roster[index]++;
            unchanged = solve(i, unchanged).end();
            roster[index]--;
            if (i > index && distance(callers, unchanged) < MERGED) {
                break;
            }
        }
        return true;
    }

    private SolvedInterval solve(int index, StateWindow callers) {
        return solve(index, callers, IntervalRates.ERROR);
    }

    private SolvedInterval solve(int index, StateWindow callers, double error) {
        return dayGoals.solve(index, callers, index == 0 ? 0 : roster[index - 1], roster[index], error);
    }

    private static double distance(StateWindow one, StateWindow other) {
        double sum = 0;
        for (long n = Math.min(one.first(), other.first()); n <= Math.max(one.last(), other.last()); n++) {
            sum += Math.abs(one.weight(n) - other.weight(n));
        }
        return sum;
    }
}
