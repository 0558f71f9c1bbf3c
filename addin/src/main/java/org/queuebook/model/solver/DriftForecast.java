package org.queuebook.model.solver;

/**
 * Foresees that a distribution will move further than the solver can follow, so that the refusal comes at once. The
 * forecast errs towards trying.
 */
final class DriftForecast {
    /** An edge at distance x from the mode spreads at some 30 to 60 times the total rate over x. */
    private static final double SPREADING = 25;

    private DriftForecast() {}

    /** Whether an edge of the distribution will have moved by more than {@code distance} states within the time. */
    static boolean exceeds(BirthDeathRates rates, StateWindow now, double time, long distance) {
        return edgeArrives(rates, now.last(), 1, now.mode(), time, distance)
                || (now.first() > distance && edgeArrives(rates, now.first(), -1, now.mode(), time, distance));
    }

    private static boolean edgeArrives(
            BirthDeathRates rates, long edge, int direction, long mode, double time, long distance) {
        double taken = 0;
        for (long n = edge; taken < time; n += direction) {
            if (Math.abs(n - edge) == distance) {
                return true;
            }
            double onward = direction > 0 ? rates.birth(n) : rates.death(n);
            double back = direction > 0 ? rates.death(n) : rates.birth(n);
            double speed = onward - back + SPREADING * (onward + back) / (double) (1 + Math.abs(n - mode));
            taken += 1 / Math.max(0, Math.min(onward, speed));
        }
        return false;
    }
}
