package org.queuebook.table.log;

import static org.queuebook.table.times.MomentText.ABSENT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.headers.StatedDateOrder;
import org.queuebook.table.log.RowsLeftOut.Why;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.DateOrder;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.csv.CsvWorkbook;

/** A log of calls, from one file or several. Every row that is read becomes a call or is left out under a reason. */
public final class CallLog {
    /** Rows that lie over a year from all others, and are under this share of them, have a wrong date. */
    private static final double STRAY_SHARE = 0.05;

    /** Days that lie more than a year from the rest of a log may be mistyped or a placeholder. */
    private static final int STRAY_GAP_DAYS = 366;

    final LogRequest request;
    final DateOrder order;
    final CallStore store = new CallStore();
    final RowsLeftOut leftOut = new RowsLeftOut();
    final DateEvidence evidence = new DateEvidence();
    long rowsRead;

    private final boolean mayChangeOrder;
    private final ReadingNotes notes = new ReadingNotes();
    private final List<String> queues = new ArrayList<>(List.of(""));
    private final Map<String, Integer> queueNumbers = new HashMap<>(Map.of("", 0));
    private final Map<String, Integer> agentNumbers = new HashMap<>(Map.of("", 0));
    private final Set<LogField> told = EnumSet.noneOf(LogField.class);
    private final Set<Integer> offsets = new HashSet<>();
    private int lastOffset = ABSENT;
    private int files;
    private boolean dropsRepeats = true;
    private boolean joins;

    private CallLog(LogRequest request, DateOrder order, boolean mayChangeOrder) {
        this.request = request;
        this.order = order;
        this.mayChangeOrder = mayChangeOrder;
    }

    /**
     * Reads a log. It is read twice if its dates, such as 03/04/2025, turn out to have the other order.
     *
     * @param first the search of the first file
     * @param eachFile hands every file to a reader, from the first
     */
    public static CallLog read(LogSearch first, Consumer<Consumer<WorkbookFile>> eachFile, LogRequest request) {
        checkNames(request.overrides());
        LogColumns columns = first.columns();
        Optional<DateOrder> stated = request.overrides()
                .dateOrder()
                .or(() -> StatedDateOrder.above(columns.header).map(DateOrder::of));
        // Those who write AM and PM mostly put the month first.
        boolean halves = columns.of(LogField.TIME).orElseThrow().texts().stream()
                .anyMatch(text -> text.endsWith("AM") || text.endsWith("PM"));
        CallLog log =
                new CallLog(request, stated.orElse(DateOrder.of(!halves)), stated.isEmpty()).readAll(columns, eachFile);
        if (stated.isEmpty() && log.evidence.doubt() > 0) {
            log = new CallLog(request, DateOrder.of(halves), false);
            log.readAll(columns, eachFile);
        }
        log.reportDates(stated.isPresent(), columns.dates().orElseThrow());
        return log;
    }

    /** Hands over each call, once. Only then are the rows left out all counted. */
    public void drain(Consumer<LoggedCall> calls) {
        BitSet strays = strayDays();
        store.drain(dropsRepeats, joins, leftOut, call -> {
            if (strays.get((int) (call.time / MomentText.DAY))) {
                leftOut.add(Why.IMPOSSIBLE, () -> "the one dated " + LocalDate.ofEpochDay(call.time / MomentText.DAY));
            } else if (call.outcome == CallOutcome.ABANDONED && call.waited < request.shortest()) {
                leftOut.add(Why.SHORT, 1);
            } else {
                calls.accept(call);
            }
        });
        if (store.identical() > 0) {
            CharSequence text = Message.of(
                    store.identical()
                            + " rows are the same as another. They were counted, as nothing tells one call from the next;"
                            + " if a column does, name it with ",
                    Remedies.column(LogField.ID.key()));
            if (files > 1) {
                notes.warn(text, ". Check that the files do not overlap.");
            } else {
                notes.line("repeats", text);
            }
        }
    }

    /** The names of the queues. The first is empty, for the calls that name none. */
    public List<String> queues() {
        return queues;
    }

    /** Whether the log tells the calls' time of day, wait, handling, outcome, agent or number of agents. */
    public boolean tells(LogField field) {
        return told.contains(field);
    }

    public long rowsRead() {
        return rowsRead;
    }

    public RowsLeftOut leftOut() {
        return leftOut;
    }

    public ReadingNotes notes() {
        return notes;
    }

    boolean mustStartAgain() {
        return mayChangeOrder && evidence.isDecidedAgainst();
    }

    void noteOffset(int offset) {
        if (offset != lastOffset && offset != ABSENT) {
            offsets.add(offset);
            lastOffset = offset;
        }
    }

