package org.queuebook.table.values;

import java.util.function.IntPredicate;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.Value;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.cells.SheetSource;
import org.queuebook.table.notes.ItemProblems;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.values.ColumnNumbers.Form;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * Finds the cells that a parameter cannot take, and turns their values into NaN.
 *
 * @param name what to call the value in a problem: the parameter, or a part of it such as {@code talk}
 */
record CellChecks(WantedColumn column, String name, ItemProblems problems) {
    /**
     * Checks a column.
     *
     * @param mayBeBlank the items that need no value
     * @param mayBeError those in which an error value, such as an average of no calls, counts as blank
     */
    void check(ColumnNumbers numbers, IntPredicate mayBeBlank, IntPredicate mayBeError) {
        for (int i = 0; i < numbers.values.length; i++) {
            Form form = numbers.form(i);
            if (fits(form, numbers)) {
                numbers.values[i] = inRange(numbers.values[i], numbers.cells, i);
                continue;
            }
            numbers.values[i] = Double.NaN;
            boolean excused = form == Form.BLANK ? mayBeBlank.test(i) : isError(numbers.cells, i) && mayBeError.test(i);
            if (!excused) {
                problems.add(i, numbers.cells.place(i) + ": " + name + " " + fault(numbers, i));
            }
        }
    }

    static boolean isError(RawColumn cells, int item) {
        return cells.kind(item) == CellKind.ERROR || cells.text(item).startsWith("#");
    }

    private boolean fits(Form form, ColumnNumbers numbers) {
        return switch (form) {
            case BARE -> true;
            case PERCENT -> column.parameter().unit() != Unit.SECONDS && !column.plays(Role.CALLS);
            case WITH_UNIT, TIME_CELL -> column.parameter().unit() == Unit.SECONDS || numbers.durationsConverted();
            case TWO_PARTS -> column.parameter().unit() == Unit.SECONDS;
            case BLANK, UNREADABLE, STRAY, DATE_CELL -> false;
        };
    }

    /** The catalog words the refusal, and is asked only about a value that looks wrong. */
    double inRange(double value, RawColumn cells, int item) {
        if (column.parameter().range().allows(value)
                && (column.parameter().unit() != Unit.WHOLE || value == (int) value)) {
            return value + 0.0;
        }
        try {
            return ((Value.Numeric) column.parameter().read(Value.of(value), Origin.SETTLED)).number();
        } catch (QueuebookException refusal) {
            problems.addOutOfRange(
                    item,
                    cells.place(item) + ": "
                            + refusal.getMessage()
                                    .replaceFirst(column.parameter().name(), name));
            return Double.NaN;
        }
    }

    private String fault(ColumnNumbers numbers, int item) {
        String text = numbers.cells.text(item);
        if (numbers.form(item) == Form.BLANK) {
            return "is " + (text.isEmpty() ? "blank" : Spelling.quote(text)) + "; give it a value";
        }
        if (numbers.form(item) == Form.STRAY) {
            return "has no unit, unlike the rest of its column; write it as they are";
        }
        if (text.startsWith(SheetSource.UNCOMPUTABLE)) {
            return "is a formula with no stored value that cannot be computed here ("
                    + text.substring(SheetSource.UNCOMPUTABLE.length())
                    + "); open the file in a spreadsheet program and save it";
        }
        if (isError(numbers.cells, item)) {
            return "is the error " + Spelling.quote(text) + "; mend the cell";
        }
        if (text.isEmpty()) {
            return "is formatted as " + (numbers.form(item) == Form.PERCENT ? "a percentage" : "a date or a time")
                    + "; make it a plain number";
        }
        if (WrittenNumber.isNumber(text) && WrittenNumber.decimalSign(text) != WrittenNumber.NO_SIGN) {
            return "of " + Spelling.quote(text)
                    + " has another decimal sign than the rest of its column; write it as they are";
        }
        return "must be " + (column.parameter().unit() == Unit.SECONDS ? "a duration" : "a number") + "; got "
                + Spelling.quote(text);
    }
}
