package org.queuebook.formula;

import org.queuebook.failure.Check;
import org.queuebook.workbook.number.Decimals;

/** What a formula passes for one parameter: a constant, or an expression that the spreadsheet computes. */
public final class Argument {
    private final String text;
    private final boolean constant;
    private final boolean number;

    private Argument(String text, boolean constant, boolean number) {
        this.text = text;
        this.constant = constant;
        this.number = number;
    }

    /** A cell, name, range or other expression, spelled as in the file. A blank cell gives an optional default. */
    public static Argument formula(String expression) {
        return new Argument(expression, false, false);
    }

    /** A constant number. */
    public static Argument number(double value) {
        return new Argument(Decimals.print(Check.finite("argument", value)), true, true);
    }

    /** Constant text as {@code calc} takes it: {@code gamma}, {@code 30m}, {@code 1;2;3}. It is never a formula. */
    public static Argument text(String text) {
        return new Argument(text, true, false);
    }

    /** Whether it is a number or text, and no expression. */
    public boolean isConstant() {
        return constant;
    }

    /** The expression, or the constant as plain text. */
    public String source() {
        return text;
    }

    /** The argument as it stands in a function's brackets. */
    String inFormula() {
        return !constant || number ? text : JoinedFormula.literal(text);
    }
}
