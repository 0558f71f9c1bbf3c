package org.queuebook.table.values;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.queuebook.catalog.Value;
import org.queuebook.workbook.number.Decimals;

/** One parameter's values, an item for each item of the table, in seconds and fractions and within its range. */
public final class ColumnValues {
    private final double[] values;
    private final IntFunction<String> references;
    private final IntFunction<Value> arguments;

    /** A column of numbers; {@code references} gives an item's formula, or empty text where it has none. */
    public ColumnValues(double[] values, IntFunction<String> references) {
        this(values, references, item -> Double.isNaN(values[item]) ? Value.blank() : Value.of(values[item]));
    }

    ColumnValues(double[] values, IntFunction<String> references, IntFunction<Value> arguments) {
        this.values = values;
        this.references = references;
        this.arguments = arguments;
    }

    /**
     * The numbers themselves, not a copy. In an item with no {@link InputTable#problem}, NaN is a blank that is allowed: of an
     * optional parameter, or the handle time of an interval with no calls. Lists and choices are all NaN.
     */
    public double[] values() {
        return values;
    }

    /** An item as an argument of {@code Origin.SETTLED}, which may be a list or a choice. */
    public Value argument(int item) {
        return arguments.apply(item);
    }

    /**
     * Formula text for an item on the table's sheet: {@code C5} or {@code C5*60} where the cell holds a number, and the
     * value itself where it holds text. It is empty for a blank.
     */
    public String formula(int item) {
        String reference = references.apply(item);
        return !reference.isEmpty() || Double.isNaN(values[item]) ? reference : Decimals.print(values[item]);
    }

    /** The sum of some columns, which is blank where the first is. */
    static ColumnValues sum(List<ColumnValues> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        double[] sums = parts.get(0).values.clone();
        for (ColumnValues part : parts.subList(1, parts.size())) {
            Arrays.setAll(sums, item -> sums[item] + (Double.isNaN(part.values[item]) ? 0 : part.values[item]));
        }
        return new ColumnValues(
                sums,
                item -> Double.isNaN(sums[item])
                        ? ""
                        : parts.stream()
                                .filter(part -> !Double.isNaN(part.values[item]))
                                .map(part -> part.formula(item))
                                .collect(Collectors.joining("+", "(", ")")));
    }

    ColumnValues minus(ColumnValues other) {
        return combined(other, (left, right) -> left - right, "(%s-%s)");
    }

    ColumnValues times(ColumnValues other) {
        return combined(other, (left, right) -> left * right, "%s*%s");
    }

    /** These numbers divided by others, and blank where those are not above 0. */
    ColumnValues over(ColumnValues other) {
        return combined(other, (left, right) -> right > 0 ? left / right : Double.NaN, "%s/%s");
    }

    private ColumnValues combined(ColumnValues other, DoubleBinaryOperator operator, String pattern) {
        double[] results = new double[values.length];
        Arrays.setAll(results, item -> operator.applyAsDouble(values[item], other.values[item]));
        return new ColumnValues(
                results,
                item -> Double.isNaN(results[item])
                        ? ""
                        : String.format(Locale.ROOT, pattern, formula(item), other.factor(item)));
    }

    private String factor(int item) {
        String formula = formula(item);
        return formula.matches("[\\w.]*") ? formula : "(" + formula + ")";
    }

    /** One over these numbers. */
    ColumnValues inverse() {
        double[] inverses = Arrays.stream(values).map(value -> 1 / value).toArray();
        return new ColumnValues(inverses, item -> Double.isNaN(inverses[item]) ? "" : "1/(" + formula(item) + ")");
    }

    /** These numbers, each multiplied by its factor. */
    ColumnValues times(double[] factors) {
        double[] products = new double[values.length];
        Arrays.setAll(products, item -> values[item] * factors[item]);
        return new ColumnValues(
                products,
                item -> Double.isNaN(products[item]) ? "" : formula(item) + "*" + Decimals.print(factors[item]));
    }
}
