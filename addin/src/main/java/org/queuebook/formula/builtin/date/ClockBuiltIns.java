package org.queuebook.formula.builtin.date;

import static org.queuebook.workbook.number.DayNumbers.SECONDS_A_DAY;

import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.List;
import org.queuebook.formula.builtin.math.Rounding;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.DateInText;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.NumberInText;
import org.queuebook.workbook.CellKind;

/** Times of day, the present moment, and dates and times in text. */
public final class ClockBuiltIns {
    private static final String REGIONAL =
            "Text that depends on the country or on the present year, such as 3/4/2027 or 5 May, is not computed.";

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.numeric("TIME", "number number number", ClockBuiltIns::time),
            BuiltIn.numeric("HOUR", "number", call -> Math.floorDiv(secondOfDay(call), 3600)),
            BuiltIn.numeric("MINUTE", "number", call -> Math.floorDiv(secondOfDay(call), 60) % 60),
            BuiltIn.numeric("SECOND", "number", call -> secondOfDay(call) % 60),
            BuiltIn.numeric("TODAY", "", ClockBuiltIns::today).with(Trait.VOLATILE),
            BuiltIn.numeric("NOW", "", ClockBuiltIns::now).with(Trait.VOLATILE),
            BuiltIn.numeric("DATEVALUE", "value", call -> Math.floor(read(call)))
                    .limited(REGIONAL),
            BuiltIn.numeric("TIMEVALUE", "value", call -> read(call) % 1).limited(REGIONAL));

    private ClockBuiltIns() {}

    /** The day of the first argument. Excel goes by the nearest second, so 23:59:59.6 belongs to the next day. */
    static long day(Invocation call) {
        return seconds(call) / SECONDS_A_DAY;
    }

    private static int secondOfDay(Invocation call) {
        return Math.floorMod(seconds(call), SECONDS_A_DAY);
    }

    private static long seconds(Invocation call) {
        double date = call.number(0);
        long day = call.dates().day(date);
        long seconds = day * SECONDS_A_DAY + Math.round((date - (double) day) * SECONDS_A_DAY);
        ErrorValue.NUM.unless(seconds / SECONDS_A_DAY <= call.dates().lastDay());
        return seconds;
    }

    private static double time(Invocation call) {
        double seconds = 0;
        for (int i = 0; i < 3; i++) {
            double part = Rounding.toPlaces(call.number(i), 0, RoundingMode.DOWN);
            ErrorValue.NUM.unless(part <= Short.MAX_VALUE);
            seconds = 60 * seconds + part;
        }
        ErrorValue.NUM.unless(seconds >= 0);
        return seconds / SECONDS_A_DAY % 1;
    }

    private static double today(Invocation call) {
        LocalDateTime now = call.site().now();
        return (double) call.dates().serial(now.getYear(), now.getMonthValue(), now.getDayOfMonth());
    }

    private static double now(Invocation call) {
        return today(call) + (double) call.site().now().toLocalTime().toNanoOfDay() / 1e9 / SECONDS_A_DAY;
    }

    /** Neither a number nor text that is a plain number counts as a date. */
    private static double read(Invocation call) {
        ErrorValue.VALUE.unless(call.value(0).kind() == CellKind.TEXT);
        double date = DateInText.read(NumberInText.withoutSpaces(call.text(0)), call.dates());
        ErrorValue.VALUE.unless(!Double.isNaN(date));
        return date;
    }
}
