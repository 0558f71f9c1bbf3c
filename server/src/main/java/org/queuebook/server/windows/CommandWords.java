package org.queuebook.server.windows;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command line by the rules of Microsoft's C runtime, with one exception. Those rules take the end of
 * {@code "My plans\"}, which is how PowerShell completes a folder, for a quote inside the word, and so swallow every
 * flag after it. Here that quote ends the word.
 */
final class CommandWords {
    private final String line;
    private int at;

    private CommandWords(String line) {
        this.line = line;
    }

    static List<String> split(String line) {
        CommandWords reader = new CommandWords(line);
        List<String> words = new ArrayList<>();
        while (reader.at < line.length()) {
            if (reader.atGap()) {
                reader.at++;
            } else {
                words.add(reader.word());
            }
        }
        return words;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        while (at < line.length() && (quoted || !atGap())) {
            int backslashes = 0;
            while (take('\\')) {
                backslashes++;
            }
            if (!take('"')) {
                word.append(backslashes > 0 ? "\\".repeat(backslashes) : String.valueOf(line.charAt(at++)));
            } else if (backslashes == 1 && quoted && atGap() && !hasOpenQuote(word)) {
                return word.append('\\').toString();
            } else {
                word.append("\\".repeat(backslashes / 2));
                if (backslashes % 2 == 1 || (quoted && take('"'))) {
                    word.append('"');
                } else {
                    quoted = !quoted;
                }
            }
        }
        return word.toString();
    }

    private static boolean hasOpenQuote(CharSequence word) {
        return word.chars().filter(letter -> letter == '"').count() % 2 == 1;
    }

    private boolean take(char wanted) {
        boolean found = at < line.length() && line.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean atGap() {
        return at == line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t';
    }
}
