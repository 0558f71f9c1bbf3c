package org.queuebook.table.times;

import java.util.stream.IntStream;

/**
 * What times of day say about their rows. Intervals start on multiples of five minutes, and calls come at any time.
 *
 * @param offTheGrid whether most of the times are no such multiple
 * @param uneven whether the steps between them differ
 */
public record ClockPattern(boolean offTheGrid, boolean uneven) {
    private static final int FINEST_INTERVAL = 300;

    /** The pattern of seconds since midnight, of which one within {@code slack} seconds of the grid counts as on it. */
    public static ClockPattern of(int[] clocks, int slack) {
        int[] distinct = IntStream.of(clocks).sorted().distinct().toArray();
        long off = IntStream.of(distinct)
                .filter(clock -> (clock + slack) % FINEST_INTERVAL > 2 * slack)
                .count();
        boolean uneven = IntStream.range(2, distinct.length)
                .anyMatch(i -> distinct[i] - distinct[i - 1] != distinct[1] - distinct[0]);
        return new ClockPattern(2 * off > distinct.length, uneven);
    }
}
