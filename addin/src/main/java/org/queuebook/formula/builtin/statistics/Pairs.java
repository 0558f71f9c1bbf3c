package org.queuebook.formula.builtin.statistics;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** The places at which two ranges or arrays both hold a number, counted row by row. */
final class Pairs {
    /** What {@link #sample} refuses. */
    static final String LIMIT = "It is not computed if a sample is a single value that is not a number.";

    private final double[] first;
    private final double[] second;

    private Pairs(double[] first, double[] second) {
        this.first = first;
        this.second = second;
    }

    /** The pairs in an argument and the next. They may differ in shape, but {@code #N/A} results if they do in size. */
    static Pairs of(Invocation call, int index) {
        Rectangle one = sample(call, index);
        Rectangle other = sample(call, index + 1);
        ErrorValue.NA.unless(one.size() == other.size());
        one.forEach(ErrorResult::check);
        other.forEach(ErrorResult::check);
        long used = Math.min((long) one.usedRows() * one.columns(), (long) other.usedRows() * other.columns());
        ItemArray.checkSize(used, 1);
        DoubleStream.Builder first = DoubleStream.builder();
        DoubleStream.Builder second = DoubleStream.builder();
        for (int i = 0; i < used; i++) {
            CellValue left = one.item(i);
            CellValue right = other.item(i);
            if (left.kind() == CellKind.NUMBER && right.kind() == CellKind.NUMBER) {
                first.add(left.number());
                second.add(right.number());
            }
        }
        return new Pairs(first.build().toArray(), second.build().toArray());
    }

    /** An argument that must be an array. Excel converts some single values to one and refuses others. */
    static Rectangle sample(Invocation call, int index) {
        Rectangle sample = call.rectangle(index);
        if (sample.size() == 1 && ErrorResult.check(sample.at(0, 0)).kind() != CellKind.NUMBER) {
            throw Uncomputable.unsupported("a statistic of a single value that is no number");
        }
        return sample;
    }

    double[] first() {
        return first;
    }

    double[] second() {
        return second;
    }

    int count() {
        return first.length;
    }

    /** The sum of a function of each pair. */
    double sum(DoubleBinaryOperator function) {
        return IntStream.range(0, count())
                .mapToDouble(i -> function.applyAsDouble(first[i], second[i]))
                .sum();
    }
}
