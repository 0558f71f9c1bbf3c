package org.queuebook.job.whatif;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.job.formulas.Filling;
import org.queuebook.job.formulas.Readout;
import org.queuebook.job.output.FileNames;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.JobOptions;
import org.queuebook.job.run.Report;
import org.queuebook.job.run.Result;
import org.queuebook.job.run.Task;
import org.queuebook.job.run.Work;
import org.queuebook.job.whatif.ResultsTable.ResultsRow;
import org.queuebook.job.whatif.ValuesTable.ValuesRow;
import org.queuebook.workbook.Changes;

/** Fills each workbook once, with its own row of values if there is a table, and gathers what is read back. */
final class WorkbookRuns implements Work {
    private static final ValuesRow NO_ROW = new ValuesRow(0, "", Map.of());

    /** The report shows so many values of a workbook. The table of results has them all. */
    private static final int MOST_IN_A_SUMMARY = 60;

    private final WhatIf asked;
    private final Optional<ResultsTarget> target;
    private final Map<Path, ValuesRow> rows = new HashMap<>();
    private final Map<Path, ResultsRow> results = new ConcurrentHashMap<>();
    private final Map<Path, String> labels = new HashMap<>();

    WorkbookRuns(WhatIf asked, Optional<ResultsTarget> target) {
        this.asked = asked;
        this.target = target;
    }

    @Override
    public List<Path> begin(List<Path> all, JobOptions options) {
        List<Path> earlier = target.map(where -> where.check(all, options)).orElse(List.of());
        Map<String, List<Path>> byName = new HashMap<>();
        for (Path input : all.stream().filter(input -> !earlier.contains(input)).toList()) {
            namesOf(input)
                    .forEach(name -> byName.computeIfAbsent(name, absent -> new ArrayList<>())
                            .add(input));
        }
        for (Path input : all) {
            boolean isUnique =
                    byName.getOrDefault(key(FileNames.name(input)), List.of()).size() == 1;
            labels.put(input, isUnique ? FileNames.name(input) : input.toString());
        }
        for (ValuesRow row :
                Stream.concat(valuesRows().stream(), totals().stream()).toList()) {
            List<Path> named = byName.getOrDefault(key(row.label()), List.of());
            ValuesRow other = named.size() == 1 ? rows.put(named.get(0), row) : null;
            if (named.size() > 1 || other != null) {
                String fault = other == null
                        ? "row " + row.number() + " could mean " + named.get(0) + " or " + named.get(1)
                                + "; write its extension or its folder too"
                        : "rows " + other.number() + " and " + row.number() + " both name " + named.get(0)
                                + "; keep one, or leave the File column out to run scenarios";
                throw QueuebookException.invalid("values", fault)
                        .at(asked.values().orElseThrow().file().toString());
            }
        }
        return earlier;
    }

    @Override
    public Result compute(Task task) {
        Findings findings = task.findings();
        ValuesRow row = rows.getOrDefault(findings.input(), NO_ROW);
        if (asked.values().isPresent() && row.equals(NO_ROW)) {
            findings.fail(
                    "The values",
                    QueuebookException.unknown(
                            FileNames.name(asked.values().get().file())
                                    + " has no row for this file, so none of them was set; add one, blank if nothing changes"));
        }
        Filling filling = new Filling(task, asked.request());
        Changes changes = filling.run(findings, asked.settings(row));
        ResultsRow read = asked.readBack(labels.getOrDefault(findings.input(), ""), row, filling, findings);
        results.put(findings.input(), read);
        read.answers().stream()
                .limit(MOST_IN_A_SUMMARY)
                .forEach(answer -> findings.summary(
                        answer.label(),
                        answer.doubt().isEmpty() ? answer.value().shown() : answer.doubt()));
        return Result.of(changes);
    }

    @Override
    public Optional<Report> conclude(List<Report> reports, JobOptions options) {
        Findings findings = new Findings(asked.values().map(ValuesTable::file).orElse(Path.of("")));
        List<ResultsRow> table = new ArrayList<>();
        for (Report report : reports) {
            Path input = report.input();
            List<Readout> typed = asked.typedInputs(rows.getOrDefault(input, NO_ROW));
            table.add(report.refusal()
                    .map(refusal -> ResultsRow.failed(labels.getOrDefault(input, ""), typed, refusal))
                    .orElseGet(() -> Objects.requireNonNull(results.get(input))));
        }
        Set<ValuesRow> used = new HashSet<>(rows.values());
        for (ValuesRow row :
                valuesRows().stream().filter(each -> !used.contains(each)).toList()) {
            QueuebookException fault = QueuebookException.unknown(
                    row.label().isEmpty()
                            ? "it names no file; write one under File"
                            : "no file among those given is named " + Spelling.quote(row.label())
                                    + "; check its spelling");
            findings.fail("Row " + row.number() + " of " + FileNames.name(findings.input()), fault);
            table.add(ResultsRow.failed(row.label(), asked.typedInputs(row), fault));
        }
        totals().stream()
                .filter(total -> !used.contains(total))
                .forEach(total -> asked.values().orElseThrow().warnOf(total, findings));
        ResultsTable all = new ResultsTable(ValuesTable.FILE, table);
        options.watcher().filter(watcher -> !asked.places().isEmpty()).ifPresent(watcher -> watcher.accept(all));
        // One workbook's values stand in its report. Those of several would be lost without a table.
        boolean needsTable = reports.size() > 1
                && !asked.places().isEmpty()
                && options.printer().isPresent();
        try {
            target.or(() -> needsTable ? Optional.of(ResultsTarget.PRINTED) : Optional.empty())
                    .ifPresent(where -> findings.summary("results", where.write(all, options)));
        } catch (QueuebookException refusal) {
            findings.fail("The results", refusal);
        }
        return Optional.of(findings.report())
                .filter(report -> report.failed() > 0
                        || !report.warnings().isEmpty()
                        || !report.summary().isEmpty());
    }

    /** Such a row counts only if a workbook has its name. */
    private List<ValuesRow> totals() {
        return asked.values().map(ValuesTable::totals).orElse(List.of());
    }

    private List<ValuesRow> valuesRows() {
        return asked.values().map(ValuesTable::rows).orElse(List.of());
    }

    /** A file's name with any number of its folders before it, each with and without the extension. */
    private static Set<String> namesOf(Path input) {
        Path path = input.toAbsolutePath().normalize();
        int extension = FileNames.extension(path).length();
        Set<String> names = new HashSet<>();
        for (int first = 0; first < path.getNameCount(); first++) {
            String name = key(path.subpath(first, path.getNameCount()).toString());
            names.add(name);
            names.add(name.substring(0, name.length() - (extension == 0 ? 0 : extension + 1)));
        }
        names.add(key(path.toString()));
        return names;
    }

    /** Windows and macOS ignore case, and macOS stores an accent apart from its letter. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^\\./", "")
                .toLowerCase(Locale.ROOT);
    }
}
