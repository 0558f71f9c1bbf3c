package org.queuebook.job.schedule;

import static org.queuebook.catalog.FigureText.number;

import org.queuebook.failure.QueuebookException;

/** The sizes within which a week takes seconds and a modest heap. They are checked before any search begins. */
final class ScheduleLimits {
    static final int SHORTEST_INTERVAL_MINUTES = 5;
    static final int MOST_KINDS = 30;
    static final int MOST_NEED = 5_000;

    /** Weeks, summed over the queues. */
    static final int MOST_WEEKS = 120;

    /** Choices of a start with a set of days, and of a break on a day, in one week. */
    static final int MOST_CHOICES = 300_000;

    /** The lines that a week's need would take, if all were of the smallest kind. */
    static final int MOST_LINES = 50_000;

    private ScheduleLimits() {}

    /** Refuses a size beyond its limit. The words complete "... is 7, and the limit is 5; ...". */
    static void check(String what, double size, int most, String remedy) {
        if (size > most) {
            throw QueuebookException.tooLarge(
                    what + " is " + number(size, 0) + ", and the limit is " + number(most, 0) + "; " + remedy);
        }
    }
}
