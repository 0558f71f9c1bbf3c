package org.queuebook.formula.own;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuebook.catalog.Value;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.CellsReply;
import org.queuebook.formula.RecentSolutions;
import org.queuebook.formula.SheetFunction;
import org.queuebook.formula.SheetResult;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Signature;
import org.queuebook.formula.function.Takes;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Spread;
import org.queuebook.workbook.CellValue;

/** One {@code QUEUE.*} function as an evaluator calls it. What the call means is the {@link SheetFunction}'s to say. */
final class NamedFunction {
    private final String name;
    private final RecentSolutions solutions = new RecentSolutions();

    NamedFunction(String name) {
        this.name = name;
    }

    /** It takes any number of arguments, so that the catalog can say what is wrong with them. */
    BuiltIn declaration() {
        if (name.equals(Call.WHY) || name.equals(Call.CELLS)) {
            return BuiltIn.of(name, "[any] [array]...", this::callByName).with(Trait.NAMED);
        }
        SheetFunction function = SheetFunction.named(name, Value.blank(), solutions);
        List<Takes> takes = IntStream.rangeClosed(0, function.operands().size())
                .mapToObj(i -> function.takesOneValue(i) ? Takes.ANY : Takes.ARRAY)
                .toList();
        return new BuiltIn(name, new Signature(takes, 0, 1), Set.of(Trait.NAMED), "", call -> call(function, call));
    }

    /** Only the first operand tells which others take one value, so arrays in their place are spread here. */
    private Operand callByName(Invocation call) {
        if (name.equals(Call.CELLS) && call.count() < 2) {
            call.site().caller().called();
            QueuebookException failure =
                    QueuebookException.wrongType("get", "QUEUE.CELLS needs a function's name and measures");
            return Operand.of(shown(new SheetResult.Failed(failure), call.site().caller()));
        }
        SheetFunction function = SheetFunction.named(name, Value.of(call.has(0) ? call.text(0) : ""), solutions);
        Operand[] operands = call.operands(0).toArray(Operand[]::new);
        IntPredicate spreads = i -> function.takesOneValue(i)
                && operands[i] instanceof Rectangle items
                && items.size() > 1
                && (call.overArrays() || items instanceof ItemArray);
        if (IntStream.range(0, operands.length).noneMatch(spreads)) {
            return call(function, call);
        }
        return Spread.over(
                operands,
                spreads,
                true,
                items -> call(function, new Invocation(call.site(), items.length, i -> items[i], true)));
    }

    private static Operand call(SheetFunction function, Invocation call) {
        Caller caller = call.site().caller();
        caller.called();
        List<SheetResult> results;
        try {
            List<Value> given = CatalogArguments.of(call, function);
            GivenShares.tell(caller, function, given);
            results = function.apply(given);
        } catch (QueuebookException unread) {
            results = List.of(function.refusing(unread));
        } catch (ErrorResult inArgument) {
            return Operand.of(inArgument.value());
        }
        if (results.size() == 1) {
            return Operand.of(shown(results.get(0), caller));
        }
        List<CellValue> items =
                results.stream().map(result -> shown(result, caller)).toList();
        return caller.fillsARow() ? ItemArray.row(items) : ItemArray.column(items);
    }

    /** A result as a cell's value. The caller hears of any failure in it. */
    static CellValue shown(SheetResult result, Caller caller) {
        if (result instanceof SheetResult.Numeric numeric) {
            return CellValue.of(numeric.number());
        }
        if (result instanceof SheetResult.Reply reply) {
            reply.failure().ifPresent(failure -> caller.replied(failure, reply.whole()));
            return CellValue.of(reply.text());
        }
        if (result instanceof SheetResult.Failed failed) {
            caller.failed(failed.failure());
            return CellValue.error(CellsReply.errorValue(failed.failure()));
        }
        return CellValue.of(((SheetResult.Text) result).text());
    }
}
