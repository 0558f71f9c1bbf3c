package org.queuebook.job.history;

import static org.queuebook.table.times.MomentText.DAY;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;

/**
 * The length of the intervals of a history, as its times show it.
 *
 * @param phase the seconds after midnight at which the first interval of a day would start
 */
public record IntervalStep(int seconds, int phase) {
    /** So many equal steps in a row show that a stretch of the history has longer intervals than the rest. */
    private static final int STEADY = 7;

    /** Times that share under this part of the rows are mistyped, and do not set the length. */
    private static final double STRAY = 0.002;

    /** From each queue's starts, in order. Where a history has several lengths, it is the longest. */
    static IntervalStep of(List<long[]> startsOfQueues) {
        int[] rows = new int[DAY / 60];
        startsOfQueues.forEach(starts ->
                LongStream.of(starts).forEach(start -> rows[Math.floorMod(start, DAY) / 60]++));
        long all = IntStream.of(rows).asLongStream().sum();
        int commonest = IntStream.range(0, rows.length)
                .boxed()
                .max(Comparator.comparingInt(minute -> rows[minute]))
                .orElseThrow();
        int minutes = rows.length;
        while (rows.length % minutes != 0 || strays(rows, commonest, minutes) > STRAY * all) {
            minutes--;
        }
        int finest = 60 * minutes;
        int longest = startsOfQueues.stream()
                .mapToInt(starts -> longestSteady(starts, finest))
                .max()
                .orElse(finest);
        return new IntervalStep(longest, 60 * (commonest % minutes));
    }

    private static long strays(int[] rows, int anchor, int step) {
        return IntStream.range(0, rows.length)
                .filter(minute -> (minute - anchor) % step != 0)
                .mapToLong(minute -> rows[minute])
                .sum();
    }

    /** The longest step, up to an hour, that a tenth of a queue's rows keep up in long runs. */
    private static int longestSteady(long[] starts, int finest) {
        int[] steady = new int[61];
        int run = 0;
        for (int i = 2; i < starts.length; i++) {
            long step = starts[i] - starts[i - 1];
            run = step == starts[i - 1] - starts[i - 2] ? run + 1 : 0;
            if (run >= STEADY && step > finest && step <= 3600 && step % finest == 0 && DAY % step == 0) {
                steady[(int) step / 60] += run == STEADY ? STEADY + 2 : 1;
            }
        }
        return IntStream.range(1, steady.length)
                .filter(minutes -> steady[minutes] > starts.length / 10)
                .map(minutes -> 60 * minutes)
                .max()
                .orElse(finest);
    }

    /** The same, rolled up to a length that the user gave. */
    IntervalStep rolledUpTo(int length) {
        if (length % seconds != 0) {
            throw QueuebookException.invalid(
                    "interval",
                    Message.of(
                            "the rows are intervals of " + FigureText.duration(seconds) + ", which do not add up to "
                                    + FigureText.duration(length) + "; give a multiple of their length, as with ",
                            Remedy.of("interval", seconds / 60 + "m")));
        }
        return new IntervalStep(length, length == DAY ? 0 : phase);
    }
}
