package org.queuebook.libreoffice.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.Value;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.RecentSolutions;
import org.queuebook.formula.SheetFunction;

/** Computes one call from Calc by the rules of {@code fill}. Calc calls an add-in from one thread at a time. */
final class CalcEvaluation {
    /** Four full columns. */
    private static final int MOST_ITEMS = 1 << 22;

    private final CallOrigins callers = new CallOrigins();
    private final RecentSolutions solutions = new RecentSolutions();

    /** The result for Calc: a number, text, or rows of them. */
    Object call(String name, @Nullable Object document, List<Object> passed) {
        callers.callBegins();
        List<Value> operands = UnoValues.operands(passed);
        SheetFunction function =
                SheetFunction.named(name, operands.isEmpty() ? Value.blank() : operands.get(0), solutions);
        PassedCall call = new PassedCall(Call.PREFIX + name, function, operands);
        try {
            Set<PlaceEffects> placings = document != null && dependsOnItsCell(call)
                    ? callers.placings(document, call)
                    : Set.of(PlaceEffects.AS_PASSED);
            if (placings.size() > 1) {
                throw QueuebookException.wrongType(
                        "formula",
                        "LibreOffice passes a blank cell as 0, and this formula cannot be told from one like it;"
                                + " refer to the cell as a range, as in B2:B2");
            }
            PlaceEffects placing = placings.iterator().next();
            return spread(function, placing.operands(operands), placing.across());
        } catch (QueuebookException failure) {
            return UnoValues.written(function.refusing(failure));
        } finally {
            callers.callEnded();
        }
    }

    /** Looking for the calling cell takes time, and most calls mean the same wherever they stand. */
    private static boolean dependsOnItsCell(PassedCall call) {
        return !call.doubtfulZeros().isEmpty() || !call.arraysForOneValue().isEmpty() || call.asksForSeveral();
    }

    /** One row or column repeats to fit the other arrays, and each item gives one result. */
    private static Object spread(SheetFunction function, List<Value> operands, boolean across) {
        int rows = 1;
        int columns = 1;
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i) instanceof Value.Grid grid && function.takesOneValue(i)) {
                rows = Math.max(rows, grid.rows().size());
                columns = Math.max(columns, grid.rows().get(0).size());
            }
        }
        Check.limit("array size, in items,", (double) rows * columns, MOST_ITEMS);
        if (rows * columns == 1) {
            return laidOut(results(function, operands, 0, 0), across);
        }
        Object[][] table = new Object[rows][columns];
        for (int i = 0; i < rows * columns; i++) {
            table[i / columns][i % columns] =
                    results(function, operands, i / columns, i % columns).get(0);
        }
        return table;
    }

    private static Object laidOut(List<Object> run, boolean across) {
        if (run.size() == 1) {
            return run.get(0);
        }
        return across
                ? new Object[][] {run.toArray()}
                : run.stream().map(item -> new Object[] {item}).toArray(Object[][]::new);
    }

    private static List<Object> results(SheetFunction function, List<Value> operands, int row, int column) {
        List<Value> items = new ArrayList<>(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            Value item = operands.get(i) instanceof Value.Grid grid && function.takesOneValue(i)
                    ? item(grid, row, column)
                    : operands.get(i);
            Optional<Double> error = UnoValues.errorIn(item);
            if (error.isPresent()) {
                return List.of(error.get());
            }
            items.add(item);
        }
        return function.apply(items).stream().map(UnoValues::written).toList();
    }

    private static Value item(Value.Grid grid, int row, int column) {
        List<List<Value>> rows = grid.rows();
        int down = rows.size() == 1 ? 0 : row;
        int across = rows.get(0).size() == 1 ? 0 : column;
        return down < rows.size() && across < rows.get(0).size()
                ? rows.get(down).get(across)
                : UnoValues.notAvailable();
    }
}
