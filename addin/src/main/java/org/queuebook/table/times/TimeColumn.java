package org.queuebook.table.times;

import static org.queuebook.table.times.MomentText.ABSENT;
import static org.queuebook.table.times.MomentText.DAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.request.DateOrder;
import org.queuebook.table.words.Phrase;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.DayNumbers;

/** The dates and times of day in one column, with the order of day and month decided for all of it. */
public final class TimeColumn {
    /** The days from a spreadsheet's day 0 to 1970. */
    private static final int SERIAL_OF_1970 = serialOf1970(false);

    /** A time of day alone often comes with the day on which some system's calendar starts. */
    private static final int FIRST_REAL_DAY = 3;

    /** A column's format is that of its first cells. */
    private static final int FORMATS_SEEN = 10;

    /** A span longer than this is a misread zone. */
    private static final int LONGEST_SPAN = DAY / 2;

    /** A time within so many seconds of a whole minute is taken for that minute. */
    private static final int SNAPPED_SECONDS = 5;

    /** Each item's day since 1970, seconds since midnight, end of its span and zone; each may be absent. */
    int[] days;

    public final int[] clocks;
    final int[] ends;
    final int[] offsets;
    /** Each item's day of the week from 1, where it has no date; else 0. */
    final byte[] weekdays;

    public final BareTimes bare;
    /** How dates like 03/04/2025 were read, if there are any. */
    Optional<Boolean> dayFirst = Optional.empty();
    /** Whether nothing but habit speaks for that order. */
    boolean orderIsAssumed;

    public boolean hasWeekdays;

    public final RawColumn cells;

    /** Whether its times are written with AM and PM. */
    boolean hasHalves;

    private final MomentText moment = new MomentText();
    private final int serialOf1970;
    private final int[] monthFirstDays;
    private boolean needsOrder;
    private boolean dotted;

    public TimeColumn(RawColumn cells, Phrase header, Optional<DateOrder> givenOrder) {
        moment.yearFirst = givenOrder.equals(Optional.of(DateOrder.YMD));
        this.cells = cells;
        this.serialOf1970 = serialOf1970(cells.isDate1904());
        this.bare = BareTimes.of(cells, header, moment.yearFirst);
        days = new int[cells.size()];
        monthFirstDays = new int[cells.size()];
        clocks = new int[cells.size()];
        ends = new int[cells.size()];
        offsets = new int[cells.size()];
        weekdays = new byte[cells.size()];
        if (!readAll()) {
            moment.preferZones();
            readAll();
        }
        if (needsOrder) {
            long dayFirstDoubt = doubt(days);
            long monthFirstDoubt = doubt(monthFirstDays);
            orderIsAssumed = givenOrder.isEmpty() && !dotted && dayFirstDoubt == monthFirstDoubt;
            dayFirst = Optional.of(
                    givenOrder.map(order -> order == DateOrder.DMY).orElse(dotted || dayFirstDoubt <= monthFirstDoubt));
            days = dayFirst.get() ? days : monthFirstDays;
        }
    }

    /** Whether the column gives times of day, and not only dates, which spreadsheets hold as midnight. */
    public boolean hasClocks() {
        for (int i = 0; i < clocks.length; i++) {
            if (clocks[i] != ABSENT && (clocks[i] != 0 || days[i] == ABSENT || ends[i] != ABSENT)) {
                return true;
            }
        }
        return false;
    }

    /** An item's seconds since 1970, or since midnight if it has no date; NaN if it has no time either. */
    public double seconds(int i) {
        return days[i] == ABSENT && clocks[i] == ABSENT
                ? Double.NaN
                : (days[i] == ABSENT ? 0 : (double) days[i] * DAY) + Math.max(0, clocks[i]);
    }

    public boolean hasDates() {
        return Arrays.stream(days).anyMatch(day -> day != ABSENT);
    }

    /** How the column was read, as phrases that follow its name in the report. */
    public Message reading() {
        return Message.of(
                bare == BareTimes.NONE ? "" : ", " + bare.inWords(),
                dayFirst.map(first -> first ? ", day first" : ", month first").orElse(""),
                orderIsAssumed
                        ? Message.of(" (it does not show which; ", Remedy.of("date_order", "mdy"), " changes that)")
                        : "");
    }

