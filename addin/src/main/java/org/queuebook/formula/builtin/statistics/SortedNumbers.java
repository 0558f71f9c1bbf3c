package org.queuebook.formula.builtin.statistics;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ValueOrder;

/** The numbers of a sample in rising order. They are compared by all their bits, as Excel's ranks compare them. */
final class SortedNumbers {
    /** A range with this many cells is sorted once for all the formulas that read it. */
    private static final int WORTH_KEEPING = 64;

    private final double[] numbers;

    /** The first error value in the sample, which is kept so that it need not be looked for again. */
    private final @Nullable ErrorResult error;

    private SortedNumbers(double[] numbers, @Nullable ErrorResult error) {
        this.numbers = numbers;
        this.error = error;
    }

    /** The numbers in one argument. */
    static SortedNumbers of(Invocation call, int index) {
        return of(call, index, index + 1);
    }

    /** The numbers in the arguments from {@code first} up to but not including {@code end}. */
    static SortedNumbers of(Invocation call, int first, int end) {
        Supplier<SortedNumbers> sorter = () -> sort(call, first, end);
        SortedNumbers sorted =
                end == first + 1 && call.operand(first) instanceof Area area && area.size() >= WORTH_KEEPING
                        ? area.sheet().derived(area.range(), SortedNumbers.class, sorter)
                        : sorter.get();
        if (sorted.error != null) {
            throw sorted.error;
        }
        return sorted;
    }

    private static SortedNumbers sort(Invocation call, int first, int end) {
        try {
            double[] numbers = call.numbersIn(first, end);
            Arrays.sort(numbers);
            return new SortedNumbers(numbers, null);
        } catch (ErrorResult error) {
            return new SortedNumbers(new double[0], error);
        }
    }

    int count() {
        return numbers.length;
    }

    /** The number at a position from 0, which may lie between two; {@code #NUM!} beyond either end. */
    double at(double position) {
        ErrorValue.NUM.unless(position >= 0 && position <= numbers.length - 1);
        int before = (int) position;
        double part = position - before;
        return part == 0 ? numbers[before] : numbers[before] + part * (numbers[before + 1] - numbers[before]);
    }

    /** The mean of those that remain when so many are left out at each end. */
    double meanWithout(int each) {
        return new Moments(Arrays.copyOfRange(numbers, each, numbers.length - each)).mean();
    }

    /** How many are less than a number. */
    int below(double limit) {
        return ValueOrder.countBelow(numbers, limit);
    }

    /** How many are at most a number. */
    int upTo(double limit) {
        return below(Math.nextUp(limit));
    }
}
