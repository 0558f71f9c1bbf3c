package org.queuebook.table.log;

import static org.queuebook.table.log.LogField.AGENT;
import static org.queuebook.table.log.LogField.AGENTS;
import static org.queuebook.table.log.LogField.AHT;
import static org.queuebook.table.log.LogField.ANSWER;
import static org.queuebook.table.log.LogField.DATE;
import static org.queuebook.table.log.LogField.DIRECTION;
import static org.queuebook.table.log.LogField.END;
import static org.queuebook.table.log.LogField.HOLD;
import static org.queuebook.table.log.LogField.ID;
import static org.queuebook.table.log.LogField.OUTCOME;
import static org.queuebook.table.log.LogField.QUEUE;
import static org.queuebook.table.log.LogField.TALK;
import static org.queuebook.table.log.LogField.TIME;
import static org.queuebook.table.log.LogField.WAIT;
import static org.queuebook.table.log.LogField.WRAP;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.failure.Remedy;
import org.queuebook.table.headers.HeaderRow;
import org.queuebook.table.headers.NamedColumns;
import org.queuebook.table.log.SampledColumn.ColumnShape;
import org.queuebook.table.request.DateOrder;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/** Decides which column of a log holds what: those that the user names, and then the best by header and cells. */
final class LogColumns {

    /** A column with a smaller share of distinct values names queues or agents, and not calls. */
    private static final double LEAST_DISTINCT_IDS = 0.1;

    final HeaderRow header;
    final List<SampledColumn> all;

    private final LogRequest request;
    private final Map<LogField, List<SampledColumn>> chosen = new EnumMap<>(LogField.class);

    LogColumns(HeaderRow header, LogRequest request) {
        this.header = header;
        this.request = request;
        DateOrder order = request.overrides().dateOrder().orElse(DateOrder.DMY);
        this.all = header.headings().values().stream()
                .map(heading -> new SampledColumn(heading, header.body(heading), order))
                .toList();
        for (LogField field : LogField.values()) {
            String typed = request.overrides().columns().get(field.key());
            if (typed != null) {
                chosen.put(field, typed.equalsIgnoreCase(Overrides.NO_COLUMN) ? List.of() : named(field, typed));
            }
        }
        chooseMoments();
        chooseLabels();
        chooseDurations();
    }

    Optional<SampledColumn> of(LogField field) {
        return both(field).stream().findFirst();
    }

    /** A field's column, or the two time stamps between which it lies. */
    List<SampledColumn> both(LogField field) {
        return chosen.getOrDefault(field, List.of());
    }

    boolean has(LogField field) {
        return !both(field).isEmpty();
    }

    boolean isNamed(LogField field) {
        return request.overrides().columns().containsKey(field.key());
    }

    /** The column with the date of each call, if there is one. */
    Optional<SampledColumn> dates() {
        return of(TIME).filter(time -> time.shape == ColumnShape.STAMP || time.shape == ColumnShape.DATE)
                .or(() -> of(DATE));
    }

    /** How many fields have a column. */
    int found() {
        return (int) Stream.of(LogField.values()).filter(this::has).count();
    }

    private List<SampledColumn> named(LogField field, String typed) {
        boolean isWhole = all.stream().anyMatch(each -> each.heading.isCalled(typed));
        String[] ends = typed.split("\\.\\.|\\s+to\\s+|[-:,]", -1);
        List<String> names =
                (field == WAIT || field == AHT) && !isWhole && ends.length == 2 ? List.of(ends) : List.of(typed);
        TableRequest none =
                new TableRequest(TableRequest.RowKind.CASE, List.of(), Set.of(), request.overrides(), Remedy::of);
        return names.stream()
                .map(name -> NamedColumns.resolve(header, none, field.key(), name.strip())
                        .get(0))
                .flatMap(heading -> all.stream().filter(each -> each.column() == heading.column()))
                .toList();
    }

