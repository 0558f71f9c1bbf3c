package org.queuebook.table.headers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.request.Role;
import org.queuebook.table.times.BareTimes;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * The days, or the times of day, that head the columns of a grid of calls.
 *
 * @param ofDays whether days run across, and so times down
 * @param labels the day or time of each heading
 */
public record GridAxis(List<Heading> headings, boolean ofDays, List<CallGrid.Label> labels) {
    /** A grid under one of these words holds something other than calls. */
    private static final Set<Word> NOT_CALLS = EnumSet.of(
            Word.AHT,
            Word.TALK,
            Word.WRAP,
            Word.AGENTS,
            Word.ROSTERED,
            Word.REQUIRED,
            Word.SERVICE_LEVEL,
            Word.OCCUPANCY,
            Word.ASA,
            Word.ABANDON,
            Word.HOLD,
            Word.SHRINKAGE,
            Word.PERCENT);

    private static final Set<Word> OF_CALLS = EnumSet.of(Word.CALLS, Word.OFFERED);
    private static final Set<Word> NUMBERED_DAY = EnumSet.of(Word.DATE);

    /** The first run of days or times in a row that have plain numbers under them. */
    static Optional<GridAxis> in(HeaderRow header) {
        return DayInitials.in(header)
                .filter(axis -> axis.holdsCalls(header))
                .or(() -> along(header, true))
                .or(() -> along(header, false));
    }

    private boolean holdsCalls(HeaderRow header) {
        return headings.stream().anyMatch(heading -> header.figures(heading) > 0)
                && headings.stream()
                        .allMatch(
                                heading -> holdsCounts(header.body(heading)) && !namesOtherThanCalls(heading.phrase()))
                && !namesOtherThanCalls(title(header));
    }

    /** Whether some columns are a second grid beside this one, under the same days or times. */
    boolean isRepeatedBy(List<Heading> others, HeaderRow header) {
        Function<Heading, CellValue> label =
                heading -> header.sample().column(heading.column()).value(header.slot());
        return others.stream()
                .map(label)
                .toList()
                .equals(headings.stream().map(label).toList());
    }

    /** The corner of a grid often holds its title, which says nothing of the times or days under it. */
    Heading withoutTitle(Heading heading) {
        boolean isCorner = heading.column() == headings.get(0).column() - 1
                && Stream.of(Role.TIME, Role.END, Role.QUEUE, Role.AHT)
                        .allMatch(role -> role.rank(heading.phrase()) == 0);
        Phrase axis = new Phrase(Set.of(ofDays ? Word.TIME : Word.DATE), Set.of());
        return isCorner ? heading.meaning(axis) : heading;
    }

    /** Whether a cell names a day. */
    public static boolean isDay(RawColumn cells, int at) {
        if (!cells.isText(at)) {
            NumberFormat.Meaning meaning = cells.format(at).meaning();
            return !cells.isEmpty(at)
                    && (meaning == NumberFormat.Meaning.DATE
                            || (meaning == NumberFormat.Meaning.DATE_TIME && cells.number(at) % 1 == 0));
        }
        String text = cells.text(at);
        MomentText moment = new MomentText();
        if (moment.read(text)) {
            return moment.clock <= 0 && !moment.monthOnly && (moment.hasDate() || moment.weekday > 0);
        }
        List<String> tokens = Vocabulary.tokens(text);
        boolean isCallsOfDay = tokens.size() == 2
                && tokens.stream().anyMatch(token -> token.length() > 2 && Vocabulary.weekday(token) > 0)
                && Phrase.of(text).hasAny(OF_CALLS);
        return isCallsOfDay
                || (Character.isDigit(text.charAt(text.length() - 1))
                        && Phrase.of(text).isOnly(NUMBERED_DAY));
    }

    /** Whether a cell is a time of day with no date. */
    public static boolean isTime(RawColumn cells, int at) {
        if (cells.isText(at)) {
            MomentText moment = new MomentText();
            return moment.read(cells.text(at)) && moment.clock != MomentText.ABSENT && !moment.hasDate();
        }
        return cells.format(at).isTemporal() && cells.kind(at) == CellKind.NUMBER && cells.number(at) < 2;
    }

