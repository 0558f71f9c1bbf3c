package org.queuebook.job.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.FigureText;
import org.queuebook.job.history.IntervalCounts.Told;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.run.Findings;
import org.queuebook.table.log.RowsLeftOut;
import org.queuebook.table.times.MomentText;

/** Adds tables of intervals up into longer intervals. Means are weighted by the calls that they were taken over. */
final class RollUp {
    /** With so few calls in a row, a table that writes no 0 has left its quiet intervals out. */
    private static final double FEW_CALLS = 5;

    private final OptionValues given;
    private final RowsLeftOut leftOut;
    private final Map<Integer, List<long[]>> earlier = new HashMap<>();
    private @Nullable IntervalCounts counts;
    private int finest;
    private double calls;
    private boolean writesZeros;
    long counted;
    int sharing;

    RollUp(OptionValues given, RowsLeftOut leftOut) {
        this.given = given;
        this.leftOut = leftOut;
    }

    /** Adds a table. An interval that an earlier table has is a repeat. */
    void add(IntervalRows rows) {
        int length = counts != null
                ? counts.length()
                : given.get(HistoryOptions.INTERVAL)
                        .orElse(1800 % rows.step.seconds() == 0 ? 1800 : rows.step.seconds());
        IntervalStep step = rows.step.rolledUpTo(length);
        finest = Math.max(finest, rows.step.seconds());
        IntervalCounts sums = counts == null ? new IntervalCounts(length, step.phase()) : counts;
        counts = sums;
        Map<Told, double[]> columns = new EnumMap<>(Map.of(
                Told.ANSWERED,
                rows.values(IntervalRows.ANSWERED),
                Told.ABANDONED,
                rows.values(IntervalRows.ABANDONED),
                Told.AHT,
                rows.values("aht"),
                Told.SERVICE_LEVEL,
                rows.values(IntervalRows.SERVICE_LEVEL),
                Told.ASA,
                rows.values(IntervalRows.ASA),
                Told.AGENTS,
                rows.values("agents")));
        columns.values().removeIf(values -> values.length == 0);
        sums.told.addAll(columns.keySet());
        double[] offered = rows.values("calls");
        List<String> names = rows.queues();
        for (int each = 0; each < names.size(); each++) {
            if (!rows.hasRows(each)) {
                continue;
            }
            int queue = sums.queue(names.get(each));
            List<long[]> before = earlier.computeIfAbsent(queue, added -> new ArrayList<>());
            LongStream.Builder starts = LongStream.builder();
            sharing += rows.forEach(each, given.has(HistoryOptions.ZONE), leftOut, (item, start, again) -> {
                if (!before.isEmpty() && before.stream().anyMatch(known -> Arrays.binarySearch(known, start) >= 0)) {
                    leftOut.add(RowsLeftOut.Why.REPEATED, 1);
                    return;
                }
                starts.add(start);
                if (!rows.read.hasDates()) {
                    sums.dayNames.put(
                            Math.floorDiv(start, MomentText.DAY),
                            rows.read.label(item).replaceFirst(" ?\\d\\d:\\d\\d$", ""));
                }
                add(
                        sums.at(queue, start, again),
                        offered[item],
                        figure -> IntervalRows.at(columns.getOrDefault(figure, new double[0]), item));
            });
            before.add(starts.build().sorted().toArray());
        }
    }

    /** The counts, once all tables are added. */
    IntervalCounts finish(Findings findings) {
        IntervalCounts sums = Objects.requireNonNull(counts);
        if (counted > 0 && !writesZeros && calls / counted <= FEW_CALLS) {
            new QuietIntervals(sums, new WallClock(given.get(HistoryOptions.ZONE))).fill();
            return sums;
        }
        int whole = sums.length() / finest;
        List<IntervalCount> partial =
                sums.rows().stream().filter(count -> count.parts < whole).toList();
        if (!partial.isEmpty() && sums.length() <= 3600) {
            findings.warn(FigureText.count(partial.size(), "interval") + " had fewer than " + whole
                    + " rows to add up, and may lack calls; the first starts at "
                    + (sums.hasDates()
                            ? partial.get(0).moment().toString().replace('T', ' ')
                            : sums.label(partial.get(0)))
                    + ".");
        }
        return sums;
    }

    private void add(IntervalCount count, double offered, ToDoubleFunction<Told> figures) {
        double answered = figures.applyAsDouble(Told.ANSWERED);
        double abandoned = figures.applyAsDouble(Told.ABANDONED);
        double taken = Double.isNaN(answered) ? offered : answered;
        counted++;
        calls += offered;
        writesZeros |= offered == 0;
        count.parts++;
        count.offered += offered;
        count.answered += Double.isNaN(answered) ? 0 : answered;
        count.abandoned += Double.isNaN(abandoned) ? 0 : abandoned;
        count.handling.add(figures.applyAsDouble(Told.AHT), taken);
        count.inTime.add(figures.applyAsDouble(Told.SERVICE_LEVEL), offered);
        count.waits.add(figures.applyAsDouble(Told.ASA), taken);
        count.working.add(figures.applyAsDouble(Told.AGENTS), 1);
    }
}
