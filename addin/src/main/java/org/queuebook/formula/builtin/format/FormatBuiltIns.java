package org.queuebook.formula.builtin.format;

import java.math.RoundingMode;
import java.util.List;
import org.queuebook.formula.builtin.math.Rounding;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.NumberInText;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Writing numbers as text. */
public final class FormatBuiltIns {
    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.textual("TEXT", "value value", FormatBuiltIns::text)
                    .limited("Only English format codes are computed. A format is not computed if it has the"
                            + " codes of another language or calendar, a decimal comma, or an unusual fraction or"
                            + " condition."),
            BuiltIn.textual("FIXED", "number [number] [logical]", FormatBuiltIns::fixed),
            BuiltIn.textual("DOLLAR", "number [number]", FormatBuiltIns::dollar)
                    .limited("It writes dollars as an American Excel does. An empty second argument is not computed."));

    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 127;

    private FormatBuiltIns() {}

    /** Text that reads as a number is written as that number. A logical value is text. */
    private static String text(Invocation call) {
        ErrorValue.VALUE.unless(call.value(1).kind() != CellKind.BOOLEAN);
        FormatCode format = new FormatCode(call.text(1));
        CellValue value = call.value(0);
        double number = value.kind() == CellKind.TEXT ? NumberInText.read(value.text(), call.dates()) : value.number();
        return value.kind() == CellKind.BOOLEAN || Double.isNaN(number)
                ? format.show(call.text(0))
                : format.show(number, call.dates());
    }

    private static String dollar(Invocation call) {
        if (call.count() > 1 && !call.has(1)) {
            throw Uncomputable.unsupported("DOLLAR with an empty second argument");
        }
        String size = "$" + written(call, "#,##0");
        return call.number(0) < 0 ? "(" + size + ")" : size;
    }

    /** A number that rounds to 0 has no sign. */
    private static String fixed(Invocation call) {
        return (rounded(call) < 0 ? "-" : "") + written(call, call.logical(2) ? "0" : "#,##0");
    }

    /** The first argument without its sign, by a code for its whole part. */
    private static String written(Invocation call, String wholeCode) {
        int decimals = decimals(call);
        String code = decimals > 0 ? wholeCode + "." + "0".repeat(decimals) : wholeCode;
        return new FormatCode(code).show(Math.abs(rounded(call)), call.dates());
    }

    private static double rounded(Invocation call) {
        double rounded = Rounding.toPlaces(call.number(0), decimals(call), RoundingMode.HALF_UP);
        ErrorValue.NUM.unless(Double.isFinite(rounded));
        return rounded;
    }

    private static int decimals(Invocation call) {
        int decimals = call.has(1) ? call.whole(1) : USUAL_DECIMALS;
        ErrorValue.VALUE.unless(decimals <= MOST_DECIMALS);
        return decimals;
    }
}