    private static Optional<GridAxis> along(HeaderRow header, boolean ofDays) {
        List<Heading> found = new ArrayList<>();
        for (Heading heading : header.headings().values()) {
            RawColumn cells = header.sample().column(heading.column());
            boolean fits = (ofDays ? isDay(cells, header.slot()) : isTime(cells, header.slot()))
                    && holdsCounts(header.body(heading))
                    && !namesOtherThanCalls(heading.phrase());
            if (fits && (found.isEmpty() || header.block(found.get(0).column()).lastColumn() >= heading.column())) {
                found.add(heading);
            }
        }
        boolean isGrid = found.size() >= (ofDays ? 2 : 3)
                && found.stream().anyMatch(heading -> header.figures(heading) > 0)
                && !namesOtherThanCalls(title(header));
        if (!isGrid || (!ofDays && labelsMeasures(header, found.get(0)))) {
            return Optional.empty();
        }
        // "Bank holiday" between Tuesday and Thursday is a day too.
        Set<Heading> known = Set.copyOf(found);
        List<Heading> all =
                header
                        .headings()
                        .subMap(
                                found.get(0).column(),
                                found.get(found.size() - 1).column() + 1)
                        .values()
                        .stream()
                        .filter(heading -> known.contains(heading)
                                || (ofDays
                                        && heading.phrase().words().stream()
                                                .allMatch(word -> word == Word.DATE || OF_CALLS.contains(word))
                                        && !heading.phrase().unknown().isEmpty()
                                        && header.figures(heading) > 0
                                        && holdsCounts(header.body(heading))))
                        .toList();
        List<CallGrid.Label> labels = all.stream()
                .map(heading -> CallGrid.Label.of(header.sample().column(heading.column()), header.slot()))
                .toList();
        return Optional.of(new GridAxis(all, ofDays, labels));
    }

    /** Rows headed "Calls" and "AHT" are a table on its side, whose handle times must not be read as another day's calls. */
    private static boolean labelsMeasures(HeaderRow header, Heading first) {
        return header.headings().headMap(first.column()).values().stream()
                .map(header::body)
                .anyMatch(labels -> IntStream.range(0, labels.size())
                        .anyMatch(i -> labels.isText(i)
                                && (Phrase.of(labels.text(i)).hasAny(NOT_CALLS)
                                        || Phrase.of(labels.text(i)).has(Word.ANSWERED))));
    }

    private static boolean holdsCounts(RawColumn cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.isFigure(i)) {
                return cells.isText(i)
                        ? !Double.isNaN(BareTimes.numberIn(cells, i))
                                || cells.text(i).indexOf(':') < 0
                        : cells.format(i).meaning() == NumberFormat.Meaning.PLAIN;
            }
        }
        return true;
    }

    /** What the nearest text says that the grid holds: its corner, the line above it, or the sheet's name. */
    private static Phrase title(HeaderRow header) {
        for (int slot = header.slot(); slot >= Math.max(0, header.slot() - 2); slot--) {
            var texts = HeaderRow.texts(header.sample(), slot);
            Phrase first = texts.isEmpty()
                    ? Phrase.EMPTY
                    : Phrase.of(texts.values().iterator().next());
            // "AHT | 240" above a grid is a setting and not its title.
            boolean isSetting = slot < header.slot()
                    && !texts.isEmpty()
                    && header.headings().containsKey(texts.firstKey() + 1)
                    && header.sample().column(texts.firstKey() + 1).isFigure(slot);
            if (!isSetting && (first.hasAny(NOT_CALLS) || first.hasAny(OF_CALLS))) {
                return first;
            }
        }
        return Phrase.of(header.sample().source().sheet().name());
    }

    private static boolean namesOtherThanCalls(Phrase phrase) {
        return phrase.hasAny(NOT_CALLS) && !phrase.hasAny(OF_CALLS) && !phrase.has(Word.FORECAST);
    }
}
