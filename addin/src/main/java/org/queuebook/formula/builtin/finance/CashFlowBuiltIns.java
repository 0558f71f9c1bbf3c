package org.queuebook.formula.builtin.finance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.formula.builtin.math.StrictNumbers;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.Arithmetic;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** The worth and the yield of a series of amounts. */
public final class CashFlowBuiltIns {
    private static final double DAYS_IN_A_YEAR = 365;

    private static final String DATES_LIMIT = "A single amount, and dates that are not numbers, are not computed.";

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.numeric("NPV", "number range...", CashFlowBuiltIns::netPresentValue),
            BuiltIn.numeric("IRR", "array [number]", CashFlowBuiltIns::internalRate)
                    .with(Trait.ITERATED)
                    .limited(RateSearch.LIMIT),
            BuiltIn.numeric("MIRR", "array number number", CashFlowBuiltIns::modifiedRate)
                    .limited("A single amount, and a rate of -100% that applies to an amount, are not computed."),
            BuiltIn.numeric("XNPV", "strict array array", CashFlowBuiltIns::datedValue)
                    .limited(DATES_LIMIT),
            BuiltIn.numeric("XIRR", "array array [strict]", CashFlowBuiltIns::datedRate)
                    .with(Trait.ITERATED)
                    .limited(DATES_LIMIT + " " + RateSearch.LIMIT));

    private CashFlowBuiltIns() {}

    private static double netPresentValue(Invocation call) {
        return Arithmetic.divide(worth(call.numbers(1), call.number(0)), 1 + call.number(0));
    }

    /** What amounts one period apart are worth at the time of the first. */
    private static double worth(double[] amounts, double rate) {
        double worth = 0;
        for (int i = amounts.length - 1; i >= 0; i--) {
            worth = amounts[i] + (worth == 0 ? 0 : worth / (1 + rate));
        }
        return worth;
    }

    /** An error value among the amounts is not passed on. */
    private static double internalRate(Invocation call) {
        double guess = call.has(1) ? call.number(1) : RateSearch.USUAL_GUESS;
        ErrorValue.VALUE.unless(guess > -1);
        if (call.operand(0) instanceof Rectangle cells) {
            cells.forEach(value -> ErrorValue.VALUE.unless(value.kind() != CellKind.ERROR));
        }
        double[] amounts = call.numbersIn(0, 1);
        ErrorValue.NUM.unless(goBothWays(amounts));
        return RateSearch.ofAmounts(rate -> worth(amounts, rate), guess);
    }

    private static boolean goBothWays(double[] amounts) {
        return Arrays.stream(amounts).anyMatch(x -> x > 0)
                && Arrays.stream(amounts).anyMatch(x -> x < 0);
    }

    private static double modifiedRate(Invocation call) {
        double[] amounts = call.numbersIn(0, 1);
        double paid = -worth(Arrays.stream(amounts).map(x -> Math.min(x, 0)).toArray(), call.number(1));
        ErrorValue.DIV0.unless(paid != 0);
        int periods = amounts.length - 1;
        if (periods == 0 || !call.has(1) || !call.has(2) || Double.isInfinite(paid) || call.number(2) == -1) {
            throw Uncomputable.unsupported("MIRR of one amount, or with a rate that is empty or -100%");
        }
        double earned = 0;
        for (double amount : amounts) {
            earned = earned * (1 + call.number(2)) + Math.max(amount, 0);
        }
        return Math.pow(earned / paid, 1.0 / periods) - 1;
    }

    /** Unlike {@code XIRR}, this refuses a blank amount, and any rate that is not positive. */
    private static double datedValue(Invocation call) {
        List<CellValue> items = call.rectangle(1).items();
        items.forEach(ErrorResult::check);
        ErrorValue.NUM.unless(items.stream().allMatch(item -> item.kind() == CellKind.NUMBER));
        double[] amounts = items.stream().mapToDouble(CellValue::number).toArray();
        double[] years = years(call, 2, amounts.length);
        ErrorValue.NUM.unless(call.number(0) > 0);
        return datedWorth(amounts, years, call.number(0));
    }

    /** Excel is known to give about 0 for a loss on several payments, unless the guess is a loss too. */
    private static double datedRate(Invocation call) {
        double[] amounts = call.rectangle(0).items().stream()
                .mapToDouble(item -> StrictNumbers.of(item, call.dates()))
                .toArray();
        double[] years = years(call, 1, amounts.length);
        double guess = call.has(2) ? call.number(2) : RateSearch.USUAL_GUESS;
        ErrorValue.NUM.unless(guess > -1 && goBothWays(amounts));
        double rate = RateSearch.ofDatedAmounts(trial -> datedWorth(amounts, years, trial), guess, amounts[0]);
        if (amounts[0] == 0 || (rate < 0 && guess >= 0 && goBothWays(Arrays.copyOfRange(amounts, 1, amounts.length)))) {
            throw RateSearch.unsure();
        }
        return rate;
    }

    private static double datedWorth(double[] amounts, double[] years, double rate) {
        Check.notInterrupted();
        return IntStream.range(0, amounts.length)
                .mapToDouble(i -> amounts[i] * Math.pow(1 + rate, -years[i]))
                .sum();
    }

    /** The time from the first date to each, by whole days. None may be earlier than the first. */
    private static double[] years(Invocation call, int index, int count) {
        Rectangle cells = call.rectangle(index);
        List<CellValue> dates = cells.items();
        dates.forEach(ErrorResult::check);
        ErrorValue.NUM.unless(dates.size() == count);
        if (count == 1
                || Math.min(cells.rows(), cells.columns()) > 1
                || dates.stream().anyMatch(date -> date.kind() != CellKind.NUMBER)) {
            throw Uncomputable.unsupported("a dated cash flow whose dates are not a list of several numbers");
        }
        double first = Math.floor(dates.get(0).number());
        double[] days =
                dates.stream().mapToDouble(date -> Math.floor(date.number())).toArray();
        long lastDay = call.dates().lastDay();
        ErrorValue.NUM.unless(first >= 0 && Arrays.stream(days).allMatch(day -> day >= first && day <= lastDay));
        return Arrays.stream(days).map(day -> (day - first) / DAYS_IN_A_YEAR).toArray();
    }
}
