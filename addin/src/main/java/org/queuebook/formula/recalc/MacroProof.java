package org.queuebook.formula.recalc;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.formula.Call;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.ErlangMacro;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Spread;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.outcome.MacroVerdict;
import org.queuebook.formula.outcome.MacroVerdict.Finding;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.DefinedName;

/**
 * A name does not tell which library a macro is from, so a stand-in must first give the stored values of the formulas
 * that call it. A value proves something only if it shows the macro's result, and that is neither 0 nor 1.
 */
final class MacroProof implements CellSource {
    /** About what single precision loses over a few dozen steps. */
    private static final double NUDGE = 1e-5;

    private final CellStore store;
    private final Macros macros;
    private final BookView past;
    private final Map<MacroName, Evidence> evidence = new LinkedHashMap<>();
    private final Set<MacroName> called = new HashSet<>();
    private final Set<MacroName> telling = new HashSet<>();
    private @Nullable Attempt attempt;
    private double nudge = 1;

    /** The macro whose results are falsified, to see whether a formula shows it. */
    private @Nullable MacroName falsified;

    private final class Evidence {
        final Macro macro;
        final BuiltIn function;
        final List<Mismatch> mismatches = new ArrayList<>();
        int cells;
        boolean holdsValues;
        boolean proven;

        Evidence(MacroName name, Macro macro) {
            this.macro = macro;
            function = BookStructure.standIn(macro, call -> {
                Operand result = macro.call(call, nudge);
                CellValue value = Spread.first(result);
                called.add(name);
                if (value.kind() == CellKind.TEXT
                        || !(macro.agree(0, value.number()) || macro.agree(1, value.number()))) {
                    telling.add(name);
                }
                if (!name.equals(falsified)) {
                    return result;
                }
                return value.kind() == CellKind.TEXT
                        ? Operand.of(value.text() + "?")
                        : Operand.of(1.37 * value.number() + 0.37);
            });
        }
    }

    /** A formula that does not give its stored value, and the macros that it called. */
    private record Mismatch(FormulaCell cell, Set<MacroName> called, boolean isZero, String figures) {}

    private MacroProof(CellStore store, Macros macros, LocalDateTime now) {
        this.store = store;
        this.macros = macros;
        past = new BookView(store.structure(), this, now);
    }

    /** The verdict on each macro that the workbook calls and that may have a stand-in, in the order of their first cells. */
    static Map<MacroName, MacroVerdict> of(CellStore store, Macros macros, LocalDateTime now) {
        MacroProof proof = new MacroProof(store, macros, now);
        List<FormulaCell> callers = store.formulas().stream()
                .filter(cell -> !cell.shape.macros().isEmpty())
                .toList();
        for (FormulaCell cell : callers) {
            cell.shape
                    .macros()
                    .forEach((name, macro) ->
                            proof.evidence.computeIfAbsent(name, absent -> proof.new Evidence(name, macro)).cells++);
        }
        callers.forEach(proof::examine);
        return proof.verdicts();
    }

    private void examine(FormulaCell cell) {
        Check.notInterrupted();
        CellValue stored = cell.sheet.stored(cell.row(), cell.column());
        if (cell.stored == FormulaCell.Stored.MISSING
                || stored.kind() == CellKind.ERROR
                || cell.shape.has(Trait.VOLATILE)) {
            return;
        }
        CellValue ours = evaluate(cell, 1, null);
        Set<MacroName> used = Set.copyOf(called);
        Set<MacroName> shown = Set.copyOf(telling);
        if (ours == null || used.isEmpty()) {
            return;
        }
        boolean isZero = stored.kind() == CellKind.NUMBER && stored.number() == 0;
        used.forEach(name -> evidenceOn(name).holdsValues |= !isZero);
        if (agree(used, stored, ours)) {
            for (MacroName name : isZero ? Set.<MacroName>of() : shown) {
                if (!evidenceOn(name).proven) {
                    CellValue other = evaluate(cell, 1, name);
                    boolean isYesOrNo =
                            stored.kind() != CellKind.NUMBER && evidenceOn(name).macro instanceof ErlangMacro;
                    evidenceOn(name).proven = !isYesOrNo && other != null && !agree(used, stored, other);
                }
            }
        } else if (!isWithinRounding(cell, used, stored)) {
            String figures = "in " + cell.place() + " it gives " + ours.shown()
                    + " on the old inputs, but the workbook stored " + stored.shown();
            used.forEach(name -> evidenceOn(name).mismatches.add(new Mismatch(cell, used, isZero, figures)));
        }
    }

