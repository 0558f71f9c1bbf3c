package org.queuebook.model.solver;

/** A run of states, both ends included. */
record StateRange(long first, long last) {
    /** A window's states, and up to {@code margin} more on each side, as far as the chain can go. */
    static StateRange around(StateWindow window, int margin, BirthDeathRates rates) {
        long first = window.first();
        while (first > 0 && window.first() - first < margin && rates.death(first) > 0) {
            first--;
        }
        long last = window.last();
        while (last - window.last() < margin && rates.birth(last) > 0) {
            last++;
        }
        return new StateRange(first, last);
    }

    int size() {
        return (int) (last - first + 1);
    }

    /** The greatest rate of leaving any of these states. */
    double fastestRate(BirthDeathRates rates) {
        double fastest = 0;
        for (long n = first; n <= last; n++) {
            fastest = Math.max(fastest, rates.birth(n) + (n == 0 ? 0 : rates.death(n)));
        }
        return fastest;
    }
}
