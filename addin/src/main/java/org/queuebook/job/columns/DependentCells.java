package org.queuebook.job.columns;

import java.util.Optional;
import org.queuebook.failure.Check;
import org.queuebook.failure.FailureKind;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.PossibleReaders;
import org.queuebook.formula.lambda.LambdaUse;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.formula.recalc.Reach;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.job.formulas.LambdaNames;
import org.queuebook.job.formulas.MacroReport;
import org.queuebook.job.formulas.RecalculationReport;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.Changes;

/** Keeps the user's formulas that read a job's results from showing stale values. */
public final class DependentCells {
    private DependentCells() {}

    /** Adds to the changes whatever the formulas that depend on them need. */
    public static void refresh(Task task, Changes changes) {
        if (!PossibleReaders.exist(task.workbook(), changes)) {
            return;
        }
        boolean writesNamed = task.options().formulas().equals(Optional.of(Formulas.NAMED));
        LambdaNames names = new LambdaNames(task, changes);
        Recalculation recalculation;
        try {
            recalculation = new Recalculation(task.workbook(), changes, Reach.DEPENDENTS);
        } catch (QueuebookException refusal) {
            Check.notInterrupted();
            if (refusal.kind() != FailureKind.TOO_LARGE) {
                throw refusal;
            }
            // The results need no such memory, and are worth having without their dependents.
            task.findings().fail("Formulas that read the results", refusal);
            String stale = "Formulas that read the results may show out-of-date values. ";
            RecalculationReport.outOfDate(
                    task, changes, stale, writesNamed || names.lackAny(LambdaUse.callsIn(task.workbook())));
            return;
        }
        MacroReport.recognized(task.findings(), recalculation.macros());
        Outcome outcome = recalculation.run(changes, done -> task.progress("recalculating", done));
        outcome.failures().forEach(failure -> task.findings().fail(failure.place(), failure.reason()));
        RecalculationReport.report(
                task, changes, outcome, writesNamed || (outcome.holdsNamed() && names.lackAnyCalled()));
    }
}
