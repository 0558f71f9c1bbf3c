package org.queuebook.model.queue;

import java.util.function.LongToDoubleFunction;
import org.queuebook.failure.Internal;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.chain.ClassicCounts;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.PeakWeights;
import org.queuebook.model.solver.SteadyState;

/**
 * What becomes of callers who wait while all servers are busy. Each method sums over callers, weighted by the number
 * waiting {@code ahead} of them.
 *
 * <p>With all servers together at rate s and each waiting caller giving up at rate a, one with j ahead reaches a server
 * after exponential stages at rates s, s + a, ..., s + ja. That sum is at most t exactly when a negative binomial
 * count, of shape s/a and mean (s/a)(e<sup>at</sup> - 1), exceeds j; with a = 0 the count is Poisson. The caller stays
 * that long with chance s / (s + (j + 1)a), and given so, each stage is faster by a.
 *
 * @hidden
 */
@Internal
public record Departures(double serving, double abandon) {
    /** Weights below this do not show in a sum of ordinary size. */
    static final double COARSE = 1e-18;

    private static final int STAGES_SUMMED = 1000;

    /** Those who are served in the end. */
    public double served(PeakWeights ahead) {
        return sum(ahead, this::stays);
    }

    /** Those who give up. */
    double abandoning(PeakWeights ahead) {
        return abandon == 0 ? 0 : sum(ahead, j -> (j + 1.0) * abandon / (serving + (j + 1.0) * abandon));
    }

    /** The waits, from now, of those who are served. */
    public double servedWait(PeakWeights ahead) {
        if (serving == 0) {
            return 0;
        }
        double wait = stagesBelow(ahead.first());
        double sum = 0;
        long j = ahead.first();
        for (double weight : ahead.weights()) {
            j++;
            double stage = 1 / (serving + (double) j * abandon);
            wait += stage;
            sum += weight * serving * stage * wait;
        }
        return sum;
    }

    /** Those who are served within the time. A small result keeps its digits. */
    double servedWithin(PeakWeights ahead, double time) {
        CountDistribution cleared = cleared(serving + abandon, time, ahead);
        return sum(ahead, j -> stays(j) * cleared.tail(j));
    }

    /** The same to 1e-18 of the weights, several times as fast: one pass over the count, with a running total. */
    public double servedWithinRoughly(PeakWeights ahead, double time) {
        if (abandon * time > 2) {
            return servedWithin(ahead, time);
        }
        double gone = -Math.expm1(-abandon * time);
        double reach = Math.min((serving + abandon) * (gone == 0 ? time : gone / abandon), certainlyClears(ahead));
        PeakWeights cleared = PeakWeights.of(new LinearRates(reach, gone, 0, 1), SteadyState.UNBOUNDED, COARSE);
        double[] weights = ahead.weights();
        double shorter = 0;
        double sum = 0;
        double total = 0;
        int next = 0;
        long count = cleared.first();
        for (double chance : cleared.weights()) {
            for (; next < weights.length && ahead.first() + next < count; next++) {
                shorter += weights[next] * stays(ahead.first() + next);
            }
            sum += chance * shorter;
            total += chance;
            count++;
        }
        return sum / total;
    }

    /** Those who would reach a server within the time if they never gave up. */
    double reachingWithin(PeakWeights ahead, double time) {
        return sum(ahead, cleared(serving, time, ahead)::tail);
    }

    /** Those who would not. */
    double reachingAfter(PeakWeights ahead, double time) {
        return sum(ahead, cleared(serving, time, ahead)::cdf);
    }

    static double sum(PeakWeights ahead, LongToDoubleFunction value) {
        double sum = 0;
        long j = ahead.first();
        for (double weight : ahead.weights()) {
            sum += weight * value.applyAsDouble(j++);
        }
        return sum;
    }

    private double stays(long ahead) {
        if (serving == 0) {
            return 0;
        }
        return abandon == 0 ? 1 : serving / (serving + (ahead + 1.0) * abandon);
    }

    private CountDistribution cleared(double rate, double time, PeakWeights ahead) {
        // Past this nobody is left waiting, whatever the rate, and the mean would overflow.
        double exponent = Math.min(abandon * time, 600);
        if (exponent == 0 || rate == 0) {
            return ClassicCounts.poisson(Math.min(rate * time, certainlyClears(ahead)));
        }
        double shape = rate / abandon;
        double mean = shape * Math.expm1(exponent);
        return ClassicCounts.negativeBinomial(
                shape, shape > 1e4 ? Math.min(mean, certainlyClears(ahead)) : mean, ahead.weights().length);
    }

    /** A narrow count with this mean clears the longest line as surely as any greater one, with a smaller table. */
    private static double certainlyClears(PeakWeights ahead) {
        return 4.0 * (double) ahead.last() + 4000;
    }

    /** The mean of the first stages: term by term, then by the midpoint rule with one correction. */
    private double stagesBelow(long stages) {
        if (abandon == 0) {
            return (double) stages / serving;
        }
        long direct = Math.min(stages, STAGES_SUMMED);
        double sum = 0;
        for (long i = direct; i >= 1; i--) {
            sum += 1 / (serving + (double) i * abandon);
        }
        double count = (double) (stages - direct);
        double from = serving / abandon + (double) direct + 0.5;
        double to = from + count;
        return count == 0
                ? sum
                : sum + (Math.log1p(count / from) - count * (from + to) / (24 * from * from * to * to)) / abandon;
    }
}
