package org.queuebook.formula.recalc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.queuebook.failure.Check;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.macro.MacroFaults;
import org.queuebook.formula.macro.MacroText;
import org.queuebook.formula.outcome.Migration;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.number.Decimals;

/** Rewrites the formulas that call recognized macros, and explains each value that changes by that. */
final class MacroMigration {
    /** The macros that round do so to a whole number. */
    private static final double ROUNDING = 0.5001;

    private final CellStore store;
    private final Recalculation recalculation;
    private final Map<FormulaCell, List<CellValue>> before = new LinkedHashMap<>();
    private final Map<FormulaCell, Shape> oldShapes = new HashMap<>();
    private final Map<String, Macro> kept = new LinkedHashMap<>();

    MacroMigration(CellStore store, Recalculation recalculation) {
        this.store = store;
        this.recalculation = recalculation;
    }

    /** Notes the values as the macros give them, and gives the formulas their new text. */
    void rewrite() {
        Map<FormulaCell, Formula> rewritten = new LinkedHashMap<>();
        for (FormulaCell cell : store.formulas()) {
            Check.notInterrupted();
            before.put(cell, cell.values());
            if (recognizedIn(cell.shape).isPresent() && cell.filled.equals(cell.range)) {
                String text = cell.formula.textAt(cell.row(), cell.column());
                String migrated = new MacroText(store.structure()::recognized, reference -> isBlank(cell, reference))
                        .migrated(text);
                if (!migrated.equals(text)) {
                    rewritten.put(
                            cell,
                            new Formula(
                                    cell.isArray() ? Formula.Kind.ARRAY : Formula.Kind.PLAIN, migrated, cell.range));
                }
            }
        }
        rewritten.forEach((cell, formula) -> {
            oldShapes.put(cell, cell.shape);
            cell.rewrite(formula, recalculation.shapeOf(cell.sheet, formula));
        });
        store.formulas().forEach(cell -> recognizedIn(cell.shape).ifPresent(macro -> kept.put(cell.place(), macro)));
    }

    /** Compares the values of the second recalculation with those of the first, given its order. */
    Migration compare(List<FormulaCell> order) {
        Map<FormulaCell, Migration.Difference> found = new HashMap<>();
        for (FormulaCell cell : order) {
            Check.notInterrupted();
            difference(cell).ifPresent(difference -> {
                found.put(cell, difference);
                cell.mark(CellMark.REVISED, true);
            });
        }
        return new Migration(
                oldShapes.size(),
                kept,
                store.formulas().stream()
                        .map(found::get)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private Optional<Migration.Difference> difference(FormulaCell cell) {
        List<CellValue> old = before.getOrDefault(cell, List.of());
        List<CellValue> values = cell.values();
        for (int i = 0; i < Math.min(old.size(), values.size()); i++) {
            CellValue one = old.get(i);
            CellValue other = values.get(i);
            if (one.kind() == CellKind.BLANK || cell.has(CellMark.VOLATILE) || Macro.agree(one, other)) {
                continue;
            }
            FormulaCell input = cell.precedent(CellMark.REVISED);
            boolean isSlight = one.kind() == CellKind.NUMBER
                    && other.kind() == CellKind.NUMBER
                    && Math.abs(one.number() - other.number()) <= ROUNDING;
            Optional<String> cause = fault(cell)
                    .or(() -> Optional.ofNullable(input).map(changed -> "it follows from " + changed.place()))
                    .or(() -> isSlight ? Optional.empty() : Optional.of("the formula magnifies the macros' rounding"));
            if (cause.isPresent()) {
                return Optional.of(new Migration.Difference(cell.place(), one, other, cause.get()));
            }
        }
        return Optional.empty();
    }

    /** Why a macro that a formula called does not give what its counterpart gives for the same arguments. */
    private Optional<String> fault(FormulaCell cell) {
        Shape old = oldShapes.get(cell);
        for (Attempt.MacroCall call :
                old == null ? List.<Attempt.MacroCall>of() : recalculation.macroCalls(cell, old)) {
            if (call.macro().counterpart().isEmpty()) {
                continue;
            }
            String text = MacroText.counterpart(
                    call.macro(),
                    DoubleStream.of(call.arguments()).mapToObj(Decimals::print).toList());
            CellValue exact = valueOf(cell, text);
            boolean same = exact.kind() == CellKind.NUMBER
                    && (call.macro().agree(call.result(), exact.number())
                            || (call.macro().rounds() && Math.abs(call.result() - exact.number()) <= ROUNDING));
            if (!same) {
                return Optional.of(MacroFaults.cause(call.macro(), call.arguments(), call.result()));
            }
        }
        return Optional.empty();
    }

    private Optional<Macro> recognizedIn(Shape shape) {
        return shape.macros().keySet().stream()
                .flatMap(name -> store.structure().recognized(name).stream())
                .findFirst();
    }

    private boolean isBlank(FormulaCell cell, String reference) {
        return valueOf(cell, "ISBLANK(" + reference + ")").equals(CellValue.of(true));
    }

    private CellValue valueOf(FormulaCell cell, String text) {
        List<CellValue> values =
                recalculation.tryOut(cell.sheet.index(), CellRange.of(cell.row(), cell.column()), text, false);
        return values.isEmpty() ? CellValue.BLANK : values.get(0);
    }
}
