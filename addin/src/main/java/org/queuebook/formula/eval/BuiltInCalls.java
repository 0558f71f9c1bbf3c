package org.queuebook.formula.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.queuebook.catalog.FigureText;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Signature;
import org.queuebook.formula.function.Takes;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.AreaArray;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.formula.operand.Spread;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.syntax.Node;
import org.queuebook.workbook.CellKind;

/** Prepares a function's arguments as its declaration asks, and calls it once or for each item of an array. */
final class BuiltInCalls {
    /** A call that reads this many cells is worth remembering. */
    private static final int WORTH_REMEMBERING = 64;

    private final Interpreter interpreter;
    private final Surroundings book;

    BuiltInCalls(Interpreter interpreter, Surroundings book) {
        this.interpreter = interpreter;
        this.book = book;
    }

    Operand evaluate(BuiltIn function, List<Node> nodes, Scope scope, RangeMode outer) {
        Signature signature = function.signature();
        int count = nodes.size();
        if (!signature.allows(count)) {
            throw Uncomputable.unsupported(function.name() + " with " + FigureText.count(count, "argument"));
        }
        boolean disputed = outer == RangeMode.FORCED && function.traits().contains(Trait.NEEDS_ARRAY_FORMULA);
        RangeMode mode = disputed ? RangeMode.DISPUTED : outer;
        Operand[] arguments = new Operand[count];
        boolean spreads = false;
        int arrays = 0;
        for (int i = 0; i < count; i++) {
            Takes takes = signature.at(i);
            arguments[i] = takes == Takes.BRANCH ? Scalar.OMITTED : argument(takes, nodes.get(i), scope, mode);
            spreads |= takes.isSingle() ? arguments[i] instanceof Rectangle : isEachReference(takes, arguments[i]);
            arrays += takes.isSingle() && arguments[i] instanceof Rectangle array && array.size() > 1 ? 1 : 0;
        }
        if (arrays > 1 && function.traits().contains(Trait.SPREADS_ONE_ARRAY)) {
            throw Uncomputable.unsupported(function.name() + " with arrays for two of its single values");
        }
        if (!spreads) {
            return once(function, arguments, i -> interpreter.evaluate(nodes.get(i), scope, mode), mode);
        }
        for (int i = 0; i < count; i++) {
            if (signature.at(i) == Takes.BRANCH) {
                arguments[i] = interpreter.evaluate(nodes.get(i), scope, mode);
            }
        }
        if (!function.traits().contains(Trait.DYNAMIC)) {
            return spread(function, arguments, mode, result -> result);
        }
        List<Operand> references = new ArrayList<>();
        ItemArray positions = spread(function, arguments, mode, reference -> {
            references.add(reference);
            return Operand.of(references.size() - 1);
        });
        return new AreaArray(positions, references);
    }

    private static boolean isEachReference(Takes takes, Operand argument) {
        return takes == Takes.REFERENCE && argument instanceof AreaArray;
    }

    private ItemArray spread(BuiltIn function, Operand[] arguments, RangeMode mode, UnaryOperator<Operand> kept) {
        Signature signature = function.signature();
        IntPredicate eachReference = i -> isEachReference(signature.at(i), arguments[i]);
        Operand[] arrays = new Operand[arguments.length];
        Arrays.setAll(arrays, i -> eachReference.test(i) ? ((AreaArray) arguments[i]).positions() : arguments[i]);
        return Spread.over(
                arrays,
                i -> signature.at(i).isSingle() || signature.at(i) == Takes.BRANCH || eachReference.test(i),
                !function.traits().contains(Trait.VOLATILE),
                items -> {
                    Arrays.setAll(
                            items,
                            i -> eachReference.test(i)
                                    ? ((AreaArray) arguments[i]).at(Spread.first(items[i]))
                                    : items[i]);
                    return kept.apply(once(function, items, i -> items[i], mode));
                });
    }

    private Operand argument(Takes takes, Node node, Scope scope, RangeMode mode) {
        boolean forced = takes == Takes.ARRAY && mode != RangeMode.ARRAY;
        Operand operand = interpreter.evaluate(node, scope, forced ? RangeMode.FORCED : mode);
        if (takes == Takes.STRICT && operand instanceof Area area && area.size() > 1) {
            return Operand.of(ErrorValue.VALUE.value());
        }
        return takes.isSingle() ? interpreter.single(operand, mode) : operand;
    }

    private Operand once(BuiltIn function, Operand[] arguments, IntFunction<Operand> branches, RangeMode mode) {
        Signature signature = function.signature();
        boolean large = false;
        boolean plain = function.traits().isEmpty();
        for (int i = 0; i < arguments.length; i++) {
            large |= arguments[i] instanceof Area area && area.size() >= WORTH_REMEMBERING;
            plain &=
                    signature.at(i) != Takes.BRANCH && (arguments[i] instanceof Area || arguments[i] instanceof Scalar);
        }
        Invocation call = new Invocation(
                interpreter,
                arguments.length,
                i -> signature.at(i) == Takes.BRANCH ? branches.apply(i) : arguments[i],
                mode != RangeMode.CELL);
        return large && plain
                ? book.remembered(function, List.of(arguments), () -> run(function, call))
                : run(function, call);
    }

    /** Arguments are checked from left to right, so that the first fault among them gives the error value. */
    private static Operand run(BuiltIn function, Invocation call) {
        try {
            for (int i = 0; i < call.count(); i++) {
                check(function.signature(), call, i);
            }
            return function.rule().apply(call);
        } catch (ErrorResult error) {
            return Operand.of(error.value());
        }
    }

    private static void check(Signature signature, Invocation call, int index) {
        switch (signature.at(index)) {
            case NUMBER -> call.number(index);
            case STRICT -> {
                ErrorValue.NA.unless(call.has(index) || index >= signature.least());
                ErrorValue.VALUE.unless(call.value(index).kind() != CellKind.BOOLEAN);
                call.number(index);
            }
            case LOGICAL -> call.logical(index);
            case TEXT, VALUE -> ErrorResult.check(call.value(index));
            case REFERENCE -> {
                if (call.has(index) && !(call.operand(index) instanceof AreaList)) {
                    call.area(index);
                }
            }
            case ANY, RANGE, ARRAY, BRANCH, LAMBDA -> {}
        }
    }
}
