package org.queuebook.model.contact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.solver.StateWindow;

/**
 * Turns a draft roster into one that meets every goal and has no spare agent.
 *
 * <p>More agents do not always help: one who leaves with a call shortens the next interval's queue, and one who answers
 * a long wait that would have hung up lengthens the mean. So nothing is assumed. Each sweep goes through the day,
 * adds an agent where a goal is missed and tries taking one from each interval, and the last sweep changes nothing. An
 * interval is not checked again while all the agents that its check rested on stay as they were.
 */
final class RosterTrimmer {
    /** Two distributions this close give the same service from there on, to within the solver's own error. */
    private static final double MERGED = 1e-7;

    private static final int MOST_SWEEPS = 200;
    private static final int UNSETTLED = -1;

    private final DayGoals dayGoals;
    private final int[] roster;

    private final List<Checked> checked = new ArrayList<>();

    /** For each interval, the last one whose agents its check rested on, or {@link #UNSETTLED}. */
    private final int[] restsOn;

    /** An interval as a sweep left it. Its goals depend on the agents up to {@code reach}. */
    private record Checked(IntervalService service, StateWindow end, int reach) {}

    private record Open(Supplier<SolvedInterval> solved, int reach) {}

    private RosterTrimmer(DayGoals dayGoals, int[] draft) {
        this.dayGoals = dayGoals;
        roster = draft.clone();
        restsOn = new int[roster.length];
        Arrays.fill(restsOn, UNSETTLED);
    }

    /** The day under the trimmed roster. */
    static Day trim(DayGoals dayGoals, int[] draft) {
        RosterTrimmer trimming = new RosterTrimmer(dayGoals, draft);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (!trimming.sweep()) {
                return new Day(
                        dayGoals.forecast(),
                        trimming.roster,
                        trimming.checked.stream().map(Checked::service).toList());
            }
        }
        throw QueuebookException.noAnswer(
                "no plan settled in " + MOST_SWEEPS + " rounds; loosen a goal or shorten the run");
    }

    /** Gives whether the roster changed. */
    private boolean sweep() {
        boolean added = false;
        boolean changed = false;
        Deque<Open> open = new ArrayDeque<>();
        for (int i = 0; i < roster.length; i++) {
            int index = i;
            StateWindow before = i == 0 ? dayGoals.start() : checked.get(i - 1).end();
            open.removeIf(earlier -> earlier.reach() < index);
            if (!changed && restsOn[i] != UNSETTLED) {
                open.add(new Open(
                        Lazy.of(() -> solve(index, before)), checked.get(i).reach()));
                continue;
            }
            int drafted = roster[i];
            restsOn[i] = i;
            while (!added && tryWithOneFewer(i, before, open)) {
                changed = true;
            }
            SolvedInterval solved = withEnough(i, before);
            added |= roster[i] > drafted;
            changed |= added;
            note(solved, added, roster[i] != drafted);
            open.add(new Open(() -> solved, checked.get(i).reach()));
        }
        return changed;
    }

    private SolvedInterval withEnough(int index, StateWindow before) {
        SolvedInterval solved = solve(index, before);
        while (dayGoals.margin(solved, roster) < 0) {
            roster[index]++;
            solved = solve(index, before);
        }
        return solved;
    }

    /** Notes what an interval gives, and unsettles the earlier ones if they rested on agents who have changed. */
    private void note(SolvedInterval solved, boolean untried, boolean changed) {
        int index = solved.index();
        // Fewer agents later keep its calls waiting longer, hence the one interval more.
        int reach = dayGoals.reach(solved, roster) + (dayGoals.goals(index).needFate() ? 1 : 0);
        Checked result = new Checked(solved.service(roster), solved.end(), reach);
        if (index < checked.size()) {
            checked.set(index, result);
        } else {
            checked.add(result);
        }
        restsOn[index] = untried ? UNSETTLED : Math.max(restsOn[index], lastThatCounts(solved));
        for (int earlier = 0; changed && earlier < index; earlier++) {
            restsOn[earlier] = restsOn[earlier] >= index ? UNSETTLED : restsOn[earlier];
        }
    }

    /** Takes an agent if no goal breaks. */
    private boolean tryWithOneFewer(int index, StateWindow before, Deque<Open> open) {
        if (roster[index] == dayGoals.goals(index).minAgents()) {
            return false;
        }
        roster[index]--;
        boolean met = open.stream().noneMatch(earlier -> misses(earlier.solved().get(), 0, index))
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
                && misses(solve(index, before, IntervalRates.ROUGH_ERROR), IntervalRates.ROUGH_ERROR, index);
    }

    /** Whether an interval misses a goal by more than some slack, in the trial of the interval {@code tried}. */
    private boolean misses(SolvedInterval solved, double slack, int tried) {
        restsOn[tried] = Math.max(restsOn[tried], lastThatCounts(solved));
        return dayGoals.margin(solved, roster) < -slack;
    }

    /** The last interval whose agents could count for one's goals, under any roster. */
    private int lastThatCounts(SolvedInterval solved) {
        return dayGoals.goals(solved.index()).needFate() ? roster.length : solved.lastInTime();
    }

    /** Follows the loss of an agent until a goal breaks, or the day runs as it would with that agent. */
    private boolean meetsFrom(int index, StateWindow before) {
        StateWindow callers = before;
        StateWindow unchanged = before;
        for (int i = index; i < roster.length; i++) {
            SolvedInterval solved = solve(i, callers);
            if (misses(solved, 0, index)) {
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
