package org.queuebook.job.history;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.history.IntervalCounts.Told;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Task;
import org.queuebook.model.data.MeasuredPatience;
import org.queuebook.table.Forecast;
import org.queuebook.table.TableReader;
import org.queuebook.table.log.CallLog;
import org.queuebook.table.log.LogField;
import org.queuebook.table.log.LogRequest;
import org.queuebook.table.log.LogSearch;
import org.queuebook.table.log.RowsLeftOut;
import org.queuebook.table.log.RowsLeftOut.Why;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.OwnColumns;
import org.queuebook.workbook.WorkbookFile;

/** Reads a job's input, whether it is a log or a table of intervals, and reports what became of every row. */
public final class HistoryInput {
    /** Stands for the calls that name no queue, among others that do. */
    static final String NO_QUEUE = "(no queue)";

    private final Task task;
    private final Findings findings;
    private final OptionValues given;
    private final LogRequest request;
    private final LogSearch search;
    private final boolean isLog;
    private final Map<String, Long> accounts = new LinkedHashMap<>();
    private final Map<Integer, MeasuredPatience> patience = new HashMap<>();
    private long rowsRead;
    private int files;

    public HistoryInput(Task task) {
        this.task = task;
        this.findings = task.findings();
        this.given = task.options().given();
        this.request = HistoryOptions.request(given);
        this.search = new LogSearch(task.workbook(), request);
        this.isLog = search.isLog();
    }

    public boolean isLog() {
        return isLog;
    }

    /** The rows read, those counted, and those left out for each reason. */
    public Map<String, Long> accounts() {
        return accounts;
    }

    /** A queue's patience, once its log is counted; empty if no call with a wait was abandoned. */
    public Optional<MeasuredPatience> patience(int queue) {
        return Optional.ofNullable(patience.get(queue));
    }

    /** The intervals of all the input files. A call is in time if it is answered within so many seconds. */
    public IntervalCounts counts(double within) {
        if (isLog) {
            return countLog(within);
        }
        RowsLeftOut leftOut = new RowsLeftOut();
        RollUp rollUp = new RollUp(given, leftOut);
        task.eachInput().accept(file -> rollUp.add(readTable(file, true, leftOut)));
        account(rollUp.counted, leftOut, rollUp.sharing);
        return rollUp.finish(findings);
    }

    /** The history of each queue. */
    public QueueHistories histories() {
        if (isLog) {
            IntervalCounts counts = countLog(0);
            QueueHistories histories = new QueueHistories(new IntervalStep(counts.length(), 0), counts.has(Told.AHT));
            for (int queue = 0; queue < counts.queues().size(); queue++) {
                QueueHistories.CallSink sink = histories.sink(counts.queues().get(queue));
                counts.rows(queue).stream()
                        .filter(count -> !count.isSecondPass)
                        .forEach(count -> sink.add(count.start, count.offered, count.aht(), 1));
            }
            return histories;
        }
        RowsLeftOut leftOut = new RowsLeftOut();
        IntervalRows rows = readTable(task.workbook(), false, leftOut);
        if (!rows.read.hasDates()) {
            throw QueuebookException.invalid(
                    "date",
                    Message.of(
                            "a history needs dates with their year, and none were found; name their column with ",
                            Remedies.column("date")));
        }
        double[] calls = rows.values("calls");
        double[] ahts = rows.values("aht");
        double[] answered = rows.values(IntervalRows.ANSWERED);
        IntervalStep step =
                given.get(HistoryOptions.INTERVAL).map(rows.step::rolledUpTo).orElse(rows.step);
        QueueHistories histories = new QueueHistories(step, ahts.length > 0);
        List<String> names = rows.queues();
        int sharing = 0;
        for (int queue : IntStream.range(0, names.size()).filter(rows::hasRows).toArray()) {
            QueueHistories.CallSink sink = histories.sink(names.get(queue));
            sharing += rows.forEach(queue, request.zone().isPresent(), leftOut, (item, start, again) -> {
                // An hour that the clocks show twice is no busier than other hours.
                if (!again || step.seconds() > 3600) {
                    double handled = IntervalRows.at(answered, item);
                    sink.add(start, calls[item], IntervalRows.at(ahts, item), handled >= 0 ? handled : calls[item]);
                }
            });
        }
        account(rowsRead - leftOut.reasons().stream().mapToLong(leftOut::count).sum(), leftOut, sharing);
        return histories;
    }

