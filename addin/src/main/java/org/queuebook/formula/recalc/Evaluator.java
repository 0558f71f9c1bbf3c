package org.queuebook.formula.recalc;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.formula.Call;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.ErlangMacro;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Spread;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.recalc.FormulaCell.Stored;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.DefinedName;

/**
 * Settles formulas: computes those that need it, and on demand whatever unsettled formula they read. So the order in
 * which they come is only a matter of speed, and a circular reference is one that evaluation really meets.
 */
final class Evaluator implements CellSource {
    /** Evaluations nest this deep on Java's stack. Deeper ones unwind it and go on from {@link #path}. */
    private static final int DEEPEST = 12;

    private static final int CELLS_NAMED_IN_A_CYCLE = 5;

    private final CellStore store;
    private final Settlement settlement;
    private final Spills spills;
    private final Reach reach;
    private final BookView present;

    /** The open formulas, each of which is read by the one below it. */
    private final Deque<FormulaCell> path = new ArrayDeque<>();

    private final Map<FormulaCell, String> cycles = new HashMap<>();

    /** The evaluations that are on Java's stack, the innermost first. */
    private final Deque<Attempt> attempts = new ArrayDeque<>();

    Evaluator(CellStore store, Settlement settlement, Spills spills, Reach reach, LocalDateTime now) {
        this.store = store;
        this.settlement = settlement;
        this.spills = spills;
        this.reach = reach;
        present = new BookView(store.structure(), this, now);
    }

    /** Whether a formula is computed even if no input of it has changed, and even if nothing reads it. */
    boolean isWanted(FormulaCell cell) {
        return reach == Reach.EVERYTHING
                || (reach == Reach.OURS && cell.shape.mayCallUs())
                || (reach == Reach.OURS && store.structure().standsInFor(cell.shape) && lacksResult(cell))
                || cell.rewritten
                || cell.stored == Stored.STALE;
    }

    /** A program that did not run the macros stores nothing, a zero or an error value. */
    private static boolean lacksResult(FormulaCell cell) {
        return cell.stored == Stored.MISSING
                || cell.stored == Stored.ZERO
                || cell.sheet.stored(cell.row(), cell.column()).kind() == CellKind.ERROR;
    }

    void settle(FormulaCell cell) {
        if (needsWork(cell)) {
            open(cell);
        }
        settleDownTo(0);
    }

    /** What a formula that is not in the workbook comes to. Its values are null if it cannot be computed. */
    record TrialRun(@Nullable ItemArray values, Attempt attempt) {}

    TrialRun tryOut(FormulaCell stranger) {
        path.push(stranger);
        TrialRun trial;
        do {
            settleDownTo(1);
            Attempt attempt = attemptAt(stranger);
            attempt.macroCalls = new ArrayList<>();
            trial = new TrialRun(evaluate(stranger, attempt), attempt);
        } while (path.size() > 1);
        path.pop();
        return trial;
    }

    private void settleDownTo(int open) {
        while (path.size() > open) {
            Check.notInterrupted();
            work(path.element());
        }
    }

    private static boolean needsWork(FormulaCell cell) {
        return !cell.settled && (cell.reached || cell.stored != Stored.TRUSTED);
    }

    private void open(FormulaCell cell) {
        cell.open = true;
        path.push(cell);
    }

    private Attempt attemptAt(FormulaCell cell) {
        return new Attempt(cell, () -> present.valueOf(Call.URL_NAME, cell));
    }

    /** Settles the top of the path, unless that first needs a formula which is then left on top of it. */
    private void work(FormulaCell cell) {
        boolean inputChanged =
                cell.reached && (store.structure().redefinesPartOf(cell.shape) || cell.reads(CellMark.CHANGED));
        boolean unsure = cell.reached && (cell.mayReadUnnamedCells() || cell.reads(CellMark.PENDING));
        boolean wanted = isWanted(cell) || cell.stored != Stored.TRUSTED;
        Attempt attempt = attemptAt(cell);
        ItemArray values = inputChanged || unsure || wanted ? evaluate(cell, attempt) : null;
        if (!cell.equals(path.element())) {
            return;
        }
        boolean affected = inputChanged || (cell.reached && attempt.seen.contains(CellMark.CHANGED));
        String cycle = cycles.get(cell);
        if (cycle != null) {
            settlement.circular(cell, cycle);
        } else if (!attempt.obstacle.isEmpty()) {
            settlement.blocked(cell, attempt, affected || (unsure && store.hasChanged() && mayFollowAChange(cell)));
        } else if (values != null && (affected || wanted)) {
            settlement.computed(cell, attempt, values, affected, affected || isWanted(cell));
        }
        for (CellMark mark : CellMark.INHERITED) {
            if (attempt.seen.contains(mark) || (cell.reached && cell.reads(mark))) {
                cell.mark(mark, true);
            }
        }
        cell.mark(CellMark.PENDING, false);
        cell.open = false;
        cell.settled = true;
        path.pop();
    }

