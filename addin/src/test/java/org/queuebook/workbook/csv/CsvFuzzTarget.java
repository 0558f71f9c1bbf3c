package org.queuebook.workbook.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;

/**
 * Holds the reader to FastCSV, and the writer to changing nothing but what it is asked to. An input's first byte chooses
 * a separator and an encoding, and the rest is the file. {@code FuzzIT} runs it.
 */
public final class CsvFuzzTarget {
    private static final String SEPARATORS = ",;\t|";
    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8", "windows-1252", "Shift_JIS", "GB18030", "UTF-16LE", "Big5", "ISO-2022-JP")
            .map(Charset::forName)
            .toList();
    private static final Path FILE = Path.of(System.getProperty("java.io.tmpdir"), "fuzzed.csv");
    private static final CellValue ADDED = CellValue.of("new; \"text\", here");

    private CsvFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            int choice = input[0] & 0xFF;
            byte[] file = Arrays.copyOfRange(input, 1, input.length);
            compare(file, ENCODINGS.get(choice / 4 % ENCODINGS.size()), SEPARATORS.charAt(choice % 4));
            patch(file, new CellAddress(choice / 4 % 4, choice % 4));
        }
    }

    private static void compare(byte[] file, Charset encoding, char separator) {
        String decoded = new String(file, encoding);
        // The two are free to differ on damaged text and on misplaced quotes, which no standard covers.
        boolean comparable = isWhole(file, encoding);
        decoded = decoded.replaceFirst("^\uFEFF", "");
        comparable &= isStandard(decoded, separator);
        List<List<String>> ours = new ArrayList<>();
        try {
            EncodedText text = EncodedText.of(file, Optional.of(encoding));
            // The reader passes UTF-8's byte-order mark whatever encoding is named.
            comparable &=
                    !text.isWrapped() && (text.start() == 0 || text.charset().equals(UTF_8));
            Records records = new Records(text, text.start(), text.bytes().length, separator);
            while (records.next()) {
                ours.add(IntStream.range(0, records.fields())
                        .mapToObj(records::text)
                        .toList());
            }
        } catch (QueuebookException refusal) {
            assertThat(comparable).as("refused: %s", refusal.getMessage()).isFalse();
        }
        if (comparable) {
            CsvReader<CsvRecord> theirs = CsvReader.builder()
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(decoded);
            assertThat(ours).isEqualTo(theirs.stream().map(CsvRecord::getFields).toList());
        }
    }

    /**
     * RFC 4180 with any line end, and with quotes allowed inside a field that does not start with one. A lone CR within
     * quotes is left out, since FastCSV 4.1 then loses the record if it ends in LF.
     */
    private static boolean isStandard(String text, char separator) {
        String field = "(?:\"(?:[^\"\r]++|\"\"|\r\n)*+\"|(?! *\")[^" + separator + "\r\n]*+)";
        return Pattern.matches(field + "(?:[" + separator + "\r\n]" + field + ")*+", text);
    }

    /** Opens the file as a job would, with all detected, and sets one cell. */
    private static void patch(byte[] file, CellAddress address) throws IOException {
        CsvWorkbook book;
        List<Map<CellAddress, CellValue>> expected;
        try {
            book = CsvWorkbook.open(Files.write(FILE, file));
            expected = cells(book);
        } catch (QueuebookException refusal) {
            return;
        }
        assertThat(written(book, new Changes())).as("with no change").isEqualTo(file);

        Changes changes = new Changes();
        changes.sheet(0).setValue(address.row(), address.column(), ADDED);
        expected.get(0).put(address, ADDED);
        EncodedText before = EncodedText.of(file, Optional.empty());
        Optional<Charset> encoding = Optional.of(before.original());
        byte[] patched = written(book, changes);
        // Guesses about a whole file may fall otherwise on one so short, and half a letter would swallow a bar.
        if (before.isWrapped() == EncodedText.of(patched, encoding).isWrapped()
                && new String(file, before.original())
                                .chars()
                                .filter(CsvFuzzTarget::isControl)
                                .count()
                        <= 4
                && !new String(file, before.original()).matches("(?is)\\W*sep=([\"\r\n].*)?")
                && (book.separator() < '@' || isWhole(file, before.original()))) {
            CsvWorkbook after = CsvWorkbook.open(
                    Files.write(FILE, patched), encoding, Optional.of(book.separator()), Optional.empty());
            assertThat(cells(after)).as("with %s set", address).isEqualTo(expected);
        }
    }

    private static boolean isControl(int letter) {
        return letter < ' ' && !Character.isWhitespace(letter);
    }

    private static boolean isWhole(byte[] file, Charset encoding) {
        return Arrays.equals(new String(file, encoding).getBytes(encoding), file);
    }

    static byte[] written(CsvWorkbook book, Changes changes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(changes, out);
        return out.toByteArray();
    }

    private static List<Map<CellAddress, CellValue>> cells(CsvWorkbook book) {
        List<Map<CellAddress, CellValue>> sheets = new ArrayList<>();
        for (int sheet = 0; sheet < book.sheets().size(); sheet++) {
            Map<CellAddress, CellValue> cells = new HashMap<>();
            try (Rows rows = book.rows(sheet)) {
                while (rows.next()) {
                    Row row = rows.row();
                    for (int i = 0; i < row.size(); i++) {
                        cells.put(
                                new CellAddress(row.index(), row.at(i).column()),
                                row.at(i).value());
                    }
                }
            }
            sheets.add(cells);
        }
        return sheets;
    }
}
