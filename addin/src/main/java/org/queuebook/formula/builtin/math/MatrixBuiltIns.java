package org.queuebook.formula.builtin.math;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Matrix algebra. Every item of a matrix must be a number. */
public final class MatrixBuiltIns {
    /** A decomposition cannot be cancelled, and at this order it takes a fraction of a second. */
    private static final int LARGEST_ORDER = 500;
    /** A pivot that cancellation has shrunk to this share of its terms is rounding error. */
    private static final double NOISE = 1e-13;

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("MMULT", "array array", call -> product(call.rectangle(0), call.rectangle(1))),
            BuiltIn.numeric(
                            "MDETERM",
                            "array",
                            call -> decomposed(call.rectangle(0)).getDeterminant())
                    .limited("A matrix of more than " + LARGEST_ORDER + " rows is not computed."),
            BuiltIn.of("MINVERSE", "array", call -> inverse(call.rectangle(0)))
                    .limited("A matrix of more than " + LARGEST_ORDER
                            + " rows, or one that has an inverse only because of rounding error, is not"
                            + " computed."),
            BuiltIn.of("MUNIT", "number", call -> identity(call.whole(0))));

    private MatrixBuiltIns() {}

    private static Operand product(Rectangle left, Rectangle right) {
        double[][] rows = numbers(left);
        double[][] columns = numbers(right);
        ErrorValue.VALUE.unless(left.columns() == right.rows());
        return ItemArray.of(left.rows(), right.columns(), (row, column) -> {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += rows[row][k] * columns[k][column];
            }
            return CellValue.of(sum);
        });
    }

    private static Operand inverse(Rectangle matrix) {
        LUDecomposition parts = decomposed(matrix);
        ErrorValue.NUM.unless(parts.getSolver().isNonSingular());
        RealMatrix lower = parts.getL();
        RealMatrix upper = parts.getU();
        for (int i = 0; i < matrix.rows(); i++) {
            double terms =
                    lower.getRowVector(i).ebeMultiply(upper.getColumnVector(i)).getL1Norm();
            if (Math.abs(upper.getEntry(i, i)) < NOISE * terms) {
                throw Uncomputable.unsupported("MINVERSE of a matrix that is singular but for rounding error");
            }
        }
        RealMatrix inverse = parts.getSolver().getInverse();
        return ItemArray.of(
                matrix.rows(), matrix.rows(), (row, column) -> CellValue.of(inverse.getEntry(row, column) + 0.0));
    }

    private static Operand identity(int order) {
        ErrorValue.VALUE.unless(order >= 1);
        return ItemArray.of(order, order, (row, column) -> CellValue.of(row == column ? 1 : 0));
    }

    private static LUDecomposition decomposed(Rectangle matrix) {
        double[][] numbers = numbers(matrix);
        ErrorValue.VALUE.unless(matrix.rows() == matrix.columns());
        if (matrix.rows() > LARGEST_ORDER) {
            throw Uncomputable.unsupported("a matrix of more than " + LARGEST_ORDER + " rows");
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(numbers), Double.MIN_NORMAL);
    }

    private static double[][] numbers(Rectangle matrix) {
        matrix.forEach(ErrorResult::check);
        ErrorValue.VALUE.unless(matrix.usedRows() == matrix.rows());
        ItemArray.checkSize(matrix.rows(), matrix.columns());
        double[][] numbers = new double[matrix.rows()][matrix.columns()];
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < matrix.columns(); column++) {
                CellValue item = matrix.at(row, column);
                ErrorValue.VALUE.unless(item.kind() == CellKind.NUMBER);
                numbers[row][column] = item.number();
            }
        }
        return numbers;
    }
}
