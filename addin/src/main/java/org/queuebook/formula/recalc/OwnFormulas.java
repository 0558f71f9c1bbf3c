package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuebook.formula.Call;
import org.queuebook.formula.Query;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.outcome.OwnFormula;

/** Tells which of a recalculated workbook's formulas are ours. */
final class OwnFormulas {
    private OwnFormulas() {}

    /** Ours among some formulas, in their order. */
    static List<OwnFormula> among(List<FormulaCell> formulas) {
        List<OwnFormula> own = new ArrayList<>();
        for (FormulaCell cell : formulas) {
            String text = cell.formula.text().toUpperCase(Locale.ROOT);
            if (isOurs(cell)
                    && (text.contains(Call.CELLS) || text.contains("=" + Query.CELLS.toUpperCase(Locale.ROOT)))) {
                cell.mark(CellMark.REQUEST, true);
            }
        }
        for (FormulaCell cell : formulas) {
            kindOf(cell)
                    .ifPresent(kind -> own.add(new OwnFormula(
                            cell.sheet.index(),
                            cell.filled,
                            cell.place(),
                            cell.formula.textAt(cell.row(), cell.column()),
                            kind,
                            cell.isArray(),
                            cell.values(),
                            cell.hasValue() && !cell.has(CellMark.STALE) && !cell.has(CellMark.UNSURE))));
        }
        return own;
    }

    static boolean isOurs(FormulaCell cell) {
        return cell.shape.has(Trait.NAMED) || callsOurService(cell);
    }

    /** A spare row makes no call, so the address in its formula has to tell. */
    private static boolean callsOurService(FormulaCell cell) {
        return cell.shape.has(Trait.WEB)
                && !cell.calledOthers
                && (cell.calledUs
                        || cell.shape.has(Trait.OUR_ADDRESS)
                        || cell.formula.text().contains(Call.DEFAULT_URL));
    }

    private static Optional<OwnFormula.Kind> kindOf(FormulaCell cell) {
        if (cell.shape.has(Trait.NAMED)) {
            return Optional.of(callsOurService(cell) ? OwnFormula.Kind.MIXED : OwnFormula.Kind.NAMED);
        }
        if (callsOurService(cell)) {
            return Optional.of(OwnFormula.Kind.SERVICE);
        }
        String text = cell.formula.text().toUpperCase(Locale.ROOT);
        boolean picks = (text.contains("MID(") || text.contains("LEFT(")) && cell.reads(CellMark.REQUEST);
        return picks ? Optional.of(OwnFormula.Kind.PICKER) : Optional.empty();
    }
}
