package org.queuebook.model.solver;

/** Adds up weights. */
final class Sums {
    private Sums() {}

    /** The sum of the first so many. Four running totals take a third of the time of one, which waits for each addition. */
    static double ofFirst(double[] weights, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            a += weights[i];
            b += weights[i + 1];
            c += weights[i + 2];
            d += weights[i + 3];
        }
        for (; i < count; i++) {
            a += weights[i];
        }
        return (a + b) + (c + d);
    }
}
