package org.queuebook.table.headers;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.request.Role;
import org.queuebook.table.times.BareTimes;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.times.TimeColumn;
import org.queuebook.table.words.Word;
import org.queuebook.table.words.WrittenDuration;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * Tells by their first cells which columns say when a row is. A header alone cannot: "Interval" heads times, lengths
 * and counters, and "Date" often holds the time too.
 */
record TimeHeadings(HeaderRow header, List<Heading> free) {
    private static final Set<Double> USUAL_LENGTHS =
            Set.of(5.0, 10.0, 15.0, 20.0, 30.0, 60.0, 300.0, 600.0, 900.0, 1200.0, 1800.0, 3600.0);
    private static final int HOUR = 3600;
    private static final int MOST_TRIED = 50;

    Optional<Heading> length() {
        return free.stream()
                .filter(heading -> Role.INTERVAL.rank(heading.phrase()) > 0 && header.figures(heading) > 0)
                .filter(heading -> heading.phrase().has(Word.LENGTH) || holdsLengths(header.body(heading)))
                .findFirst();
    }

    /** The column with the finest times. One whose header is unknown will do, if its cells are plainly times. */
    Optional<Heading> time() {
        return free.stream()
                .filter(heading -> Role.TIME.rank(heading.phrase()) > 0 || isUnknown(heading))
                .limit(MOST_TRIED)
                .filter(this::holdsClocks)
                .max(Comparator.comparingInt(this::timeScore));
    }

    Optional<Heading> end() {
        return free.stream()
                .filter(heading -> Role.END.rank(heading.phrase()) > 0 && holdsClocks(heading))
                .findFirst();
    }

    /** Avaya writes a span in three cells, under one header: the start, a dash and the end. */
    Optional<Heading> unheadedEnd(Heading time) {
        return free.stream()
                .filter(heading -> heading.column() > time.column() && heading.column() <= time.column() + 2)
                .filter(heading -> !heading.isCalled(heading.name()) && isUnknown(heading) && holdsClocks(heading))
                .findFirst();
    }

    Optional<Heading> minute(Heading time) {
        return free.stream()
                .filter(heading -> Role.MINUTE.rank(heading.phrase()) > 0 && header.figures(heading) > 0)
                .filter(heading -> read(time).bare == BareTimes.HOURS && distinct(header.body(heading)) > 1)
                .findFirst();
    }

    /** Real dates before days of the week, and those before any other label of a day. */
    Optional<Heading> date() {
        return free.stream()
                .limit(10 * MOST_TRIED)
                .filter(heading -> dateScore(heading) > 0)
                .max(Comparator.comparingInt(this::dateScore));
    }

    /** Every column that tells queues apart, such as a site and a skill. */
    List<Heading> queues() {
        return free.stream()
                .filter(heading -> Role.QUEUE.rank(heading.phrase()) > 0 && header.filled(heading) > 0)
                .filter(heading -> header.figures(heading) < header.filled(heading)
                        || (heading.phrase().unknown().isEmpty()
                                && 2 * distinct(header.body(heading)) <= header.filled(heading) + 1))
                .toList();
    }

    private int timeScore(Heading heading) {
        TimeColumn times = read(heading);
        long distinct = IntStream.of(times.clocks)
                .filter(clock -> clock != MomentText.ABSENT)
                .distinct()
                .count();
        return (distinct > 1 ? 8 : 0)
                + (times.bare == BareTimes.HOURS ? 0 : 4)
                + (Role.TIME.rank(heading.phrase()) > 0 ? 2 : 0)
                + (heading.phrase().unknown().isEmpty() ? 1 : 0);
    }

    private int dateScore(Heading heading) {
        boolean named = Role.DATE.rank(heading.phrase()) > 0;
        if ((!named && Role.TIME.rank(heading.phrase()) == 0 && !isUnknown(heading)) || header.filled(heading) == 0) {
            return 0;
        }
        TimeColumn days = read(heading);
        boolean ofDays =
                !heading.phrase().has(Word.LONG_PERIOD) || heading.phrase().has(Word.DATE);
        if (days.hasDates() && (named || days.bare == BareTimes.NONE)) {
            return ofDays ? (named ? 6 : 5) : 2;
        }
        if (days.hasWeekdays) {
            return 4;
        }
        return named
                        && heading.phrase().unknown().isEmpty()
                        && !heading.phrase().has(Word.CALLS)
                ? (ofDays ? 3 : 1)
                : 0;
    }

    private boolean holdsClocks(Heading heading) {
        TimeColumn times = read(heading);
        long clocks = IntStream.of(times.clocks)
                .filter(clock -> clock != MomentText.ABSENT)
                .count();
        boolean wholeMinutes =
                IntStream.of(times.clocks).allMatch(clock -> clock == MomentText.ABSENT || clock % 60 == 0);
        boolean named = Role.TIME.rank(heading.phrase()) > 0 || Role.END.rank(heading.phrase()) > 0;
        boolean sure = times.bare == BareTimes.NONE
                || (named && heading.phrase().unknown().isEmpty());
        // Sixty rows of as many queues may all be at midnight.
        boolean stamps = clocks > 0 && heading.phrase().has(Word.TIME) && distinct(header.body(heading)) == 1;
        return (times.hasClocks() || stamps)
                && 2 * clocks >= header.figures(heading)
                && sure
                && (named || wholeMinutes);
    }

    private TimeColumn read(Heading heading) {

        return new TimeColumn(header.body(heading), heading.phrase(), Optional.empty());
    }

    /** A header in another language or none. Formulas under it are left alone unless they are formatted as times. */
    private boolean isUnknown(Heading heading) {
        RawColumn cells = header.body(heading);
        return heading.phrase().words().isEmpty()
                && IntStream.range(0, cells.size())
                        .anyMatch(i -> cells.isText(i) || cells.format(i).isTemporal())
                && IntStream.range(0, cells.size())
                        .noneMatch(i -> cells.isFigure(i)
                                && !cells.isText(i)
                                && !cells.format(i).isTemporal());
    }

    private static boolean holdsLengths(RawColumn cells) {
        boolean constant = distinct(cells) == 1;
        for (int i = 0; i < cells.size(); i++) {
            double bare = BareTimes.numberIn(cells, i);
            boolean isLength;
            if (!Double.isNaN(bare)) {
                isLength = USUAL_LENGTHS.contains(bare) || (constant && cells.size() > 1 && bare > 0);
            } else {
                double seconds =
                        cells.kind(i) == CellKind.NUMBER ? cells.number(i) * MomentText.DAY : secondsIn(cells.text(i));
                isLength = seconds > 0 && seconds <= HOUR + 1;
            }
            if (cells.isFigure(i) && !isLength) {
                return false;
            }
        }
        return true;
    }

    private static double secondsIn(String text) {
        double seconds = WrittenDuration.seconds(text, text.indexOf(',') >= 0 ? ',' : '.');
        return WrittenDuration.hasTwoParts(text) && !WrittenNumber.isNumber(text) ? 60 * seconds : seconds;
    }

    private static int distinct(RawColumn cells) {
        Set<String> seen = new HashSet<>();
        IntStream.range(0, cells.size())
                .filter(i -> !cells.isEmpty(i))
                .forEach(i -> seen.add(cells.value(i).toString()));
        return seen.size();
    }
}
