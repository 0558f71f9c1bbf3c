package org.queuebook.model.solver;

import java.util.Optional;

/**
 * Chooses the length and the states of each {@link PadeStep}. A step is taken whole and as two halves, and the halves
 * are kept if the two agree in every state, relatively. The halves are far the more accurate, so the difference
 * overstates their error; but it is an estimate, and not a proved bound.
 */
final class ImplicitStepper {
    /** One attempt costs about this many uniformization updates for each state. */
    private static final int COST_PER_STATE = 200;

    private static final double AGREEMENT = 1e-9;
    private static final double ERROR_ORDER = 24;
    private static final double MOST_GROWTH = 4;
    private static final int LEAST_MARGIN = 16;

    /** States are dropped only this far below the floor, or the sharp edge that it leaves would shorten the steps. */
    private static final double TRIMMED = 1e-5;

    private final BirthDeathRates rates;
    private final double floor;
    private double step;
    private int margin = LEAST_MARGIN;
    private long updates;

    /** Errors below {@code floor} are allowed in any probability. */
    ImplicitStepper(BirthDeathRates rates, double firstStep, double floor) {
        this.rates = rates;
        this.floor = floor;
        step = firstStep;
    }

    /** The length of step to try next. */
    double step() {
        return step;
    }

    /** The cost of the last attempt, in uniformization updates. */
    long updates() {
        return updates;
    }

    /** Tries one step. If it is empty, a shorter step or more states will be tried next. */
    Optional<Evolution> attempt(StateWindow from, double length) {
        StateRange range = StateRange.around(from, margin, rates);
        updates = (long) COST_PER_STATE * (range.size() + LEAST_MARGIN);
        PadeStep pade = new PadeStep(rates, range);
        double[] whole = new double[range.size()];
        from.copyInto(whole, range.first());
        double[] halves = whole.clone();
        double[] timeIn = new double[whole.length];
        pade.advance(whole, new double[whole.length], length);
        pade.advance(halves, timeIn, length / 2);
        pade.advance(halves, timeIn, length / 2);

        double excess = 0;
        for (int i = 0; i < whole.length; i++) {
            excess = Math.max(excess, Math.abs(whole[i] - halves[i]) / (AGREEMENT * Math.abs(halves[i]) + floor));
        }
        if (!(excess <= 1)) {
            step = length / 2;
            return Optional.empty();
        }
        double outflow = Math.abs(timeIn[timeIn.length - 1]) * rates.birth(range.last())
                + (range.first() == 0 ? 0 : Math.abs(timeIn[0]) * rates.death(range.first()));
        if (outflow > floor) {
            margin *= 2;
            step = length * 0.75;
            return Optional.empty();
        }
        step = length * Math.min(MOST_GROWTH, 0.9 * Math.pow(excess, -1 / ERROR_ORDER));
        for (int i = 0; i < halves.length; i++) {
            halves[i] = Math.max(0, halves[i]);
            timeIn[i] = Math.max(0, timeIn[i]);
        }
        return Optional.of(new Evolution(
                new StateWindow(range.first(), halves).trimmed(floor * TRIMMED),
                new StateWindow(range.first(), timeIn)));
    }
}
