package org.queuebook.model.skills;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.queuebook.failure.Check;

/**
 * A centre with shared skills, simulated call by call from empty, on one thread. Time is counted in the longest handle
 * time.
 *
 * <p>A call draws its type, handle time and patience as it comes. So two plans under one seed meet the very same
 * calls, and their difference is much less noisy than either. A caller who has hung up stays in the queue until
 * reaching its head, which saves an event and changes no routing.
 */
final class CallCentre {
    /** Below this load calls hardly ever meet, and longer gaps between them would only use up the clock's digits. */
    private static final double LEAST_LOAD = 1e-4;

    private static final int CALLS_BETWEEN_CHECKS = 1 << 16;

    /** A guide table this much longer than the types nearly always names the type at once. */
    private static final int GUIDES_PER_TYPE = 32;

    private final DiscreteSampler nextType;
    private final ContinuousSampler exponential;
    private final double meanGap;
    private final double[] aht;
    private final double[] within;
    private final double patience;
    private final long[][] groupTiers;
    private final long[][] typeTiers;
    private final int[] free;
    private final WaitingCalls[] queues;
    private final CallsInProgress inProgress;
    private final ControlVariates luck;
    private long groupsFree;
    private long typesWaiting;
    private int waiting;
    private double lastArrival;

    /** Types that none of the agents take are left out. Some type with calls must remain. */
    CallCentre(CallTypes types, SkillMatrix skills, int[] agents, long seed) {
        int count = types.count();
        double unit = types.longestAht();
        aht = IntStream.range(0, count).mapToDouble(k -> types.aht(k) / unit).toArray();
        double[] loads = IntStream.range(0, count)
                .mapToDouble(k -> skills.isStaffed(k, agents) ? types.load(k) : 0)
                .toArray();
        double load = Arrays.stream(loads).sum();
        Arrays.setAll(loads, k -> loads[k] / load * Math.max(load, LEAST_LOAD));
        double[] rates =
                IntStream.range(0, count).mapToDouble(k -> loads[k] / aht[k]).toArray();
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
        nextType = GuideTableDiscreteSampler.of(random, rates, GUIDES_PER_TYPE);
        exponential = ZigguratSampler.Exponential.of(random);
        meanGap = 1 / Arrays.stream(rates).sum();
        within = IntStream.range(0, count)
                .mapToDouble(k -> types.within(k).value() / unit)
                .toArray();
        patience = types.patience() / unit;
        groupTiers = IntStream.range(0, count).mapToObj(skills::groupTiers).toArray(long[][]::new);
        typeTiers =
                IntStream.range(0, agents.length).mapToObj(skills::typeTiers).toArray(long[][]::new);
        free = agents.clone();
        for (int group = 0; group < free.length; group++) {
            groupsFree |= free[group] > 0 ? 1L << group : 0;
        }
        queues = IntStream.range(0, count).mapToObj(k -> new WaitingCalls()).toArray(WaitingCalls[]::new);
        inProgress = new CallsInProgress(Arrays.stream(agents).sum());
        luck = new ControlVariates(loads, aht);
    }

    /** The calls that come in a unit of time. */
    double rate() {
        return 1 / meanGap;
    }

    int waiting(int type) {
        return queues[type].size();
    }

    /** Goes on until so many more calls have come. */
    BatchSums run(long calls) {
        BatchSums sums = new BatchSums(aht.length, free.length);
        double start = lastArrival;
        for (long left = calls; left > 0; left -= CALLS_BETWEEN_CHECKS) {
            Check.notInterrupted();
            for (int i = (int) Math.min(left, CALLS_BETWEEN_CHECKS); i > 0; i--) {
                nextCall(sums);
            }
        }
        sums.time = lastArrival - start;
        luck.moveTo(sums.luck);
        return sums;
    }

    private void nextCall(BatchSums sums) {
        double now = lastArrival + meanGap * exponential.sample();
        int type = nextType.sample();
        double handleTime = aht[type] * exponential.sample();
        double hangUp = patience == Double.POSITIVE_INFINITY ? patience : now + patience * exponential.sample();
        lastArrival = now;
        while (inProgress.firstEnd() <= now) {
            endCall(sums);
        }
        luck.record(now, type, 1, waiting);
        sums.caughtUp |= ~typesWaiting & (1L << type);
        for (long tier : groupTiers[type]) {
            if ((tier & groupsFree) != 0) {
                int group = Long.numberOfTrailingZeros(tier & groupsFree);
                free[group]--;
                groupsFree ^= free[group] == 0 ? 1L << group : 0;
                sums.inTime[type]++;
                answer(sums, now, group, type, handleTime);
                return;
            }
        }
        dropHungUp(sums, now, type);
        queues[type].add(now, handleTime, hangUp);
        typesWaiting |= 1L << type;
        waiting++;
    }

    private void endCall(BatchSums sums) {
        double now = inProgress.firstEnd();
        int group = inProgress.firstGroup();
        luck.record(now, inProgress.firstType(), -1, waiting);
        luck.changeBusy(inProgress.firstType(), -1);
        inProgress.removeFirst();
        int type = typesWaiting == 0 ? -1 : choose(sums, now, group);
        if (type < 0) {
            free[group]++;
            groupsFree |= 1L << group;
            return;
        }
        double wait = Math.max(0, now - queues[type].firstArrival());
        sums.waited[type] += wait;
        sums.inTime[type] += wait < within[type] ? 1 : 0;
        answer(sums, now, group, type, queues[type].firstHandleTime());
        removeFirst(type);
    }

    /** The type whose first call a free agent of this group takes, or -1. */
    private int choose(BatchSums sums, double now, int group) {
        for (long tier : typeTiers[group]) {
            int chosen = -1;
            double oldest = Double.POSITIVE_INFINITY;
            for (long left = tier & typesWaiting; left != 0; left &= left - 1) {
                int type = Long.numberOfTrailingZeros(left);
                dropHungUp(sums, now, type);
                if (queues[type].size() > 0 && queues[type].firstArrival() < oldest) {
                    oldest = queues[type].firstArrival();
                    chosen = type;
                }
            }
            if (chosen >= 0) {
                return chosen;
            }
        }
        return -1;
    }

    private void answer(BatchSums sums, double now, int group, int type, double handleTime) {
        sums.answered[type]++;
        sums.worked[group] += handleTime;
        luck.changeBusy(type, 1);
        inProgress.add(now + handleTime, group, type);
    }

    private void dropHungUp(BatchSums sums, double now, int type) {
        while (queues[type].size() > 0 && queues[type].firstHangUp() <= now) {
            sums.abandoned[type]++;
            removeFirst(type);
        }
    }

    private void removeFirst(int type) {
        queues[type].removeFirst();
        waiting--;
        typesWaiting ^= queues[type].size() == 0 ? 1L << type : 0;
    }
}
