package org.queuebook.model.skills;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** What one more agent in each group does for each type, and the plans that this straight-line model suggests. */
final class MarginalGains {
    private static final int MOST_PIVOTS = 2000;

    /** Moves of three agents are many, so they are looked at only among this many groups. */
    private static final int MOST_GROUPS_FOR_TRIPLES = 16;

    private final PlanRequest request;
    private final int[] groups;

    /** By group, then by type with calls. */
    private final double[][] gain;

    /** Measures the slopes at a plan, by adding so many agents to each group in turn. */
    MarginalGains(PlanRequest request, TrialRuns runs, Trial at, int step) {
        this.request = request;
        groups = request.usefulGroups();
        gain = new double[at.agents.length][at.surplus.length];
        for (int group : groups) {
            Trial more = runs.of(at.with(group, step));
            Arrays.setAll(gain[group], k -> (more.surplus[k] - at.surplus[k]) / step);
        }
    }

    /** The plan with one more agent that cuts the shortfall most for its cost, if any cuts it. */
    Optional<Trial> raised(Trial from) {
        return Arrays.stream(groups)
                .mapToObj(group -> moved(from, group, 1))
                .filter(next -> next.shortfall() < from.shortfall())
                .max(Comparator.comparingDouble(
                        next -> (from.shortfall() - next.shortfall()) / (next.cost - from.cost)));
    }

    /** A cheap plan that should meet the target, with each group within about this radius of where it is. */
    Trial proposal(Trial from, int radius) {
        Trial plan = from;
        double[] shift = cheapestShift(from, radius);
        double carried = 0;
        for (int i = 0; i < groups.length; i++) {
            // Each group makes up the rounding of those before it, so the total stays as the program found it.
            int change = shift[i] == Math.rint(shift[i]) ? (int) shift[i] : (int) Math.rint(shift[i] + carried);
            change = Math.max(change, -from.agents[groups[i]]);
            carried += shift[i] - change;
            plan = moved(plan, groups[i], change);
        }
        for (int i = 0; i < radius * groups.length && !plan.meetsTarget(); i++) {
            plan = raised(plan).orElse(plan);
        }
        for (int i = 0; i < groups.length; i++) {
            Trial last = plan;
            plan = neighbours(last, next -> next.beats(last) && next.isCheaperThan(last)).stream()
                    .max(Comparator.comparingDouble(Trial::leastSurplus))
                    .orElse(last);
        }
        return plan;
    }

    /** The wanted plans with one or two agents fewer or more, in which at most three agents change. */
    List<Trial> neighbours(Trial from, Predicate<Trial> wanted) {
        List<Trial> near = new ArrayList<>();
        for (int out : groups) {
            if (from.agents[out] == 0) {
                continue;
            }
            Trial fewer = moved(from, out, -1);
            near.add(fewer);
            for (int in : groups) {
                if (in != out) {
                    Trial swapped = moved(fewer, in, 1);
                    near.add(swapped);
                    addThirds(near, swapped, out, in);
                }
            }
        }
        return near.stream().filter(wanted).toList();
    }

    private void addThirds(List<Trial> near, Trial swapped, int out, int in) {
        for (int third : groups.length <= MOST_GROUPS_FOR_TRIPLES ? groups : new int[0]) {
            if (third >= out && third != in && swapped.agents[third] > 0) {
                near.add(moved(swapped, third, -1));
            }
            if (third >= in && third != out) {
                near.add(moved(swapped, third, 1));
            }
        }
    }

    private Trial moved(Trial from, int group, int change) {
        double[] surplus = new double[from.surplus.length];
        Arrays.setAll(surplus, k -> from.surplus[k] + change * gain[group][k]);
        return request.predicted(from.with(group, change), surplus);
    }

    /** The linear program, in each useful group's distance from the lowest that the radius allows. */
    private double[] cheapestShift(Trial from, int radius) {
        int count = groups.length;
        double[] lowest = Arrays.stream(groups)
                .mapToDouble(g -> -Math.min(radius, from.agents[g]))
                .toArray();
        List<LinearConstraint> limits = new ArrayList<>();
        for (int k = 0; k < from.surplus.length; k++) {
            int type = k;
            double[] row = Arrays.stream(groups).mapToDouble(g -> gain[g][type]).toArray();
            double atLowest = IntStream.range(0, count)
                    .mapToDouble(i -> row[i] * lowest[i])
                    .sum();
            limits.add(new LinearConstraint(row, Relationship.GEQ, -from.surplus[k] - atLowest));
        }
        for (int i = 0; i < count; i++) {
            double[] row = new double[count];
            row[i] = 1;
            limits.add(new LinearConstraint(row, Relationship.LEQ, radius - lowest[i]));
        }
        double dearest = Arrays.stream(groups).mapToDouble(request::cost).max().orElseThrow();
        double[] costs = Arrays.stream(groups)
                .mapToDouble(g -> request.cost(g) / dearest)
                .toArray();
        try {
            double[] point = new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(costs, 0),
                            new LinearConstraintSet(limits),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND,
                            new MaxIter(MOST_PIVOTS))
                    .getPoint();
            return IntStream.range(0, count)
                    .mapToDouble(i -> point[i] + lowest[i])
                    .toArray();
        } catch (MathIllegalStateException outOfReach) {
            // No plan within the radius should meet the target, so agents are added one by one instead.
            return new double[count];
        }
    }
}
