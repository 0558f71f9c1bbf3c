package org.queuebook.formula.recalc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.queuebook.failure.Check;

/** Finds the formulas that a change may reach, from the ranges that each one names. It stores no edges. */
final class DependencyOrder {
    private DependencyOrder() {}

    /**
     * Marks the seeds and all that depends on them or on a changed cell as reached and pending. Returns those, each after the
     * formulas that it names, as far as cycles allow.
     */
    static List<FormulaCell> reach(List<FormulaCell> formulas, Predicate<FormulaCell> seed) {
        List<FormulaCell> ordered = sort(formulas);
        // One pass would do, but for cycles.
        boolean grew = true;
        while (grew) {
            grew = false;
            Check.notInterrupted();
            for (FormulaCell cell : ordered) {
                if (!cell.reached
                        && (seed.test(cell) || cell.reads(CellMark.CHANGED) || cell.reads(CellMark.REACHED))) {
                    cell.reached = true;
                    cell.mark(CellMark.REACHED, true);
                    cell.mark(CellMark.PENDING, true);
                    grew = true;
                }
            }
        }
        ordered.removeIf(cell -> !cell.reached);
        return ordered;
    }

    /** Depth first, on a stack of its own, so that a chain may be of any length. */
    static List<FormulaCell> sort(List<FormulaCell> formulas) {
        formulas.forEach(cell -> cell.mark(CellMark.UNORDERED, true));
        List<FormulaCell> ordered = new ArrayList<>(formulas.size());
        Deque<FormulaCell> path = new ArrayDeque<>();
        for (FormulaCell root : formulas) {
            FormulaCell next = root.has(CellMark.UNORDERED) ? root : null;
            while (next != null || !path.isEmpty()) {
                Check.notInterrupted();
                if (next == null) {
                    ordered.add(path.pop());
                } else {
                    next.mark(CellMark.UNORDERED, false);
                    path.push(next);
                }
                next = path.isEmpty() ? null : path.element().precedent(CellMark.UNORDERED);
            }
        }
        return ordered;
    }
}
