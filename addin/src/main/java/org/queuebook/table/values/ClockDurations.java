package org.queuebook.table.values;

import static org.queuebook.table.values.Durations.HOUR;
import static org.queuebook.table.values.Durations.MINUTE;
import static org.queuebook.table.values.Durations.SHORTEST_HANDLE_TIME;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.queuebook.catalog.DurationText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.table.values.ColumnNumbers.Form;
import org.queuebook.table.values.Durations.Subject;
import org.queuebook.table.words.Word;

/** Decides what the parts of durations such as 3:05 count, in text or in cells that are formatted as times. */
record ClockDurations(Durations column, ColumnNumbers numbers) {
    /** No one plans in shorter intervals, so 0:30 is half an hour and 15:00 a quarter. */
    private static final double SHORTEST_INTERVAL = 5 * MINUTE;

    /** A consultation of 5:59 may be hours, but one of 6:00 is minutes. */
    private static final double LONGEST_CONSULTATION = 6 * MINUTE;

    /** No goal for the wait is longer, so a time cell of 0:20 was typed for 20 seconds. */
    private static final double LONGEST_GOAL = 10 * MINUTE;

    /** Four parts may also be hours to hundredths of a second, which as days to seconds make calls last for hours. */
    void refuseHundredths() {
        String example = numbers.cells.text(numbers.example(Form.WITH_UNIT));
        if (!DurationText.hasDays(example)
                || column.unit().filter(stated -> stated.word() == Word.DAYS).isPresent()) {
            return;
        }
        boolean endsPastSixty = IntStream.range(0, numbers.cells.size())
                .mapToObj(numbers.cells::text)
                .anyMatch(text -> DurationText.hasDays(text) && text.matches(".*:([6-9]\\d|\\d{3})"));
        if (endsPastSixty
                || (numbers.median(Form.WITH_UNIT, 0) >= HOUR
                        && !column.heading().phrase().has(Word.STAY))) {
            throw QueuebookException.invalid(
                    column.name(),
                    Message.of(
                            column.name() + " in column " + column.heading().describe() + " holds "
                                    + Spelling.quote(example)
                                    + ", which could start with days or with hours; write it as h:mm:ss, or give ",
                            Remedy.of("unit", column.name(), column.basis() + "d"),
                            " if it starts with days"));
        }
    }

    boolean twoPartsAreHours() {
        if (column.says(Word.HOURS_MINUTES) || column.says(Word.HOURS)) {
            return true;
        }
        if (column.says(Word.MINUTES_SECONDS)
                || (column.subject() != Subject.INTERVAL && column.unit().isPresent())) {
            return false;
        }
        double median = numbers.median(Form.TWO_PARTS, 0);
        if (column.subject() == Subject.INTERVAL) {
            return median < SHORTEST_INTERVAL && median != column.step();
        }
        if (column.subject() != Subject.HANDLE_TIME || isOfHours()) {
            return isOfHours();
        }
        // Calls last neither three seconds nor three hours, but 0:20 is believable both ways, as 2:30 is in person.
        boolean isBelievableBothWays = column.isConsultation()
                ? median >= MINUTE && median < LONGEST_CONSULTATION
                : median >= SHORTEST_HANDLE_TIME / 2 && median < SHORTEST_HANDLE_TIME;
        if (isBelievableBothWays) {
            throw column.doubt(
                    "holds " + example(Form.TWO_PARTS) + ", which could be minutes:seconds or hours:minutes",
                    "",
                    List.of("mm:ss", "hh:mm"));
        }
        return median < (column.isConsultation() ? MINUTE : SHORTEST_HANDLE_TIME);
    }

    private boolean isOfHours() {
        return column.subject() == Subject.HOURS || column.heading().phrase().has(Word.STAY);
    }

    /** A spreadsheet takes a typed 3:05 for three hours, and shows it with no seconds. */
    boolean wereTypedAsMinutes() {
        if (!areWholeMinutes(Form.TIME_CELL) || meansHours() || column.subject() == Subject.INTERVAL) {
            return false;
        }
        double median = numbers.median(Form.TIME_CELL, 0);
        String format =
                numbers.cells.format(numbers.example(Form.TIME_CELL)).code().toLowerCase(Locale.ROOT);
        boolean saysMinutes = column.says(Word.MINUTES_SECONDS) || column.says(Word.MINUTES);
        double tooLong = column.subject() == Subject.WAIT ? LONGEST_GOAL : HOUR;
        if (saysMinutes
                && (column.unit().get().byFlag()
                        ? column.says(Word.MINUTES_SECONDS)
                        : median >= tooLong / 2 && format.contains("h"))) {
            return true;
        }
        if (median < tooLong || format.contains("s")) {
            warnOfHours(Form.TIME_CELL);
            return false;
        }
        column.notes()
                .warn(
                        "Column " + column.heading().describe()
                                + " holds hours and minutes, as a spreadsheet stores a typed 3:05. They were read as"
                                + " minutes and seconds; if they really are hours, give ",
                        Remedy.of("unit", column.name(), column.basis() + "hh:mm"),
                        ".");
        return true;
    }

    void warnOfHours(Form form) {
        int example = numbers.example(form);
        boolean isClock = form == Form.TIME_CELL || numbers.cells.text(example).indexOf(':') > 0;
        if (!isClock || meansHours() || column.subject() != Subject.HANDLE_TIME || !areWholeMinutes(form)) {
            return;
        }
        if (form == Form.WITH_UNIT
                && column.says(Word.MINUTES_SECONDS)
                && column.unit().get().byFlag()) {
            numbers.scale(form, 1 / MINUTE);
        } else if (numbers.median(form, 0) >= HOUR) {
            column.notes()
                    .warn(
                            "Column " + column.heading().describe()
                                    + " holds handle times of hours. If minutes and seconds were meant, give ",
                            Remedy.of("unit", column.name(), column.basis() + "mm:ss"),
                            ".");
        }
    }

    private boolean meansHours() {
        return column.says(Word.HOURS)
                || column.says(Word.HOURS_MINUTES)
                || (isOfHours() && column.unit().isEmpty());
    }

    private boolean areWholeMinutes(Form form) {
        for (int i = 0; i < numbers.values.length; i++) {
            if (numbers.form(i) == form && numbers.values[i] % MINUTE != 0) {
                return false;
            }
        }
        return true;
    }

    private String example(Form form) {
        return numbers.cells.text(numbers.example(form));
    }
}
