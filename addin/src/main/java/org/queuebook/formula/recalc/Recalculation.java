package org.queuebook.formula.recalc;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.outcome.MacroVerdict;
import org.queuebook.formula.outcome.Migration;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.formula.outcome.OwnFormula;
import org.queuebook.formula.outcome.ReadValues;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.WorkbookFile;

/**
 * One workbook's formulas, computed as far as a {@link Reach} asks. For the rest the stored values are trusted. For
 * one thread at a time.
 */
public final class Recalculation {
    private static final int PROGRESS_STEP = 4096;

    /** Each start lets spills grow that follow from those of the last. */
    private static final int MOST_STARTS = 32;

    private final CellStore store;
    private Changes given;
    private final Reach reach;
    private final LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    private final Map<Integer, Shapes> trialShapes = new HashMap<>();
    private final Map<MacroName, MacroVerdict> verdicts;
    private Pass pass;
    private List<FormulaCell> reached = List.of();
    private @Nullable MacroMigration migration;

    /** The parts that one start from the file's values needs. */
    private record Pass(Spills spills, Settlement settlement, Evaluator evaluator) {}

    /** Reads a workbook as it will be after some changes. */
    public Recalculation(WorkbookFile file, Changes given, Reach reach) {
        this(file, given, reach, Macros.USUAL);
    }

    /** The same, with a say in which macros have a stand-in. */
    public Recalculation(WorkbookFile file, Changes given, Reach reach, Macros macros) {
        this.given = given;
        this.reach = reach;
        store = new CellStore(file, macros);
        verdicts = MacroProof.of(store, macros, now);
        verdicts.forEach((name, verdict) -> {
            if (verdict.isUsed()) {
                store.structure().recognize(name, verdict.macro());
            }
        });
        pass = start(reach != Reach.ON_DEMAND);
    }

    /** Reads a workbook, only to be asked for {@link #value}. */
    public static Recalculation ofMissingValues(WorkbookFile file) {
        return new Recalculation(file, new Changes(), Reach.ON_DEMAND);
    }

    /** Starts again from the file with other changes, without reading it again. */
    public void restart(Changes other) {
        given = other;
        store.unclaim();
        pass = start(true);
    }

    /** The verdict on each spelling of a macro that may have a stand-in. */
    public List<MacroVerdict> macros() {
        return List.copyOf(verdicts.values());
    }

    /** Has {@link #run} replace the recognized macros with our functions. This computes the workbook with them first. */
    public void migrate(DoubleConsumer progress) {
        compute(progress);
        migration = new MacroMigration(store, this);
        migration.rewrite();
        pass = start(true);
    }

    /** What that came to, after the run. */
    public Optional<Migration> migration() {
        return Optional.ofNullable(migration).map(done -> done.compare(reached));
    }

    /** Computes, telling now and then what share is done. New stored values go to {@code results}. */
    public Outcome run(Changes results, DoubleConsumer progress) {
        compute(progress);
        return new OutcomeWriter(store, pass.settlement, results, reach).write();
    }

    /**
     * A cell's value, computed first if it is a formula whose stored value is missing or in doubt.
     *
     * @throws QueuebookException if it has no stored value and cannot be computed; the message does not name the cell
     */
    public CellValue value(int sheet, int row, int column) {
        SheetCells cells = store.structure().sheets().get(sheet);
        FormulaCell formula = cells.formula(row, column);
        if (formula != null) {
            pass.evaluator.settle(formula);
            if (!formula.hasValue()) {
                QueuebookException failure = pass.settlement.failure(formula);
                throw failure != null ? failure : QueuebookException.noAnswer("its formula has no stored value");
            }
        }
        return cells.value(row, column);
    }

    /** After the run, what a reference or a name comes to on a sheet, and whether that can be relied on. */
    public ReadValues read(int sheet, String reference) {
        Evaluator.TrialRun trial =
                tryOut(sheet, new Formula(Formula.Kind.ARRAY, "(" + reference + ")", CellRange.of(0, 0)), true);
        ItemArray values = trial.values();
        Set<CellMark> seen = trial.attempt().seen;
        String doubt = seen.contains(CellMark.STALE)
                ? "is out of date"
                : seen.contains(CellMark.UNSURE) ? "may be out of date, or is unconfirmed" : "";
        return values == null
                ? new ReadValues(List.of(CellValue.BLANK), "was not computed, because " + trial.attempt().obstacle)
                : new ReadValues(values.items(), doubt);
    }

