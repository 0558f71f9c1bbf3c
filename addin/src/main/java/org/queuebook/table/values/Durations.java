package org.queuebook.table.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.values.ColumnNumbers.Form;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Word;

/**
 * Turns a column of durations into seconds, with one reading for all of it.
 *
 * @param name what {@code --unit} calls the column
 * @param basis what stands before the unit in advice, such as {@code total-}, so that following it undoes nothing
 * @param step the seconds between the table's times, which may confirm the unit of an interval; else NaN
 */
record Durations(
        String name,
        Heading heading,
        Subject subject,
        Optional<StatedUnit> unit,
        String basis,
        double step,
        ReadingNotes notes) {
    static final double MINUTE = 60;
    static final double HOUR = 3600;

    /** Time cells that typically hold more days than this are plain numbers under a stray format. */
    private static final double TOO_MANY_DAYS = 2;

    /** A cell in the wrong unit is 60 times off, and a real one hardly ever a third of that. */
    private static final double OUTLIER = 20;

    /** The typical value is that of the first so many, which spares sorting a full sheet. */
    private static final int SAMPLE = 1001;

    /** A typical handle time below this is in the wrong unit. */
    static final double SHORTEST_HANDLE_TIME = 30;

    /** Few calls last longer on average, while the total of a quiet interval easily does. */
    private static final double LONG_HANDLE_TIME = HOUR / 2;

    /** Bare numbers from here on are calls of 30 seconds or more in milliseconds, or else of over 8 hours. */
    static final double SURELY_MILLISECONDS = 30_000;

    /** From here on they are calls of 10 seconds or tasks of nearly 3 hours, and both are rare. */
    private static final double PERHAPS_MILLISECONDS = 10_000;

    /** What a duration is of, which tells the sizes that are believable. */
    enum Subject {
        HANDLE_TIME,
        INTERVAL,
        PATIENCE,
        WAIT,
        HOURS,
        OTHER;

        static Subject of(WantedColumn column) {
            return switch (column.parameter().trap()) {
                case HANDLE_TIME -> HANDLE_TIME;
                case INTERVAL -> INTERVAL;
                case WAIT -> column.plays(Role.PATIENCE) ? PATIENCE : WAIT;
                default -> column.content() == WantedColumn.Holds.HOURS ? HOURS : OTHER;
            };
        }
    }

    /** Converts the values, and says how in phrases that follow the column's name. */
    String settle(ColumnNumbers numbers) {
        List<String> readings = new ArrayList<>();
        ClockDurations clocks = new ClockDurations(this, numbers);
        boolean statesUnit = unit.filter(stated -> stated.word().seconds() > 0).isPresent();
        if (!statesUnit && (subject == Subject.HANDLE_TIME || subject == Subject.PATIENCE)) {
            numbers.setAsideBareBelow(SHORTEST_HANDLE_TIME);
        }
        if (numbers.has(Form.BARE)) {
            double seconds = bareUnit(numbers);
            numbers.scale(Form.BARE, seconds);
            readings.add("in " + StatedUnit.inWords(seconds));
        }
        if (numbers.has(Form.TWO_PARTS)) {
            boolean hours = clocks.twoPartsAreHours();
            numbers.scale(Form.TWO_PARTS, hours ? MINUTE : 1);
            readings.add(hours ? "as hours:minutes" : "as minutes:seconds");
        }
        if (numbers.median(Form.TIME_CELL, 0) >= TOO_MANY_DAYS * MomentText.DAY
                && !heading.phrase().has(Word.STAY)) {
            double seconds = unit.map(stated -> stated.word().seconds())
                    .filter(each -> each > 0)
                    .orElseThrow(() -> doubt(
                            "is formatted as times, but holds numbers that would be many days",
                            "",
                            List.of("s", "min", "d")));
            numbers.scale(Form.TIME_CELL, seconds / MomentText.DAY);
            readings.add("in " + StatedUnit.inWords(seconds));
        } else if (numbers.has(Form.TIME_CELL)) {
            boolean slipped = clocks.wereTypedAsMinutes();
            numbers.scale(Form.TIME_CELL, slipped ? 1 / MINUTE : 1);
            readings.add(slipped ? "times read as minutes:seconds" : "formatted as times");
        }
        if (numbers.has(Form.WITH_UNIT)) {
            clocks.refuseHundredths();
            clocks.warnOfHours(Form.WITH_UNIT);
            readings.add("written as durations");
        }
        if (subject == Subject.HANDLE_TIME) {
            warnOfOutliers(numbers);
        }
        return readings.isEmpty() ? "" : ", " + String.join(" or ", readings);
    }

    private double bareUnit(ColumnNumbers numbers) {
        if (unit.isPresent() && !Double.isNaN(unit.get().word().seconds())) {
            return unit.get().word().seconds();
        }
        String format = numbers.cells.format(numbers.example(Form.BARE)).code();
        if (format.contains(":") && numbers.median(Form.BARE, 0) > 0) {
            throw doubt(
                    "holds plain numbers that only their format shows with a colon, so they must be made times or have a unit",
                    "",
                    List.of("s", "min"));
        }
        Optional<Word> shown =
                StatedUnit.OF_TIME.stream().filter(Phrase.of(format)::has).findFirst();
        if (shown.isPresent() && shown.get().seconds() > 0) {
            return shown.get().seconds();
        }
        double median = numbers.median(Form.BARE, 0);
        if (subject == Subject.INTERVAL && median * MINUTE == step) {
            return MINUTE;
        }
        boolean tooShort = switch (subject) {
            case HANDLE_TIME -> median < SHORTEST_HANDLE_TIME;
            case INTERVAL -> median <= MINUTE;
            case WAIT, PATIENCE -> median < 1;
            case HOURS -> median <= MINUTE;
            default -> false;
        };
        if (tooShort && says(Word.MINUTES_SECONDS)) {
            throw QueuebookException.invalid(
                    name,
                    name + " in column " + heading.describe() + " holds numbers such as " + Check.show(median)
                            + " for minutes and seconds; write them with a colon, as in 3:05");
        }
        // A stay or a consultation is hardly ever in seconds, however large its numbers are.
        if (tooShort || ((heading.phrase().has(Word.STAY) || isConsultation()) && median > 0)) {
            throw doubt(
                    "is typically " + Check.show(median) + (basis.startsWith("total") ? " a call" : "")
                            + " with no unit, which is " + (tooShort ? "too short for" : "unlikely in") + " seconds",
                    median < 1 ? ", or d for fractions of a day" : "",
                    List.of("min", "h", "s"));
        }
        if (subject == Subject.HANDLE_TIME && median >= SURELY_MILLISECONDS && median < 1000 * PERHAPS_MILLISECONDS) {
            notes.warn(
                    "Column " + heading.describe() + " names no unit, and was read in milliseconds, since "
                            + Check.show(Math.rint(median)) + " seconds is too long for a call; ",
                    Remedy.of("unit", name, basis + "ms"),
                    " confirms that.");
            return Word.MILLISECONDS.seconds();
        }
        if (subject == Subject.HANDLE_TIME && median >= PERHAPS_MILLISECONDS) {
            throw doubt(
                    "is typically " + Check.show(Math.rint(median)) + " with no unit, which is "
                            + (median < MomentText.DAY ? "hours" : "days") + " if it is seconds",
                    "",
                    List.of("ms", "s"));
        }
        if (subject == Subject.HANDLE_TIME && median >= LONG_HANDLE_TIME && basis.isEmpty()) {
            notes.warn("Column " + heading.describe() + " is typically " + Check.show(median)
                    + " seconds. Check that it is" + " the average of one call, and not the total of the interval.");
        }
        return 1;
    }

    /** A cell in another unit than its column is sixty times too large or too small. */
    private void warnOfOutliers(ColumnNumbers numbers) {
        double[] values = IntStream.range(0, numbers.values.length)
                .mapToDouble(numbers::perCall)
                .toArray();
        double[] first = Arrays.stream(values)
                .filter(value -> value > 0)
                .limit(SAMPLE)
                .sorted()
                .toArray();
        double typical = first.length == 0 ? Double.NaN : first[first.length / 2];
        int[] odd = IntStream.range(0, values.length)
                .filter(i -> values[i] > OUTLIER * typical || (values[i] > 0 && OUTLIER * values[i] < typical))
                .toArray();
        if (odd.length > 0) {
            notes.warn("Cell " + numbers.cells.place(odd[0]) + " was read as " + Check.show(values[odd[0]])
                    + " seconds, in a column that is typically " + Check.show(typical)
                    + (odd.length > 1 ? "; " + odd.length + " cells are as far off" : "")
                    + "; check the unit.");
        }
    }

    boolean isConsultation() {
        return heading.phrase().has(Word.CONSULTATION);
    }

    boolean says(Word word) {
        return unit.isPresent() && unit.get().word() == word;
    }

    QueuebookException doubt(String finding, String more, List<String> units) {
        return QueuebookException.invalid(
                name,
                Message.of(
                        name + " in column " + heading.describe() + " " + finding + "; say which it is with ",
                        Remedies.units(
                                name, units.stream().map(each -> basis + each).toArray(String[]::new)),
                        more));
    }
}
