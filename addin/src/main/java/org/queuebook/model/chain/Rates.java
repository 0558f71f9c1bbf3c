package org.queuebook.model.chain;

import org.queuebook.failure.Check;
import org.queuebook.failure.Internal;

/**
 * Checks a chain's rates. They are limited so that no sum of them, or product with a count, overflows.
 *
 * @hidden
 */
@Internal
public final class Rates {
    /** The greatest rate. */
    static final double FASTEST = 1e100;

    private Rates() {}

    /** A rate from 0 up. */
    public static double checked(String name, double rate) {
        Check.limit(name, Check.nonNegative(name, rate), FASTEST);
        return rate;
    }

    /** A copy of a list of rates from 0 up. */
    public static double[] checked(String name, double[] rates) {
        double[] copy = Check.nonNegative(name, rates);
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] > FASTEST) {
                checked(Check.item(name, i), copy[i]);
            }
        }
        return copy;
    }
}
