package org.queuebook.job.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuebook.failure.FailureKind;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.job.formulas.CellSetting;
import org.queuebook.job.formulas.FillRequest;
import org.queuebook.job.formulas.Filling;
import org.queuebook.job.formulas.Readout;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Work;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * What is asked beyond one filling: a table of values, places to read back, and where their table goes.
 *
 * @param places as the user wrote them
 */
public record WhatIf(FillRequest request, Optional<ValuesTable> values, List<String> places, Optional<String> results) {
    /** The work for it: many scenarios of one workbook, or one for each. */
    public Work work() {
        Optional<ResultsTarget> target = results.map(ResultsTarget::of);
        if (target.isPresent() && places.isEmpty()) {
            throw QueuebookException.invalid(Message.of(
                    Remedy.of("results"),
                    " needs the cells to read back; name them with ",
                    Remedy.of("get", "NAME,Plan!B7")));
        }
        return values.filter(table -> !table.namesFiles())
                .<Work>map(table -> new ScenarioRuns(this, table, target))
                .orElseGet(() -> new WorkbookRuns(this, target));
    }

    /** The settings for all, and then those of a row. */
    List<CellSetting> settings(ValuesTable.ValuesRow row) {
        return Stream.concat(request.settings().stream(), row.settings().stream())
                .toList();
    }

    /** A row's inputs as they were typed, for a workbook that could not take them. */
    List<Readout> typedInputs(ValuesTable.ValuesRow row) {
        return headers().stream().map(header -> typed(header, row)).toList();
    }

    /**
     * The results of a workbook that has just been filled. Each input is shown as it now stands there. A value that is
     * in doubt, or is an error, counts as a failure.
     */
    ResultsTable.ResultsRow readBack(String label, ValuesTable.ValuesRow row, Filling filling, Findings findings) {
        List<Readout> inputs = new ArrayList<>();
        for (String header : headers()) {
            inputs.add(filling.readOne(CellSetting.of(header, "").place()).orElseGet(() -> typed(header, row)));
        }
        List<Readout> answers =
                places.stream().flatMap(place -> filling.read(place).stream()).toList();
        List<String> remarks = new ArrayList<>();
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        findings.report()
                .failures()
                .forEach(failure -> byReason.computeIfAbsent(failure.reason().toString(), reason -> new ArrayList<>())
                        .add(failure.place()));
        byReason.forEach((reason, cells) -> remarks.add(Spelling.firstOf(cells, 1) + ": " + reason));
        filling.inputs().warnings().forEach(warning -> remarks.add(warning.toString()));
        for (Readout answer : answers) {
            if (!answer.doubt().isEmpty()) {
                findings.fail(answer.label(), FailureKind.NO_ANSWER, "it " + answer.doubt());
            } else if (answer.value().kind() == CellKind.ERROR) {
                remarks.add(answer.label() + " is " + answer.value());
                findings.fail(answer.label(), FailureKind.NO_ANSWER, "it is " + answer.value());
            }
        }
        return new ResultsTable.ResultsRow(label, inputs, answers, remarks);
    }

    private List<String> headers() {
        return values.map(ValuesTable::headers).orElse(List.of());
    }

    private static Readout typed(String header, ValuesTable.ValuesRow row) {
        String text = row.values().get(header);
        return new Readout(
                CellSetting.of(header, "").place(),
                text == null ? CellValue.BLANK : CellValue.of(text),
                NumberFormat.GENERAL,
                "");
    }
}
