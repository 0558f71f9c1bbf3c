package org.queuebook.table.log;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.CopiedCells;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.cells.SheetSource;
import org.queuebook.table.headers.HeaderRow;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.log.SampledColumn.ColumnShape;
import org.queuebook.table.notes.Layout;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Role;
import org.queuebook.table.times.ClockPattern;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;

/** Finds a log's sheet and header, and tells a log from a table of intervals. */
public final class LogSearch {
    private static final int SAMPLE_ROWS = 1000;
    private static final int HEADER_ROWS = 30;

    /** An export may stamp its intervals so many seconds early or late. */
    private static final int STAMP_SLACK = 5;

    /** What Asterisk's Master.csv holds, by column. The others are never read. */
    private static final Map<Integer, String> ASTERISK =
            Map.of(3, "direction", 9, "start", 10, "answer", 11, "end", 14, "disposition", 16, "uniqueid");

    private final WorkbookFile file;
    private final LogRequest request;
    private final List<LogColumns> candidates = new ArrayList<>();
    private @Nullable QueuebookException refusal;

    public LogSearch(WorkbookFile file, LogRequest request) {
        this.file = file;
        this.request = request;
        Optional<String> wanted = request.overrides().sheet().filter(name -> file.format() != FileFormat.CSV);
        for (Sheet sheet : file.usersWorksheets()) {
            if (wanted.isEmpty() ? !sheet.hidden() : wanted.get().equalsIgnoreCase(sheet.name())) {
                bestOn(sheet).ifPresent(candidates::add);
            }
        }
        candidates.sort(Comparator.comparingInt(LogColumns::found).reversed());
    }

    /** Whether the file has a row for each call. If not, it may be a table of intervals. */
    public boolean isLog() {
        Set<String> named = request.overrides().columns().keySet();
        if (named.contains(Role.CALLS.key())) {
            return false;
        }
        return request.listsWords()
                || Stream.of(LogField.OUTCOME, LogField.ID, LogField.WAIT, LogField.ANSWER)
                        .map(LogField::key)
                        .anyMatch(named::contains)
                || (!candidates.isEmpty() && isLog(candidates.get(0)));
    }

    /** The headers, so that a user can choose among them. */
    public Layout layout(List<Layout.Provenance> sources) {
        List<String> sheets = file.usersWorksheets().stream().map(Sheet::name).toList();
        return candidates.isEmpty()
                ? new Layout(sheets, "", 0, List.of(), sources)
                : candidates.get(0).header.layout(sheets, sources);
    }

    /** The log's columns, or a refusal if its sheet is in doubt or its calls have no dates. */
    LogColumns columns() {
        if (candidates.isEmpty()) {
            throw refusal != null
                    ? refusal
                    : QueuebookException.invalid(
                            "time",
                            Message.of("no column says when each call came; name it with ", Remedies.column("time")));
        }
        LogColumns best = candidates.get(0);
        List<String> equals = candidates.stream()
                .filter(other -> other.found() == best.found() && isLog(other))
                .map(other -> other.header.sample().source().sheet().name())
                .toList();
        if (equals.size() > 1) {
            throw QueuebookException.invalid(
                    "sheet",
                    Message.of(
                            "sheets " + equals.stream().map(Spelling::quote).collect(joining(" and "))
                                    + " each hold a log; choose one, as with ",
                            Remedy.of("sheet", "\"" + equals.get(0) + "\"").choosing(equals.toArray(String[]::new))));
        }
        if (best.dates()
                .filter(dates -> dates.shape == ColumnShape.DATE || dates.shape == ColumnShape.STAMP)
                .isEmpty()) {
            throw QueuebookException.invalid(
                    "date",
                    Message.of(
                            "no dates were found for the times in column "
                                    + best.of(LogField.TIME)
                                            .orElseThrow()
                                            .heading
                                            .describe() + "; name their column with ",
                            Remedies.column("date"),
                            ", or give ",
                            Remedy.of("date_order", "ymd"),
                            " if they are written like 270301"));
        }
        return best;
    }

