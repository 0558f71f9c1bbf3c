package org.queuebook.model.solver;

/**
 * The rates of a chain on the whole numbers that moves by one at a time.
 *
 * @hidden
 */
public interface BirthDeathRates {
    /** The rate from n to n + 1. */
    double birth(long n);

    /** The rate from n to n - 1. */
    double death(long n);
}
