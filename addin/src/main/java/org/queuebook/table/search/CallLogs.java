package org.queuebook.table.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.headers.ColumnChoice;
import org.queuebook.table.headers.HeaderRow;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.request.Role;
import org.queuebook.table.times.ClockPattern;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.times.TimeColumn;

/**
 * Tells a log of single calls from a forecast by its first rows, since staffing each call as an interval is far wrong.
 * It refuses a table that the user gave as a forecast, and so judges by the columns chosen for that, whereas
 * {@code LogSearch} chooses between two readers for a history, and also weighs a log's own columns.
 */
final class CallLogs {
    private static final int FEWEST_ROWS = 3;

    private CallLogs() {}

    static void refuse(ColumnChoice choice) {
        Heading time = choice.of(Role.TIME).orElse(null);
        if (time == null || choice.grid().isPresent()) {
            return;
        }
        HeaderRow header = choice.header();
        TimeColumn times = new TimeColumn(header.body(time), time.phrase(), Optional.empty());
        int[] clocks = IntStream.of(times.clocks)
                .filter(clock -> clock != MomentText.ABSENT)
                .toArray();
        ClockPattern pattern = ClockPattern.of(clocks, 0);
        boolean comeAtAnyTime = pattern.offTheGrid() && pattern.uneven();
        // Some logs give only the half-hour in which a call came.
        boolean shareTimes = choice.of(Role.MINUTE).isEmpty()
                && choice.of(Role.QUEUE.key()).stream().allMatch(queue -> repeatsOften(header.body(queue)))
                && 2
                                * IntStream.range(1, clocks.length)
                                        .filter(i -> clocks[i] == clocks[i - 1])
                                        .count()
                        >= clocks.length;
        Optional<double[]> calls = choice.of(Role.CALLS).map(header::sizes);
        boolean countsOne = calls.filter(counts -> Arrays.stream(counts).anyMatch(count -> count == 1)
                        && Arrays.stream(counts).allMatch(count -> Double.isNaN(count) || count == 0 || count == 1))
                .isPresent();
        if (clocks.length >= FEWEST_ROWS && (comeAtAnyTime ? countsOne || calls.isEmpty() : countsOne && shareTimes)) {
            throw QueuebookException.invalid(
                    "this is a log with a row for each call, and no forecast; count its calls by interval with"
                            + " 'queuebook intervals', and staff the result");
        }
    }

    /** In a forecast that has a row for each queue at each time, no queue follows itself. */
    private static boolean repeatsOften(RawColumn names) {
        return IntStream.range(1, names.size()).filter(names::repeats).count() * 4 >= names.size();
    }
}
