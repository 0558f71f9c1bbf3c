package org.queuebook.server.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.output.FileNames;
import org.queuebook.job.output.SafeFile;
import org.queuebook.job.output.Source;
import org.queuebook.job.run.BatchReport;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;
import org.queuebook.job.run.JobOptions;
import org.queuebook.job.run.Output;
import org.queuebook.job.run.Report;
import org.queuebook.server.json.Answers;
import org.queuebook.server.json.Reports;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of a job: it reads the flags, shows progress, asks for passwords and prints the report. */
final class JobCommand implements Callable<Integer> {
    private static final String STANDARD_OUTPUT = "-";

    private final JobDeclaration job;
    private final @Nullable ToIntFunction<CommandSpec> withoutInputs;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    private JobCommand(JobDeclaration job, @Nullable ToIntFunction<CommandSpec> withoutInputs) {
        this.withoutInputs = withoutInputs;
        this.job = job;
    }

    static CommandSpec of(JobDeclaration job) {
        return of(job, null);
    }

    /** The command of a job that may do something else where no file is named. */
    static CommandSpec of(JobDeclaration job, @Nullable ToIntFunction<CommandSpec> withoutInputs) {
        JobHelp help = job.help();
        List<String> footer = new ArrayList<>(List.of(""));
        footer.addAll(help.notes());
        footer.add("Exit status: 0 all computed; 1 written, but not all was computed; 2 refused, nothing written.");
        footer.addAll(List.of("", "Examples:"));
        help.examples().forEach(example -> footer.add("  queuebook " + job.name() + " " + example));
        CommandSpec command = new JobCommand(job, withoutInputs).spec.name(job.name());
        command.usageMessage()
                .description(Flags.plain(help.purpose()), Flags.plain(help.details()))
                .footer(footer.stream().map(Flags::plain).toArray(String[]::new))
                .sortOptions(false)
                .abbreviateSynopsis(true);
        command.addPositional(PositionalParamSpec.builder()
                .arity(withoutInputs == null ? "1..*" : "0..*")
                .required(withoutInputs == null)
                .type(List.class)
                .auxiliaryTypes(File.class)
                .paramLabel("FILE-OR-FOLDER")
                .description("Workbooks (xlsx, xlsm, xls), CSV files, or folders of them.")
                .build());
        return Flags.add(command, job.options());
    }

    @Override
    public Integer call() {
        try (EarlyFinish finish = new EarlyFinish()) {
            return run(finish);
        }
    }

    private int run(EarlyFinish finish) {
        List<File> names = spec.positionalParameters().get(0).getValue();
        if (withoutInputs != null && (names == null || names.isEmpty())) {
            return withoutInputs.applyAsInt(spec);
        }
        List<Path> inputs = InputNames.expand(names.stream().map(File::getPath).toList());
        boolean several = inputs.size() > 1 || Files.isDirectory(inputs.get(0));
        OptionValues given = Flags.read(spec, job.options());
        Output output = output(given, several);
        Optional<String> reportFile = given.get(CommonOptions.REPORT);
        reportFile.ifPresent(name -> checkReportFile(name, Stream.concat(inputs.stream(), given.files().stream())));
        BatchReport batch;
        try (ProgressBar bar = new ProgressBar(output.kind() != Output.Kind.TABLE)) {
            JobOptions options = new JobOptions(
                    given,
                    output,
                    new Passwords(bar),
                    bar.finishingWhen(finish),
                    Optional.empty(),
                    Optional.of(new TextStream(spec.commandLine().getOut())));
            batch = several ? job.runAll(inputs, options) : runOne(inputs.get(0), options);
        }
        PrintWriter err = spec.commandLine().getErr();
        boolean oneResult = !several || job.files().joinsInputs();
        new ReportText(err, given.isOn(CommonOptions.CHECK)).print(batch, oneResult);
        boolean reported = reportFile.map(name -> save(name, batch)).orElse(true);
        err.flush();
        spec.commandLine().getOut().flush();
        if (oneResult && batch.exitStatus() == Main.REFUSED) {
            throw batch.files().get(0).refusal().orElseThrow();
        }
        return Math.max(batch.exitStatus(), reported ? Main.COMPUTED : Main.PARTLY_COMPUTED);
    }

    private Output output(OptionValues given, boolean several) {
        boolean inPlace = given.isOn(CommonOptions.IN_PLACE);
        String name = given.get(CommonOptions.OUTPUT).orElse(null);
        if (name == null) {
            return inPlace ? Output.IN_PLACE : Output.BESIDE_INPUT;
        }
        if (inPlace) {
            throw QueuebookException.invalid("--in-place and -o name two places for one result; give one of them");
        }
        if (given.get(CommonOptions.REPORT).equals(Optional.of(name))) {
            throw QueuebookException.invalid("-o and --report both name " + name + "; name two places");
        }
        if (name.equals(STANDARD_OUTPUT)) {
            return Output.table(new TextStream(spec.commandLine().getOut()));
        }
        Path path = Path.of(name);
        boolean folder = Files.isDirectory(path) || name.endsWith("/") || name.endsWith(File.separator);
        return folder || (several && !FileNames.isSpreadsheet(path)) ? Output.folder(path) : Output.file(path);
    }

    /** A refusal becomes a report too, so that no report of an earlier run is left standing for this one. */
    private BatchReport runOne(Path input, JobOptions options) {
        Findings none = new Findings(input);
        Report report;
        try {
            report = job.run(List.of(input), options);
        } catch (QueuebookException refusal) {
            report = none.refused(refusal);
        }
        return new BatchReport(List.of(report), List.of(), Optional.empty(), report.time());
    }

    private static void checkReportFile(String name, Stream<Path> inputs) {
        if (name.equals(STANDARD_OUTPUT)) {
            return;
        }
        Path file = Path.of(name);
        if (FileNames.isSpreadsheet(file)) {
            throw QueuebookException.invalid(
                    "--report writes JSON, and " + name + " is a spreadsheet's name; name a file such as report.json");
        }
        if (Files.exists(file)) {
            inputs.filter(Files::isRegularFile).forEach(input -> Source.refuseAsTarget(input, file));
        }
        SafeFile.checkWritable(file);
    }

    private boolean save(String name, BatchReport batch) {
        String json = Answers.text(generator -> Reports.write(generator.useDefaultPrettyPrinter(), batch)) + "\n";
        if (name.equals(STANDARD_OUTPUT)) {
            spec.commandLine().getOut().print(json);
            return true;
        }
        try {
            SafeFile.write(Path.of(name), stream -> stream.write(json.getBytes(StandardCharsets.UTF_8)));
            return true;
        } catch (QueuebookException failure) {
            spec.commandLine().getErr().println("The report is missing: " + failure.getMessage());
            return false;
        }
    }
}
