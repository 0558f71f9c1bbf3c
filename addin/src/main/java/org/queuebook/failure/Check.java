package org.queuebook.failure;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Argument checks. Each tests for what is allowed, so NaN and infinity never pass, and returns its argument. A name may
 * carry a place after a space, as in {@code "rates item 3"}; its first word is the parameter.
 *
 * @hidden
 */
@Internal
public final class Check {
    private static final MathContext SHOWN_DIGITS = new MathContext(10);

    private Check() {}

    /** Any number but NaN and infinity. */
    public static double finite(String name, double value) {
        return that(Double.isFinite(value), name, "a finite number", value);
    }

    /** A finite number above 0. */
    public static double positive(String name, double value) {
        return that(value > 0 && value < Double.POSITIVE_INFINITY, name, "above 0", value);
    }

    /** A finite number from 0 up. */
    public static double nonNegative(String name, double value) {
        return that(value >= 0 && value < Double.POSITIVE_INFINITY, name, "0 or more", value);
    }

    /** A copy of a list whose items are finite numbers from 0 up. */
    public static double[] nonNegative(String name, double[] values) {
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!(copy[i] >= 0 && copy[i] < Double.POSITIVE_INFINITY)) {
                throw refusal(item(name, i), "0 or more", copy[i]);
            }
        }
        return copy;
    }

    /** A copy of a list whose items are finite numbers above 0. */
    public static double[] positive(String name, double[] values) {
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!(copy[i] > 0 && copy[i] < Double.POSITIVE_INFINITY)) {
                throw refusal(item(name, i), "above 0", copy[i]);
            }
        }
        return copy;
    }

    /** A number from 0 to 1. */
    public static double share(String name, double value) {
        return that(value >= 0 && value <= 1, name, "from 0 to 1 (100%)", value);
    }

    /** A whole number from {@code least} up. */
    public static long atLeast(String name, long value, long least) {
        if (value < least) {
            throw refusal(name, least + " or more", (double) value);
        }
        return value;
    }

    /** A whole number from {@code least} up. */
    public static int atLeast(String name, int value, int least) {
        return (int) atLeast(name, (long) value, (long) least);
    }

    /** A number for which {@code allowed} holds; {@code rule} completes "name must be". */
    public static double that(boolean allowed, String name, String rule, double value) {
        if (!allowed) {
            throw refusal(name, rule, value);
        }
        return value;
    }

    /** The place, from 0, of one of {@code count} things that users number from 1; {@code what} is such as "a state". */
    public static int index(String name, String what, long number, int count) {
        return (int) that(number >= 1 && number <= count, name, what + " from 1 to " + count, (double) number) - 1;
    }

    /** Refuses a list unless it has one item, or one for each of the {@code count} things in the list {@code other}. */
    public static void oneOrOneEach(String name, int items, String other, int count, String thing) {
        if (items != 1 && items != count) {
            throw QueuebookException.invalid(
                    name,
                    name + " has " + items + " items and " + other + " has " + count + "; give one for each " + thing
                            + ", or one for all");
        }
    }

    /** Refuses a size past its stated limit as {@code too_large}. */
    public static void limit(String name, double size, double limit) {
        if (!(size <= limit)) {
            throw QueuebookException.tooLarge(
                    parameterOf(name), name + " is limited to " + show(limit) + "; got " + show(size));
        }
    }

    /** Ends a computation whose thread was interrupted. Long loops call this, so that a time limit can stop them. */
    public static void notInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw QueuebookException.tooLarge("the computation was stopped before it ended; try smaller inputs");
        }
    }

    /** The name of a list's item for a message, counting from 1. */
    public static String item(String name, int index) {
        return name + " item " + (index + 1);
    }

    /** A number as a message shows it: up to ten digits, in any locale, with no exponent at everyday sizes. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(SHOWN_DIGITS).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-6 && size < 1e15) ? rounded.toPlainString() : rounded.toString();
    }

    private static QueuebookException refusal(String name, String rule, double value) {
        return QueuebookException.invalid(parameterOf(name), name + " must be " + rule + "; got " + show(value));
    }

    private static String parameterOf(String name) {
        int space = name.indexOf(' ');
        return space < 0 ? name : name.substring(0, space);
    }
}
