package org.queuebook.formula.builtin.array;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Lambda;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Spread;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellValue;

/** Applying a lambda to the items, rows or columns of an array. A cell is handed to it as a reference. */
public final class LambdaBuiltIns {
    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("MAP", "array array...", LambdaBuiltIns::map),
            BuiltIn.of("REDUCE", "array array [lambda]", call -> fold(call, result -> {})),
            BuiltIn.of("SCAN", "array array [lambda]", LambdaBuiltIns::scan),
            BuiltIn.of("BYROW", "array lambda", call -> byLine(call, false)),
            BuiltIn.of("BYCOL", "array lambda", call -> byLine(call, true)),
            BuiltIn.of("MAKEARRAY", "number number lambda", LambdaBuiltIns::make));

    private LambdaBuiltIns() {}

    private static Operand map(Invocation call) {
        Lambda function = call.lambda(call.count() - 1);
        List<Rectangle> arrays = IntStream.range(0, call.count() - 1)
                .mapToObj(i -> call.operand(i).rectangle())
                .toList();
        Rectangle first = arrays.get(0);
        if (!arrays.stream().allMatch(first::hasShapeOf)) {
            throw Uncomputable.unsupported("MAP over arrays of different shapes");
        }
        return gathered(
                first.rows(),
                first.columns(),
                i -> function.call(arrays.stream().map(array -> item(array, i)).toList()));
    }

    /** The starting value may be left out, and then the first item is. Each step's result is passed on. */
    private static Operand fold(Invocation call, Consumer<Operand> steps) {
        Lambda function = call.lambda(call.count() - 1);
        Rectangle array = call.operand(call.count() - 2).rectangle();
        ItemArray.checkSize(array.rows(), array.columns());
        boolean hasStart = call.count() == 3 && call.has(0);
        Operand result = call.operand(0);
        for (int i = 0; i < array.size(); i++) {
            result = i == 0 && !hasStart ? item(array, 0) : function.call(List.of(result, item(array, i)));
            steps.accept(result);
        }
        return result;
    }

    private static Operand scan(Invocation call) {
        List<Operand> steps = new ArrayList<>();
        fold(call, steps::add);
        Rectangle array = call.operand(call.count() - 2).rectangle();
        return gathered(array.rows(), array.columns(), steps::get);
    }

    private static Operand byLine(Invocation call, boolean columns) {
        ArrayLines lines = new ArrayLines(call.rectangle(0), columns);
        Lambda function = call.lambda(1);
        return gathered(
                columns ? 1 : lines.count(), columns ? lines.count() : 1, i -> function.call(List.of(lines.line(i))));
    }

    private static Operand make(Invocation call) {
        int columns = call.whole(1);
        ErrorValue.VALUE.unless(call.whole(0) >= 1 && columns >= 1);
        Lambda function = call.lambda(2);
        return gathered(call.whole(0), columns, i -> {
            int row = i / columns;
            return function.call(List.of(Operand.of(row + 1), Operand.of(i % columns + 1)));
        });
    }

    private static Operand item(Rectangle array, int index) {
        return array instanceof Area cells
                ? cells.part(index / array.columns(), index % array.columns(), 1, 1)
                : Operand.of(array.item(index));
    }

    /** An array cannot hold arrays, so one result of several values spoils the whole. */
    private static Operand gathered(int rows, int columns, IntFunction<Operand> results) {
        ItemArray.checkSize(rows, columns);
        List<CellValue> items = new ArrayList<>();
        for (int i = 0; i < rows * columns; i++) {
            Operand result = results.apply(i);
            ErrorValue.CALC.unless(
                    !(result instanceof Lambda) && result.rectangle().size() == 1);
            items.add(Spread.first(result));
        }
        return ItemArray.of(rows, columns, (row, column) -> items.get(row * columns + column));
    }
}
