package org.queuebook.table.times;

import static org.queuebook.table.times.MomentText.ABSENT;
import static org.queuebook.table.times.MomentText.DAY;

import org.jspecify.annotations.Nullable;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.request.DateOrder;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Word;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * Reads a log's column of dates and times a cell at a time, to the second. It holds what it read last.
 *
 * <p>The texts of one day differ only in the digits of the clock, so the rest of each is understood once and remembered.
 */
public final class EventTimes {
    private static final int REMEMBERED = 1 << 13;
    private static final int NOON = DAY / 2;

    /** The day since 1970, the seconds since midnight, and the zone's seconds ahead of UTC. Each may be absent. */
    public int day;

    public int clock;
    public int offset;

    /** Whether the date is written like 03/04/2025, and its day if the day and the month were the other way round. */
    public boolean needsOrder;

    public int otherDay;

    private record KnownText(
            long key, int day, int otherDay, boolean needsOrder, int offset, boolean timed, int half) {}

    private final MomentText moment = new MomentText();
    private final @Nullable KnownText[] known = new KnownText[REMEMBERED];
    private final BareTimes bare;
    private final boolean dayFirst;
    private final int serialOf1970;

    /** What plain numbers mean is told from a sample of the column. */
    public EventTimes(RawColumn sample, Phrase header, DateOrder order) {
        moment.yearFirst = order == DateOrder.YMD;
        moment.preferZones();
        this.bare =
                BareTimes.of(sample, header, moment.yearFirst && !(header.has(Word.TIME) && !header.has(Word.DATE)));
        this.dayFirst = order == DateOrder.DMY;
        this.serialOf1970 = TimeColumn.serialOf1970(sample.isDate1904());
    }

    /** Reads a cell, and tells whether it holds a date or a time that exists. */
    public boolean read(CellKind kind, double number, String text, NumberFormat format) {
        day = clock = offset = otherDay = ABSENT;
        needsOrder = false;
        if (kind == CellKind.NUMBER) {
            return format.isTemporal() ? serial(number) : number(number);
        }
        if (kind != CellKind.TEXT) {
            return false;
        }
        int colon = text.indexOf(':');
        double written = colon >= 0 || bare == BareTimes.NONE
                ? Double.NaN
                : WrittenNumber.parse(text.strip(), text.indexOf(',') >= 0 ? ',' : '.');
        return Double.isNaN(written) ? text(text, colon) : number(written);
    }

    private boolean number(double number) {
        return switch (bare) {
            case SERIALS -> serial(number);
            case UNIX_SECONDS -> {
                // Seconds reach this size in the year 5138, so these are milliseconds.
                double seconds = number > 1e11 ? number / 1000 : number;
                offset = 0;
                yield serial(Math.floor(seconds) / DAY + serialOf1970);
            }
            case PACKED_DATES, YEAR_LAST, SHORT_DATES -> text(bare.asText(number), -1);
            default -> (clock = bare.seconds(number)) != ABSENT;
        };
    }

    private boolean serial(double serial) {
        if (!(serial >= 0 && serial < BareTimes.LAST_SERIAL)) {
            return false;
        }
        long seconds = (long) (serial * DAY + 0.05);
        day = seconds < 2L * DAY ? ABSENT : (int) (seconds / DAY) - serialOf1970;
        clock = (int) (seconds % DAY);
        return true;
    }

    private boolean text(String text, int colon) {
        int from = colon < 0 ? 0 : colon - (digit(text, colon - 2) >= 0 ? 2 : 1);
        boolean hasSeconds = colon > 0 && colon + 3 < text.length() && text.charAt(colon + 3) == ':';
        int hour = colon < 0 ? 0 : from == colon - 2 ? pair(text, from) : digit(text, from);
        int minute = colon < 0 ? 0 : pair(text, colon + 1);
        int second = hasSeconds ? pair(text, colon + 4) : 0;
        boolean plain = hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < 60;
        long key = plain ? keyWithout(text, from, colon < 0 ? 0 : colon + (hasSeconds ? 6 : 3)) : 0;
        int place = (int) (key >>> 40) & (REMEMBERED - 1);
        place ^= known[place] == null || holds(place, key) ? 0 : 1;
        KnownText found = known[place];
        int written = 3600 * hour + 60 * minute + second;
        if (!plain || found == null || found.key != key || (found.half != ABSENT && hour > 12)) {
            if (!moment.read(RawColumn.clean(text)) || moment.monthOnly || moment.clock >= DAY) {
                return false;
            }
            int half = moment.hasHalf ? moment.clock / NOON * NOON : ABSENT;
            found = new KnownText(
                    key,
                    moment.epochDay(dayFirst),
                    moment.epochDay(!dayFirst),
                    moment.needsOrder,
                    moment.offset,
                    colon >= 0,
                    half);
            boolean exists = !moment.hasDate() || found.day != ABSENT;
            boolean predicted = moment.clock == clockOf(found, written);
            known[place] = plain && exists && predicted ? found : known[place];
            take(found, moment.clock);
            return exists && (day != ABSENT || clock != ABSENT);
        }
        take(found, clockOf(found, written));
        return day != ABSENT || clock != ABSENT;
    }

    private boolean holds(int place, long key) {
        KnownText text = known[place];
        return text != null && text.key == key;
    }

    private void take(KnownText text, int seconds) {
        day = text.day;
        otherDay = text.otherDay;
        needsOrder = text.needsOrder;
        offset = text.offset;
        clock = seconds;
    }

    private static int clockOf(KnownText text, int written) {
        return !text.timed ? ABSENT : text.half == ABSENT ? written : written % NOON + text.half;
    }

    /** A hash of a text without its clock and any fraction of a second. */
    private static long keyWithout(String text, int from, int to) {
        long key = 1;
        for (int at = 0; at < from; at++) {
            key = (key ^ text.charAt(at)) * 0x9E3779B97F4A7C15L;
        }
        int rest = to;
        if (to > 0 && rest < text.length() && text.charAt(rest) == '.') {
            do {
                rest++;
            } while (digit(text, rest) >= 0);
        }
        key += to > 0 ? 1 : 0;
        for (int at = rest; at < text.length(); at++) {
            key = (key ^ text.charAt(at)) * 0x9E3779B97F4A7C15L;
        }
        return key;
    }

    private static int pair(String text, int at) {
        return digit(text, at) < 0 || digit(text, at + 1) < 0 ? -1 : 10 * digit(text, at) + digit(text, at + 1);
    }

    private static int digit(String text, int at) {
        int value = at >= 0 && at < text.length() ? text.charAt(at) - '0' : -1;
        return value <= 9 ? value : -1;
    }
}
