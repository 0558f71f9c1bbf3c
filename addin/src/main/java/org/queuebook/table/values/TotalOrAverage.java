package org.queuebook.table.values;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.headers.Heading;
import org.queuebook.table.headers.TimeBasis;
import org.queuebook.table.notes.ReadingNotes;
import org.queuebook.table.request.Role;
import org.queuebook.table.values.ColumnNumbers.Form;
import org.queuebook.table.words.Word;

/**
 * Decides whether a column of times is that of one call or of all, from what the user and the header say and from its
 * numbers. Where they leave it open, or disagree, it asks.
 *
 * @param name what the user calls the column
 * @param talk the talk time that was read before it, if this is a hold or a wrap-up
 */
record TotalOrAverage(
        String name,
        Heading heading,
        ColumnNumbers numbers,
        CallCounts counts,
        @Nullable TimePart talk,
        ReadingNotes notes) {
    /** The {@link TotalOdds} that settle it where the header is silent. */
    private static final double SURE = 4;

    /** The total seconds of some hundred calls are of the size of an average in milliseconds, so that takes more. */
    private static final double SURE_BESIDE_MILLISECONDS = 6;

    /** Those that put a header in doubt. "Total" is also said of talk, hold and wrap together, so it takes less. */
    private static final double AGAINST_TOTAL = -3;

    private static final double AGAINST_AVERAGE = 5;

    /** Totals are common in the report of a phone system, and as rare in a forecast. */
    private static final double IN_A_REPORT = 0.75;

    /** Parts that are headed alike are nearly always of one kind. Beside a talk time that is headed otherwise, often. */
    private static final double LIKE_THE_TALK = 5;

    private static final double UNLIKE_THE_TALK = 2;

    /** How often bare numbers are milliseconds, seconds and minutes, and how often 3:05 is hours. */
    private static final Map<Double, Double> BARE_UNITS = Map.of(0.001, 0.08, 1.0, 0.915, 60.0, 0.005);

    private static final Map<Double, Double> CLOCK_UNITS = Map.of(1.0, 0.98, 60.0, 0.02);

    boolean isTotal(TypedUnit typed, Optional<StatedUnit> unit) {
        TimeBasis basis = TimeBasis.of(heading);
        if (typed.total().isPresent() || basis == TimeBasis.AVERAGE) {
            return typed.total().orElse(false);
        }
        double[] calls = counts.roughlyHandled();
        double odds = calls.length == 0 ? Double.NaN : odds(calls, unit);
        if (Double.isNaN(odds)) {
            return basis == TimeBasis.TOTAL;
        }
        if (basis != TimeBasis.TOTAL && typed.isSeconds()) {
            if (odds >= SURE) {
                notes.warn(
                        "Column " + heading.describe()
                                + " looks like the total time of each interval, and was read as an average;"
                                + " if it is the total, give ",
                        Remedy.of("unit", name, "total-s"),
                        ".");
            }
            return false;
        }
        boolean isSettled = switch (basis) {
            case TOTAL -> odds > AGAINST_TOTAL;
            case UNSTATED -> odds <= -SURE || odds >= (mayBeMilliseconds(unit) ? SURE_BESIDE_MILLISECONDS : SURE);
            default -> odds < AGAINST_AVERAGE;
        };
        if (!isSettled) {
            throw question(odds > 0, typed, calls);
        }
        return basis == TimeBasis.TOTAL || (basis == TimeBasis.UNSTATED && odds > 0);
    }

    private boolean mayBeMilliseconds(Optional<StatedUnit> unit) {
        return unit.isEmpty() && numbers.median(Form.BARE, 0) >= Durations.SURELY_MILLISECONDS;
    }

    private double odds(double[] calls, Optional<StatedUnit> unit) {
        if (talk == null || !(talk.typical() > 0)) {
            // Under a header that says nothing, it is the user who has called the column an average handle time.
            boolean isCalledAverage = heading.phrase().words().isEmpty() && name.equals(Role.AHT.key());
            return TotalOdds.OF_A_CALL.of(numbers.values, calls, units(unit))
                    + (counts.areMeasured() ? IN_A_REPORT : -IN_A_REPORT)
                    - (isCalledAverage ? 1 : 0);
        }
        double likeness =
                TimeBasis.of(heading) != TimeBasis.UNSTATED ? 0 : talk.saysItsBasis() ? UNLIKE_THE_TALK : LIKE_THE_TALK;
        return TotalOdds.ofPartBeside(talk.typical()).of(numbers.values, calls, units(unit))
                + (talk.isTotal() ? likeness : -likeness);
    }

    private Map<Double, Double> units(Optional<StatedUnit> unit) {
        Word word = unit.map(StatedUnit::word).orElse(null);
        if (numbers.has(Form.TIME_CELL) || numbers.has(Form.WITH_UNIT)) {
            // A spreadsheet stores a typed 3:05 as hours.
            return numbers.areWholeMinutes() ? Map.of(1.0, 0.5, 1 / 60.0, 0.5) : Map.of(1.0, 1.0);
        }
        if (numbers.has(Form.TWO_PARTS)) {
            return word == null
                    ? CLOCK_UNITS
                    : Map.of(word == Word.HOURS || word == Word.HOURS_MINUTES ? 60.0 : 1.0, 1.0);
        }
        return word != null && word.seconds() > 0 ? Map.of(word.seconds(), 1.0) : BARE_UNITS;
    }

    private QueuebookException question(boolean likelyTotal, TypedUnit typed, double[] calls) {
        int item = IntStream.range(0, calls.length)
                .filter(i -> calls[i] > 0 && calls[i] != 1 && numbers.values[i] > 0)
                .findFirst()
                .orElse(0);
        String likelier = typed.with(likelyTotal);
        String other = typed.with(!likelyTotal);
        String cell = numbers.cells.format(item).isTemporal() ? "" : " holds " + numbers.cells.value(item) + " and";
        return QueuebookException.invalid(
                name,
                Message.of(
                        name + " in column " + heading.describe()
                                + " could be the average of one call or the total time of each interval ("
                                + numbers.cells.place(item) + cell + " stands beside " + Check.show(calls[item])
                                + " calls); it is likelier the "
                                + (likelyTotal ? "total" : "average") + ", so if that is right give ",
                        Remedy.of("unit", name, likelier).choosing(likelier, other),
                        ", and otherwise ",
                        Remedy.of("unit", name, other)));
    }
}
