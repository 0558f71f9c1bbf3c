package org.queuebook.formula.builtin.finance;

import java.math.RoundingMode;
import java.util.List;
import org.queuebook.failure.Check;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Arithmetic;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.operand.ValueOrder;

/** Depreciation. Each function starts with the cost, the salvage value and the life in periods. */
public final class DepreciationBuiltIns {
    private static final int MONTHS = 12;

    /** {@code DB} rounds its rate to so many decimals. */
    private static final int RATE_DECIMALS = 3;

    /** {@code VDB} goes through the periods one by one. */
    private static final int MOST_PERIODS = 1_000_000;

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.numeric(
                    "SLN",
                    "number number number",
                    call -> Arithmetic.divide(call.number(0) - call.number(1), call.number(2))),
            BuiltIn.numeric("SYD", "number number number number", DepreciationBuiltIns::sumOfDigits),
            BuiltIn.numeric("DB", "number number number number [number]", DepreciationBuiltIns::fixedDeclining)
                    .limited("A last argument that is left empty is not computed."),
            BuiltIn.numeric("DDB", "number number number number [number]", DepreciationBuiltIns::declining)
                    .limited("A last argument that is left empty is not computed."),
            BuiltIn.numeric(
                            "VDB",
                            "number number number number number [number] [logical]",
                            DepreciationBuiltIns::variable)
                    .limited("It is not computed if the start lies within a period, if there are more than a"
                            + " million periods, if the factor is 0, or if the salvage value is negative or above"
                            + " the cost."));

    private DepreciationBuiltIns() {}

    private static double sumOfDigits(Invocation call) {
        double life = call.number(2);
        double period = call.number(3);
        ErrorValue.NUM.unless(call.number(1) >= 0 && period > 0 && period <= life);
        return (call.number(0) - call.number(1)) * (life - period + 1) * 2 / (life * (life + 1));
    }

    /** The first year has only some months, and a year after the last has the others. */
    private static double fixedDeclining(Invocation call) {
        double cost = call.number(0);
        double life = call.number(2);
        double months = Math.floor(last(call, MONTHS));
        ErrorValue.NUM.unless(cost >= 0 && call.number(1) >= 0 && life > 0 && months >= 1 && months <= MONTHS);
        ErrorValue.NUM.unless(call.number(3) > 0
                && (months == MONTHS ? call.number(3) <= life : Math.floor(call.number(3)) <= life + 1));
        if (cost == 0) {
            return 0;
        }
        double exact = 1 - Math.pow(call.number(1) / cost, 1 / life);
        ErrorValue.NUM.unless(Double.isFinite(exact));
        double rate = ValueOrder.shown(exact)
                .setScale(RATE_DECIMALS, RoundingMode.HALF_UP)
                .doubleValue();
        double first = cost * rate * months / MONTHS;
        double period = Math.floor(call.number(3));
        if (period <= 1) {
            return first;
        }
        double fullYear = (cost - first) * Math.pow(1 - rate, period - 2) * rate;
        return period > life ? fullYear * (MONTHS - months) / MONTHS : fullYear;
    }

    private static double declining(Invocation call) {
        double salvage = call.number(1);
        double period = call.number(3);
        double factor = last(call, 2);
        ErrorValue.NUM.unless(call.number(0) >= 0 && salvage >= 0 && factor > 0);
        ErrorValue.NUM.unless(period > 0 && period <= call.number(2));
        double rate = Math.min(1, factor / call.number(2));
        double book = call.number(0) * Math.pow(1 - rate, Math.max(0, period - 1));
        return Math.max(0, Math.min(book * rate, book - salvage));
    }

    /** Each period takes the declining amount or, unless that is switched off, the straight one if it is larger. */
    private static double variable(Invocation call) {
        double book = call.number(0);
        double salvage = call.number(1);
        double life = call.number(2);
        double start = call.number(3);
        double end = call.number(4);
        double factor = call.has(5) ? call.number(5) : 2;
        ErrorValue.NUM.unless(book >= 0 && factor >= 0 && start >= 0 && start <= end && end <= life);
        if (start % 1 != 0 || end > MOST_PERIODS || life == 0 || factor == 0 || salvage < 0 || salvage > book) {
            throw Uncomputable.unsupported("VDB from within a period, or with these terms");
        }
        boolean switches = !call.logical(6);
        double total = 0;
        for (int period = 0; period < end; period++) {
            Check.notInterrupted();
            double declining = Math.min(book * factor / life, book - salvage);
            double amount = switches ? Math.max(declining, (book - salvage) / (life - period)) : declining;
            total += period < start ? 0 : amount * Math.min(1, end - period);
            book -= amount;
        }
        return total;
    }

    private static double last(Invocation call, double fallback) {
        if (call.count() > 4 && !call.has(4)) {
            throw Uncomputable.unsupported("a depreciation whose last argument is left empty");
        }
        return call.number(4, fallback);
    }
}
