package org.queuebook.server.windows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The arguments as the user typed them. On Windows {@code java.exe} narrows its own to the ANSI code page and then
 * expands wildcards in them, so {@code queuebook.cmd} passes the line in the environment, which Java reads as Unicode.
 */
public final class WindowsArguments {
    private static final String TYPED_LINE = "QUEUEBOOK_ARGUMENTS";

    /** The command line of the cmd that runs the launcher. It names the batch file, if that started it. */
    private static final String CALLER = "QUEUEBOOK_CALLER";

    private WindowsArguments() {}

    /** Whether this is Windows. */
    public static boolean onWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    /** The arguments to act on, given those that Java passed. Those that have surely been changed are refused. */
    public static String[] recover(String[] passed, Consumer<String> warnings) {
        String line = System.getenv(TYPED_LINE);
        List<String> words;
        if (line != null && passed.length == 0) {
            words = CommandWords.split(line);
        } else {
            words = List.of(passed);
            new NarrowedArguments(Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")))
                    .check(words, System.getProperty("sun.java.command", ""));
        }
        String caller = Objects.requireNonNullElse(System.getenv(CALLER), "");
        new LostPercentSigns(words).check(caller, Path.of("")).ifPresent(warnings);
        return words.toArray(String[]::new);
    }
}
