package org.queuebook.model.solver;

import java.util.Arrays;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;

/**
 * The steady weights of a birth-death chain with one peak, from state {@code first} on. The peak has weight 1 and the
 * rest follow outward by detailed balance, so nothing overflows, and the cost is the width of the hump, not its place.
 *
 * @hidden
 */
public record PeakWeights(long first, double[] weights) {
    /** The cutoff that keeps every weight that a double can hold. */
    public static final double EVERYTHING = Double.MIN_NORMAL;

    /** The most states that a steady distribution may spread over. */
    static final int MOST_STATES = 5_000_000;

    /**
     * The weights of states 0 to {@code last}, without those below the cutoff. {@code birth(n) / death(n + 1)} must be
     * above 1 up to some state and at most 1 from there on.
     */
    public static PeakWeights of(BirthDeathRates rates, long last, double cutoff) {
        long peak = peak(rates, last);
        double[] weights = new double[128];
        int size = 0;
        double weight = 1;
        for (long n = peak; weight >= cutoff; n--) {
            weights = withRoom(weights, size);
            weights[size++] = weight;
            weight = n == 0 ? 0 : weight * (rates.death(n) / rates.birth(n - 1));
        }
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            double swapped = weights[low];
            weights[low] = weights[high];
            weights[high] = swapped;
        }
        long first = peak - size + 1;
        weight = 1;
        for (long n = peak; n < last; n++) {
            weight *= rates.birth(n) / rates.death(n + 1);
            if (!(weight >= cutoff)) {
                break;
            }
            weights = withRoom(weights, size);
            weights[size++] = weight;
        }
        return new PeakWeights(first, Arrays.copyOf(weights, size));
    }

    /** The last state that has a weight. */
    public long last() {
        return first + weights.length - 1;
    }

    /** The sum of the weights. */
    public double total() {
        return Sums.ofFirst(weights, weights.length);
    }

    /** The first state from which the weights do not rise, by doubling and then bisection. */
    private static long peak(BirthDeathRates rates, long last) {
        long rising = -1;
        long falling = 0;
        while (falling < last && rises(rates, falling)) {
            if (falling > 1L << 52) {
                throw tooWide();
            }
            rising = falling;
            falling = Math.min(last, 2 * falling + 1);
        }
        while (falling - rising > 1) {
            long middle = (rising + falling) / 2;
            if (rises(rates, middle)) {
                rising = middle;
            } else {
                falling = middle;
            }
        }
        return falling;
    }

    private static boolean rises(BirthDeathRates rates, long n) {
        return rates.birth(n) > rates.death(n + 1);
    }

    private static double[] withRoom(double[] weights, int size) {
        if (size < weights.length) {
            return weights;
        }
        if (size >= MOST_STATES) {
            throw tooWide();
        }
        Check.notInterrupted();
        return Arrays.copyOf(weights, Math.min(MOST_STATES, 2 * size));
    }

    private static QueuebookException tooWide() {
        return QueuebookException.tooLarge("the distribution spreads over more than " + MOST_STATES
                + " states, which is the limit; use smaller sizes or a lighter load");
    }
}