    private void chooseMoments() {
        choose(TIME, this::rankAsArrival);
        if (of(TIME).filter(time -> time.shape != ColumnShape.STAMP && time.shape != ColumnShape.DATE)
                .isPresent()) {
            choose(
                    DATE,
                    each -> each.shape == ColumnShape.DATE && !each.mentions("log_private")
                            ? each.mentions("log_end") ? 1 : 2
                            : 0);
        }
        choose(ANSWER, each -> each.mentions("log_answer") && followsArrival(each) ? 1 : 0);
        choose(END, each -> each.mentions("log_end") && !each.mentions("log_waiting") && followsArrival(each) ? 1 : 0);
    }

    private int rankAsArrival(SampledColumn column) {
        if (column.mentions("log_end") || column.mentions("log_answer") || column.mentions("log_private")) {
            return column.mentions("log_arrival") && column.shape == ColumnShape.STAMP ? 2 : 0;
        }
        boolean arrives = column.mentions("log_arrival");
        boolean isTime = column.heading
                .phrase()
                .isOnly(Set.of(Word.TIME, Word.HOURS, Word.CALLS, Word.HOURS_MINUTES, Word.INTERVAL, Word.DATE));
        return switch (column.shape) {
            case STAMP -> arrives ? 8 : 6;
            case CLOCK ->
                arrives
                        ? 7
                        : isTime
                                ? column.has(Word.CALLS) ? 4 : 5
                                : column.heading.text().isEmpty() ? 4 : 0;
            case NUMBER ->
                isTime
                                && !column.has(Word.CALLS)
                                && Arrays.stream(column.moments).anyMatch(at -> at > 0)
                        ? 4
                        : 0;
            case DATE -> has(DATE) ? 0 : arrives ? 3 : 1;
            default -> 0;
        };
    }

    /** Whether a column holds moments that come after the arrival, and not durations. */
    boolean followsArrival(SampledColumn column) {
        SampledColumn time = of(TIME).orElse(null);
        if (time == null || column.shape != ColumnShape.CLOCK) {
            return column.shape == ColumnShape.STAMP
                    || (column.shape == ColumnShape.DATE && time != null && time.shape == ColumnShape.DATE);
        }
        double[] delays = IntStream.range(0, column.moments.length)
                .filter(i -> column.moments[i] > 0 && time.moments[i] >= 0)
                .mapToDouble(i ->
                        Math.floorMod((long) (column.moments[i] - time.moments[i]), MomentText.DAY) - column.moments[i])
                .toArray();
        return 2 * Arrays.stream(delays).filter(surplus -> surplus < 0).count() > delays.length;
    }

    private void chooseLabels() {
        choose(OUTCOME, this::rankAsOutcome);
        choose(
                DIRECTION,
                each -> each.mentions("log_direction") && each.shareIn("log_inbound", "log_outbound") > 0 ? 1 : 0);
        choose(
                ID,
                each -> each.shareDistinct() < LEAST_DISTINCT_IDS
                        ? 0
                        : each.isCalled("log_id") ? 2 : each.isCalled("log_id_maybe") ? 1 : 0);
        choose(AGENTS, each -> each.shape == ColumnShape.NUMBER && isCountOfAgents(each) ? 1 : 0);
        choose(AGENT, each -> !has(AGENTS) && each.isCalled("log_agent") ? 1 : 0);
        choose(QUEUE, LogColumns::rankAsQueue);
    }

    private int rankAsOutcome(SampledColumn column) {
        Set<String> listed = new HashSet<>();
        Stream.concat(request.answered().stream(), request.abandoned().stream())
                .map(Vocabulary::key)
                .forEach(listed::add);
        boolean hinted = column.mentions("log_outcome") || column.mentions("log_outcome_maybe") || column.isFlag();
        if ((hinted || column.shape == ColumnShape.WORDS)
                && column.texts().stream().map(Vocabulary::key).anyMatch(listed::contains)) {
            return hinted ? column.mentions("log_outcome") ? 9 : 8 : 7;
        }
        if (column.isFlag()) {
            return column.has(Word.ABANDON) ? column.has(Word.OTHER) ? 0 : 6 : 5;
        }
        double known = column.shareIn("log_answered", "log_abandoned", "log_unserved", "log_outbound");
        boolean tells = known > column.shareIn("log_inbound", "log_outbound");
        if (column.shareIn("log_abandoned") > 0 && known > 0.5) {
            return 4;
        }
        if (hinted && ((tells && known > 0.8) || column.shareIn("log_abandoned") > 0)) {
            return 3;
        }
        return column.mentions("log_outcome") && column.shape != ColumnShape.EMPTY ? 2 : 0;
    }

