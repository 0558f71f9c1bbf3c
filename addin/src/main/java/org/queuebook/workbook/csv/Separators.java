package org.queuebook.workbook.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.number.WrittenNumber;

/** Tells a text file's separator, by trying each on its first records. */
final class Separators {
    /** In order of preference: text, dates and numbers often hold commas, and hardly ever tabs. */
    private static final String CANDIDATES = "\t;|,";

    /** Records that are looked into, where the rest are only counted. */
    private static final int INSPECTED = 50;

    /**
     * How a separator fares.
     *
     * @param agreeing the most records that have one and the same number of fields
     * @param isTable whether a record of several words stands above such records with a number in them
     */
    private record Trial(char separator, int agreeing, boolean isTable) {}

    private Separators() {}

    static char likeliest(EncodedText text) {
        List<Trial> trials = new ArrayList<>();
        CANDIDATES.chars().forEach(separator -> trials.add(trial(text, (char) separator)));
        int most = trials.stream().mapToInt(Trial::agreeing).max().orElse(0);
        if (most == 0) {
            return ',';
        }
        char best = trials.stream()
                .filter(trial -> trial.agreeing == most || (trial.isTable && 2 * trial.agreeing > most))
                .findFirst()
                .orElseThrow()
                .separator;
        return isOneColumn(text) ? (best == ',' ? ';' : ',') : best;
    }

    private static Trial trial(EncodedText text, char separator) {
        Records records = new Records(text, text.start(), text.bytes().length, separator);
        Map<Integer, Integer> byLength = new HashMap<>();
        List<Integer> headers = new ArrayList<>();
        List<Integer> data = new ArrayList<>();
        int usual = 0;
        while (advance(records)) {
            int fields = records.fields();
            if (fields > 1 && byLength.merge(fields, 1, Integer::sum) > byLength.getOrDefault(usual, 0)) {
                usual = fields;
            }
            if (records.row() < INSPECTED) {
                inspect(records, headers, data);
            }
        }
        return new Trial(separator, byLength.getOrDefault(usual, 0), !headers.isEmpty() && data.contains(usual));
    }

    private static boolean advance(Records records) {
        try {
            return records.row() < Dialect.SAMPLE_RECORDS && records.next();
        } catch (QueuebookException brokenQuotes) {
            // If this is the right separator after all, reading the file reports the same fault.
            return false;
        }
    }

    private static void inspect(Records records, List<Integer> headers, List<Integer> data) {
        int words = 0;
        int figures = 0;
        for (int field = 0; field < records.fields(); field++) {
            String content = records.text(field).strip();
            words += !content.isEmpty() && Character.isLetter(content.charAt(0)) ? 1 : 0;
            figures += !content.isEmpty() && Character.isDigit(content.charAt(0)) ? 1 : 0;
            if (WrittenNumber.isNumber(content)) {
                data.add(records.fields());
            }
        }
        if (words > 1 && figures == 0) {
            headers.add(records.fields());
        }
    }

    /** One header over lines such as {@code 12,5} or {@code 1;2;3} heads one column, whose marks separate no fields. */
    private static boolean isOneColumn(EncodedText text) {
        String head = text.decode(text.start(), Math.min(text.bytes().length, 4096));
        String header = head.lines().findFirst().orElse("");
        String rest = head.substring(header.length());
        return !header.isBlank()
                && header.chars().noneMatch(letter -> CANDIDATES.indexOf(letter) >= 0)
                && rest.chars().allMatch(letter -> "0123456789.,;|\r\n".indexOf(letter) >= 0)
                && !(rest.contains(",") && rest.contains(";"));
    }
}
