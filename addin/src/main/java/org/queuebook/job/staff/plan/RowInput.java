package org.queuebook.job.staff.plan;

import java.util.Optional;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.table.InputTable;
import org.queuebook.table.values.ColumnValues;

/** One parameter's value in each row: a flag beats a column, and a column beats a default. */
public final class RowInput {
    private final Parameter parameter;
    private final boolean given;
    private final Optional<ColumnValues> column;
    private final double[] values;
    private final double constant;

    RowInput(Parameter parameter, Settings settings, InputTable table) {
        Double flag = settings.given().get(parameter.name());
        this.parameter = parameter;
        this.given = flag != null;
        this.column = given ? Optional.empty() : table.column(parameter.name());
        this.values = column.map(ColumnValues::values).orElse(new double[0]);
        this.constant = flag != null ? flag : byDefault(parameter);
    }

    public Parameter parameter() {
        return parameter;
    }

    /** Whether a flag gives the value. */
    public boolean given() {
        return given;
    }

    public Optional<ColumnValues> column() {
        return column;
    }

    /** The flag's value or the default, which also stands for a blank cell; NaN if there is neither. */
    double constant() {
        return constant;
    }

    /** An item's value, or NaN where it has none. */
    public double at(int item) {
        return values.length == 0 || Double.isNaN(values[item]) ? constant : values[item];
    }

    /** Whether any row has a value other than the default. */
    public boolean isUsed() {
        double usual = byDefault(parameter);
        for (int item = 0; item < Math.max(1, values.length); item++) {
            if (Double.compare(at(item), usual) != 0) {
                return true;
            }
        }
        return false;
    }

    private static double byDefault(Parameter parameter) {
        return parameter
                .defaultText()
                .map(text -> parameter.readNumber(text, Origin.TYPED))
                .orElse(Double.NaN);
    }
}
