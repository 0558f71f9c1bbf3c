package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.CellsReply;
import org.queuebook.formula.Conversion;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.lambda.LambdaUse;
import org.queuebook.formula.outcome.OwnFormula;
import org.queuebook.formula.outcome.OwnFormula.Kind;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.SheetChanges;

/** Converts our formulas. A new one is computed first, and stands only if it gives the value of the old. */
final class Converter {
    /** A URL carries 15 digits of each input, and a queue near saturation magnifies the difference. */
    private static final double SAME = 1e-6;

    private final Task task;
    private final Changes changes;
    private final Recalculation recalculation;
    private final Conversion conversion;

    Converter(Task task, Changes changes, Recalculation recalculation) {
        this.task = task;
        this.changes = changes;
        this.recalculation = recalculation;
        conversion = new Conversion(
                task.workbook().names().stream().anyMatch(name -> name.name().equalsIgnoreCase(Call.REFRESH_NAME)));
    }

    /** Returns the {@code QUEUE.*} functions that the workbook then calls. */
    Set<String> convert(Formulas kind) {
        List<OwnFormula> formulas = recalculation.ownFormulas();
        boolean direct = kind == Formulas.NATIVE || kind == Formulas.LAMBDA;
        DirectConverter directly = new DirectConverter(task.workbook(), kind, direct ? formulas : List.of());
        long converted = 0;
        Set<String> called = new TreeSet<>();
        task.workbook().names().forEach(name -> called.addAll(LambdaUse.callsIn(name.formula())));
        Set<String> lambdas = new TreeSet<>(kind == Formulas.LAMBDA ? called : Set.of());
        for (OwnFormula formula : direct ? directly.requestsLast() : formulas) {
            Check.notInterrupted();
            String text = formula.text();
            try {
                if (direct) {
                    text = convertDirectly(formula, kind, directly);
                    lambdas.addAll(LambdaUse.callsIn(text));
                } else if (differs(formula.kind(), kind)) {
                    text = convert(formula, kind);
                }
            } catch (QueuebookException obstacle) {
                Check.notInterrupted();
                directly.keepRequestsOf(formula);
                Message reason = Message.of("not converted to " + kind.word() + ": ", obstacle.message());
                task.findings().fail(formula.place(), obstacle.kind(), reason);
            }
            converted += text.equals(formula.text()) ? 0 : 1;
            called.addAll(LambdaUse.callsIn(text));
        }
        if (converted > 0) {
            task.findings().change("convert " + FigureText.count(converted, "formula") + " to " + kind.word());
        }
        if (converted > 0 && kind == Formulas.SERVICE) {
            task.findings().warn(Call.SERVICE_WARNING);
        }
        if (!lambdas.isEmpty()) {
            new LambdaNames(task, changes).require(lambdas);
        }
        return called;
    }

    private String convertDirectly(OwnFormula formula, Formulas kind, DirectConverter directly) {
        String text = directly.rewritten(formula);
        if (text.equals(formula.text())) {
            return text;
        }
        List<CellValue> values = recalculation.tryOut(formula.sheet(), formula.range(), text, formula.isArray());
        boolean same = isSame(formula, formula.range(), formula.isArray(), formula.values(), values);
        if (!same && (values.isEmpty() || !directly.isSpentRequest(formula))) {
            throw kind.cannotGive("the same value for these inputs");
        }
        write(formula, text, same ? formula.values() : values);
        return text;
    }

    private void write(OwnFormula formula, String text, List<CellValue> values) {
        SheetChanges sheet = changes.sheet(formula.sheet());
        if (formula.isArray()) {
            sheet.setArrayFormula(formula.range(), text, values);
        } else {
            sheet.setFormula(formula.range().firstRow(), formula.range().firstColumn(), text, values.get(0));
        }
    }

