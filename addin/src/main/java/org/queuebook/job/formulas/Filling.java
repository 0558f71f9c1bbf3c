package org.queuebook.job.formulas;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Call;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.outcome.MacroVerdict;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.formula.recalc.Reach;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Report;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.FileFormat;

/** Fills one workbook: sets its inputs, computes, converts and reports. It may do so many times, and loads it once. */
public final class Filling {
    private final Task opened;
    private final FillRequest request;
    private final Places places;
    private @Nullable Recalculation loaded;
    private @Nullable LastRun last;

    private record LastRun(PlaceReader reader, Report inputs) {}

    public Filling(Task task, FillRequest request) {
        this.opened = task;
        this.request = request;
        places = new Places(task.workbook(), request.sheet());
    }

    public Places places() {
        return places;
    }

    /** The changes that some settings bring to the workbook as it was saved. */
    public Changes run(Findings findings, List<CellSetting> settings) {
        Task task = opened.noting(findings);
        Changes changes = new Changes();
        Optional<Formulas> asked = task.options().formulas();
        boolean isText = task.workbook().format() == FileFormat.CSV;
        if (isText && asked.orElse(Formulas.VALUES) != Formulas.VALUES) {
            throw QueuebookException.invalid(
                    "formulas", "a text file cannot hold a formula with its value; save it as xlsx first");
        }
        if (isText && request.migrates()) {
            throw QueuebookException.invalid(
                    "migrate", "a text file holds no macros; give the workbook that it was saved from");
        }
        Findings ofInputs = new Findings(findings.input());
        InputSetter inputs = new InputSetter(task.noting(ofInputs), changes, places);
        settings.forEach(inputs::set);
        inputs.nameService(asked.equals(Optional.of(Formulas.SERVICE)));

        ofInputs.report().changes().forEach(findings::change);
        ofInputs.report().warnings().forEach(findings::warn);

        Recalculation recalculation = start(changes);
        inputs.checkVisible();
        List<MacroVerdict> macros = recalculation.macros();
        MacroReport.verdicts(findings, macros);
        MacroReport.unused(findings, request.macros(), macros);
        if (request.migrates()) {
            recalculation.migrate(done -> task.progress("computing the macros", done));
        }
        // A text file holds a formula or its value, so ours become values and the user's own stay formulas.
        Outcome outcome = recalculation.run(isText ? new Changes() : changes, done -> task.progress("computing", done));
        report(
                findings,
                outcome,
                settings.isEmpty()
                        && !request.readsBack()
                        && !request.everything()
                        && !request.migrates()
                        && macros.isEmpty());
        for (String warning : inputs.shares().about(outcome.shares())) {
            findings.warn(warning);
            ofInputs.warn(warning);
        }
        recalculation.migration().ifPresent(migration -> MacroReport.migration(findings, migration, macros));
        Map<Integer, CellRange> plainResults = StaleResults.report(task, changes);

        Optional<Formulas> kind = isText ? Optional.of(Formulas.VALUES) : asked;
        LambdaNames names = new LambdaNames(task, changes);
        if (outcome.holdsNamed()) {
            names.warnOfUsersOwn();
        }
        boolean lacksNames = kind.isPresent()
                ? names.lackAny(new Converter(task, changes, recalculation).convert(kind.get()))
                : outcome.holdsNamed() && names.lackAnyCalled();
        if (lacksNames) {
            findings.warn(Call.NAMED_WARNING);
        }
        if (!isText) {
            RecalculationReport.report(task, changes, outcome, lacksNames);
        }
        if (request.readsBack()) {
            plainResults.forEach(recalculation::outdate);
        }
        last = new LastRun(
                new PlaceReader(task.workbook(), places, recalculation, changes, !settings.isEmpty()),
                ofInputs.report());
        return changes;
    }

    /** The values of a name, an address or a range after the last run. */
    public List<Readout> read(String place) {
        return Objects.requireNonNull(last).reader.read(place);
    }

    /** The same for a place that this workbook has, and that is one cell or a constant. */
    public Optional<Readout> readOne(String place) {
        try {
            CellRange range = places.find(place).range();
            return range == null || range.isOneCell() ? Optional.of(read(place).get(0)) : Optional.empty();
        } catch (QueuebookException lacking) {
            Check.notInterrupted();
            return Optional.empty();
        }
    }

    /** What there was to say about the last run's settings alone. */
    public Report inputs() {
        return Objects.requireNonNull(last).inputs;
    }

    private Recalculation start(Changes changes) {
        if (loaded == null) {
            loaded = new Recalculation(
                    opened.workbook(), changes, request.everything() ? Reach.EVERYTHING : Reach.OURS, request.macros());
        } else {
            loaded.restart(changes);
        }
        return loaded;
    }

    private static void report(Findings findings, Outcome outcome, boolean noInputs) {
        findings.computed(outcome.computed());
        outcome.failures().forEach(failure -> findings.fail(failure.place(), failure.reason()));
        findings.summary("cells computed", Long.toString(outcome.computed()));
        findings.summary("cells failed", Integer.toString(outcome.failures().size()));
        if (!outcome.holdsOurs() && noInputs) {
            findings.warn(Message.of(
                    "No formula here calls Queuebook. To add results to a table, give ",
                    Remedy.of("model"),
                    ", or use staff. To compute every formula, give ",
                    Remedy.of("recalculate"),
                    "."));
        }
    }
}
