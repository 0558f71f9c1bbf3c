package org.queuebook.job.history;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.queuebook.fill.Job;
import org.queuebook.fill.JobOptions;
import org.queuebook.fill.Output;
import org.queuebook.fill.Printed;
import org.queuebook.fill.Report;

/** The main table that a job prints, and its report. */
public record PrintedResult(List<String> lines, Report report) {
    public static PrintedResult of(Job job, Path... files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JobOptions options = JobOptions.defaults().withOutput(Output.table(out));
        Report report = files.length == 1
                ? job.run(files[0], options)
                : job.runAll(List.of(files), options).files().get(0);
        return new PrintedResult(out.toString(StandardCharsets.UTF_8).lines().toList(), report);
    }

    public List<String> texts(String header) {
        return Printed.column(lines, header);
    }

    public double[] numbers(String header) {
        return Printed.numbers(lines, header);
    }

    public double sum(String header) {
        return Arrays.stream(numbers(header)).sum();
    }

    /** The summary's lines, as in {@code rows read: 12}. */
    public List<String> summary() {
        return report.summary().stream()
                .map(line -> line.label() + ": " + line.text())
                .toList();
    }

    public String warnings() {
        return String.join("\n", report.warnings());
    }
}
