package org.queuebook.model.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.queuebook.model.numeric.WholeSearch;
import org.queuebook.model.solver.StateWindow;

/**
 * Drafts cheap rosters in one pass through the day, keeping a few rival beginnings at each interval.
 *
 * <p>Rivals are ranked by their cost so far plus the work that they leave in the system, so none wins by handing on a
 * queue. Each is continued with the fewest agents that meet the interval's goals if later intervals have their plain
 * Erlang agents, with a few more, and with a few less where a generous next interval could still make up for it.
 */
final class BeamSearch {
    /** Below this many agents one more or less matters most, and a solution is cheap, so more rivals are kept. */
    private static final int SMALL_TEAM = 25;

    private static final int SHORT_DAY = 8;
    private static final int RIVALS = 2;
    private static final int SMALL_TEAM_RIVALS = 6;
    private static final int SHORT_DAY_RIVALS = 24;

    /** The cost of a draft that misses a goal whatever comes next. Trimming mends it if no other is left. */
    private static final double BROKEN = 1e15;

    private final DayGoals dayGoals;
    private final int[] roster;
    private final int[] plain;
    private final double[] need;

    /** How far the last search ended above the lagged need. The next one starts as far above its own. */
    private double aboveNeed;

    /** The agents so far, last first. */
    private record Trail(int agents, @Nullable Trail before) {}

    /**
     * One beginning.
     *
     * @param open its solved intervals whose goals still depend on later agents
     * @param safe whether it meets its goals with no more than the plain agents to come
     */
    private record Draft(
            Trail trail, StateWindow end, List<SolvedInterval> open, double cost, double rank, boolean safe) {}

    private BeamSearch(DayGoals dayGoals) {
        this.dayGoals = dayGoals;
        plain = new int[dayGoals.intervals()];
        for (int i = 0; i < plain.length; i++) {
            plain[i] = Staffing.of(dayGoals.forecast().workload(i), dayGoals.goals(i))
                    .agents();
        }
        roster = plain.clone();
        need = laggedNeed(dayGoals.forecast(), plain);
    }

    /** The best roster found, or for a short day of a small team, all the rivals left at its end. */
    static List<int[]> drafts(DayGoals dayGoals) {
        return new BeamSearch(dayGoals).search();
    }

    private List<int[]> search() {
        boolean thorough = plain.length <= SHORT_DAY && Arrays.stream(plain).allMatch(n -> n <= SMALL_TEAM);
        List<Draft> beam = List.of(new Draft(new Trail(0, null), dayGoals.start(), List.of(), 0, 0, true));
        for (int i = 0; i < plain.length; i++) {
            List<Draft> continued = new ArrayList<>();
            for (Draft draft : beam) {
                extend(draft, i, thorough ? 2 : 1, continued);
            }
            int width = plain[i] <= SMALL_TEAM ? SMALL_TEAM_RIVALS : RIVALS;
            beam = best(continued, thorough ? SHORT_DAY_RIVALS : width);
        }
        return beam.stream()
                .limit(thorough ? beam.size() : 1)
                .map(this::rosterOf)
                .toList();
    }

    /** The plain agents, lagging by a handle time as the work does, and averaged over each interval. */
    private static double[] laggedNeed(DayForecast forecast, int[] plain) {
        double[] need = new double[plain.length];
        double atStart = 0;
        for (int i = 0; i < need.length; i++) {
            double handleTimes = forecast.interval() / forecast.aht(i);
            double closed = (plain[i] - atStart) * -Math.expm1(-handleTimes);
            need[i] = plain[i] - closed / handleTimes;
            atStart += closed;
        }
        return need;
    }

