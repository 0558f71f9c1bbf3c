package org.queuebook.server.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.output.FileFailure;
import org.queuebook.job.output.FileNames;

/**
 * Turns the inputs of a job into files, expanding {@code *} where no shell has. A question mark is no wildcard, since
 * Windows also puts one for a letter that it could not pass on.
 */
final class InputNames {
    private static final boolean BACKSLASHES = File.separatorChar == '\\';

    private InputNames() {}

    static List<Path> expand(List<String> names) {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            if (!name.contains("*") || new File(name).exists()) {
                files.add(Path.of(name));
                continue;
            }
            List<Path> found = matches(name);
            if (found.isEmpty()) {
                throw QueuebookException.invalid("no file matches " + name + "; check the folder and the extension");
            }
            files.addAll(found);
        }
        return files;
    }

    private static List<Path> matches(String pattern) {
        String name = BACKSLASHES ? pattern.replace('\\', '/') : pattern;
        int start = name.lastIndexOf('/', name.indexOf('*')) + 1;
        List<Path> found = List.of(Path.of(name.substring(0, start)));
        for (String part : name.substring(start).split("/", -1)) {
            found = found.stream()
                    .filter(Files::isDirectory)
                    .flatMap(folder ->
                            part.contains("*") ? entries(folder, part).stream() : Stream.of(folder.resolve(part)))
                    .filter(Files::exists)
                    .toList();
        }
        return found;
    }

    /** As in a shell, a star does not match the dot that starts a hidden name. */
    private static List<Path> entries(Path folder, String part) {
        Pattern wanted = Pattern.compile(
                Arrays.stream(part.split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", part.startsWith(".") ? "" : "(?!\\.)", "")),
                BACKSLASHES ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> wanted.matcher(FileNames.name(entry)).matches())
                    .sorted()
                    .toList();
        } catch (IOException cause) {
            throw FileFailure.reading(folder, cause);
        }
    }
}
