package org.queuebook.table.log;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.times.BareTimes;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;
import org.queuebook.table.words.WrittenDuration;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.number.WrittenNumber;

/** Reads a log's column of durations a cell at a time. Its unit is given, stands in its header, or shows in its cells. */
final class DurationColumn {
    /** What stands for a cell that is no duration. */
    static final double UNREADABLE = -1;

    private static final Map<Word, Double> UNITS = new EnumMap<>(Map.of(
            Word.MILLISECONDS, 0.001, Word.SECONDS, 1.0, Word.MINUTES, 60.0, Word.HOURS, 3600.0, Word.DAYS, 86_400.0));

    /** Calls are not handled in under so many seconds, nor in over so many, so such numbers have another unit. */
    private static final double LEAST_SECONDS = 15;

    private static final double MOST_SECONDS = 20_000;

    /** Bare numbers below this are fractions of a day: 72 minutes as such, and no time at all as seconds. */
    private static final double MOST_OF_A_DAY = 0.05;

    private final SampledColumn column;
    private final char decimalSign;
    private final boolean twoPartsAreHours;
    private final Word unit;

    /** Plain numbers with no stated unit are in {@code usual}, which is the same for all durations of a log. */
    DurationColumn(SampledColumn column, Optional<Word> stated, Word usual, char decimalSign) {
        this.column = column;
        this.decimalSign = decimalSign;
        this.twoPartsAreHours = stated.filter(word -> word == Word.HOURS_MINUTES || word == Word.HOURS)
                .isPresent();
        this.unit = stated.filter(UNITS::containsKey).orElse(usual);
    }

    /** The unit that the cells of a column with no stated one show, or a refusal if they leave it in doubt. */
    static Word shownUnit(LogField field, SampledColumn column) {
        double[] numbers = IntStream.range(0, column.cells.size())
                .mapToDouble(i -> BareTimes.numberIn(column.cells, i))
                .filter(number -> number > 0)
                .sorted()
                .toArray();
        double typical = numbers.length == 0 ? LEAST_SECONDS : numbers[numbers.length / 2];
        boolean isStay = column.has(Word.STAY) && numbers.length > 0;
        if (typical < MOST_OF_A_DAY && !isStay) {
            return Word.DAYS;
        }
        if (isStay || typical > MOST_SECONDS || (typical < LEAST_SECONDS && field != LogField.WAIT)) {
            String[] choices =
                    isStay ? new String[] {"d", "h", "min"} : new String[] {typical > MOST_SECONDS ? "ms" : "min", "s"};
            throw QueuebookException.invalid(
                    field.key(),
                    Message.of(
                            "column " + column.heading.describe() + " has numbers such as " + Check.show(typical)
                                    + " and no unit; give it with ",
                            Remedies.units(field.key(), choices)));
        }
        return Word.SECONDS;
    }

    /** How plain numbers are read, for the report; empty if the column has none. */
    String reading() {
        boolean hasNumbers =
                IntStream.range(0, column.cells.size()).anyMatch(i -> BareTimes.numberIn(column.cells, i) > 0);
        if (column.texts().stream().anyMatch(WrittenDuration::hasTwoParts)) {
            return twoPartsAreHours ? ", as hours:minutes" : ", as minutes:seconds";
        }
        return hasNumbers ? ", in " + unit.name().toLowerCase(Locale.ROOT) : "";
    }

    /** In seconds; NaN for a blank, and below 0 for what is no duration. */
    double seconds(Row row) {
        Cell cell = row.cell(column.column());
        if (cell.kind() == CellKind.NUMBER) {
            return cell.format().isTemporal() ? inMilliseconds(cell.number() * MomentText.DAY) : plain(cell.number());
        }
        if (cell.kind() != CellKind.TEXT) {
            return cell.kind() == CellKind.BLANK ? Double.NaN : UNREADABLE;
        }
        double quick = hoursMinutesSeconds(cell.text());
        return quick >= 0 ? quick : written(RawColumn.clean(cell.text()));
    }

    private double written(String text) {
        double number = WrittenNumber.parse(text, decimalSign);
        if (!Double.isNaN(number)) {
            return plain(number);
        }
        double seconds = WrittenDuration.seconds(text, decimalSign);
        if (Double.isNaN(seconds)) {
            return text.isEmpty() || Vocabulary.isMissing(text) ? Double.NaN : UNREADABLE;
        }
        return twoPartsAreHours && WrittenDuration.hasTwoParts(text) ? 60 * seconds : seconds;
    }

    private double plain(double number) {
        return unit == Word.SECONDS ? number : inMilliseconds(number * UNITS.getOrDefault(unit, 1.0));
    }

    /** A fraction of a day is seldom exact, and 20.0000001 seconds would miss a goal of 20. */
    private static double inMilliseconds(double seconds) {
        return Math.rint(1000 * seconds) / 1000;
    }

    /** The seconds of a text such as 00:03:05, which most logs write; below 0 for any other. */
    private static int hoursMinutesSeconds(String text) {
        int seconds = text.length() == 8 && text.charAt(2) == ':' && text.charAt(5) == ':' ? 0 : -1;
        for (int at = 0; at < 8 && seconds >= 0; at += 3) {
            int tens = text.charAt(at) - '0';
            int ones = text.charAt(at + 1) - '0';
            seconds = tens >= 0 && tens <= 5 && ones >= 0 && ones <= 9 ? 60 * seconds + 10 * tens + ones : -1;
        }
        return seconds;
    }
}
