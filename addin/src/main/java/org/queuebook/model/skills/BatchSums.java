package org.queuebook.model.skills;

/** The sums over one stretch of a simulation. A call counts when it is answered or is found to have hung up. */
final class BatchSums {
    /** By type. */
    final double[] answered;

    final double[] inTime;
    final double[] abandoned;
    final double[] waited;

    /** Handle time taken on, by group. */
    final double[] worked;

    /** See {@link ControlVariates}. */
    final double[] luck;

    double time;

    /** The types of which some call found nobody of its type waiting. */
    long caughtUp;

    BatchSums(int types, int groups) {
        answered = new double[types];
        inTime = new double[types];
        abandoned = new double[types];
        waited = new double[types];
        worked = new double[groups];
        luck = new double[ControlVariates.sums(types)];
    }

    double offered(int type) {
        return answered[type] + abandoned[type];
    }

    /** Takes in the stretch that follows this one. */
    BatchSums extendedBy(BatchSums next) {
        add(answered, next.answered);
        add(inTime, next.inTime);
        add(abandoned, next.abandoned);
        add(waited, next.waited);
        add(worked, next.worked);
        add(luck, next.luck);
        time += next.time;
        caughtUp |= next.caughtUp;
        return this;
    }

    private static void add(double[] sums, double[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }
}
