package org.queuebook.server.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.QueuebookException;
import org.queuebook.server.windows.Checkout;
import org.queuebook.server.windows.ConsoleWriter;
import org.queuebook.server.windows.WindowsArguments;

/** The entry point: runs a command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {
    static final int COMPUTED = 0;
    static final int PARTLY_COMPUTED = 1;
    static final int REFUSED = 2;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = writer(FileDescriptor.out, false);
        PrintWriter err = writer(FileDescriptor.err, true);
        System.exit(WindowsArguments.onWindows() ? runOnWindows(out, err, args) : run(out, err, args));
    }

    private static int runOnWindows(PrintWriter out, PrintWriter err, String[] passed) {
        if (Checkout.needsBuilding()) {
            return Checkout.BUILD_FIRST;
        }
        List<String> warnings = new ArrayList<>();
        try {
            int status = run(out, err, WindowsArguments.recover(passed, warnings::add));
            // After the report, where they are seen.
            warnings.forEach(warning -> err.println("Warning: " + ReportText.printable(warning)));
            return status;
        } catch (QueuebookException refusal) {
            return explain(refusal, false, err);
        }
    }

    /** Runs one command and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        boolean debug = List.of(args).contains("--debug");
        try {
            Optional<Calculation> plain = Calculation.ofPlain(args);
            int status = plain.isPresent() ? plain.get().print(out) : Commands.execute(out, err, args);
            if (out.checkError() && status != REFUSED) {
                err.println("queuebook: standard output is full or was closed, so the result is not whole");
                return REFUSED;
            }
            return status;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return explain(failure, debug, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static int explain(Throwable failure, boolean debug, PrintWriter err) {
        err.println("queuebook: "
                + words(failure)
                        .orElse("a fault in Queuebook stopped the command (" + failure
                                + "); please report it with the output of --debug"));
        if (debug) {
            failure.printStackTrace(err);
        }
        return REFUSED;
    }

    /** The message for a failure that the user can mend. */
    static Optional<String> words(@Nullable Throwable failure) {
        if (failure instanceof InvalidPathException name) {
            return Optional.of(ReportText.printable(name.getInput()) + " cannot be a file's name here: " + cause(name));
        }
        if (failure instanceof OutOfMemoryError) {
            return Optional.of("out of memory; use a smaller input, or " + JavaMemory.allowMore());
        }
        return Optional.ofNullable(failure instanceof QueuebookException refusal ? refusal.getMessage() : null);
    }

    private static String cause(InvalidPathException name) {
        if (!WindowsArguments.onWindows()) {
            return "it has a letter that this locale lacks; set LC_ALL=C.UTF-8";
        }
        return name.getInput().contains("?")
                ? "a ? often stands for a letter that was lost on the way, so it is no wildcard; type the name in full, or use *"
                : "Windows allows none of < > : \" | * in a name, and no space at its end; check the name and its quotes";
    }

    /** Writes to the descriptor itself, since System.out hides a full disk and follows the machine's encoding. */
    private static PrintWriter writer(FileDescriptor descriptor, boolean flushEachLine) {
        Optional<Writer> console = WindowsArguments.onWindows() ? ConsoleWriter.of(descriptor) : Optional.empty();
        return new PrintWriter(
                console.orElse(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)),
                flushEachLine);
    }
}
