package org.queuebook.model.shift;

import java.util.List;

/**
 * A kind of shift, with all times in slots.
 *
 * @param breakLength 0 if there is no break, and then the two times of the break are 0 too
 * @param breakFrom the earliest slot after the start in which the break may begin
 * @param breakTo the latest such slot
 * @param days the days worked in a week
 * @param together whether those days follow one another, with the last of the week followed by the first
 * @param dayCost the cost of one day worked, above 0
 * @param most the most lines of this kind
 * @param starts the slots of a day in which it may start, in rising order
 */
public record ShiftKind(
        int length,
        int breakLength,
        int breakFrom,
        int breakTo,
        int days,
        boolean together,
        double dayCost,
        int most,
        List<Integer> starts) {
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    public ShiftKind withDays(int count, boolean following) {
        return new ShiftKind(length, breakLength, breakFrom, breakTo, count, following, dayCost, most, starts);
    }

    double lineCost() {
        return days * dayCost;
    }

    /** The ways to place a line of this kind, and a break on one of its days, in a week that is always open. */
    public int choices() {
        return starts.size() * (WeekToCover.patterns(this).length + WeekToCover.DAYS * breakPlaces());
    }

    int breakPlaces() {
        return breakTo - breakFrom + 1;
    }
}
