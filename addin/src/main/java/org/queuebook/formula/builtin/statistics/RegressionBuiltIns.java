package org.queuebook.formula.builtin.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Linear and exponential fits to one variable or several. An exponential fit is a linear one to the logarithms. */
public final class RegressionBuiltIns {
    private static final String LIMIT =
            "It is not computed if the data hold error values, if y is a table and x is left out, if"
                    + " there are too few points or more than 64 variables, or if a variable is constant or"
                    + " follows from the others.";
    private static final String STATISTICS_LIMIT =
            LIMIT + " Nor are the statistics of a perfect fit, which hold only rounding errors.";

    /** A residual sum of squares below this share of the explained one is mostly rounding error. */
    private static final double PERFECT = 1e-18;

    private static final int ROWS_OF_STATISTICS = 5;

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("LINEST", "array [array] [logical] [logical]", call -> estimates(call, false))
                    .limited(STATISTICS_LIMIT),
            BuiltIn.of("LOGEST", "array [array] [logical] [logical]", call -> estimates(call, true))
                    .limited(STATISTICS_LIMIT),
            BuiltIn.of("TREND", "array [array] [array] [logical]", call -> predictions(call, false))
                    .limited(LIMIT),
            BuiltIn.of("GROWTH", "array [array] [array] [logical]", call -> predictions(call, true))
                    .limited(LIMIT));

    private RegressionBuiltIns() {}

    /** The slopes stand last to first, and the intercept after them. */
    private static Operand estimates(Invocation call, boolean exponential) {
        LeastSquares fit = fit(call, knownX(call), !call.has(2) || call.logical(2), exponential);
        boolean statistics = call.logical(3);
        if (statistics && (fit.freedom() > 0 || fit.explained() == 0) && fit.residual() <= PERFECT * fit.explained()) {
            throw Uncomputable.unsupported("the statistics of a perfect fit");
        }
        return ItemArray.of(statistics ? ROWS_OF_STATISTICS : 1, fit.variables() + 1, (row, column) -> {
            int variable = fit.variables() - 1 - column;
            if (row == 0) {
                double estimate = variable < 0 ? fit.intercept() : fit.slope(variable);
                return CellValue.of(exponential ? Math.exp(estimate) : estimate);
            }
            ErrorValue.NA.unless(row == 1 ? variable >= 0 || fit.hasConstant() : column < 2);
            return CellValue.of(
                    switch (row) {
                        case 1 -> variable < 0 ? fit.interceptError() : fit.slopeError(variable);
                        case 2 -> column == 0 ? fit.explained() / (fit.explained() + fit.residual()) : fit.error();
                        case 3 ->
                            column == 0 ? fit.explained() / fit.variables() / Math.pow(fit.error(), 2) : fit.freedom();
                        default -> column == 0 ? fit.explained() : fit.residual();
                    });
        });
    }

    private static Operand predictions(Invocation call, boolean exponential) {
        Rectangle known = knownX(call);
        LeastSquares fit = fit(call, known, !call.has(3) || call.logical(3), exponential);
        Rectangle wanted = call.has(2) ? call.rectangle(2) : known;
        double[] places = numbers(wanted);
        int width = fit.variables();
        boolean down = width > 1 && call.rectangle(0).columns() == 1;
        boolean across = width > 1 && !down;
        ErrorValue.REF.unless(width == 1 || width == (down ? wanted.columns() : wanted.rows()));
        int stride = across ? wanted.columns() : 1;
        return ItemArray.of(across ? 1 : wanted.rows(), down ? 1 : wanted.columns(), (row, column) -> {
            double[] point = new double[width];
            Arrays.setAll(point, j -> places[row * wanted.columns() + column + j * stride]);
            return CellValue.of(exponential ? Math.exp(fit.at(point)) : fit.at(point));
        });
    }

    /** Where they are left out, they are 1, 2, 3 and so on along y. */
    private static Rectangle knownX(Invocation call) {
        if (call.has(1)) {
            return call.rectangle(1);
        }
        Rectangle y = call.rectangle(0);
        if (y.rows() > 1 && y.columns() > 1) {
            throw Uncomputable.unsupported("a regression on a table of y without x");
        }
        return ItemArray.of(y.rows(), y.columns(), (row, column) -> CellValue.of(row + column + 1));
    }

    /** With x in the shape of y there is one variable. Otherwise each column beside y, or row below it, is one. */
    private static LeastSquares fit(Invocation call, Rectangle x, boolean constant, boolean exponential) {
        Rectangle y = call.rectangle(0);
        boolean down = y.columns() == 1 && x.rows() == y.rows();
        ErrorValue.REF.unless(down || x.hasShapeOf(y) || (y.rows() == 1 && x.columns() == y.columns()));
        double[] observed = numbers(y);
        double[] places = numbers(x);
        if (exponential) {
            ErrorValue.NUM.unless(Arrays.stream(observed).allMatch(value -> value > 0));
            Arrays.setAll(observed, i -> Math.log(observed[i]));
        }
        int count = observed.length;
        int width = places.length / count;
        double[][] variables = new double[width][count];
        for (int i = 0; i < places.length; i++) {
            variables[down ? i % width : i / count][down ? i / width : i % count] = places[i];
        }
        return new LeastSquares(observed, variables, constant);
    }

    /** Every item, row by row; {@code #VALUE!} if one is blank, text or a logical value. */
    private static double[] numbers(Rectangle data) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        data.forEach(value -> {
            if (value.kind() == CellKind.ERROR) {
                throw Uncomputable.unsupported("a regression on data with an error value");
            }
            ErrorValue.VALUE.unless(value.kind() == CellKind.NUMBER);
            numbers.add(value.number());
        });
        double[] all = numbers.build().toArray();
        ErrorValue.VALUE.unless(all.length == data.size());
        return all;
    }
}
