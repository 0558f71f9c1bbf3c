package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.SheetChanges;

/** Hands the new values of a finished recalculation to the changes, and sums it up. */
final class OutcomeWriter {
    private final CellStore store;
    private final Settlement settlement;
    private final Changes results;
    private final boolean everything;
    private final List<Outcome.Outdated> outdated = new ArrayList<>();
    private long updated;

    OutcomeWriter(CellStore store, Settlement settlement, Changes results, Reach reach) {
        this.store = store;
        this.settlement = settlement;
        this.results = results;
        everything = reach == Reach.EVERYTHING;
    }

    Outcome write() {
        List<Outcome.Failure> failures = new ArrayList<>();
        List<String> stale = new ArrayList<>();
        List<String> unconfirmed = new ArrayList<>();
        Map<String, String> newErrors = new LinkedHashMap<>();
        long computed = 0;
        boolean named = false;
        boolean ours = false;
        for (FormulaCell cell : store.formulas()) {
            if (cell.computed) {
                write(cell);
            }
            if (cell.rewritten && cell.isArray()) {
                results.sheet(cell.sheet.index()).setArrayFormula(cell.range, cell.formula.text(), cell.values());
            } else if (cell.rewritten) {
                results.sheet(cell.sheet.index())
                        .setFormula(
                                cell.row(),
                                cell.column(),
                                cell.formula.text(),
                                cell.values().get(0));
            }
            QueuebookException failure = settlement.failure(cell);
            if (failure != null) {
                failures.add(new Outcome.Failure(cell.place(), failure));
            } else if (cell.written) {
                computed += cell.filled.size();
            }
            if (cell.has(CellMark.STALE)) {
                stale.add(cell.place());
            }
            if (settlement.isUnconfirmed(cell)) {
                unconfirmed.add(cell.place());
            }
            String origin = settlement.newError(cell);
            if (origin != null) {
                newErrors.put(cell.place(), origin);
            }
            named |= cell.shape.has(Trait.NAMED);
            ours = ours || OwnFormulas.isOurs(cell);
        }
        return new Outcome(
                computed,
                updated,
                failures,
                stale,
                unconfirmed,
                newErrors,
                outdated,
                StaleMarks.of(settlement.leftStale()),
                StaleMarks.in(store.file()),
                settlement.shares().found(),
                named,
                ours);
    }

    private void write(FormulaCell cell) {
        SheetChanges sheet = results.sheet(cell.sheet.index());
        boolean lists = (everything || !cell.written)
                && cell.stored != FormulaCell.Stored.MISSING
                && !cell.has(CellMark.VOLATILE);
        for (int row = cell.row(); row <= cell.claimed.lastRow(); row++) {
            for (int column = cell.column(); column <= cell.claimed.lastColumn(); column++) {
                CellValue stored = cell.sheet.stored(row, column);
                CellValue value = cell.sheet.value(row, column);
                if (lists && !StoredValueCheck.agree(stored, value, cell.shape)) {
                    String place = new CellAddress(row, column).on(cell.sheet.name());
                    outdated.add(new Outcome.Outdated(place, stored, value, cell.written));
                }
                if (cell.written && !Settlement.same(stored, value)) {
                    sheet.setStoredValue(row, column, value);
                    updated++;
                }
            }
        }
        if (cell.written && !cell.filled.equals(cell.range)) {
            sheet.setSpill(cell.filled, cell.sheet.value(cell.row(), cell.column()));
        }
    }
}
