package org.queuebook.model.operations;

import java.util.Arrays;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.chain.ClassicCounts;
import org.queuebook.model.duration.FittedDuration;
import org.queuebook.model.duration.Law;
import org.queuebook.model.numeric.WholeSearch;

/**
 * The patients present when nobody is turned away, and the arrival rates repeat for ever: the periodic M(t)/G/&infin;
 * queue. The count is Poisson, and its mean is the past rates weighted by the chance that a stay lasts until now (Eick,
 * Massey and Whitt, 1993). Steps count from 1.
 */
public final class Census {
    private static final int MOST_STEPS = 10_080;
    private static final double LONGEST_STAY_IN_STEPS = 1e5;
    private static final double MOST_PATIENTS = 1e7;

    /** So many cycles back, the tail of a widely spread stay is smooth enough to be summed by a formula. */
    private static final int SMOOTH_CYCLES = 256;

    /** A stay is widely spread if its deviation is this share of its mean. */
    private static final double WIDE = 0.5;

    /** A stay that is not is followed this many deviations past its mean, where any edge of its law has passed. */
    private static final int DEVIATIONS_FOLLOWED = 40;

    private final double[] occupied;

    private Census(double[] occupied) {
        this.occupied = occupied;
    }

    /** Each rate lasts one step. Rates, step and stay share one unit of time. */
    public static Census of(double[] arrivalRates, double step, double stayMean, double staySd, Law law) {
        Check.limit("arrival_rates in items", arrivalRates.length, MOST_STEPS);
        double[] rates = Check.nonNegative("arrival_rates", arrivalRates);
        double steps = Check.positive("stay_mean", stayMean) / Check.positive("step", step);
        Check.limit("stay_mean over step", steps, LONGEST_STAY_IN_STEPS);
        Check.limit(
                "arrival_rates x stay_mean, the load,",
                Arrays.stream(rates).max().orElse(0) * stayMean,
                MOST_PATIENTS);
        // Time is counted in mean stays, so that its unit cannot take any number out of range.
        double cv = Check.nonNegative("stay_sd", staySd) / stayMean;
        double[] weights = weights(
                FittedDuration.of("stay", law, 1, Math.min(cv, Double.MAX_VALUE)),
                cv,
                Math.min(1 / steps, 1e100),
                rates.length);
        double[] occupied = new double[rates.length];
        for (int i = 0; i < rates.length; i++) {
            Check.notInterrupted();
            double sum = 0;
            for (int back = 0; back < rates.length; back++) {
                sum += weights[back] * rates[back <= i ? i - back : i - back + rates.length];
            }
            occupied[i] = sum * stayMean;
        }
        return new Census(occupied);
    }

    /** Item j is the integral of the stay's tail over the step j steps back, in this cycle and in all before it. */
    private static double[] weights(FittedDuration stay, double sd, double step, int count) {
        double cycle = step * count;
        double cycles =
                sd >= WIDE ? SMOOTH_CYCLES : Math.max(SMOOTH_CYCLES, Math.ceil((1 + DEVIATIONS_FOLLOWED * sd) / cycle));
        double[] weights = new double[count];
        double covered = 0;
        long steps = 0;
        for (int done = 0; done < cycles; done++) {
            Check.notInterrupted();
            for (int j = 0; j < count; j++) {
                steps++;
                double further = Math.max(covered, stay.limitedMean(step * (double) steps));
                weights[j] += further - covered;
                covered = further;
            }
            if (1 - covered < Math.ulp(1.0)) {
                return weights;
            }
        }
        for (int j = 0; j < count; j++) {
            weights[j] += Math.max(0, allCyclesFrom(stay, step * (double) (steps + j), step, count));
        }
        return weights;
    }

    /** The integral of the tail over a step from this time and over its like in each later cycle, by Euler-Maclaurin. */
    private static double allCyclesFrom(FittedDuration stay, double time, double step, int count) {
        double atStart = 1 - stay.limitedMean(time);
        double atEnd = 1 - stay.limitedMean(time + step);
        double meanBeyond = (atStart + 4 * (1 - stay.limitedMean(time + step / 2)) + atEnd) / 6;
        return meanBeyond / count
                + (atStart - atEnd) / 2
                + step * count * (stay.tail(time) - stay.tail(time + step)) / 12;
    }

    /** The mean number present at the end of a step. */
    public double occupied(long step) {
        return occupied[Check.index("i", "a step", step, occupied.length)];
    }

    /** The number present at the end of a step. */
    public CountDistribution present(long step) {
        return ClassicCounts.poisson(occupied(step));
    }

    /** The greatest mean at the end of a step. */
    public double peak() {
        return Arrays.stream(occupied).max().orElse(0);
    }

    /** The fewest beds that the patients present at the peak exceed with at most this chance. */
    public int bedsNeeded(double chance) {
        Check.share("p", chance);
        if (peak() == 0 || chance == 1) {
            return 0;
        }
        if (chance == 0) {
            throw QueuebookException.noAnswer(
                    "no number of beds is never exceeded; ask for a chance above 0, as in beds_needed:0.01");
        }
        CountDistribution atPeak = ClassicCounts.poisson(peak());
        return WholeSearch.least(beds -> chance - atPeak.tail(beds), 0, (int) peak());
    }
}
