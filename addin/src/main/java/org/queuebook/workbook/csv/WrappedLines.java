package org.queuebook.workbook.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * A table whose every line is in quotes, as a spreadsheet saves one that it had opened into a single column. Bytes are
 * handled as Latin-1, which keeps each of them as it is.
 */
final class WrappedLines {
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\\t|\"]");
    private static final int SNIFFED = 4096;

    private WrappedLines() {}

    /** The bytes without the quotes, if they hold a table and {@link #wrap} gives the same bytes back. */
    static Optional<byte[]> unwrap(byte[] bytes, int start) {
        if (!looksWrapped(new String(bytes, start, Math.min(SNIFFED, bytes.length - start), ISO_8859_1))) {
            return Optional.empty();
        }
        byte[] plain = eachLine(bytes, start, bytes.length, WrappedLines::inside);
        return Optional.of(plain).filter(found -> Arrays.equals(wrap(found, start, found.length), bytes));
    }

    /** Puts quotes round the lines that need them as one field; the bytes before {@code start} are kept. */
    static byte[] wrap(byte[] bytes, int start, int end) {
        return eachLine(bytes, start, end, line -> NEEDS_QUOTES.matcher(line).find() ? CsvText.quoted(line) : line);
    }

    /** A true single column has numbers such as "1,250", or lists under a header with no separator. */
    private static boolean looksWrapped(String head) {
        List<String> lines = head.lines().filter(line -> line.startsWith("\"")).toList();
        List<String> whole = lines.stream()
                .filter(line -> CsvText.quoted(inside(line)).equals(line))
                .map(WrappedLines::inside)
                .toList();
        // The last line may be cut short.
        if (whole.size() < Math.max(2, lines.size() - 1) || whole.stream().anyMatch(WrittenNumber::isNumber)) {
            return false;
        }
        return whole.stream()
                .map(line -> SEPARATOR
                        .splitAsStream(line)
                        .filter(field -> field.chars().anyMatch(Character::isLetter))
                        .count())
                .anyMatch(words -> words > 1);
    }

    private static String inside(String line) {
        return line.length() > 1 && line.startsWith("\"") && line.endsWith("\"")
                ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
                : line;
    }

    private static byte[] eachLine(byte[] bytes, int start, int end, UnaryOperator<String> change) {
        String changed = LINE.matcher(new String(bytes, start, end - start, ISO_8859_1))
                .replaceAll(line -> Matcher.quoteReplacement(change.apply(line.group())));
        return (new String(bytes, 0, start, ISO_8859_1) + changed).getBytes(ISO_8859_1);
    }
}