    /** Makes an item the same as the one above it. */
    void repeat(int i) {
        set(i, days[i - 1], monthFirstDays[i - 1], clocks[i - 1]);
        ends[i] = ends[i - 1];
        offsets[i] = offsets[i - 1];
        weekdays[i] = weekdays[i - 1];
    }

    /** Reads every cell; false if a span was so long that the column must hold zones. */
    private boolean readAll() {
        boolean plausible = true;
        for (int i = 0; i < cells.size(); i++) {
            if (cells.repeats(i)) {
                repeat(i);
                continue;
            }
            set(i, ABSENT, ABSENT, ABSENT);
            ends[i] = offsets[i] = ABSENT;
            double number = BareTimes.numberIn(cells, i);
            if (!Double.isNaN(number)) {
                number(i, number);
            } else if (cells.kind(i) == CellKind.NUMBER) {
                serial(i, cells.number(i));
                hasHalves |= i < FORMATS_SEEN
                        && cells.format(i).code().toUpperCase(Locale.ROOT).contains("AM/PM");
            } else if (cells.isText(i) && moment.read(cells.text(i))) {
                text(i);
                plausible &= ends[i] == ABSENT
                        || !moment.hasDate()
                        || clocks[i] / 3600 == 12
                        || Math.floorMod(ends[i] - clocks[i], DAY) <= LONGEST_SPAN;
            }
        }
        return plausible;
    }

    private void number(int i, double number) {
        switch (bare) {
            case SERIALS -> serial(i, number);
            case UNIX_SECONDS -> serial(i, number / DAY + serialOf1970);
            case PACKED_DATES, YEAR_LAST, SHORT_DATES -> {
                if (moment.read(bare.asText(number))) {
                    text(i);
                }
            }
            default -> clocks[i] = snapped(bare.seconds(number));
        }
    }

    private void serial(int i, double serial) {
        if (!(serial >= 0 && serial < BareTimes.LAST_SERIAL)) {
            return;
        }
        long seconds = Math.round(serial * DAY / 60) * 60;
        seconds = Math.abs(seconds - serial * DAY) <= SNAPPED_SECONDS ? seconds : Math.round(serial * DAY);
        int day = (int) (seconds / DAY) - serialOf1970;
        boolean dated = day >= FIRST_REAL_DAY;
        set(i, dated ? day : ABSENT, dated ? day : ABSENT, (int) (seconds < 2L * DAY ? seconds : seconds % DAY));
    }

    private void text(int i) {
        int day = moment.epochDay(true);
        int otherDay = moment.needsOrder ? moment.epochDay(false) : day;
        if (moment.hasDate() && day == ABSENT && otherDay == ABSENT) {
            return;
        }
        boolean dummy = day < FIRST_REAL_DAY && day >= -SERIAL_OF_1970 && moment.clock != ABSENT;
        set(i, dummy ? ABSENT : day, dummy ? ABSENT : otherDay, snapped(moment.clock));
        ends[i] = moment.end;
        offsets[i] = moment.offset;
        needsOrder |= moment.needsOrder;
        dotted |= moment.dotted;
        hasHalves |= moment.hasHalf;
        weekdays[i] = (byte) (moment.hasDate() ? 0 : moment.weekday);
        hasWeekdays |= weekdays[i] > 0;
    }

    private void set(int i, int day, int monthFirstDay, int clock) {
        days[i] = day;
        monthFirstDays[i] = monthFirstDay;
        clocks[i] = clock;
    }

    /** Exports stamp an interval a moment late, and a fraction of a day is often cut short. */
    private static int snapped(int clock) {
        int off = Math.floorMod(clock + 30, 60) - 30;
        return clock != ABSENT && Math.abs(off) <= SNAPPED_SECONDS ? clock - off : clock;
    }

    /** What speaks against an order: dates that do not exist in it, and then the jumps from one date to the next. */
    private static long doubt(int[] days) {
        long doubt = 0;
        int previous = ABSENT;
        for (int day : days) {
            if (day == ABSENT) {
                doubt += 1L << 32;
            } else {
                doubt += previous == ABSENT ? 0 : Math.min(1000, Math.abs(day - previous));
                previous = day;
            }
        }
        return doubt;
    }

    static int serialOf1970(boolean date1904) {
        return (int) DayNumbers.of(LocalDate.EPOCH, date1904);
    }
}
