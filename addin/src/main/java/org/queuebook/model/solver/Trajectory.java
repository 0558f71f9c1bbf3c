package org.queuebook.model.solver;

import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Internal;

/**
 * A distribution that is looked at several times on its way through a stretch of time, to an absolute error. Each time
 * asked for must be at least the one before.
 *
 * <p>Near its balance one {@link ContourSolution} serves many times at once. Elsewhere {@link ForwardEquations} takes
 * it from each time to the next.
 *
 * @hidden
 */
@Internal
public final class Trajectory {
    /** The latest time that one contour serves, over the earliest. Twice needs 40% more points than one time alone. */
    private static final double MOST_SPAN = 2;

    private final BirthDeathRates rates;
    private final double end;
    private final double errorBound;

    /** The time from which contours start, and what had become of the distribution by then. */
    private double origin;

    private Evolution atOrigin;
    private @Nullable ContourSolution contour;
    private double servedUntil;
    private double now;
    private int steps;

    /** A way from the time 0 to {@code end}, on which the errors of the probabilities add up to at most the bound. */
    public Trajectory(BirthDeathRates rates, StateWindow from, double end, double errorBound) {
        this.rates = rates;
        this.end = end;
        this.errorBound = errorBound;
        atOrigin = new Evolution(from, new StateWindow(from.first(), new double[1]));
    }

    /** The distribution at a time. */
    public StateWindow at(double time) {
        moveTo(time);
        return contour == null ? atOrigin.end() : contour.at(now - origin);
    }

    /** The same, where the states below one may be left out to save work. */
    public StateWindow from(long state, double time) {
        moveTo(time);
        return contour == null ? atOrigin.end() : contour.from(state, now - origin);
    }

    /** The mean time spent in each state, from the start up to a time. */
    public StateWindow timeIn(double time) {
        moveTo(time);
        if (contour == null) {
            return atOrigin.timeIn();
        }
        StateWindow since = contour.timeIn(now - origin);
        return origin == 0 ? since : atOrigin.timeIn().plus(since);
    }

    private void moveTo(double time) {
        if (time > servedUntil) {
            // A contour's error is handed on only where a step follows it. These shares add up to at most the bound.
            double errorOfStep = errorBound / (steps + 2) / (steps + 2);
            double until = Math.max(time, Math.min(end, origin + MOST_SPAN * (time - origin)));
            ContourSolution next = ContourSolution.of(rates, atOrigin.end(), time - origin, until - origin, errorOfStep)
                    .orElse(null);
            if (next == null) {
                Evolution step = ForwardEquations.advance(rates, at(now), time - now, errorOfStep);
                atOrigin = new Evolution(step.end(), timeIn(now).plus(step.timeIn()));
                origin = time;
                steps++;
            }
            contour = next;
            servedUntil = next == null ? time : until;
        }
        now = time;
    }
}
