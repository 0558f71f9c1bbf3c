package org.queuebook.model.skills;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One long run of a {@link CallCentre}, cut into batches. Neighbours are joined whenever the batches get too many, so
 * they grow with the run. The first is left out as the warm-up, which grows likewise.
 */
final class BatchedRun {
    /** A run has from this many batches to twice as many, once it has begun. */
    static final int BATCHES = 48;

    /** The time from empty until the calls in progress have lost all trace of it, in the longest handle time. */
    private static final int WARM_UP = 12;

    /** Controls are fitted only to an outcome that was seen this often, since a few odd batches would lead the fit. */
    private static final int LEAST_SEEN = 500;

    private final CallCentre centre;
    private final int types;
    private List<BatchSums> batches = new ArrayList<>();
    private long batchCalls;

    /** Warms up, and is ready for batches that take about so many calls together. */
    BatchedRun(CallTypes types, SkillMatrix skills, int[] agents, long seed, double calls) {
        this.types = types.count();
        centre = new CallCentre(types, skills, agents, seed);
        centre.run((long) (WARM_UP * centre.rate()));
        batchCalls = (long) Math.ceil(calls / BATCHES);
    }

    void addBatch() {
        batches.add(centre.run(batchCalls));
        if (batches.size() == 2 * BATCHES) {
            List<BatchSums> joined = new ArrayList<>();
            for (int b = 0; b < batches.size(); b += 2) {
                joined.add(batches.get(b).extendedBy(batches.get(b + 1)));
            }
            batches = joined;
            batchCalls *= 2;
        }
    }

    boolean hasBegun() {
        return batches.size() >= BATCHES;
    }

    long calls() {
        return batches.size() * batchCalls;
    }

    int waiting(int type) {
        return centre.waiting(type);
    }

    /** Whether a type's queue was ever empty in the later half of the run. */
    boolean caughtUp(int type) {
        return batches.stream().skip(batches.size() / 2).anyMatch(batch -> SkillMatrix.holds(batch.caughtUp, type));
    }

    /** The calls of a type that count. */
    double offered(int type) {
        return kept().stream().mapToDouble(batch -> batch.offered(type)).sum();
    }

    BatchRatio serviceLevel(int type) {
        return BatchRatio.of(kept(), batch -> batch.inTime[type], batch -> batch.offered(type), controls(type));
    }

    BatchRatio pAbandon(int type) {
        return BatchRatio.of(kept(), batch -> batch.abandoned[type], batch -> batch.offered(type), controls(type));
    }

    /** In the longest handle time. */
    BatchRatio asa(int type) {
        return BatchRatio.of(kept(), batch -> batch.waited[type], batch -> batch.answered[type], controls(type));
    }

    boolean answeredAny(int type) {
        return kept().stream().anyMatch(batch -> batch.answered[type] > 0);
    }

    /** The mean number of a group's agents who are busy. */
    BatchRatio busyAgents(int group) {
        int[] controls = IntStream.range(0, ControlVariates.SHARED).toArray();
        return BatchRatio.of(kept(), batch -> batch.worked[group], batch -> batch.time, controls);
    }

    private int[] controls(int type) {
        double inTime = kept().stream().mapToDouble(batch -> batch.inTime[type]).sum();
        return Math.min(inTime, offered(type) - inTime) < LEAST_SEEN
                ? new int[0]
                : IntStream.range(0, ControlVariates.sums(types))
                        .filter(sum -> sum < ControlVariates.SHARED || sum == ControlVariates.SHARED + type)
                        .toArray();
    }

    private List<BatchSums> kept() {
        return batches.subList(1, batches.size());
    }
}