    private void extend(Draft draft, int index, int spread, List<Draft> continued) {
        draft.open().forEach(solved -> roster[solved.index()] = solved.agents());
        int before = draft.trail().agents();
        int fewest = dayGoals.goals(index).minAgents();
        // Agents for everyone who could be waiting are all that this interval can do for earlier calls.
        boolean viable =
                servesEarlier(draft, index, Math.max(fewest, (int) draft.end().last()));
        int floor = viable ? WholeSearch.least(n -> earlierMargin(draft, index, n), fewest, before) : fewest;
        Map<Integer, SolvedInterval> solved = new HashMap<>();
        IntFunction<SolvedInterval> with = n -> solved.computeIfAbsent(
                n, key -> dayGoals.solve(index, draft.end(), before, n, IntervalRates.ROUGH_ERROR));
        int guess = (int) Math.round(need[index] + aboveNeed);
        int enough = WholeSearch.least(n -> dayGoals.margin(with.apply(n), roster), floor, guess);
        aboveNeed = enough > floor ? enough - need[index] : Math.min(aboveNeed, enough - need[index]);
        // With no calls, closing can meet goals that a few agents miss: they would be busy, and answer late.
        if (fewest < enough
                && dayGoals.forecast().calls(index) == 0
                && servesEarlier(draft, index, fewest)
                && dayGoals.margin(with.apply(fewest), roster) >= 0) {
            continued.add(continuation(draft, with.apply(fewest), 0, true));
        }
        for (int n = enough + spread; n >= Math.max(floor, enough - spread); n--) {
            if (n < enough && !canBeSaved(with.apply(n))) {
                break;
            }
            continued.add(continuation(draft, with.apply(n), viable ? 0 : BROKEN, viable && n >= enough));
        }
    }

    private boolean servesEarlier(Draft draft, int index, int agents) {
        return earlierMargin(draft, index, agents) >= 0;
    }

    /** The least margin of the earlier intervals, or that of the latest one to miss a goal. */
    private double earlierMargin(Draft draft, int index, int agents) {
        roster[index] = agents;
        double least = 1;
        for (int i = draft.open().size() - 1; i >= 0 && least >= 0; i--) {
            least = Math.min(least, dayGoals.margin(draft.open().get(i), roster));
        }
        return least;
    }

    private boolean canBeSaved(SolvedInterval solved) {
        int next = solved.index() + 1;
        if (next == roster.length) {
            return false;
        }
        roster[next] = (int) solved.end().last();
        boolean saved = dayGoals.margin(solved, roster) >= 0;
        roster[next] = plain[next];
        return saved;
    }

    private Draft continuation(Draft draft, SolvedInterval solved, double penalty, boolean safe) {
        int index = solved.index();
        List<SolvedInterval> open = new ArrayList<>(draft.open());
        open.add(solved);
        // The intervals after the oldest that is still open stay too, since their agents count for it.
        while (open.size() > 1 && open.get(0).lastInTime() <= index) {
            open.remove(0);
        }
        double cost = draft.cost() + dayGoals.cost(solved) + penalty;
        double handedOn = index + 1 == roster.length
                ? 0
                : solved.end().sum(n -> (double) n) * dayGoals.forecast().aht(index + 1);
        return new Draft(new Trail(solved.agents(), draft.trail()), solved.end(), open, cost, cost + handedOn, safe);
    }

    /** The best safe draft, then the best for each number of agents, then the best of the rest. */
    private static List<Draft> best(List<Draft> drafts, int width) {
        drafts.sort(Comparator.comparingDouble(Draft::rank));
        Set<Integer> chosen = new TreeSet<>();
        Set<Integer> teams = new HashSet<>();
        for (int pass = 0; pass < 3; pass++) {
            for (int i = 0; i < drafts.size() && chosen.size() < (pass == 0 ? 1 : width); i++) {
                Draft draft = drafts.get(i);
                boolean eligible = pass == 2
                        || (pass == 0
                                ? draft.safe()
                                : !teams.contains(draft.trail().agents()));
                if (eligible) {
                    chosen.add(i);
                    teams.add(draft.trail().agents());
                }
            }
        }
        return chosen.stream().map(drafts::get).toList();
    }

    private int[] rosterOf(Draft draft) {
        int[] agents = new int[plain.length];
        Trail trail = draft.trail();
        for (int i = agents.length - 1; i >= 0 && trail != null; i--) {
            agents[i] = trail.agents();
            trail = trail.before();
        }
        return agents;
    }
}
