package org.queuebook.job.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.ServiceCost;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.WorkbookFile;

/**
 * An open file for a job to work on, the options, and where to note what it finds.
 *
 * @param tableOnly whether only the printed table is wanted, so that no workbook will be written
 * @param eachInput hands this file to a reader, and then each further input of a job that joins them
 */
public record Task(
        WorkbookFile workbook,
        JobOptions options,
        Findings findings,
        boolean tableOnly,
        Consumer<Consumer<WorkbookFile>> eachInput) {
    /** The same, noting what is found elsewhere. */
    public Task noting(Findings other) {
        return new Task(workbook, options, other, tableOnly, eachInput);
    }

    /** Tells how far a stage such as {@code computing} has come, from 0 to 1. */
    public void progress(String stage, double done) {
        options.progress().update(stage, done);
    }

    /** Warns if some changes hold so many service formulas that the workbook would be slow to open. */
    public void warnIfSlowToOpen(Changes changes) {
        if (options.formulas().equals(Optional.of(Formulas.SERVICE))) {
            ServiceCost cost = new ServiceCost();
            changes.forEachFormula(cost::add);
            cost.warning().ifPresent(findings::warn);
        }
    }

    /** Shows the caller something that was found. It is made only if the caller watches. */
    public void show(Supplier<?> finding) {
        options.watcher().ifPresent(watcher -> watcher.accept(finding.get()));
    }
}
