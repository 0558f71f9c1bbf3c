package org.queuebook.server.windows;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.queuebook.failure.QueuebookException;

/**
 * Refuses arguments that {@code java -jar} may have changed. A letter that the code page lacks arrives as a similar
 * letter or as a question mark, and Java takes that mark for a wildcard. Either way the name can be another file's.
 */
final class NarrowedArguments {
    private static final String REMEDY = "; start Queuebook with bin\\queuebook.cmd, which passes every word as typed";

    private final Charset codePage;

    NarrowedArguments(Charset codePage) {
        this.codePage = codePage;
    }

    /**
     * Checks the arguments.
     *
     * @param unexpanded Java's record of its command, from before it expanded wildcards
     */
    void check(List<String> arguments, String unexpanded) {
        String expanded = String.join(" ", arguments);
        for (String word : unexpanded.split(" ", -1)) {
            if (word.contains("?")) {
                throw QueuebookException.invalid("the argument " + word
                        + " has a ?, which Java on Windows puts for each letter outside " + codePage + REMEDY);
            }
            if (word.contains("*") && word.contains("=") && !expanded.contains(word)) {
                throw QueuebookException.invalid("Java took " + word + " for a pattern of file names" + REMEDY);
            }
        }
        Set<File> seen = new HashSet<>();
        for (String argument : arguments) {
            // A pattern's matches were never narrowed, and are not in the record.
            File named = new File(argument.replaceFirst("^--[a-z-]+=", ""));
            if (unexpanded.contains(argument) && named.exists()) {
                for (File part = named; part != null && seen.add(part); part = part.getParentFile()) {
                    refuseLookAlikes(part);
                }
            }
        }
    }

    private void refuseLookAlikes(File file) {
        String[] neighbours =
                Objects.requireNonNullElse(file.getParentFile(), new File(".")).list();
        CharsetEncoder encoder = codePage.newEncoder();
        for (String other : Objects.requireNonNullElse(neighbours, new String[0])) {
            if (!encoder.canEncode(other) && mayNarrowTo(other, file.getName(), encoder)) {
                throw QueuebookException.invalid(
                        "Java on Windows cannot tell " + file + " from " + other + " beside it" + REMEDY);
            }
        }
    }

    /** Windows has stand-ins for Latin and Greek letters and for signs. Other scripts become question marks. */
    static boolean mayNarrowTo(String full, String narrow, CharsetEncoder encoder) {
        if (full.length() != narrow.length() || full.equalsIgnoreCase(narrow)) {
            return false;
        }
        for (int i = 0; i < full.length(); i++) {
            char letter = full.charAt(i);
            boolean hasStandIn = !encoder.canEncode(letter)
                    && switch (Character.UnicodeScript.of(letter)) {
                        case LATIN, GREEK, COMMON, INHERITED -> true;
                        default -> false;
                    };
            if (!hasStandIn && !full.regionMatches(true, i, narrow, i, 1)) {
                return false;
            }
        }
        return true;
    }
}