    private IntervalCounts countLog(double within) {
        CallLog log;
        try {
            log = CallLog.read(search, task.eachInput(), request);
        } catch (QueuebookException refusal) {
            task.show(() -> search.layout(List.of()));
            throw refusal;
        }
        task.show(() -> search.layout(log.notes().sources()));
        if (given.has(HistoryOptions.SHORT) && !(log.tells(LogField.WAIT) && log.tells(LogField.OUTCOME))) {
            throw QueuebookException.invalid(
                    "short",
                    Message.of(
                            HistoryOptions.SHORT.remedy(),
                            " needs the wait and the outcome of each call; name their columns with ",
                            Remedies.column("wait"),
                            " and ",
                            Remedies.column("outcome")));
        }
        task.progress("computing", 0);
        CountedLog counted = new CountedLog(log, given, within);
        log.notes().lines().forEach(line -> findings.source(line.label(), line.text()));
        log.notes().warnings().forEach(findings::warn);
        counted.patience.forEach((queue, sums) -> {
            if (sums[1] > 0) {
                patience.put(queue, new MeasuredPatience(sums[0], (long) sums[1]));
            }
        });
        rowsRead = log.rowsRead();
        account(counted.calls, log.leftOut(), 0);
        return counted.counts;
    }

    private IntervalRows readTable(WorkbookFile file, boolean withMeasures, RowsLeftOut leftOut) {
        if (given.has(HistoryOptions.SHORT)) {
            findings.warn(Message.of(
                    HistoryOptions.SHORT.remedy(), " was not used, as the input has intervals and not single calls."));
        }
        TableReader reader =
                new TableReader(file, IntervalRows.request(request.overrides(), withMeasures), OwnColumns.NONE);
        Forecast read;
        try {
            read = reader.withTimeline(OptionalDouble.empty());
        } catch (QueuebookException refusal) {
            task.show(reader::survey);
            throw refusal;
        }
        if (files++ == 0) {
            read.table().report().forEach(line -> findings.source(line.label(), line.text()));
            task.show(read.table()::layout);
        }
        read.table().warnings().forEach(findings::warn);
        if (!read.timeline().hasClocks() && !read.hasDates()) {
            throw QueuebookException.invalid(
                    "time", Message.of("no column has dates or times; name it with ", Remedies.column("time")));
        }
        if (read.timeline().orderIsAssumed()) {
            findings.warn(Message.of(
                    "The dates were read day first, though they do not show which; ",
                    Remedy.of("date_order", "mdy"),
                    " changes that."));
        }
        rowsRead += read.table().size();
        return new IntervalRows(read, request.zone(), leftOut);
    }

    private void account(long counted, RowsLeftOut leftOut, int sharing) {
        accounts.put("rows read", rowsRead);
        accounts.put(isLog ? "calls counted" : "rows counted", counted);
        leftOut.reasons().forEach(why -> accounts.put(why.words(), leftOut.count(why)));
        String reasons = leftOut.reasons().stream()
                .map(why -> why.words() + " " + FigureText.number((double) leftOut.count(why), 0))
                .collect(joining(", "));
        for (Why why : leftOut.reasons()) {
            if (why.isFault()) {
                findings.warn(Message.of(
                        "Left out as " + why.words() + ": " + FigureText.count(leftOut.count(why), "row")
                                + ". The first is " + leftOut.first(why).orElse("") + ".",
                        why == Why.OTHER_OUTCOME
                                ? Message.of(
                                        " To count them, list their words with ",
                                        Remedy.of("answered", "WORDS"),
                                        " or ",
                                        Remedy.of("abandoned", "WORDS"),
                                        ".")
                                : ""));
            }
        }
        if (counted == 0) {
            Optional<String> first = leftOut.reasons().stream()
                    .flatMap(why -> leftOut.first(why).stream())
                    .findFirst();
            throw QueuebookException.invalid(Message.of(
                    "no row could be counted (" + (reasons.isEmpty() ? "there are none" : reasons)
                            + first.map(place -> "; the first is " + place).orElse("")
                            + "); if a wrong column was read, name the right one with ",
                    Remedy.of("column", "NAME", Remedy.LETTER)));
        }
        if (sharing > 0) {
            findings.warn(Message.of(
                    FigureText.count(sharing, "row")
                            + " had the date and time of another, and were added to it. If a column tells their queues apart, name it with ",
                    Remedies.column("queue"),
                    "."));
        }
        accounts.forEach((label, rows) -> findings.summary(label, FigureText.number((double) rows, 0)));
    }
}
