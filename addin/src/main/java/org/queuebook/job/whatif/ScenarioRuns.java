package org.queuebook.job.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Call;
import org.queuebook.job.formulas.CellSetting;
import org.queuebook.job.formulas.Filling;
import org.queuebook.job.output.FileNames;
import org.queuebook.job.output.SafeFile;
import org.queuebook.job.output.Source;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.JobOptions;
import org.queuebook.job.run.Output;
import org.queuebook.job.run.Report;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.Task;
import org.queuebook.job.run.Work;
import org.queuebook.job.whatif.ResultsTable.ResultsRow;
import org.queuebook.job.whatif.ValuesTable.ValuesRow;
import org.queuebook.workbook.Changes;

/** Fills one workbook once for each row of a table. It is loaded once, and each scenario starts from it as it was saved. */
final class ScenarioRuns implements Work {
    private static final int LONGEST_LABEL = 60;

    private final WhatIf asked;
    private final ValuesTable table;
    private final Optional<ResultsTarget> target;

    ScenarioRuns(WhatIf asked, ValuesTable table, Optional<ResultsTarget> target) {
        this.asked = asked;
        this.table = table;
        this.target = target;
        if (asked.request().migrates()) {
            throw QueuebookException.invalid(Message.of(
                    Remedy.of("migrate"), " cannot go with scenarios; migrate first, and run them on the result"));
        }
    }

    @Override
    public List<Path> begin(List<Path> inputs, JobOptions options) {
        if (inputs.size() > 1) {
            throw QueuebookException.invalid(
                    "values",
                    FileNames.name(table.file())
                            + " has no File column, so its rows are scenarios of one workbook; name one workbook, or add that column");
        }
        Output output = options.output();
        boolean namesAWorkbook = output.kind() == Output.Kind.FILE
                && folder(output).isEmpty()
                && !FileNames.extension(output.path()).equals("csv");
        if (namesAWorkbook || output.kind() == Output.Kind.IN_PLACE) {
            throw QueuebookException.invalid(Message.of(
                    "each scenario gives a workbook of its own; name a folder for them with ", Remedy.of("output")));
        }
        if (asked.places().isEmpty() && folder(output).isEmpty()) {
            throw QueuebookException.invalid(Message.of(
                    "nothing would come of the scenarios; name the cells to read back with ",
                    Remedy.of("get"),
                    ", or a folder for the workbooks with ",
                    Remedy.of("output")));
        }
        return target.map(where -> where.check(inputs, options)).orElse(List.of());
    }

    @Override
    public Result compute(Task task) {
        Findings findings = task.findings();
        Source source = Source.of(findings.input());
        Filling filling = new Filling(task, asked.request());
        Stream.concat(
                        table.headers().stream()
                                .map(header -> CellSetting.of(header, "").place()),
                        asked.places().stream())
                .forEach(filling.places()::find);
        table.totals().forEach(total -> table.warnOf(total, findings));
        boolean labelIsAnInput =
                task.workbook().names().stream().anyMatch(name -> name.name().equalsIgnoreCase(table.labelHeader()));
        Optional<Path> folder = folder(task.options().output());
        Set<String> fileNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        // The report shows how the values of one scenario were read.
        boolean isExplained = false;
        List<ResultsRow> rows = new ArrayList<>();
        for (ValuesRow row : table.rows()) {
            Check.notInterrupted();
            task.progress("scenarios", (double) rows.size() / table.rows().size());
            String label = row.label().isEmpty() ? Integer.toString(rows.size() + 1) : row.label();
            List<CellSetting> settings = new ArrayList<>(asked.settings(row));
            if (labelIsAnInput && !row.label().isEmpty()) {
                settings.add(0, CellSetting.of(table.labelHeader(), row.label()));
            }
            Findings own = new Findings(findings.input());
            try {
                Changes changes = filling.run(own, settings);
                ResultsRow read = asked.readBack(label, row, filling, own);
                folder.ifPresent(where ->
                        write(task, source, changes, where.resolve(fileName(source.path(), label, fileNames))));
                if (!isExplained && !settings.isEmpty()) {
                    isExplained = true;
                    filling.inputs()
                            .changes()
                            .forEach(change -> findings.change("in scenario " + label + ", " + change));
                    own.report().sources().forEach(line -> findings.source(line.label(), line.text()));
                }
                rows.add(read);
            } catch (QueuebookException refusal) {
                Check.notInterrupted();
                own.fail("its inputs", refusal);
                rows.add(ResultsRow.failed(label, asked.typedInputs(row), refusal));
            }
            report(own.report(), label, folder.isPresent(), findings);
        }
        source.checkUnchanged();
        findings.summary("scenarios", Integer.toString(rows.size()));
        ResultsTable results = new ResultsTable(table.labelHeader().isEmpty() ? "Scenario" : table.labelHeader(), rows);
        task.show(() -> results);
        return deliver(results, task, folder);
    }