    /** Names that differ only in case, or in spaces around them, are one queue. */
    int queueNumber(String written) {
        Integer known = queueNumbers.get(written);
        if (known != null) {
            return known;
        }
        String name = RawColumn.clean(written);
        int number = name.equalsIgnoreCase("[None]") || Vocabulary.isMissing(name)
                ? 0
                : queueNumbers.computeIfAbsent(name.toLowerCase(Locale.ROOT), added -> {
                    queues.add(name);
                    return queues.size() - 1;
                });
        if (number == CallStore.MOST_QUEUES) {
            throw QueuebookException.tooLarge(
                    "queue",
                    Message.of(
                            "the log names over " + (CallStore.MOST_QUEUES - 1)
                                    + " queues; name the right column with ",
                            Remedies.column("queue"),
                            ", or give ",
                            Remedy.of("column", "queue", Overrides.NO_COLUMN)));
        }
        queueNumbers.put(written, number);
        return number;
    }

    int agentNumber(String name) {
        Integer known = agentNumbers.get(name);
        if (known != null || agentNumbers.size() > CallStore.MOST_AGENTS) {
            return known == null ? 0 : known;
        }
        int number = Vocabulary.isMissing(name) || Vocabulary.isListed("log_nobody", Vocabulary.key(name))
                ? 0
                : agentNumbers.size();
        agentNumbers.put(name, number);
        return number;
    }

    private static void checkNames(Overrides given) {
        List<String> known = Stream.of(LogField.values()).map(LogField::key).toList();
        Map.of("column", given.columns(), "unit", given.units()).forEach((option, names) -> {
            for (String name : names.keySet()) {
                if (!known.contains(name)) {
                    throw Spelling.unknown("name", name, Message.of(" for ", Remedy.of(option)), known);
                }
            }
        });
    }

    private CallLog readAll(LogColumns first, Consumer<Consumer<WorkbookFile>> eachFile) {
        eachFile.accept(file -> {
            boolean isFirst = ++files == 1;
            LogColumns columns = isFirst ? first : new LogSearch(file, request).columns();
            if (isFirst) {
                notes.line(
                        "log",
                        file instanceof CsvWorkbook text
                                ? text.describe()
                                : "sheet "
                                        + Spelling.quote(columns.header
                                                .sample()
                                                .source()
                                                .sheet()
                                                .name()));
            }
            LogPass pass = new LogPass(
                    this, columns, isFirst ? "" : " of file " + files, isFirst ? notes : new ReadingNotes());
            if (!isFirst && !told.equals(pass.told())) {
                notes.warn("File " + files
                        + " does not have the same columns as the first, so some figures rest on part of the calls.");
            }
            told.addAll(pass.told());
            dropsRepeats = pass.tellsCallsApart() || (dropsRepeats && !isFirst);
            joins |= columns.has(LogField.ID);
            pass.run();
        });
        return this;
    }

    private void reportDates(boolean stated, SampledColumn dates) {
        String first = order == DateOrder.MDY ? "month first" : "day first";
        if (evidence.hasDates()
                && !stated
                && evidence.doubt() == 0
                && dates.texts().stream().noneMatch(text -> text.matches("\\d+\\.\\d+\\..*"))) {
            notes.warn(
                    "The dates were read " + first + ", though they do not show which; ",
                    Remedy.of("date_order", order == DateOrder.MDY ? "dmy" : "mdy"),
                    " changes that.");
        } else if (evidence.hasDates()) {
            notes.line("dates", first);
        }
        request.zone()
                .ifPresent(zone -> notes.line(
                        "zone",
                        "times are turned from " + (offsets.isEmpty() ? "UTC" : "their own zone") + " into those of "
                                + zone.getId()));
        boolean saysUtc = offsets.equals(Set.of(0))
                || Vocabulary.tokens(dates.heading.text()).contains("utc")
                || dates.heading.isCalled("start_at");
        if (request.zone().isEmpty() && (saysUtc || offsets.size() > 1)) {
            notes.warn(
                    "The times are " + (offsets.size() > 1 ? "in several zones" : "in UTC")
                            + " and were counted as written. For local times, give a zone, as with ",
                    Remedy.of("zone", "Europe/Lisbon"),
                    ".");
        }
    }

    private BitSet strayDays() {
        int[] rows = store.rowsOfDay();
        long all = IntStream.of(rows).asLongStream().sum();
        int[] days =
                IntStream.range(0, rows.length).filter(day -> rows[day] > 0).toArray();
        BitSet strays = new BitSet();
        long together = 0;
        for (int i = 0, start = 0; i < days.length; i++) {
            together += rows[days[i]];
            if (i + 1 == days.length || days[i + 1] - days[i] > STRAY_GAP_DAYS) {
                strays.set(days[start], days[i] + 1, together < STRAY_SHARE * all);
                start = i + 1;
                together = 0;
            }
        }
        return strays;
    }
}
