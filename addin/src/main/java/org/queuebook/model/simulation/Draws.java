package org.queuebook.model.simulation;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.duration.FittedDuration;

/** The random numbers of one seed, and the count of events that keeps a simulation within its limits. */
public final class Draws {
    /** The most events in one run. */
    static final int MOST_IN_RUN = 10_000_000;

    /** The most events in all runs together. */
    static final long MOST_IN_ALL = 200_000_000;

    /** Runs that have had this many events show what the rest will cost. */
    private static final long TELLING = 1_000_000;

    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final ContinuousSampler normal;
    private long inRun;
    private long inAll;

    /** Xoshiro256++, whose state is made from the seed by SplitMix64. */
    public Draws(long seed) {
        random = RandomSource.XO_SHI_RO_256_PP.create(seed);
        exponential = ZigguratSampler.Exponential.of(random);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** Ends run number {@code done} of {@code runs}, and refuses the rest as soon as they are seen to be too many. */
    public void endRun(int done, int runs) {
        inAll += inRun;
        inRun = 0;
        Check.notInterrupted();
        double each = (double) inAll / done;
        if (done < runs && inAll > TELLING && each * runs > MOST_IN_ALL) {
            throw QueuebookException.tooLarge("a simulation is limited to " + MOST_IN_ALL + " events, and each run has"
                    + " about " + Math.round(each) + "; take at most " + (long) (MOST_IN_ALL / each)
                    + " runs, or shorter ones");
        }
    }

    /** Counts events, before they are simulated where their number is known. */
    void spend(double events) {
        requireAffordable(events);
        inRun += (long) events;
    }

    private void requireAffordable(double events) {
        if (!((double) inRun + events <= MOST_IN_RUN)) {
            throw QueuebookException.tooLarge("one run is limited to " + MOST_IN_RUN
                    + " events; take a shorter time, lower rates or smaller sizes");
        }
    }

    /** From 0 up to, but not including, 1. */
    double uniform() {
        return random.nextDouble();
    }

    /** A whole number from 0 to {@code bound - 1}. */
    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean happens(double chance) {
        return uniform() < chance;
    }

    /** The time until an event at this rate, which is for ever at rate 0. */
    double exponential(double rate) {
        return rate == 0 ? Double.POSITIVE_INFINITY : exponential.sample() / rate;
    }

    double normal() {
        return normal.sample();
    }

    /** A gamma variable of scale 1. */
    double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
    }

    /** A gamma factor with mean 1 and this coefficient of variation. */
    double factor(double cv) {
        return cv < FittedDuration.LEAST_CV ? 1 : gamma(1 / (cv * cv)) * cv * cv;
    }

    /** A Poisson number of events, which are counted as spent. */
    int events(double mean) {
        requireAffordable(mean);
        int count = mean == 0 ? 0 : PoissonSampler.of(random, mean).sample();
        spend(count);
        return count;
    }

    DoubleSupplier durations(FittedDuration law) {
        return law.sampler(random);
    }

    /** The running totals of some weights, from which {@link #pick} draws. */
    static double[] cumulative(int size, IntToDoubleFunction weight) {
        double[] totals = new double[size];
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += weight.applyAsDouble(i);
            totals[i] = total;
        }
        return totals;
    }

    /** An index, with a chance in proportion to its weight. */
    int pick(double[] cumulative) {
        int low = 0;
        int high = cumulative.length - 1;
        double mark = uniform() * cumulative[high];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > mark) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
