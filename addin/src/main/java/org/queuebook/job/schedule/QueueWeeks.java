package org.queuebook.job.schedule;

import static org.queuebook.job.schedule.ShiftRule.MINUTES_A_DAY;
import static org.queuebook.model.shift.WeekToCover.CLOSED;
import static org.queuebook.model.shift.WeekToCover.DAYS;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.run.Findings;
import org.queuebook.table.Forecast;
import org.queuebook.table.times.Runs.IntervalRun;

/**
 * One queue's need, laid out in slots from its first day on. A table that spans at most a week has seven days of slots
 * and repeats. A longer one has whole weeks, and one more day for what runs over.
 */
final class QueueWeeks {
    private static final DateTimeFormatter DAY_NAME = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    final NeedTable table;
    final String queue;

    /** In minutes, as is the offset of each day's first slot from midnight. */
    final int interval;

    final int offset;
    final int slotsADay;
    final int weeks;
    final int[] need;

    /** The table's item for each slot, or -1. */
    final int[] items;

    private final long origin;
    private final long first;
    private final String[] dayNames;

    private QueueWeeks(NeedTable table, List<IntervalRun> runs, int interval, Findings findings) {
        this.table = table;
        this.queue = runs.get(0).queue();
        this.interval = interval;
        slotsADay = MINUTES_A_DAY / interval;
        long[] minutes = runs.stream()
                .flatMapToInt(run -> Arrays.stream(run.items()))
                .mapToLong(this::minute)
                .sorted()
                .toArray();
        first = minutes[0];
        offset = Math.floorMod(first, interval);
        origin = Math.floorDiv(first, MINUTES_A_DAY) * MINUTES_A_DAY + offset;
        long last = minutes[minutes.length - 1];
        long span = last - first < DAYS * MINUTES_A_DAY ? 1 : (last - origin) / (DAYS * MINUTES_A_DAY) + 1;
        checkWeeks((double) span);
        weeks = (int) span;
        need = new int[(weeks * DAYS + (repeats() ? 0 : 1)) * slotsADay];
        items = new int[need.length];
        dayNames = new String[weeks * DAYS + 1];
        Arrays.fill(need, CLOSED);
        Arrays.fill(items, -1);
        Arrays.fill(dayNames, "");
        runs.forEach(run -> add(run, findings));
    }

    /** Each queue of a table, in the table's order. */
    static List<QueueWeeks> of(NeedTable table, Findings findings) {
        Forecast forecast = table.forecast;
        if (!forecast.timeline().hasClocks()) {
            throw noTimes();
        }
        double minutes = forecast.interval() / 60;
        if (!(minutes >= ScheduleLimits.SHORTEST_INTERVAL_MINUTES
                && minutes % 1 == 0
                && MINUTES_A_DAY % minutes == 0)) {
            throw QueuebookException.invalid(
                    "interval",
                    "the interval is " + FigureText.duration(forecast.interval())
                            + ", and shifts need one of at least " + ScheduleLimits.SHORTEST_INTERVAL_MINUTES
                            + " min that divides a day; roll the rows up to 15 or 30 min with queuebook intervals");
        }
        Map<String, List<IntervalRun>> byQueue = new LinkedHashMap<>();
        forecast.runs()
                .forEach(run -> byQueue.computeIfAbsent(run.queue(), queue -> new ArrayList<>())
                        .add(run));
        checkWeeks(byQueue.size());
        List<QueueWeeks> queues = byQueue.values().stream()
                .map(runs -> new QueueWeeks(table, runs, (int) minutes, findings))
                .toList();
        checkWeeks(queues.stream().mapToInt(queue -> queue.weeks).sum());
        return queues;
    }

    static QueuebookException noTimes() {
        return QueuebookException.invalid(Message.of(
                "no column of times of day was found, and shifts need them; name it with ",
                Remedy.of("column", "time", Remedy.LETTER)));
    }

    boolean repeats() {
        return weeks == 1;
    }

    int slotsAWeek() {
        return DAYS * slotsADay;
    }

    /** When a slot begins. In a week that repeats, a slot before the table's first row stands for its last day's. */
    LocalDateTime moment(int slot) {
        long minute = origin + (long) slot * interval;
        return LocalDateTime.ofEpochSecond(
                60 * (minute < first && repeats() && need[slot] != CLOSED ? minute + DAYS * MINUTES_A_DAY : minute),
                0,
                ZoneOffset.UTC);
    }

    /** A day from the first, as people name it. It is empty in a table of one day that has only times. */
    String dayName(int day) {
        return dayNameAt(day * slotsADay + slotsADay - 1);
    }

    String dayNameAt(int slot) {
        return table.forecast.hasDates() ? DAY_NAME.format(moment(slot)) : dayNames[slot / slotsADay];
    }

    /** A moment for people, in the table's own words where it has no dates. */
    String label(LocalDateTime moment) {
        int day = (int) (moment.toLocalDate().toEpochDay() - Math.floorDiv(origin, MINUTES_A_DAY));
        String name =
                table.forecast.hasDates() ? moment.toLocalDate().toString() : dayNames[repeats() ? day % DAYS : day];
        return (name + " " + moment.toLocalTime()).strip();
    }

    private static void checkWeeks(double count) {
        ScheduleLimits.check(
                "the number of weeks, over all queues,",
                count,
                ScheduleLimits.MOST_WEEKS,
                "split the table by date or by queue");
    }

    private long minute(int item) {
        return Math.floorDiv(table.forecast.timeline().starts()[item], 60);
    }

    /** Within a run, only a change of the clocks skips or repeats a slot. */
    private void add(IntervalRun run, Findings findings) {
        long previous = minute(run.items()[0]) - interval;
        for (int item : run.items()) {
            if (run.interval() != 60.0 * interval || (minute(item) - origin) % interval != 0) {
                throw QueuebookException.invalid(table.place(item) + " is out of step with the other intervals of "
                        + interval + " min; give every row the same length, or roll them up with queuebook intervals");
            }
            int slot = slot(minute(item));
            if (minute(item) != previous + interval) {
                findings.warn(
                        "The clocks change on " + moment(slot).toLocalDate()
                                + ". Shifts are planned and paid by the clock on the wall, so those of that night last an hour more or less.");
                for (long skipped = previous + interval; skipped < minute(item); skipped += interval) {
                    need[slot(skipped)] = Math.max(0, need[slot(skipped)]);
                }
            } else if (items[slot] >= 0 && (item == run.items()[0] || !table.forecast.hasDates())) {
                throw QueuebookException.invalid(Message.of(
                        table.place(item) + " repeats the time of " + table.place(items[slot])
                                + "; if a column tells days or queues apart, name it with ",
                        Remedy.of("column", "date", Remedy.LETTER),
                        " or ",
                        Remedy.of("column", "queue", Remedy.LETTER)));
            }
            if (table.need(item) > need[slot] || items[slot] < 0) {
                need[slot] = table.need(item);
                items[slot] = item;
            }
            String label = table.forecast.label(item);
            dayNames[slot / slotsADay] = label.substring(0, Math.max(0, label.lastIndexOf(' ')));
            previous = minute(item);
        }
    }

    private int slot(long minute) {
        return (int) ((minute - origin) / interval % need.length);
    }
}