    /** After the run, declares that some cells and all that follows from them are out of date. */
    public void outdate(int sheet, CellRange cells) {
        SheetCells on = store.structure().sheets().get(sheet);
        on.mark(
                CellMark.STALE,
                cells.intersection(new CellRange(
                        0, 0, Math.max(cells.firstRow(), on.lastRow()), Math.max(cells.firstColumn(), on.width()))),
                true);
        for (FormulaCell cell : DependencyOrder.sort(store.formulas())) {
            if (cell.reads(CellMark.STALE) || cell.shape.has(Trait.DYNAMIC)) {
                cell.mark(CellMark.STALE, true);
            }
        }
    }

    public boolean holdsFormulas() {
        return !store.formulas().isEmpty();
    }

    /** Our formulas, in reading order. */
    public List<OwnFormula> ownFormulas() {
        return OwnFormulas.among(store.formulas());
    }

    /** The values that another formula would give in a range; none if it cannot be computed. */
    public List<CellValue> tryOut(int sheet, CellRange range, String text, boolean isArray) {
        ItemArray values = tryOut(
                        sheet, new Formula(isArray ? Formula.Kind.ARRAY : Formula.Kind.PLAIN, text, range), false)
                .values();
        return values == null ? List.of() : values.items();
    }

    private Evaluator.TrialRun tryOut(int sheet, Formula formula, boolean keepsItsShape) {
        SheetCells cells = store.structure().sheets().get(sheet);
        FormulaCell stranger =
                new FormulaCell(cells, formula.range(), formula, shapeOf(cells, formula), FormulaCell.Stored.TRUSTED);
        stranger.isReading = keepsItsShape;
        return pass.evaluator.tryOut(stranger);
    }

    /** The calls of Erlang macros that another formula would make in a formula's place. */
    List<Attempt.MacroCall> macroCalls(FormulaCell cell, Shape other) {
        FormulaCell stranger = new FormulaCell(cell.sheet, cell.range, cell.formula, other, FormulaCell.Stored.TRUSTED);
        return Objects.requireNonNull(pass.evaluator.tryOut(stranger).attempt().macroCalls);
    }

    /** Parses a formula that is not in the file. */
    Shape shapeOf(SheetCells sheet, Formula formula) {
        return trialShapes
                .computeIfAbsent(
                        sheet.index(),
                        absent -> new Shapes(store.structure(), sheet, new HeapBudget("converting formulas")))
                .of(formula, formula.range().firstRow(), formula.range().firstColumn());
    }

    private void compute(DoubleConsumer progress) {
        settleAll(progress);
        for (int starts = 1; pass.spills.claim(); starts++) {
            pass = start(starts < MOST_STARTS);
            settleAll(progress);
        }
    }

    private Pass start(boolean spillsMayGrow) {
        store.start(given);
        Spills spills = new Spills(store, spillsMayGrow);
        Settlement settlement = new Settlement(store, new StoredValueCheck(store, now), reach);
        return new Pass(spills, settlement, new Evaluator(store, settlement, spills, reach, now));
    }

    private void settleAll(DoubleConsumer progress) {
        boolean anySeed = store.hasChanged() || store.formulas().stream().anyMatch(pass.evaluator::isWanted);
        reached = anySeed ? DependencyOrder.reach(store.formulas(), this::isSeed) : List.of();
        for (int i = 0; i < reached.size(); i++) {
            pass.evaluator.settle(reached.get(i));
            if (i % PROGRESS_STEP == 0) {
                progress.accept((double) i / reached.size());
            }
        }
        pass.settlement.finish();
    }

    private boolean isSeed(FormulaCell cell) {
        return pass.evaluator.isWanted(cell)
                || cell.mayReadUnnamedCells()
                || store.structure().redefinesPartOf(cell.shape);
    }
}
