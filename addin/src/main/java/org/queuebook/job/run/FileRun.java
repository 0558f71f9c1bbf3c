package org.queuebook.job.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.output.Content;
import org.queuebook.job.output.FileNames;
import org.queuebook.job.output.NewNames;
import org.queuebook.job.output.SafeFile;
import org.queuebook.job.output.Source;
import org.queuebook.table.TableReader;
import org.queuebook.table.request.Overrides;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.imported.HeldWorkbook;
import org.queuebook.workbook.imported.NewXlsx;

/** One job on one file: it opens the file, lets the job compute, and sends the result where it should go. */
final class FileRun {
    private final FileHandling files;
    private final Work work;
    private final JobOptions options;
    private final List<Path> inputs;
    private final Path input;
    private final @Nullable Path target;
    private final Findings findings;
    private @Nullable WorkbookFile open;

    /** There are several inputs only for a job that joins them, and the first then names the result. */
    FileRun(FileHandling files, Work work, JobOptions options, List<Path> inputs, @Nullable Path target) {
        this.files = files;
        this.work = work;
        this.options = options;
        this.inputs = inputs;
        this.input = inputs.get(0);
        this.target = target;
        this.findings = new Findings(input);
    }

    /** Does the run, or throws the refusal. */
    Report run(NewNames names) {
        Source source = Source.of(input);
        options.given().warnings().forEach(findings::warn);
        checkTarget();
        try {
            options.progress().update("reading", 0);
            WorkbookFile workbook = open(input);
            open = workbook;
            boolean asTable = target == null || wantsTable(workbook, target);
            Task task = new Task(workbook, options, findings, asTable, reader -> readAll(workbook, reader));
            Result result = compute(task);
            if (!asTable) {
                task.warnIfSlowToOpen(result.changes());
            }
            Check.notInterrupted();
            if (result.delivery().isPresent()) {
                return findings.report(
                        result.delivery().get().output().orElse(null),
                        result.delivery().get().written(),
                        null);
            }
            options.progress().update("writing", 0);
            return deliver(source, result, asTable ? table(result) : copy(workbook, result), names);
        } catch (QueuebookException refusal) {
            // A file that is saved while we read it looks damaged, which would be the wrong thing to say.
            source.checkUnchanged();
            throw refusal;
        } catch (OutOfMemoryError full) {
            throw QueuebookException.tooLarge(input + " needs more memory than the "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java was given; " + JavaMemory.allowMore())
                    .causedBy(full);
        } finally {
            release();
        }
    }

    Findings findings() {
        return findings;
    }

    private WorkbookFile open(Path file) {
        try {
            Supplier<Optional<String>> password = () -> options.passwords().apply(file);
            Overrides given = TableOptions.overrides(options.given());
            WorkbookFile workbook = files.patches()
                    ? TableReader.open(file, password, given)
                    : TableReader.openToRead(file, password, given);
            workbook.marks()
                    .laterFormat()
                    .ifPresent(reason -> findings.warn(file + " may be misread: " + reason + "."));
            return workbook;
        } catch (QueuebookException refusal) {
            throw refusal.at(file.toString());
        }
    }

    private Result compute(Task task) {
        try {
            return work.compute(task);
        } catch (QueuebookException refusal) {
            throw inputs.size() == 1 ? refusal.at(input.toString()) : refusal;
        }
    }

    /** Only one further input is open at a time. */
    private void readAll(WorkbookFile first, Consumer<WorkbookFile> reader) {
        for (Path file : inputs) {
            Source source = Source.of(file);
            WorkbookFile further = file.equals(input) ? null : open(file);
            try (further) {
                reader.accept(further == null ? first : further);
            } catch (QueuebookException refusal) {
                throw inputs.size() == 1 ? refusal : refusal.at(file.toString());
            }
            source.checkUnchanged();
        }
    }

    private void checkTarget() {
        if (target == null) {
            return;
        }
        if (options.output().kind() != Output.Kind.IN_PLACE) {
            inputs.forEach(each -> Source.refuseAsTarget(each, target));
        }
        options.given().files().forEach(each -> Source.refuseAsTarget(each, target));
        if (options.output().kind() == Output.Kind.FOLDER && !Files.exists(folderOf(target))) {
            return;
        }
        try {
            SafeFile.checkWritable(target);
        } catch (QueuebookException refusal) {
            if (!options.checkOnly()) {
                throw refusal;
            }
            findings.warn(Message.of("A real run would be refused: ", refusal.message(), "."));
        }
    }

    /** Whether the target's name asks for a workbook's table as text. A change of format that cannot be made is refused. */
    private boolean wantsTable(WorkbookFile workbook, Path file) {
        String wanted = FileNames.extension(file);
        boolean isInPlace = options.output().kind() == Output.Kind.IN_PLACE;
        if (workbook instanceof HeldWorkbook held && (isInPlace || !(wanted.equals("xlsx") || wanted.equals("csv")))) {
            throw QueuebookException.invalid(Message.of(
                    "cannot write " + file + ": the input is " + held.origin()
                            + ", whose result is a new workbook; name a file that ends in .xlsx with ",
                    Remedy.of("output")));
        }
        String actual = files.patches() ? workbook.format().name().toLowerCase(Locale.ROOT) : "xlsx";
        boolean keepsName =
                files.patches() && wanted.equals(FileNames.extension(input)) && !(workbook instanceof HeldWorkbook);
        if (wanted.equals(actual) || keepsName || becomesWorkbook(workbook)) {
            return false;
        }
        if (wanted.equals("csv") && workbook.encrypted()) {
            throw QueuebookException.invalid(
                    input + " is encrypted and " + file + " would be a plain copy; end the name in ." + actual);
        }
        if (wanted.equals("csv")) {
            return true;
        }
        if (!files.patches()) {
            throw QueuebookException.invalid("cannot write " + file + ": end the name in .xlsx or .csv");
        }
        boolean text = wanted.equals("tsv") || wanted.equals("txt");
        if (text ? workbook.format() != FileFormat.CSV : FileNames.isSpreadsheet(file)) {
            throw QueuebookException.invalid("cannot write " + file
                    + ": a result has the format of its input, which is " + actual + "; end the name in ." + actual);
        }
        return false;
    }

    /** Whether the target's name asks for a text file as an xlsx. */
    private boolean becomesWorkbook(WorkbookFile workbook) {
        return workbook.format() == FileFormat.CSV
                && target != null
                && options.output().kind() == Output.Kind.FILE
                && FileNames.extension(target).equals("xlsx");
    }

    private Content table(Result result) {
        return result.table()
                .orElseThrow(() -> QueuebookException.invalid(Message.of(
                        "filling formulas gives a workbook and no table; name a workbook with ",
                        Remedy.of("output"),
                        ", or give ",
                        Remedy.of("model"))));
    }

    private Content copy(WorkbookFile workbook, Result result) {
        if (result.created().isPresent()) {
            if (workbook.encrypted()) {
                findings.warn("The input is encrypted, and the new workbook is not.");
            }
            return result.created().get();
        }
        if (result.table().isEmpty() && (workbook instanceof HeldWorkbook || becomesWorkbook(workbook))) {
            throw QueuebookException.invalid(
                    input
                            + ": formulas are filled only in the file's own format, and in no ods, web page or XML; save it as xlsx in a spreadsheet program");
        }
        if (becomesWorkbook(workbook)) {
            return stream ->
                    NewXlsx.write(workbook, true, result.changes(), stream).forEach(findings::warn);
        }
        if (result.changes().isEmpty()) {
            return stream -> Files.copy(input, stream);
        }
        if (workbook.signed()) {
            findings.warn("The workbook is digitally signed, and the signature does not hold for the result.");
        }
        return stream -> {
            try {
                workbook.write(result.changes(), stream).forEach(findings::warn);
            } catch (QueuebookException refusal) {
                throw refusal.at(input.toString());
            }
        };
    }

    private Report deliver(Source source, Result result, Content content, NewNames names) {
        if (options.checkOnly()) {
            // The writer has warnings and refusals of its own, which a check should show.
            print(content, OutputStream.nullOutputStream());
            if (target != null && options.output().kind() != Output.Kind.IN_PLACE && SafeFile.mayHoldWork(target)) {
                findings.warn("The earlier " + target + " may hold changes that Queuebook did not make, so a real run"
                        + " would keep a backup before it changes that file.");
            }
            return findings.report(target, false, null);
        }
        if (target == null) {
            source.checkUnchanged();
            print(content, options.output().stream());
            source.checkUnchanged();
            return findings.report(null, true, null);
        }
        if (options.output().kind() == Output.Kind.IN_PLACE) {
            return result.changes().isEmpty()
                    ? findings.report(null, false, null)
                    : findings.report(target, true, SafeFile.replace(source, content, this::release));
        }
        if (options.output().kind() == Output.Kind.FOLDER) {
            SafeFile.makeFolder(folderOf(target));
        }
        Optional<Path> backup = SafeFile.writeResult(source, target, content, names);
        backup.ifPresent(kept -> findings.warn("The earlier " + target
                + " may hold changes that Queuebook did not make, so it is kept as " + kept + "."));
        if (SafeFile.lostMark(input, target)) {
            findings.warn("The input is marked as coming from the internet, and the disk of " + target
                    + " cannot keep that mark, so Excel will not open the result in Protected View.");
        }
        return findings.report(target, true, backup.orElse(null));
    }

    private static void print(Content content, OutputStream stream) {
        try {
            content.writeTo(stream);
            stream.flush();
        } catch (IOException cause) {
            throw QueuebookException.invalid("cannot print the whole table: " + cause.getMessage())
                    .causedBy(cause);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    private void release() {
        if (open != null) {
            open.close();
            open = null;
        }
    }
}