    private static boolean isCountOfAgents(SampledColumn column) {
        String key = Vocabulary.key(column.heading.text());
        return (key.contains("agents")
                        || key.startsWith("staff")
                        || (column.has(Word.AGENTS) && column.has(Word.COUNT) && key.contains("count")))
                && !column.has(Word.TIME)
                && !column.has(Word.OTHER);
    }

    private static int rankAsQueue(SampledColumn column) {
        boolean isFigure = Stream.of(Word.TIME, Word.WAIT, Word.LENGTH, Word.SECONDS, Word.MINUTES, Word.AGENTS)
                .anyMatch(column::has);
        boolean isName = column.shape == ColumnShape.WORDS
                || (column.shape == ColumnShape.NUMBER
                        && Role.QUEUE.rank(column.heading.phrase()) > 0
                        && column.heading.phrase().unknown().isEmpty());
        if (isFigure || !isName || column.mentions("log_private")) {
            return 0;
        }
        return (column.mentions("log_queue") ? 4 : column.mentions("log_queue_maybe") ? 2 : -1)
                + (column.shape == ColumnShape.WORDS ? 1 : 0);
    }

    private void chooseDurations() {
        choose(
                WAIT,
                each -> !each.mayBeDuration() || each.has(Word.ABANDON) || isStamp(each)
                        ? 0
                        : each.has(Word.WAIT) || each.has(Word.ASA) || each.mentions("log_wait")
                                ? each.has(Word.QUEUE) ? 3 : 2
                                : each.mentions("log_ring") && !has(ANSWER) ? 1 : 0);
        if (Stream.of(TALK, HOLD, WRAP).noneMatch(field -> isNamed(field) && has(field))) {
            choose(
                    AHT,
                    each -> each.mayBeDuration()
                                    && (each.mentions("log_aht")
                                            || each.has(Word.AHT)
                                            || each.has(Word.STAY)
                                            || each.has(Word.CONSULTATION))
                            ? Math.max(each.mentions("log_aht") ? 1 : 0, Role.AHT.rank(each.heading.phrase()))
                            : 0);
        }
        if (has(AHT)) {
            return;
        }
        choose(TALK, each -> rankAsPart(Role.TALK, each));
        if (has(TALK) || has(ANSWER)) {
            choose(HOLD, each -> has(TALK) ? rankAsPart(Role.HOLD, each) : 0);
            choose(WRAP, each -> rankAsPart(Role.WRAP, each));
        } else {
            choose(
                    AHT,
                    each -> each.mayBeDuration()
                                    && each.has(Word.LENGTH)
                                    && !each.has(Word.QUEUE)
                                    && !each.mentions("log_waiting")
                            ? 1
                            : 0);
        }
    }

    private boolean isStamp(SampledColumn column) {
        return (column.mentions("log_arrival") || column.mentions("log_end")) && followsArrival(column);
    }

    private static int rankAsPart(Role role, SampledColumn column) {
        Phrase phrase = column.heading.phrase();
        boolean leavesOut = role == Role.TALK && phrase.has(Word.EXCLUDING);
        int rank = leavesOut && phrase.has(Word.TALK) ? 100 : role.rank(phrase);
        return column.mayBeDuration() ? rank : 0;
    }

    /** Takes the free column with the highest rank above 0, and of equals the leftmost. */
    private void choose(LogField field, ToIntFunction<SampledColumn> rank) {
        SampledColumn best = null;
        int highest = 0;
        for (SampledColumn column : chosen.containsKey(field) ? List.<SampledColumn>of() : all) {
            int own = chosen.values().stream().anyMatch(taken -> taken.contains(column)) ? 0 : rank.applyAsInt(column);
            if (own > highest) {
                highest = own;
                best = column;
            }
        }
        if (best != null) {
            chosen.put(field, List.of(best));
        }
    }
}
