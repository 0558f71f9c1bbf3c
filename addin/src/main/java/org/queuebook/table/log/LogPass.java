package org.queuebook.table.log;

import static org.queuebook.table.times.MomentText.ABSENT;
import static org.queuebook.table.times.MomentText.DAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.table.cells.SheetSource;
import org.queuebook.table.cells.TotalLabels;
import org.queuebook.table.log.RowsLeftOut.Why;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.times.EventTimes;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.csv.CsvRows;
import org.queuebook.workbook.number.WrittenNumber;

/** One pass down one file of a log, which stores each row or counts it under its reason. */
final class LogPass {
    /** Systems write 1970 or 1900 for a time that they do not know. The store's seconds end in 2106. */
    private static final int FIRST_DAY = (int) LocalDate.of(1971, 1, 1).toEpochDay();

    private static final int LAST_DAY = (int) LocalDate.of(2099, 12, 31).toEpochDay();

    /** In a log with outcomes, a wait or a handling that lasts this long is a fault of the clock. */
    private static final double LONGEST_CALL = DAY;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final CallLog log;
    private final LogColumns columns;
    private final String place;
    private final EventTimes times;
    private final @Nullable EventTimes dates;
    private final CallDurations durations;
    private final @Nullable OutcomeWords outcomes;
    private final Map<String, Boolean> outbound = new HashMap<>();
    private final int[] columnOf = new int[LogField.values().length];
    private final LoggedCall call = new LoggedCall();
    private final boolean ofCalls;

    /** The place names the file, where a log has several. */
    LogPass(CallLog log, LogColumns columns, String place, ReadingNotes notes) {
        this.log = log;
        this.columns = columns;
        this.place = place;
        for (LogField field : LogField.values()) {
            columnOf[field.ordinal()] =
                    columns.of(field).map(SampledColumn::column).orElse(-1);
        }
        report(notes, LogField.DATE, LogField.TIME);
        this.times = columns.of(LogField.TIME).orElseThrow().times(log.order);
        this.dates =
                columns.of(LogField.DATE).map(column -> column.times(log.order)).orElse(null);
        this.durations = new CallDurations(columns, log.request, log.order, notes);
        this.outcomes = columns.of(LogField.OUTCOME)
                .map(column -> new OutcomeWords(column, log.request))
                .orElse(null);
        this.ofCalls = outcomes != null && durations.hasWaits();
        report(
                notes,
                LogField.OUTCOME,
                LogField.DIRECTION,
                LogField.QUEUE,
                LogField.ID,
                LogField.AGENT,
                LogField.AGENTS);
        if (outcomes == null && durations.tellsAbandons()) {
            notes.line(
                    LogField.OUTCOME.key(),
                    "abandoned where a call has no "
                            + (columns.has(LogField.ANSWER) ? "time of answer" : "handle time"));
        }
    }

    /** What this file tells of its calls. */
    Set<LogField> told() {
        Set<LogField> told = EnumSet.noneOf(LogField.class);
        Map.of(
                        LogField.WAIT,
                        durations.hasWaits(),
                        LogField.AHT,
                        durations.hasHandling(),
                        LogField.OUTCOME,
                        outcomes != null || durations.tellsAbandons(),
                        LogField.TIME,
                        columns.of(LogField.TIME).orElseThrow().shape != SampledColumn.ColumnShape.DATE,
                        LogField.AGENT,
                        columns.has(LogField.AGENT),
                        LogField.AGENTS,
                        columns.has(LogField.AGENTS))
                .forEach((field, isTold) -> told.addAll(isTold ? Set.of(field) : Set.of()));
        return told;
    }

    /** Whether two calls are unlikely to have the same row, as they can where a log has only the minute of each. */
    boolean tellsCallsApart() {
        boolean toTheSecond =
                Arrays.stream(columns.of(LogField.TIME).orElseThrow().moments).anyMatch(at -> at % 60 > 0);
        return columns.has(LogField.ID)
                || (durations.hasHandling() && (toTheSecond || durations.hasWaits()))
                || columns.all.stream()
                        .anyMatch(each -> each.column() != columnOf[LogField.TIME.ordinal()]
                                && each.texts().size() >= 10
                                && each.shareDistinct() > 0.5);
    }

    void run() {
        SheetSource source = columns.header.sample().source();
        int fields = columns.header.lastRow() < 0 ? Integer.MAX_VALUE : 0;
        try (Rows rows = source.file().rows(source.sheet().index())) {
            CsvRows text = rows instanceof CsvRows lines ? lines : null;
            if (text != null) {
                text.skip(unusedColumns());
            }
            while (rows.next() && !log.mustStartAgain()) {
                Row row = rows.row();
                if (row.index() <= columns.header.lastRow()) {
                    fields = text == null ? Integer.MAX_VALUE : text.fields();
                } else if (row.size() > 0) {
                    Why why = read(row, fields, text == null ? hashOf(row) : text.hash());
                    log.rowsRead++;
                    if (why != null) {
                        log.leftOut.add(why, () -> "row " + (row.index() + 1) + place);
                    }
                }
                if ((row.index() & 0xFFF) == 0) {
                    Check.notInterrupted();
                }
            }
        }
    }