    /** At a tie, single precision may have fallen on the other side. */
    private boolean isWithinRounding(FormulaCell cell, Set<MacroName> used, CellValue stored) {
        CellValue below = evaluate(cell, 1 - NUDGE, null);
        CellValue above = evaluate(cell, 1 + NUDGE, null);
        if (below == null || above == null) {
            return false;
        }
        boolean between = Stream.of(below, stored, above).allMatch(value -> value.kind() == CellKind.NUMBER)
                && (stored.number() - below.number()) * (stored.number() - above.number()) <= 0;
        return between || agree(used, stored, below) || agree(used, stored, above);
    }

    private boolean agree(Set<MacroName> used, CellValue stored, CellValue ours) {
        boolean numbers = stored.kind() == CellKind.NUMBER && ours.kind() == CellKind.NUMBER;
        return numbers
                ? used.stream().anyMatch(name -> evidenceOn(name).macro.agree(stored.number(), ours.number()))
                : stored.equals(ours);
    }

    private @Nullable CellValue evaluate(FormulaCell cell, double factor, @Nullable MacroName changed) {
        nudge = factor;
        falsified = changed;
        called.clear();
        telling.clear();
        attempt = new Attempt(cell, () -> past.valueOf(Call.URL_NAME, cell));
        try {
            return past.evaluate(cell).at(0, 0);
        } catch (Uncomputable unknown) {
            return null;
        }
    }

    /** A formula with several macros counts against them all, unless one of them also fails on its own. */
    private Map<MacroName, MacroVerdict> verdicts() {
        Set<MacroName> failAlone = evidence.keySet().stream()
                .filter(name -> against(evidenceOn(name)).anyMatch(mismatch -> mismatch.called.size() == 1))
                .collect(Collectors.toSet());
        Map<MacroName, MacroVerdict> verdicts = new LinkedHashMap<>();
        evidence.forEach((name, found) -> {
            Optional<Mismatch> refuting = against(found)
                    .filter(mismatch -> failAlone.contains(name) || Collections.disjoint(mismatch.called, failAlone))
                    .findFirst();
            Finding unproven = macros.areTrusted(found.macro) ? Finding.TRUSTED : Finding.UNPROVEN;
            Finding finding = refuting.isPresent() ? Finding.REFUTED : found.proven ? Finding.PROVEN : unproven;
            verdicts.put(
                    name,
                    new MacroVerdict(
                            found.macro,
                            finding,
                            found.cells,
                            refuting.map(Mismatch::figures).orElse("")));
        });
        return verdicts;
    }

    /** Zeros alone are placeholders. A value that may lag behind its inputs counts too, unless the user vouches for the macro. */
    private Stream<Mismatch> against(Evidence found) {
        return found.mismatches.stream()
                .filter(mismatch -> !mismatch.isZero
                        || (found.holdsValues && store.settings().stated()))
                .filter(mismatch -> !macros.areTrusted(found.macro) || !mayLag(mismatch.cell));
    }

    private static boolean mayLag(FormulaCell cell) {
        return cell.stored == FormulaCell.Stored.DOUBTFUL || cell.stored == FormulaCell.Stored.STALE;
    }

    private Evidence evidenceOn(MacroName name) {
        return Objects.requireNonNull(evidence.get(name));
    }

    @Override
    public @Nullable BuiltIn standIn(MacroName name) {
        Evidence found = evidence.get(name);
        return found == null ? null : found.function;
    }

    @Override
    public CellValue read(SheetCells sheet, int row, int column) {
        FormulaCell formula = sheet.formula(row, column);
        if (formula != null && formula.stored == FormulaCell.Stored.MISSING) {
            throw new Uncomputable("an input had no value");
        }
        return sheet.stored(row, column);
    }

    @Override
    public @Nullable DefinedName name(String name, int scope) {
        return store.structure().storedName(name, scope);
    }

    @Override
    public Caller caller() {
        return Objects.requireNonNull(attempt);
    }
}
