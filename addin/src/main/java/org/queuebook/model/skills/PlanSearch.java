package org.queuebook.model.skills;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuebook.failure.QueuebookException;

/**
 * Looks for the cheapest groups that meet the target, in the manner of Cezik and L'Ecuyer (2008): simulation gives the
 * slopes at a plan, and a linear program the next plan, within a radius that shrinks. Short runs find the shape of the
 * plan, and longer ones on other calls settle its last agents.
 */
final class PlanSearch {
    /** A short run has at least so many calls, so many of the longest handle time, and so many of the rarest type. */
    private static final double SHORT_CALLS = 30_000;

    private static final double SHORT_HANDLE_TIMES = 400;
    private static final double SHORT_OF_RAREST = 2000;
    private static final double MOST_SHORT_CALLS = 1e6;
    private static final int LONG_OVER_SHORT = 8;
    private static final int LAST_RADIUS = 2;

    /** The calls that each stage may simulate. No further round starts after them. */
    private static final double SHORT_BUDGET = 1.5e7;

    private static final double LONG_BUDGET = 8e6;
    private static final double POLISH_BUDGET = 6e6;

    /** A proposal that misses is mended this many times from where it landed, since the slopes bend. */
    private static final int CORRECTIONS = 3;

    /** Neighbours are tried, the likeliest first, if the slopes say that they miss by no more log-odds than this. */
    private static final double WORTH_TRYING = -0.15;

    /** Near a plan that meets the target the slopes hold. Beyond this shortfall in log-odds they do not. */
    private static final double NEAR = 1;

    private static final int TRIES_WITHOUT_GAIN = 8;

    private final PlanRequest request;
    private final TrialRuns shortRuns;
    private final TrialRuns longRuns;
    private Optional<MarginalGains> slopes = Optional.empty();

    /** The search takes its random numbers from seeds that it derives from this one, and never from this one itself. */
    PlanSearch(PlanRequest request, long seed) {
        this.request = request;
        CallTypes types = request.types();
        double rate = types.offered().mapToDouble(types::rate).sum();
        double rarest = types.offered().mapToDouble(types::rate).min().orElseThrow();
        double wanted = Math.max(SHORT_HANDLE_TIMES * types.longestAht() * rate, SHORT_OF_RAREST * (rate / rarest));
        double shortCalls = Math.min(MOST_SHORT_CALLS, Math.max(SHORT_CALLS, wanted));
        SplittableRandom seeds = new SplittableRandom(seed);
        shortRuns = new TrialRuns(request, seeds.nextLong(), shortCalls, false);
        longRuns = new TrialRuns(request, seeds.nextLong(), LONG_OVER_SHORT * shortCalls, true);
    }

    /** The best plan found. */
    Trial run() {
        List<Trial> starts = request.starts().stream()
                .map(start -> raised(shortRuns.of(start), shortRuns::of))
                .toList();
        Trial best = starts.stream().reduce(PlanSearch::better).orElseThrow();
        best = walked(best, (int) Math.ceil(Math.sqrt(request.types().load()) / 2), shortRuns, SHORT_BUDGET);
        // The short runs may have flattered one type and wronged another, so the plan is balanced anew.
        best = walked(raised(longRuns.of(best.agents), longRuns::of), LAST_RADIUS, longRuns, LONG_BUDGET);
        return polished(best, longRuns);
    }

    /** Follows the proposals, also through plans that just miss, and returns the best that met the target. */
    private Trial walked(Trial from, int firstRadius, TrialRuns runs, double budget) {
        Trial best = from;
        Trial here = from;
        Trial cheapest = from;
        int radius = firstRadius;
        while (radius > 0 && runs.calls() < budget) {
            slopes = Optional.of(new MarginalGains(request, runs, here, (radius + 2) / 3));
            List<Trial> steps = steps(here, radius, runs);
            best = steps.stream().reduce(best, PlanSearch::better);
            Trial last = steps.get(steps.size() - 1);
            here = last.leastSurplus() > -NEAR ? last : here;
            if (here.isCheaperThan(cheapest)) {
                cheapest = here;
            } else {
                radius = radius * 2 / 3;
            }
        }
        return better(best, raised(here, runs::of));
    }

    private static Trial better(Trial meetingTarget, Trial other) {
        return other.beats(meetingTarget) ? other : meetingTarget;
    }

    /** Adds agents to a plan until it meets the target, as this judge sees it. */
    Trial raised(Trial from, Function<int[], Trial> judge) {
        Trial plan = from;
        boolean helped = true;
        for (int round = 0; !plan.meetsTarget(); round++) {
            Trial last = plan;
            int step = 1 + round / CORRECTIONS;
            int[] agents = slopes.filter(known -> last.leastSurplus() > -NEAR)
                    .flatMap(known -> known.raised(last))
                    .map(next -> next.agents)
                    .orElse(last.agents);
            if (!helped || Arrays.equals(agents, last.agents)) {
                agents = last.with(request.helperOf(worstType(last)), step);
            }
            if (Arrays.stream(agents).sum() > SharedService.MOST_AGENTS) {
                throw QueuebookException.tooLarge("a plan is limited to " + SharedService.MOST_AGENTS
                        + " agents, and no such plan was found that meets the target; lower the target");
            }
            plan = judge.apply(agents);
            helped = plan.shortfall() < last.shortfall();
        }
        return plan;
    }

    private int worstType(Trial plan) {
        int worst = IntStream.range(0, plan.surplus.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> plan.surplus[k]))
                .orElseThrow();
        return request.types().offered().toArray()[worst];
    }

    /** A plan, the proposal from it, and the corrections to that. */
    private List<Trial> steps(Trial from, int radius, TrialRuns runs) {
        List<Trial> steps = new ArrayList<>(List.of(from));
        for (int i = 0; i <= CORRECTIONS; i++) {
            Trial next =
                    runs.of(slopes.orElseThrow().proposal(steps.get(i), i == 0 ? radius : (radius + 2) / 3).agents);
            if (steps.contains(next)) {
                break;
            }
            steps.add(next);
        }
        return steps;
    }

    /** Tries the neighbours that may be better, until several in a row have brought no saving. */
    private Trial polished(Trial from, TrialRuns runs) {
        Trial best = from;
        double mostCalls = runs.calls() + POLISH_BUDGET;
        int tries = 0;
        while (tries < TRIES_WITHOUT_GAIN && runs.calls() < mostCalls) {
            Trial last = best;
            Optional<Trial> next = slopes
                    .orElseThrow()
                    .neighbours(
                            last,
                            near -> near.beats(last)
                                    || (near.isCheaperThan(last) && near.leastSurplus() > WORTH_TRYING))
                    .stream()
                    .filter(near -> !runs.hasTried(near.agents))
                    .min(likeliestSaving(last));
            if (next.isEmpty()) {
                break;
            }
            Trial tried = runs.of(next.get().agents);
            best = tried.beats(last) ? tried : last;
            tries = best.isCheaperThan(last) ? 0 : tries + 1;
        }
        return best;
    }

    /** First the cheapest that should meet the target, then the nearest misses. */
    private static Comparator<Trial> likeliestSaving(Trial from) {
        return Comparator.<Trial>comparingDouble(near -> near.meetsTarget() ? near.cost : 2 * from.cost)
                .thenComparingDouble(near -> -near.leastSurplus());
    }
}
