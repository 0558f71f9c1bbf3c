package org.queuebook.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuebook.server.Program;

/** The README and the pages under docs. */
final class Manual {
    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Program.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Program.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** The first group of each match in a page. */
    static List<String> find(Path page, String pattern) {
        try {
            return Pattern.compile(pattern, Pattern.DOTALL | Pattern.MULTILINE)
                    .matcher(Files.readString(page))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The text of a page's fenced blocks in one language. */
    static List<String> blocks(Path page, String language) {
        return find(page, "^```" + language + "\n(.*?)^```");
    }
}
