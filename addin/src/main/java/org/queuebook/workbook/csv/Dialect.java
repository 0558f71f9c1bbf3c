package org.queuebook.workbook.csv;

import java.util.Optional;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * How a text file is written, and so how what is added to it will be.
 *
 * @param start where the records begin, after a line such as {@code sep=;}
 * @param quotesAll whether even numbers stand in quotes
 */
record Dialect(int start, char separator, char decimalSign, String lineEnd, boolean quotesAll) {
    static final int SAMPLE_RECORDS = 2000;

    static Dialect of(EncodedText text, Optional<Character> givenSeparator, Optional<Character> givenDecimalSign) {
        byte[] bytes = text.bytes();
        int firstEnd = text.start();
        while (firstEnd < bytes.length && bytes[firstEnd] != '\r' && bytes[firstEnd] != '\n') {
            firstEnd++;
        }
        String ending = text.decode(firstEnd, Math.min(bytes.length, firstEnd + 2));
        String lineEnd = ending.isEmpty() || ending.equals("\r\n") ? "\r\n" : ending.substring(0, 1);
        Optional<Character> declared = declared(text.decode(text.start(), Math.min(firstEnd, text.start() + 8)));
        int start = declared.isPresent() ? Math.min(bytes.length, firstEnd + lineEnd.length()) : text.start();
        char separator = givenSeparator.or(() -> declared).orElseGet(() -> Separators.likeliest(text));

        Records records = new Records(text, start, bytes.length, separator);
        int points = 0;
        int commas = 0;
        boolean quotesAll = true;
        while (records.row() < SAMPLE_RECORDS && records.next()) {
            for (int field = 0; field < records.fields(); field++) {
                String content = records.text(field).replace("%", "").strip();
                char sign = WrittenNumber.decimalSign(content);
                points += sign == '.' && !isDottedTime(content) ? 1 : 0;
                commas += sign == ',' ? 1 : 0;
                quotesAll &= content.isEmpty() || records.isQuoted(field);
            }
        }
        // Spreadsheets separate by semicolons exactly where the comma is taken, as the decimal sign.
        boolean comma = commas > points || (separator == ';' && (commas > 0 || points == 0));
        return new Dialect(start, separator, givenDecimalSign.orElse(comma ? ',' : '.'), lineEnd, quotesAll);
    }

    String separatorName() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> "'" + separator + "'";
        };
    }

    private static boolean isDottedTime(String number) {
        return number.length() == 5 && number.charAt(0) == '0' && number.charAt(2) == '.';
    }

    private static Optional<Character> declared(String firstLine) {
        String line = firstLine.startsWith("\"") ? firstLine.substring(1) : firstLine;
        boolean declares = line.length() > 4 && line.regionMatches(true, 0, "sep=", 0, 4);
        return declares && line.charAt(4) < 128 && line.charAt(4) != '"' && line.charAt(4) != ' '
                ? Optional.of(line.charAt(4))
                : Optional.empty();
    }
}
