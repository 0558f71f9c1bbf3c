package org.queuebook.formula.own;

import java.util.List;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.Value;
import org.queuebook.formula.Query;
import org.queuebook.formula.SheetFunction;
import org.queuebook.formula.function.Caller;
import org.queuebook.workbook.number.WrittenNumber;

/** Tells the caller which bare numbers a call takes as shares, since only it knows how they were meant. */
final class GivenShares {
    private GivenShares() {}

    static void tell(Caller caller, SheetFunction function, List<Value> given) {
        for (int i = 0; i < Math.min(given.size(), function.operands().size()); i++) {
            tell(caller, function.operands().get(i), given.get(i));
        }
    }

    static void tell(Caller caller, Query query) {
        query.arguments().forEach((name, given) -> tell(caller, query.function().parameter(name), given));
    }

    private static void tell(Caller caller, Parameter parameter, Value given) {
        if (parameter.unit() != Unit.SHARE) {
            return;
        }
        if (given instanceof Value.Numeric numeric) {
            caller.gaveShare(parameter.name(), numeric.number());
        } else if (given instanceof Value.Grid grid) {
            grid.rows().forEach(row -> row.forEach(item -> tell(caller, parameter, item)));
        } else if (given instanceof Value.Text text) {
            for (String item : text.text().split("[;|]", -1)) {
                double number = WrittenNumber.parse(item.strip(), '.');
                if (!Double.isNaN(number)) {
                    caller.gaveShare(parameter.name(), number);
                }
            }
        }
    }
}
