package org.queuebook.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.output.FileNames;
import org.queuebook.job.output.NewNames;
import org.queuebook.job.run.BatchFiles.Input;

/** One job on many files, several at a time. Whatever goes wrong with a file stays in that file's report. */
final class Batch {
    /** A cautious guess at the heap that a file needs for each byte on disk; workbooks are compressed. */
    private static final long HEAP_PER_BYTE = 40;

    private static final int MEGABYTE_BITS = 20;

    private final FileHandling handling;
    private final Work work;
    private final JobOptions options;
    private final int heapMegabytes = (int) Math.min(Runtime.getRuntime().maxMemory() >> MEGABYTE_BITS, 1 << 24);
    private final Semaphore heap = new Semaphore(heapMegabytes, true);
    private final Set<String> takenNames = new HashSet<>();
    private final NewNames names = new NewNames();

    /** Prepares a batch, which runs once. */
    Batch(FileHandling handling, Work work, JobOptions options) {
        this.handling = handling;
        this.work = work;
        this.options = options;
    }

    /** Works on the files, and on those in the folders. */
    BatchReport run(List<Path> paths) {
        long started = System.nanoTime();
        Output.Kind kind = options.output().kind();
        if (!handling.joinsInputs() && (kind == Output.Kind.FILE || kind == Output.Kind.TABLE)) {
            throw QueuebookException.invalid(
                    Message.of("several inputs cannot share one output; name a folder with ", Remedy.of("output")));
        }
        BatchFiles inputs = new BatchFiles(paths, handling, options.given());
        work.begin(inputs.files().stream().map(Input::file).toList(), options).forEach(inputs::skip);
        List<Input> files = inputs.files();
        if (files.isEmpty()) {
            throw nothingToDo(inputs);
        }
        List<Report> reports;
        try (names) {
            reports = handling.joinsInputs() ? List.of(runJoined(files)) : runEach(files);
        }
        Optional<Report> closing = work.conclude(reports, options);
        return new BatchReport(reports, inputs.skipped(), closing, Duration.ofNanos(System.nanoTime() - started));
    }

    private Report runJoined(List<Input> files) {
        List<Path> all = files.stream().map(Input::file).toList();
        FileRun run = new FileRun(handling, work, options, all, handling.target(options.output(), all.get(0)));
        return files.stream()
                .flatMap(input -> input.refusal().stream())
                .findFirst()
                .map(run.findings()::refused)
                .orElseGet(() -> attempt(run, all.get(0), 0));
    }

    private List<Report> runEach(List<Input> files) {
        files.forEach(input -> takenNames.add(key(input.file())));
        Report[] reports = new Report[files.size()];
        OptionValues given = options.given().with(CommonOptions.THREADS, Math.max(1, options.threads() / files.size()));
        JobOptions each = new JobOptions(
                given, options.output(), options.passwords(), Progress.UNHEARD, options.watcher(), options.printer());
        List<Runnable> runs = new ArrayList<>();
        for (Input input : files) {
            int index = runs.size();
            Path wanted = wantedTarget(input);
            Path target = options.output().kind() == Output.Kind.IN_PLACE ? wanted : freeName(input.file(), wanted);
            runs.add(() -> reports[index] = runOne(input, each, wanted, target));
        }
        IntConsumer progress = done ->
                options.progress().update(done + " of " + files.size() + " files", (double) done / files.size());
        progress.accept(0);
        Parallel.run(runs, options.threads(), progress);
        return List.of(reports);
    }

    private QueuebookException nothingToDo(BatchFiles inputs) {
        if (!inputs.skipped().isEmpty()) {
            BatchReport.Skipped first = inputs.skipped().get(0);
            return QueuebookException.invalid("every file was skipped: " + first.file() + " is " + first.reason()
                    + "; name a file by itself to work on it");
        }
        return QueuebookException.invalid(Message.of(
                "found no xlsx, xlsm, xls or csv file; name one",
                options.given().isOn(CommonOptions.RECURSIVE)
                        ? ""
                        : Message.of(", or look into subfolders with ", Remedy.of("recursive"))));
    }

    private Path wantedTarget(Input input) {
        Output output = options.output();
        if (output.kind() == Output.Kind.FOLDER) {
            output = Output.folder(output.path().resolve(input.subfolder()));
        }
        return Objects.requireNonNull(handling.target(output, input.file()));
    }

    /** Numbers a result whose name belongs to another result or input of this batch. */
    private Path freeName(Path input, Path wanted) {
        Path name = wanted;
        for (int number = 2; !takenNames.add(key(name)); number++) {
            name = wanted.resolveSibling(FileNames.name(handling.resultOf(input, number + ".")));
        }
        return name;
    }

    /** Names that differ only in case are one name on Windows and macOS. */
    private static String key(Path file) {
        return BatchFiles.identity(file).toString().toLowerCase(Locale.ROOT);
    }

    private Report runOne(Input input, JobOptions each, Path wanted, Path target) {
        if (input.refusal().isPresent()) {
            return new Findings(input.file()).refused(input.refusal().get());
        }
        int share = heapShare(input.file());
        Supplier<FileRun> fresh = () -> {
            FileRun run = new FileRun(handling, work, each, List.of(input.file()), target);
            if (!target.equals(wanted)) {
                run.findings()
                        .warn("Another file of this batch has the name " + wanted + ", so the result is " + target
                                + ".");
            }
            return run;
        };
        Report report = attempt(fresh.get(), input.file(), share);
        boolean crowded = share < heapMegabytes
                && options.threads() > 1
                && report.refusal()
                        .filter(refusal -> refusal.getCause() instanceof OutOfMemoryError)
                        .isPresent();
        // Another file may have taken the memory, so this one gets a second try with the heap to itself.
        return crowded ? attempt(fresh.get(), input.file(), heapMegabytes) : report;
    }

    private Report attempt(FileRun run, Path file, int share) {
        heap.acquireUninterruptibly(share);
        try {
            return run.run(names);
        } catch (QueuebookException refusal) {
            Check.notInterrupted();
            return run.findings().refused(refusal);
        } catch (RuntimeException | StackOverflowError fault) {
            return run.findings()
                    .refused(QueuebookException.invalid(Message.of(
                                    file + ": Queuebook failed on this file (" + fault + "); run it alone with ",
                                    Remedy.of("debug"),
                                    ", and report what that prints"))
                            .causedBy(fault));
        } finally {
            heap.release(share);
        }
    }

    private int heapShare(Path file) {
        try {
            return (int) Math.min(heapMegabytes, 1 + ((Files.size(file) * HEAP_PER_BYTE) >> MEGABYTE_BITS));
        } catch (IOException refusedOnOpening) {
            return 1;
        }
    }
}
