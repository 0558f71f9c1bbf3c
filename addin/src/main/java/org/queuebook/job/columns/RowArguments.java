package org.queuebook.job.columns;

import static java.util.stream.Collectors.joining;

import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Origin;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.Value;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Argument;
import org.queuebook.formula.FormulaText;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.number.Decimals;

/** Writes a row's values as a formula's arguments, so that the formula reads them as the job did. */
public final class RowArguments {
    private RowArguments() {}

    /**
     * The argument for a value in seconds and fractions.
     *
     * @param reference formula text that gives the value from the row's cells; empty if there is none
     */
    public static Argument of(Parameter parameter, Value value, String reference) {
        boolean isLiteral =
                value instanceof Value.Numeric numeric && reference.equals(Decimals.print(numeric.number()));
        boolean trusted = isTrusted(parameter, value);
        if (!reference.isEmpty() && !isLiteral && trusted) {
            return Argument.formula(parameter.shape() == Parameter.Shape.SINGLE ? keepingBlank(reference) : reference);
        }
        return value instanceof Value.Numeric numeric && trusted
                ? Argument.number(numeric.number())
                : Argument.text(text(value, trusted ? Unit.NUMBER : parameter.unit()));
    }

    /** A value as {@code calc} would take it; a duration or a share has its unit. */
    public static String text(Value value, Unit unit) {
        if (value instanceof Value.Grid grid) {
            return grid.rows().stream()
                    .map(row -> row.stream().map(each -> text(each, unit)).collect(joining(";")))
                    .collect(joining("|"));
        }
        if (value instanceof Value.Numeric numeric) {
            return unit == Unit.SHARE
                    ? NumberText.exact(100 * numeric.number()) + "%"
                    : NumberText.exact(numeric.number()) + (unit == Unit.SECONDS ? "s" : "");
        }
        return value instanceof Value.Text words ? words.text() : "";
    }

    /** Formula text that is empty text while the first cell that a reference reads is blank. */
    public static String unlessBlank(String reference, String formula) {
        return FormulaText.words(reference).stream()
                .map(FormulaText.Token::text)
                .filter(word -> CellRange.parse(word.substring(word.lastIndexOf('!') + 1))
                        .isPresent())
                .findFirst()
                .map(cell -> "IF(" + cell + "=\"\",\"\"," + formula + ")")
                .orElse(formula);
    }

    /** Arithmetic, as in {@code C5/100}, would make a 0 of a cell that is cleared. */
    private static String keepingBlank(String reference) {
        boolean isBare = FormulaText.words(reference).stream()
                .anyMatch(word -> word.text().equals(reference));
        return isBare ? reference : unlessBlank(reference, reference);
    }

    /** Whether a formula may pass this value bare. Some, such as an interval of 60, would be refused without a unit. */
    private static boolean isTrusted(Parameter parameter, Value value) {
        try {
            return parameter.read(value, Origin.CELL).equals(value);
        } catch (QueuebookException doubted) {
            return false;
        }
    }
}