    private Optional<LogColumns> bestOn(Sheet sheet) {
        OptionalInt given = request.overrides().headerRow();
        CopiedCells sample = CopiedCells.sample(new SheetSource(file, sheet), given.orElse(0), SAMPLE_ROWS);
        int slot = 0;
        // The header is the last of the widest rows that hold only words.
        long widest = 0;
        for (int at = 0; at < Math.min(sample.size() - 1, given.isPresent() ? 1 : HEADER_ROWS); at++) {
            Collection<String> texts = HeaderRow.texts(sample, at).values();
            int row = at;
            boolean isData = sample.columns().stream().map(sample::column).anyMatch(cells -> isMoment(cells, row));
            if (!isData && texts.size() > widest) {
                widest = texts.size();
                slot = at;
            }
        }
        try {
            return Optional.of(sample)
                    .filter(cells -> cells.size() > 0)
                    .map(widest > 0 ? headedAt(slot) : LogSearch::withNoHeader)
                    .map(header -> new LogColumns(header, request))
                    .filter(columns -> columns.has(LogField.TIME));
        } catch (QueuebookException misnamed) {
            refusal = refusal == null ? misnamed : refusal;
            return Optional.empty();
        }
    }

    private static boolean isMoment(RawColumn cells, int slot) {
        MomentText moment = new MomentText();
        return cells.isText(slot)
                ? moment.read(cells.text(slot))
                        && (moment.hasDate() || moment.clock != MomentText.ABSENT)
                        && !moment.monthOnly
                : !cells.isEmpty(slot);
    }

    private static Function<CopiedCells, HeaderRow> headedAt(int slot) {
        return sample -> header(sample, slot, HeaderRow.texts(sample, slot));
    }

    private static HeaderRow withNoHeader(CopiedCells sample) {
        boolean isAsterisk = isMoment(sample.column(9), 0)
                && isMoment(sample.column(11), 0)
                && sample.column(14).hasWords(0);
        Map<Integer, String> names = new HashMap<>(isAsterisk ? ASTERISK : Map.of());
        // Where every call has the context of an extension, that does not tell the outbound ones.
        RawColumn contexts = sample.column(3);
        if (IntStream.range(0, contexts.size())
                .allMatch(i -> Vocabulary.isListed("log_outbound", Vocabulary.key(contexts.text(i))))) {
            names.remove(3);
        }
        return header(sample, -1, names);
    }

    private static HeaderRow header(CopiedCells sample, int slot, Map<Integer, String> names) {
        SortedMap<Integer, Heading> headings = new TreeMap<>();
        BitSet present = new BitSet();
        for (int column : sample.columns()) {
            headings.put(column, Heading.of(column, names.getOrDefault(column, "")));
            present.set(column);
        }
        int row = slot < 0 ? -1 : sample.row(slot);
        int[] body = IntStream.range(slot + 1, sample.size()).toArray();
        return new HeaderRow(sample, Math.max(0, slot), row, row, headings, present, Set.of(), body);
    }

    private static boolean isLog(LogColumns columns) {
        SampledColumn time = columns.of(LogField.TIME).orElseThrow();
        int[] clocks = Arrays.stream(time.moments)
                .filter(at -> at >= 0)
                .mapToInt(at -> (int) (at % MomentText.DAY))
                .toArray();
        ClockPattern pattern = ClockPattern.of(clocks, STAMP_SLACK);
        List<SampledColumn> counts = columns.all.stream()
                .filter(each -> each.shape == ColumnShape.NUMBER && Role.CALLS.rank(each.heading.phrase()) > 0)
                .filter(each -> !columns.both(LogField.ID).contains(each))
                .toList();
        boolean countsMore = counts.stream().anyMatch(each -> each.shareIn("log_yes", "log_no") < 1);
        boolean byTheMinute = Arrays.stream(clocks).allMatch(clock -> clock % 60 == 0);
        if (pattern.offTheGrid()
                && (countsMore ? pattern.uneven() && !byTheMinute : pattern.uneven() || counts.isEmpty())) {
            return true;
        }
        boolean describesCalls = counts.isEmpty() && (columns.has(LogField.OUTCOME) || columns.has(LogField.ID));
        return !countsMore && (describesCalls || sharesTimes(columns, time, counts));
    }

    /** Some logs give only the day or the half-hour of each call, and rows then share their times. */
    private static boolean sharesTimes(LogColumns columns, SampledColumn time, List<SampledColumn> counts) {
        if (counts.isEmpty()
                && columns.all.stream()
                        .anyMatch(each -> each.shape == ColumnShape.NUMBER
                                && each.heading.phrase().words().isEmpty())) {
            return false;
        }
        List<SampledColumn> keys = Stream.of(LogField.TIME, LogField.DATE, LogField.QUEUE)
                .flatMap(field -> columns.both(field).stream())
                .toList();
        long distinct = IntStream.range(0, time.moments.length)
                .mapToObj(i -> keys.stream().map(each -> each.cells.value(i)).toList())
                .distinct()
                .count();
        return 4 * distinct <= 3L * time.moments.length
                && counts.stream().allMatch(each -> each.shareIn("log_yes") > 0.9);
    }
}
