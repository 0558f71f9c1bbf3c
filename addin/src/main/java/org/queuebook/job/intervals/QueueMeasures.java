package org.queuebook.job.intervals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;
import org.queuebook.job.history.HistoryInput;
import org.queuebook.job.history.IntervalCount;
import org.queuebook.job.history.IntervalCounts;
import org.queuebook.job.run.Findings;
import org.queuebook.model.data.CountScatter;
import org.queuebook.model.data.MeasuredPatience;
import org.queuebook.table.times.MomentText;

/** What the intervals of one queue show about its calls. */
final class QueueMeasures {
    /** With fewer degrees of freedom, a variance says little. */
    private static final int FEWEST_COUNTS = 20;

    /** The same time of the week is compared over so many weeks, which keeps a trend or a season out of its variance. */
    private static final int WEEKS_TOGETHER = 4;

    private static final int WEEK = 7 * MomentText.DAY;

    /** A long log proves even a slight excess of variance over mean, so bursts are named only above this ratio. */
    private static final double BURSTY = 1.2;

    final String name;
    final double offered;
    final double abandoned;
    final double aht;
    final Optional<MeasuredPatience> patience;

    /** Between the two halves of each interval, and between the same intervals of different weeks. */
    final Optional<CountScatter> withinIntervals;

    final Optional<CountScatter> betweenWeeks;

    QueueMeasures(HistoryInput input, IntervalCounts counts, int queue) {
        List<IntervalCount> rows = counts.rows(queue);
        this.name = counts.queues().get(queue);
        this.offered = rows.stream().mapToDouble(row -> row.offered).sum();
        this.abandoned = counts.has(IntervalCounts.Told.ABANDONED)
                ? rows.stream().mapToDouble(row -> row.abandoned).sum()
                : Double.NaN;
        this.aht = IntervalCount.meanHandleTime(rows);
        this.patience = input.patience(queue);
        CountScatter halves = new CountScatter();
        // A log that gives only the interval of each call has them all in its first half.
        if (input.isLog() && counts.length() <= 3600 && rows.stream().anyMatch(row -> row.early < row.offered)) {
            rows.forEach(row -> halves.add(row.early, row.offered - row.early));
        }
        CountScatter weeks = new CountScatter();
        long first = rows.get(0).start;
        rows.stream()
                .filter(row -> !row.isSecondPass)
                .collect(Collectors.groupingBy(
                        row -> (row.start - first) / WEEK / WEEKS_TOGETHER * WEEK + (row.start - first) % WEEK,
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .forEach(group ->
                        weeks.add(group.stream().mapToDouble(row -> row.offered).toArray()));
        this.withinIntervals = Optional.of(halves).filter(scatter -> scatter.freedom() >= FEWEST_COUNTS);
        this.betweenWeeks = Optional.of(weeks).filter(scatter -> scatter.freedom() >= FEWEST_COUNTS);
    }

    void report(Findings findings, boolean named, boolean hasWaits) {
        String of = named ? name + ": " : "";
        findings.summary(
                "calls",
                of + FigureText.number(offered, 1) + " offered"
                        + (abandoned >= 0 && offered > 0
                                ? ", " + FigureText.share(abandoned / offered, 1) + " abandoned"
                                : "")
                        + (aht >= 0 ? ", with a handle time of " + FigureText.number(aht, 0) + " s" : ""));
        if (patience.isPresent()) {
            MeasuredPatience measured = patience.get();
            long seconds = Math.round(measured.mean());
            findings.summary(
                    "patience",
                    Message.of(
                            of + seconds + " s (95% interval " + Math.round(measured.low()) + " to "
                                    + Math.round(measured.high()) + " s, from "
                                    + FigureText.count(measured.abandoned(), "abandoned call") + ")",
                            seconds > 0 ? Message.of("; staff with ", Remedy.of("patience", seconds + "s")) : ""));
        } else if (hasWaits) {
            findings.summary(
                    "patience",
                    of + "not known, as " + (abandoned > 0 ? "no abandoned call has a wait" : "no call was abandoned"));
        }
        findings.summary("arrivals", of + arrivals());
    }

    private String arrivals() {
        List<String> parts = new ArrayList<>();
        withinIntervals.ifPresent(
                scatter -> parts.add(FigureText.number(scatter.dispersion(), 2) + " within intervals"));
        betweenWeeks.ifPresent(scatter -> parts.add(FigureText.number(scatter.dispersion(), 2) + " from week to week"));
        if (parts.isEmpty()) {
            return "too few intervals to compare with Poisson";
        }
        String verdict = withinIntervals
                        .filter(CountScatter::exceedsPoisson)
                        .filter(scatter -> scatter.dispersion() > BURSTY)
                        .isPresent()
                ? "calls come in bursts"
                : betweenWeeks
                        .filter(CountScatter::exceedsPoisson)
                        .map(scatter -> "the rate varies by " + FigureText.share(scatter.rateCv(), 0))
                        .orElse("no more than chance");
        return "variance over mean is " + String.join(" and ", parts) + ", where Poisson has 1: " + verdict;
    }
}
