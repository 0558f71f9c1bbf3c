package org.queuebook.formula.builtin.total;

import java.util.List;
import java.util.stream.Stream;
import org.queuebook.formula.builtin.index.Tally;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.Area;
import org.queuebook.workbook.CellAddress;

/** Totals of the cells whose rows meet conditions. */
public final class ConditionalBuiltIns {
    private static final String OF_SEVERAL = "reference (reference any)...";
    private static final String REGIONAL =
            "A criterion whose meaning depends on regional settings, such as `\">3/4/2027\"`, is not" + " computed.";

    public static final List<BuiltIn> ALL = Stream.of(
                    BuiltIn.numeric("COUNTIF", "reference any", ConditionalBuiltIns::count),
                    BuiltIn.numeric("COUNTIFS", "(reference any)...", ConditionalBuiltIns::count),
                    BuiltIn.numeric("SUMIFS", OF_SEVERAL, call -> tally(call).sum()),
                    BuiltIn.numeric(
                            "AVERAGEIFS", OF_SEVERAL, call -> tally(call).mean()),
                    BuiltIn.numeric("MINIFS", OF_SEVERAL, call -> tally(call).least()),
                    BuiltIn.numeric("MAXIFS", OF_SEVERAL, call -> tally(call).most()),
                    withOneCondition("SUMIF"),
                    withOneCondition("AVERAGEIF"))
            .map(function -> function.limited(REGIONAL))
            .toList();

    private ConditionalBuiltIns() {}

    /** Only the first cell of the third argument matters. From there it takes the shape of the first argument. */
    private static BuiltIn withOneCondition(String name) {
        return BuiltIn.of(name, "reference any [reference]", call -> {
                    Area tested = call.area(0);
                    Area start = call.has(2) ? call.area(2) : tested;
                    int rows = Math.min(
                            tested.rows(), CellAddress.MAX_ROWS - start.range().firstRow());
                    int columns = Math.min(
                            tested.columns(),
                            CellAddress.MAX_COLUMNS - start.range().firstColumn());
                    return call.site()
                            .call(
                                    name + "S",
                                    List.of(
                                            start.part(0, 0, rows, columns),
                                            tested.part(0, 0, rows, columns),
                                            call.operand(1)));
                })
                .with(Trait.STRETCHES);
    }

    private static double count(Invocation call) {
        return (double) new Conditions(call, 0, call.area(0)).forEachMet((row, column) -> {});
    }

    private static Tally tally(Invocation call) {
        Area values = call.area(0);
        Tally tally = new Tally();
        new Conditions(call, 1, values).forEachMet((row, column) -> tally.add(values.at(row, column)));
        return tally;
    }
}
