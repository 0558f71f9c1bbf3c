package org.queuebook.model.skills;

import java.util.Arrays;

/**
 * How much more work came, and how much less was finished, than the rates would give on average. These sums are
 * martingales, so their mean is 0 under any routing, yet they explain most of the noise in a service level. Taking that
 * part out makes a run several times shorter (Henderson and Glynn, 2002).
 *
 * <p>Luck matters most when the centre is full, so the luck of all types together is weighted by the first powers of a
 * measure of crowding. Each type also has its own sum. Time is counted as in {@link CallCentre}.
 */
final class ControlVariates {
    /** The sums that are for all types together. They come first. */
    static final int SHARED = 4;

    private static final int LEVELS = 64;

    /** The levels of crowding span this many standard deviations of the calls present, on either side of the load. */
    private static final double SPAN = 5;

    private final double[] loads;
    private final double[] aht;
    private final double load;
    private final double levelsPerCall;
    private final double[] byLevel = new double[LEVELS];
    private final double[] byType;
    private final int[] busyWith;
    private final double[] countedUntil;
    private int busy;
    private double now;

    ControlVariates(double[] loads, double[] aht) {
        this.loads = loads;
        this.aht = aht;
        load = Arrays.stream(loads).sum();
        levelsPerCall = LEVELS / (2 * SPAN * Math.sqrt(load + 1));
        byType = new double[loads.length];
        busyWith = new int[loads.length];
        countedUntil = new double[loads.length];
    }

    static int sums(int types) {
        return SHARED + types;
    }

    /**
     * A call came (1) or ended (-1).
     *
     * @param waiting the calls that were waiting up to this time
     */
    void record(double time, int type, int change, int waiting) {
        int level = Math.max(0, Math.min(LEVELS - 1, (int) (LEVELS / 2.0 + (busy + waiting - load) * levelsPerCall)));
        double work = change * aht[type];
        byLevel[level] += work - (load - busy) * (time - now);
        byType[type] += work;
        now = time;
    }

    /** An agent began (1) or ended (-1) a call, at the time last recorded. */
    void changeBusy(int type, int change) {
        byType[type] -= (loads[type] - busyWith[type]) * (now - countedUntil[type]);
        countedUntil[type] = now;
        busyWith[type] += change;
        busy += change;
    }

    /** Hands over the sums so far, and starts again from 0. */
    void moveTo(double[] sums) {
        for (int level = 0; level < LEVELS; level++) {
            double deviations = (2.0 * level / LEVELS - 1) * SPAN - 0.5;
            double crowding = deviations / Math.sqrt(2 + deviations * deviations);
            double term = byLevel[level];
            for (int power = 0; power < SHARED; power++) {
                sums[power] += term;
                term *= crowding;
            }
        }
        for (int type = 0; type < byType.length; type++) {
            changeBusy(type, 0);
            sums[SHARED + type] = byType[type];
        }
        Arrays.fill(byLevel, 0);
        Arrays.fill(byType, 0);
    }
}