    /** A formula that was cut short may name an input that is still to be settled. */
    private static boolean mayFollowAChange(FormulaCell cell) {
        FormulaCell pending = cell.precedent(CellMark.PENDING);
        return cell.shape.has(Trait.DYNAMIC) || (pending != null && pending.reached);
    }

    /** The values; null if the attempt met an obstacle. */
    private @Nullable ItemArray evaluate(FormulaCell cell, Attempt attempt) {
        if (cycles.containsKey(cell)) {
            return null;
        }
        attempts.push(attempt);
        try {
            if (store.settings().roundsAsShown() && !cell.shape.mayCallUs() && !cell.isReading) {
                throw new Uncomputable("the workbook is set to round every result as it is displayed");
            }
            ItemArray values = present.evaluate(cell);
            return cell.spills() ? spills.fit(cell, values, attempt) : values;
        } catch (Uncomputable obstacle) {
            attempt.obstacle = obstacle.reason();
            return null;
        } finally {
            attempts.pop();
        }
    }

    @Override
    public CellValue read(SheetCells sheet, int row, int column) {
        Attempt attempt = attempts.element();
        FormulaCell formula = sheet.formula(row, column);
        if (formula != null) {
            await(formula);
            if (attempt.inReply == null) {
                attempt.inReply = settlement.failureInReply(formula);
            }
        }
        attempt.read(sheet, CellRange.of(row, column));
        CellValue value = sheet.value(row, column);
        attempt.read(sheet, row, column, value);
        if (value.kind() == CellKind.ERROR) {
            settlement.origins().read(sheet, row, column, value);
            attempt.errorRead = attempt.errorRead == null ? value : attempt.errorRead;
        }
        return value;
    }

    @Override
    public CellRange spill(FormulaCell formula) {
        return formula.filled;
    }

    @Override
    public void require(SheetCells sheet, CellRange range) {
        for (CellAddress next = sheet.find(CellMark.PENDING, range);
                next != null;
                next = sheet.find(CellMark.PENDING, range)) {
            await(Objects.requireNonNull(sheet.formula(next.row(), next.column())));
        }
        attempts.element().read(sheet, range);
    }

    @Override
    public boolean isSettled(SheetCells sheet, CellRange range) {
        return sheet.find(CellMark.PENDING, range) == null;
    }

    @Override
    public @Nullable DefinedName name(String name, int scope) {
        return store.structure().name(name, scope);
    }

    @Override
    public @Nullable BuiltIn standIn(MacroName name) {
        return store.structure()
                .recognized(name)
                .map(macro -> BookStructure.standIn(macro, call -> call(macro, call)))
                .orElse(null);
    }

    private Operand call(Macro macro, Invocation call) {
        Operand result = macro.call(call, 1);
        List<Attempt.MacroCall> calls = attempts.element().macroCalls;
        if (calls != null && macro instanceof ErlangMacro erlang) {
            double[] arguments =
                    IntStream.range(0, call.count()).mapToDouble(call::number).toArray();
            calls.add(new Attempt.MacroCall(
                    erlang, arguments, Spread.first(result).number()));
        }
        return result;
    }

    @Override
    public Caller caller() {
        return attempts.element();
    }

    private void await(FormulaCell formula) {
        if (formula.open) {
            noteCycle(formula);
            throw new Uncomputable("it is part of a circular reference");
        }
        if (needsWork(formula)) {
            FormulaCell reader = path.element();
            open(formula);
            if (attempts.size() <= DEEPEST) {
                work(formula);
            }
            if (!formula.settled || cycles.containsKey(reader)) {
                throw new Uncomputable("it waits for another formula");
            }
        }
        if (!formula.hasValue()) {
            throw new Uncomputable(
                    "it needs " + formula.place() + ", which has no stored value and could not be computed");
        }
    }

    private void noteCycle(FormulaCell first) {
        Deque<FormulaCell> members = new ArrayDeque<>();
        for (FormulaCell cell : path) {
            members.push(cell);
            if (cell.equals(first)) {
                break;
            }
        }
        String end = members.size() > CELLS_NAMED_IN_A_CYCLE ? " -> ... -> " : " -> ";
        String cycle = members.stream()
                .limit(CELLS_NAMED_IN_A_CYCLE)
                .map(FormulaCell::place)
                .collect(Collectors.joining(" -> ", "", end + first.place()));
        members.forEach(cell -> cycles.put(cell, cycle));
    }
}