    /** Stores a row, or tells why not. */
    private @Nullable Why read(Row row, int fields, long content) {
        Cell when = cell(row, LogField.TIME);
        boolean exists = times.read(when.kind(), when.number(), when.text(), when.format());
        EventTimes dated = times;
        if (dates != null && times.day == ABSENT) {
            Cell date = cell(row, LogField.DATE);
            exists &= dates.read(date.kind(), date.number(), date.text(), date.format());
            dated = dates;
        }
        log.evidence.add(dated);
        if (!exists || dated.day < FIRST_DAY || dated.day > LAST_DAY) {
            return whyUndated(row);
        }
        if (row.at(row.size() - 1).column() >= fields) {
            return Why.MISALIGNED;
        }
        call.outcome = outcomes == null ? CallOutcome.UNTOLD : outcomes.of(text(row, LogField.OUTCOME));
        if (call.outcome == CallOutcome.OUTBOUND || isOutbound(row)) {
            return Why.OUTBOUND;
        }
        if (call.outcome == CallOutcome.UNKNOWN_WORD) {
            return Why.OTHER_OUTCOME;
        }
        long wall = (long) dated.day * DAY + Math.max(0, times.clock);
        if (!durations.read(row, wall, times.offset, call)
                || (ofCalls && (call.waited >= LONGEST_CALL || call.handled >= LONGEST_CALL))) {
            return Why.IMPOSSIBLE;
        }
        store(row, wall, content);
        return null;
    }

    private void store(Row row, long wall, long content) {
        if (outcomes == null && durations.tellsAbandons()) {
            call.outcome = durations.wasTaken(row, call) ? CallOutcome.ANSWERED : CallOutcome.ABANDONED;
        } else if (call.outcome == CallOutcome.ANSWERED
                && call.handled == 0
                && outcomes != null
                && outcomes.onlyMarksAbandons()) {
            call.outcome = CallOutcome.UNSERVED;
        }
        log.noteOffset(times.offset);
        call.time = wall - (log.request.zone().isPresent() && times.offset != ABSENT ? times.offset : 0);
        call.queue = log.queueNumber(text(row, LogField.QUEUE));
        call.agent = columnOf[LogField.AGENTS.ordinal()] >= 0
                ? agentsWorking(row)
                : log.agentNumber(text(row, LogField.AGENT));
        log.store.add(key(row, content), (int) content, call);
    }

    private boolean[] unusedColumns() {
        boolean[] unused = new boolean[columns.header.present().length()];
        columns.all.forEach(
                column -> unused[column.column()] = !column.heading.text().isEmpty() || columns.header.lastRow() < 0);
        Stream.of(LogField.values())
                .flatMap(field -> columns.both(field).stream())
                .forEach(column -> unused[column.column()] = false);
        return unused;
    }

    private static long hashOf(Row row) {
        long content = 0;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.at(i);
            content = mixed(content
                    + cell.column()
                    + 31L
                            * (cell.kind() == CellKind.TEXT
                                    ? cell.text().hashCode()
                                    : mixed(Double.doubleToRawLongBits(cell.number()))));
        }
        return content;
    }

    /** What the rows of one call share: its number, or else all that the row holds. */
    private long key(Row row, long content) {
        if (columnOf[LogField.ID.ordinal()] < 0) {
            return content;
        }
        Cell id = cell(row, LogField.ID);
        String text = id.text();
        long key = Double.doubleToRawLongBits(id.number());
        if (key == 0 && (text.isEmpty() || (text.length() <= 4 && Vocabulary.isMissing(text)))) {
            return content;
        }
        for (int at = 0; at < text.length(); at++) {
            key = (key ^ text.charAt(at)) * MIXER;
        }
        return mixed(mixed(key));
    }

    private static long mixed(long bits) {
        long product = (bits ^ (bits >>> 32)) * MIXER;
        return product ^ (product >>> 29);
    }

    private int agentsWorking(Row row) {
        Cell cell = cell(row, LogField.AGENTS);
        double count = cell.kind() == CellKind.NUMBER
                ? cell.number()
                : WrittenNumber.parse(cell.text().replace(',', '.'), '.');
        return count > 0 && count <= CallStore.MOST_AGENTS ? (int) Math.round(count) : 0;
    }

    private Why whyUndated(Row row) {
        String text = text(row, LogField.TIME).strip();
        TotalLabels totals = new TotalLabels();
        if (columns.of(LogField.TIME).orElseThrow().heading.isCalled(text)
                || totals.of(row.at(0).text()) == TotalLabels.Sign.LABEL) {
            return Why.HEADER;
        }
        return text.isEmpty() || Vocabulary.isMissing(text) ? Why.NO_TIME : Why.IMPOSSIBLE;
    }

    private boolean isOutbound(Row row) {
        return columnOf[LogField.DIRECTION.ordinal()] >= 0
                && outbound.computeIfAbsent(
                        text(row, LogField.DIRECTION),
                        word -> Vocabulary.isListed("log_outbound", Vocabulary.key(word)));
    }

    private Cell cell(Row row, LogField field) {
        return row.cell(columnOf[field.ordinal()]);
    }

    private String text(Row row, LogField field) {
        if (columnOf[field.ordinal()] < 0) {
            return "";
        }
        Cell cell = cell(row, field);
        if (cell.kind() == CellKind.NUMBER && cell.number() == (int) cell.number()) {
            return cell.number() == 0 ? "0" : cell.number() == 1 ? "1" : Integer.toString((int) cell.number());
        }
        return cell.kind() == CellKind.TEXT || cell.kind() == CellKind.BLANK
                ? cell.text()
                : cell.value().toString();
    }

    private void report(ReadingNotes notes, LogField... fields) {
        for (LogField field : fields) {
            columns.of(field)
                    .ifPresent(column -> notes.source(
                            field.key(), List.of(column.column()), "column " + column.heading.describe(), ""));
        }
    }
}