    /** What concerns only a saved workbook is said only if one is. */
    private static void report(Report own, String label, boolean isSaved, Findings findings) {
        findings.computed(own.computed());
        own.failures()
                .forEach(failure ->
                        findings.fail("Scenario " + label + ", " + failure.place(), failure.kind(), failure.reason()));
        own.warnings().stream()
                .filter(warning -> isSaved || !warning.toString().equals(Call.NAMED_WARNING.toString()))
                .forEach(findings::warn);
    }

    private Result deliver(ResultsTable results, Task task, Optional<Path> folder) {
        JobOptions options = task.options();
        Optional<Path> workbooks = folder.filter(where -> !options.checkOnly());
        Optional<ResultsTarget> where =
                asked.places().isEmpty() ? Optional.empty() : target.or(() -> usualTarget(task));
        where.ifPresent(found -> task.findings().summary("results", found.write(results, options)));
        Optional<Path> written = workbooks.or(() -> where.map(ResultsTarget::file));
        return Result.delivered(written.or(() -> folder), written.isPresent() || where.isPresent());
    }

    /** The results are printed where that can be done, and else go beside the workbook. */
    private static Optional<ResultsTarget> usualTarget(Task task) {
        Output output = task.options().output();
        if (output.kind() == Output.Kind.FILE && folder(output).isEmpty()) {
            return task.options().checkOnly() ? Optional.empty() : Optional.of(new ResultsTarget(output.path()));
        }
        if (output.kind() == Output.Kind.TABLE || task.options().printer().isPresent()) {
            return Optional.of(ResultsTarget.PRINTED);
        }
        return task.options().checkOnly()
                ? Optional.empty()
                : Optional.of(new ResultsTarget(FileNames.marked(task.findings().input(), "results", ".xlsx")));
    }

    /** A name with no extension is a folder that is still to be made. */
    private static Optional<Path> folder(Output output) {
        boolean isFolder = output.kind() == Output.Kind.FOLDER
                || (output.kind() == Output.Kind.FILE && !FileNames.isSpreadsheet(output.path()));
        return isFolder ? Optional.of(output.path()) : Optional.empty();
    }

    private static String fileName(Path input, String label, Set<String> taken) {
        String word =
                label.substring(0, Math.min(label.length(), LONGEST_LABEL)).replaceAll("[^\\p{L}\\p{N} _+-]", "_");
        String free = word;
        for (int number = 2; !taken.add(free); number++) {
            free = word + " " + number;
        }
        return FileNames.name(FileNames.marked(input, free + ".filled"));
    }

    private static void write(Task task, Source source, Changes changes, Path file) {
        task.warnIfSlowToOpen(changes);
        if (!task.options().checkOnly()) {
            SafeFile.makeFolder(Objects.requireNonNull(file.getParent()));
            SafeFile.writeResult(
                    source,
                    file,
                    stream -> task.workbook().write(changes, stream).forEach(task.findings()::warn));
        }
    }
}
