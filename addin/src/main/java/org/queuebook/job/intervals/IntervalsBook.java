package org.queuebook.job.intervals;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.queuebook.catalog.FigureText;
import org.queuebook.job.history.HistoryInput;
import org.queuebook.job.history.IntervalCount;
import org.queuebook.job.history.IntervalCounts;
import org.queuebook.job.history.IntervalCounts.Told;
import org.queuebook.job.run.Findings;
import org.queuebook.model.data.CountScatter;
import org.queuebook.model.data.MeasuredPatience;
import org.queuebook.table.times.MomentText;
import org.queuebook.workbook.fresh.Look;
import org.queuebook.workbook.fresh.NewSheet;
import org.queuebook.workbook.fresh.NewTable;
import org.queuebook.workbook.fresh.NewWorkbook;

/** The result of {@code intervals}: its table, its report and its workbook. */
final class IntervalsBook {
    private final HistoryInput input;
    private final IntervalCounts counts;
    private final List<IntervalCount> rows;
    private final List<QueueMeasures> queues;
    private final double within;

    IntervalsBook(HistoryInput input, IntervalCounts counts, double within) {
        this.input = input;
        this.counts = counts;
        this.within = within;
        this.rows = counts.rows();
        this.queues = rows.stream()
                .mapToInt(row -> row.queue)
                .distinct()
                .mapToObj(queue -> new QueueMeasures(input, counts, queue))
                .toList();
    }

    /** The main table. It has no column for what the input does not tell. */
    NewTable table() {
        NewTable table = startOf(rows).numbers("Offered", "#,##0", i -> rows.get(i).offered);
        add(table, Told.ANSWERED, "Answered", "#,##0", row -> row.answered);
        add(table, Told.ABANDONED, "Abandoned", "#,##0", row -> row.abandoned);
        add(table, Told.AHT, "AHT (s)", "#,##0", IntervalCount::aht);
        add(table, Told.SERVICE_LEVEL, "Measured service level", "0.0%", IntervalCount::serviceLevel);
        add(table, Told.ASA, "Measured ASA (s)", "#,##0.0", IntervalCount::asa);
        return table;
    }

    void report(Findings findings) {
        findings.source("interval", FigureText.duration(counts.length()));
        if (input.isLog() && counts.has(Told.SERVICE_LEVEL)) {
            findings.source("within", FigureText.duration(within) + ", for the measured service level");
        }
        findings.change("write " + extent());
        findings.computed(rows.size());
        queues.forEach(queue -> queue.report(
                findings, queues.size() > 1, input.isLog() && counts.has(Told.ASA) && counts.has(Told.ABANDONED)));
    }

    NewWorkbook workbook() {
        NewWorkbook book = new NewWorkbook();
        book.sheet("Intervals").mainTable(table());
        NewSheet summary =
                book.sheet("Summary").aside(IntervalsDeclaration.NAME).landscape();
        summary.title(input.isLog() ? "What the log shows" : "What the intervals show")
                .say(Look.QUIET, extent())
                .heading("Rows");
        input.accounts()
                .forEach((label, count) -> summary.figure(
                        label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1),
                        count.doubleValue(),
                        "#,##0",
                        ""));
        summary.heading("Queues").table(measures());
        summary.gap()
                .say(
                        Look.PARAGRAPH,
                        "Patience is the waits of all calls over the number abandoned, with its 95% interval."
                                + " Dispersion is the variance of the counts over their mean, which is 1 for Poisson arrivals. Within intervals it compares"
                                + " their two halves, and between weeks the same time of the week.");
        if (counts.has(Told.AGENTS)
                && counts.has(Told.SERVICE_LEVEL)
                && counts.has(Told.AHT)
                && counts.length() <= 3600) {
            compare(book, summary);
        }
        return book;
    }

    private void compare(NewWorkbook book, NewSheet summary) {
        ErlangComparison comparison = new ErlangComparison(input, counts, rows, within);
        if (!comparison.rows().isEmpty()) {
            summary.heading("Measured service beside Erlang's")
                    .say(
                            Look.PARAGRAPH,
                            comparison.inWords()
                                    + " The sheet Erlang has each interval, with " + FigureText.duration(within)
                                    + " to answer in. Where the log names its agents, they are those"
                                    + " who took one of the interval's calls. That misses one who took none, and counts in full one who also served another queue.");
            book.sheet("Erlang")
                    .aside(IntervalsDeclaration.NAME)
                    .landscape()
                    .mainTable(comparison.addTo(startOf(comparison.rows())));
        }
    }

    private NewTable measures() {
        return new NewTable(queues.size())
                .texts("Queue", i -> queues.get(i).name.isEmpty() ? "All calls" : queues.get(i).name)
                .numbers("Offered", "#,##0", i -> queues.get(i).offered)
                .numbers("Abandoned", "0.0%", i -> queues.get(i).abandoned / queues.get(i).offered)
                .numbers("AHT (s)", "#,##0", i -> queues.get(i).aht)
                .numbers("Patience (s)", "#,##0", i -> patience(i, MeasuredPatience::mean))
                .numbers("Patience from (s)", "#,##0", i -> patience(i, MeasuredPatience::low))
                .numbers("Patience to (s)", "#,##0", i -> patience(i, MeasuredPatience::high))
                .numbers(
                        "Dispersion in intervals",
                        "0.00",
                        i -> queues.get(i)
                                .withinIntervals
                                .map(CountScatter::dispersion)
                                .orElse(Double.NaN))
                .numbers(
                        "Dispersion between weeks",
                        "0.00",
                        i -> queues.get(i)
                                .betweenWeeks
                                .map(CountScatter::dispersion)
                                .orElse(Double.NaN));
    }

    private double patience(int queue, ToDoubleFunction<MeasuredPatience> figure) {
        return queues.get(queue)
                .patience
                .map(measured -> Math.rint(figure.applyAsDouble(measured)))
                .orElse(Double.NaN);
    }

    private String extent() {
        LongSummaryStatistics days = rows.stream()
                .mapToLong(row -> row.moment().toLocalDate().toEpochDay())
                .summaryStatistics();
        return FigureText.count(rows.size(), "interval") + " of " + FigureText.duration(counts.length())
                + (queues.size() > 1 ? " for " + queues.size() + " queues" : "")
                + (counts.hasDates()
                        ? ", from " + LocalDate.ofEpochDay(days.getMin()) + " to " + LocalDate.ofEpochDay(days.getMax())
                        : "");
    }

    private NewTable startOf(List<IntervalCount> some) {
        NewTable table = new NewTable(some.size());
        if (counts.hasDates()) {
            table.moments(
                    "Start",
                    counts.length() < MomentText.DAY ? NewTable.DATE_AND_TIME : NewTable.DATE,
                    i -> some.get(i).moment());
        } else {
            table.texts("Start", i -> counts.label(some.get(i)));
        }
        return queues.size() > 1 ? table.texts("Queue", i -> counts.queues().get(some.get(i).queue)) : table;
    }

    private void add(NewTable table, Told figure, String header, String format, ToDoubleFunction<IntervalCount> value) {
        if (counts.has(figure)) {
            table.numbers(header, format, i -> value.applyAsDouble(rows.get(i)));
        }
    }
}
