package org.queuebook.server.windows;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a Windows console, which reads bytes in a code page such as 437. At the first character that the page lacks,
 * the console is switched to UTF-8 until the program ends. That starts two programs, so plain text does without it.
 */
public final class ConsoleWriter extends Writer {
    private static final String UTF_8_PAGE = "65001";

    /** Both streams share the console. */
    private static final Object CONSOLE = new Object();

    private static @Nullable Boolean switched;

    private final OutputStream stream;
    private final Charset original;
    private final String page;
    private final StringBuilder waiting = new StringBuilder();

    private ConsoleWriter(OutputStream stream, Charset original, String page) {
        super(CONSOLE);
        this.stream = stream;
        this.original = original;
        this.page = page;
    }

    /** The writer for standard output or error, if that is a console which does not read UTF-8. */
    public static Optional<Writer> of(FileDescriptor descriptor) {
        String stream = descriptor == FileDescriptor.out ? "stdout" : "stderr";
        String name = System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding", ""));
        // Java spells a console's code page in small letters. For a file or a pipe it names none, or one such as
        // Cp1252.
        if (!name.matches("(cp|ms)\\d{3,4}") || !Charset.isSupported(name)) {
            return Optional.empty();
        }
        return Optional.of(
                new ConsoleWriter(new FileOutputStream(descriptor), Charset.forName(name), name.substring(2)));
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        synchronized (CONSOLE) {
            waiting.append(text, offset, length);
            // Whole lines only, so that no character is cut in two.
            if (length > 0 && text[offset + length - 1] == '\n') {
                flush();
            }
        }
    }

    @Override
    public void flush() throws IOException {
        synchronized (CONSOLE) {
            if (switched == null && !original.newEncoder().canEncode(waiting)) {
                switched = switchUntilExit();
            }
            stream.write(
                    waiting.toString().getBytes(Boolean.TRUE.equals(switched) ? StandardCharsets.UTF_8 : original));
            waiting.setLength(0);
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    private boolean switchUntilExit() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::switchBack, "queuebook-console"));
        } catch (IllegalStateException exiting) {
            return false;
        }
        return choose(UTF_8_PAGE);
    }

    private void switchBack() {
        synchronized (CONSOLE) {
            switched = !choose(page);
        }
    }

    private static boolean choose(String codePage) {
        String windows = Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
        try {
            // A program shares our console only if it inherits one of our streams.
            return new ProcessBuilder(Path.of(windows, "System32", "chcp.com").toString(), codePage)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException forbidden) {
            return false;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
