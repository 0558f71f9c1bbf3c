package org.queuebook.job.formulas;

import org.queuebook.catalog.NumberText;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.operand.Arithmetic;
import org.queuebook.formula.operand.ValueOrder;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * A change to the number that a cell holds: {@code *=1.1}, {@code +=15s} or {@code -=10%}.
 *
 * @param words how it was understood, for the report
 */
record RelativeChange(double factor, double addend, String words, String doubt) {
    /** What a setting means for a cell. */
    static RelativeChange of(CellSetting setting, InputCell cell) {
        String typed = setting.value().strip();
        boolean isPercent = typed.endsWith("%");
        String digits = isPercent ? typed.substring(0, typed.length() - 1).strip() : typed;
        char operator = setting.operator();
        int sign = operator == '-' ? -1 : 1;
        if (operator == '*' || operator == '/' || isPercent) {
            if (!WrittenNumber.isNumber(digits)) {
                throw notANumber(setting);
            }
            double number = NumberText.parse("the value", digits);
            number = isPercent ? NumberText.fromPercent(number) : number;
            if ((operator == '+' || operator == '-') && cell.holdsAPercentage()) {
                throw QueuebookException.invalid("it holds a percentage, so " + operator + "=" + typed
                        + " could mean points or a share of it; write *=" + Check.show(1 + sign * number)
                        + " for the share, or give the new value itself");
            }
            double factor = operator == '*' ? number : operator == '/' ? 1 / number : 1 + sign * number;
            return new RelativeChange(Check.finite("the factor", factor), 0, "times " + Check.show(factor), "");
        }
        TypedValue amount = TypedValue.of(typed, cell);
        if (amount.value().kind() != CellKind.NUMBER) {
            throw notANumber(setting);
        }
        String words = (sign < 0 ? "minus " : "plus ")
                + amount.value().shown()
                + (amount.unit().isEmpty() ? "" : ": " + typed + " " + amount.unit());
        return new RelativeChange(1, sign * amount.value().number(), words, amount.doubt());
    }

    /** The result has 15 digits, as if it were typed, so that 100 times 1.1 is 110 and is not rounded up to 111. */
    CellValue applyTo(CellValue number) {
        double result = Check.finite("the new value", number.number() * factor + addend);
        return CellValue.of(
                ValueOrder.shown(Arithmetic.withoutNoise(result, addend)).doubleValue());
    }

    private static QueuebookException notANumber(CellSetting setting) {
        return QueuebookException.invalid(setting.operator() + "= needs a number, as in *=1.1, +=15s or -=10%; got "
                + Spelling.quote(setting.value()));
    }
}
