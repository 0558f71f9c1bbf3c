package org.queuebook.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.queuebook.server.cli.Main;

/** Runs the command line, in this process or in one of its own. */
public final class Program {
    /** The project's root; tests run in their module's folder and benchmarks in the root. */
    public static final Path ROOT = Path.of(Files.isDirectory(Path.of("addin")) ? "" : "..")
            .toAbsolutePath()
            .normalize();

    /** What a command left behind. */
    public record Result(int status, String out, String err) {}

    private Program() {}

    /** Runs in this process. Arguments may be paths, numbers or arrays of more arguments. */
    public static Result run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Result(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** The same for a command that must end with the status 0. */
    public static Result succeed(Object... arguments) {
        Result result = run(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** A process of the executable jar, or of the loose classes when no jar has been built for this run. */
    public static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
        String jar = System.getProperty("queuebook.jar");
        if (jar == null) {
            return java(javaOptions, Main.class, arguments);
        }
        List<String> command = new ArrayList<>(List.of(javaCommand()));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar));
        command.addAll(words(arguments));
        return new ProcessBuilder(command);
    }

    /** A process of any main class on the tests' class path. */
    public static ProcessBuilder java(List<String> javaOptions, Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(javaCommand()));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(words(arguments));
        return new ProcessBuilder(command);
    }

    /** Runs a process to its end, for at most ten minutes. */
    public static Result finish(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("queuebook", ".out");
            Path err = Files.createTempFile("queuebook", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(10, TimeUnit.MINUTES)) {
                    throw new IllegalStateException("still running after ten minutes: " + builder.command());
                }
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopped);
        }
    }

    private static String javaCommand() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static List<String> words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(each -> each instanceof Object[] more ? Arrays.stream(more) : Stream.of(each))
                .map(String::valueOf)
                .toList();
    }
}