    private static boolean differs(Kind is, Formulas wanted) {
        return switch (is) {
            case NAMED -> wanted != Formulas.NAMED;
            case SERVICE -> wanted != Formulas.SERVICE;
            case MIXED -> true;
            case PICKER -> wanted == Formulas.VALUES;
        };
    }

    /** Returns the new formula, or empty text where values or several formulas take its place. */
    private String convert(OwnFormula formula, Formulas kind) {
        SheetChanges sheet = changes.sheet(formula.sheet());
        List<CellValue> values = formula.values();
        if (kind == Formulas.VALUES) {
            if (!formula.current()) {
                throw QueuebookException.noAnswer("its value is missing or may be out of date; convert to service,"
                        + " recalculate in a spreadsheet program, and then convert to values");
            }
            for (int i = 0; i < values.size(); i++) {
                CellRange cell = cellOf(formula, i);
                sheet.setValue(cell.firstRow(), cell.firstColumn(), values.get(i));
            }
        } else if (kind == Formulas.SERVICE && values.size() > 1) {
            // WEBSERVICE gives no array, so each cell picks its own measure.
            List<String> texts = new ArrayList<>();
            for (int i = 0; i < values.size(); i++) {
                String text = conversion.toServiceItem(
                        formula.text(), i, values.get(i).kind() == CellKind.TEXT);
                texts.add(checked(formula, cellOf(formula, i), text, false, List.of(values.get(i))));
            }
            for (int i = 0; i < values.size(); i++) {
                CellRange cell = cellOf(formula, i);
                sheet.setFormula(cell.firstRow(), cell.firstColumn(), texts.get(i), values.get(i));
            }
        } else {
            String text = rewritten(formula, kind);
            write(formula, text, values);
            return text;
        }
        return "";
    }

    private String rewritten(OwnFormula formula, Formulas kind) {
        if (kind == Formulas.NAMED) {
            return checked(formula, Conversion.toNamed(formula.text()));
        }
        try {
            return checked(formula, conversion.toService(formula.text(), false));
        } catch (QueuebookException notANumber) {
            return checked(formula, conversion.toService(formula.text(), true));
        }
    }

    private String checked(OwnFormula formula, String text) {
        if (text.equals(formula.text())) {
            throw QueuebookException.invalid("it calls Queuebook through a defined name; put the call in a cell");
        }
        return checked(formula, formula.range(), text, formula.isArray(), formula.values());
    }

    private String checked(OwnFormula formula, CellRange range, String text, boolean isArray, List<CellValue> old) {
        if (!isSame(formula, range, isArray, old, recalculation.tryOut(formula.sheet(), range, text, isArray))) {
            throw QueuebookException.invalid(
                    "that kind would not give the same value here; ask for one measure in each cell");
        }
        return text;
    }

    /** A formula that cannot be computed here cannot be checked, and its calls convert as they stand. */
    private boolean isSame(
            OwnFormula formula, CellRange range, boolean isArray, List<CellValue> old, List<CellValue> values) {
        boolean same = !values.isEmpty()
                || (formula.range().isOneCell()
                        && recalculation
                                .tryOut(formula.sheet(), range, formula.text(), isArray)
                                .isEmpty());
        for (int i = 0; i < values.size(); i++) {
            same &= same(old.get(i), values.get(i));
        }
        return same;
    }

    private static boolean same(CellValue old, CellValue value) {
        return old.kind() == value.kind()
                && switch (old.kind()) {
                    case NUMBER -> Math.abs(old.number() - value.number()) <= SAME * Math.abs(old.number());
                    case TEXT -> old.equals(value) || CellsReply.alike(old.text(), value.text());
                    case ERROR -> true;
                    case BLANK, BOOLEAN -> old.equals(value);
                };
    }

    private static CellRange cellOf(OwnFormula formula, int index) {
        CellRange range = formula.range();
        return CellRange.of(range.firstRow() + index / range.columns(), range.firstColumn() + index % range.columns());
    }
}
