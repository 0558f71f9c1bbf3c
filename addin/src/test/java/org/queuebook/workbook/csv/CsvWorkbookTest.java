package org.queuebook.workbook.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuebook.workbook.csv.CsvFuzzTarget.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.Marks;
import org.queuebook.workbook.Rows;

class CsvWorkbookTest {
    @TempDir
    Path folder;

    /** Each file gets 0.5 in the third field of its second record. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            value = {
                "a,b\\n1,2\\n > a,b\\n1,2,0.5\\n",
                "a;b\\r\\n1;2 > a;b\\r\\n1;2;0,5",
                "a;b\\r1;2.5\\r > a;b\\r1;2.5;0.5\\r",
                "a\\tb\\n1\\t2,5\\r\\n > a\\tb\\n1\\t2,5\\t0,5\\r\\n",
                "a|b\\n1\\n > a|b\\n1||0.5\\n",
                "a,b\\n1,\"2,5\"\\n > a,b\\n1,\"2,5\",\"0,5\"\\n",
                "\"a\",\"b\"\\n\"1\",\"x\"\"\\ny\"\\n > \"a\",\"b\"\\n\"1\",\"x\"\"\\ny\",\"0.5\"\\n",
                "sep=;\\na,a;b\\n007;=1+1;old;kept\\n > sep=;\\na,a;b\\n007;=1+1;0,5;kept\\n"
            })
    void writesInTheDialectThatCameIn(String before, String after) throws IOException {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                Charset charset = Charset.forName(name);
                assertThat(changed((mark + before.translateEscapes()).getBytes(charset), CellValue.of(0.5)))
                        .isEqualTo((mark + after.translateEscapes()).getBytes(charset));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Größe der Anrufe für Köln",
        "windows-1252, ligação",
        "windows-1251, Отдел продаж и поддержки клиентов",
        "Shift_JIS, お客様からの問い合わせ件数の表"
    })
    void detectsCodePages(String encoding, String text) throws IOException {
        assertThat(cells(open((text + ",b\n1,2\n").getBytes(Charset.forName(encoding)))))
                .startsWith(text);
    }

    @Test
    void keepsAnEmptyRowAfterALineEndOfAnotherKind() throws IOException {
        Changes changes = new Changes();
        changes.sheet(0).setValue(3, 0, CellValue.of(7));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        open("a,b\n1,2\r".getBytes(UTF_8)).write(changes, out);
        assertThat(out.toString(UTF_8).lines()).containsExactly("a,b", "1,2", "", "7");
    }

    /** Each word has a letter whose bytes include that of the separator. */
    @ParameterizedTest
    @CsvSource({"Shift_JIS, サポート, |", "GBK, 億, |", "Big5, 會議, |", "ISO-2022-JP, がっこう, ','"})
    void splitsNoLetter(String encoding, String word, char separator) throws IOException {
        Charset charset = Charset.forName(encoding);
        assertThat(word.getBytes(charset)).contains((byte) separator);
        Path file = Files.write(folder.resolve("a.csv"), (word + separator + word + separator + 7).getBytes(charset));
        assertThat(cells(CsvWorkbook.open(file, Optional.of(charset), Optional.of(separator), Optional.empty())))
                .containsExactly(word, word, "7");
    }

    @Test
    void takesTheEncodingThatIsGiven() throws IOException {
        Charset polish = Charset.forName("windows-1250");
        Path file = Files.write(folder.resolve("a.csv"), "Łódź;1".getBytes(polish));
        assertThat(cells(CsvWorkbook.open(file, Optional.of(polish), Optional.empty(), Optional.empty())))
                .containsExactly("Łódź", "1");
    }

    @Test
    void keepsBytesThatNoEncodingExplains() throws IOException {
        byte[] after = changed("\u00C3\u00A9,\u00C3\u00BC\n\u00E9,2\n".getBytes(ISO_8859_1), CellValue.of(1));
        assertThat(new String(after, ISO_8859_1)).isEqualTo("\u00C3\u00A9,\u00C3\u00BC\n\u00E9,2,1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)"})
    void textThatWeAddStaysText(String text) throws IOException {
        assertThat(new String(changed("a,b\n1,2".getBytes(UTF_8), CellValue.of(text)), UTF_8))
                .endsWith(",'" + text);
    }

    @Test
    void aSheetThatWasAddedIsFoundAndReplaced() throws IOException {
        Changes first = new Changes();
        first.addSheet("Staffing", "staff").setValue(1, 1, CellValue.of(7));
        CsvWorkbook once = open(written(open("a,b\n1,2".getBytes(UTF_8)), first));
        assertThat(cells(once)).containsExactly("a", "b", "1", "2");
        assertThat(once.marks().sheets()).containsExactly(new Marks.OwnSheet("staff", 1));

        Changes second = new Changes();
        second.sheet(1).clear();
        second.sheet(1).setValue(0, 0, CellValue.of(8));
        assertThat(new String(written(once, second), UTF_8)).isEqualTo("a,b\n1,2\n\n[Queuebook staff: Staffing]\n8\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`` | the file is empty",
                "<html><table><tr><td>1</td></tr></table> | save it as xlsx",
                "<?xml version=\"1.0\"?><Workbook/> | save it as xlsx",
                "%PDF-1.7 | not a workbook",
                "\\1\\2\\0\\0\\3\\4\\5\\6\\7\\0\\1 | not a workbook",
                "a,b\\n1,\"2 | the quote that opens cell B2",
                "a,b\\n\"x,1\\ny,2\\n\"z\",3 | the quote that opens cell A2"
            })
    void refusesWhatIsNoSoundText(String content, String message) {
        assertThatThrownBy(() -> cells(open(content.translateEscapes().getBytes(UTF_8))))
                .hasMessageContaining(message);
    }

    private byte[] changed(byte[] content, CellValue value) throws IOException {
        Changes changes = new Changes();
        changes.sheet(0).setValue(1, 2, value);
        return written(open(content), changes);
    }

    private CsvWorkbook open(byte[] content) throws IOException {
        return CsvWorkbook.open(Files.write(folder.resolve("table.csv"), content));
    }

    private static List<String> cells(CsvWorkbook file) {
        List<String> cells = new ArrayList<>();
        try (Rows rows = file.rows(0)) {
            while (rows.next()) {
                for (int i = 0; i < rows.row().size(); i++) {
                    cells.add(rows.row().at(i).value().toString());
                }
            }
        }
        return cells;
    }
}
