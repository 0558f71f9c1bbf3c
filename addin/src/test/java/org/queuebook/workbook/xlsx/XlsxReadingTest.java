package org.queuebook.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.testing.RawXlsx;
import org.queuebook.testing.Trials;
import org.queuebook.testing.ZipParts;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.open.Workbooks;

class XlsxReadingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "strict", "prefixed", "indented"})
    void readsEveryKindOfCellInEveryDialect(String dialect) throws IOException {
        RawXlsx book = new RawXlsx("""
                <dimension ref="A1"/><sheetData><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c>\
                <c t="inlineStr"><is><t>a_x000D_b_x005F_x0041_</t></is></c></row>\
                <row r="4"><c r="B4"><v>-1.5E-3</v></c><c><v> 7 </v></c><c s="0"/><c t="b"><v>1</v></c></row>\
                <row><c t="e"><v>#SPILL!</v></c><c t="str"><f>"a"&amp;1</f><v>a1</v></c><c><f>1+1</f><v/></c></row>\
                </sheetData>""")
                .strings("<si><t>Calls</t></si><si><r><t>A</t></r><r><rPr><b/></rPr><t>HT</t></r>"
                        + "<rPh sb=\"0\" eb=\"1\"><t>guide</t></rPh></si>");
        switch (dialect) {
            case "strict" -> book.rewritten(RawXlsx::strict);
            case "prefixed" -> book.rewritten(RawXlsx::prefixed);
            case "indented" -> book.rewritten(xml -> xml.replace("><", ">\r\n  <"));
            default -> book.workbook("", "");
        }
        assertThat(Trials.cells(book.saveIn(folder)))
                .containsExactly(
                        entry("A1", "Calls"),
                        entry("B1", "AHT"),
                        entry("C1", "a\rb_x0041_"),
                        entry("B4", "-0.0015"),
                        entry("C4", "7"),
                        entry("E4", "TRUE"),
                        entry("A5", "#SPILL!"),
                        entry("B5", "a1 =\"a\"&1"),
                        entry("C5", " =1+1"));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-01T18:00:00Z, false, 45352.75, DATE_TIME",
        "2024-03-01, true, 43890, DATE",
        "1900-02-28, false, 59, DATE",
        "06:00:00.000, true, 0.25, TIME",
        "PT36H, false, 1.5, ELAPSED"
    })
    void isoDateBecomesADayCount(String iso, boolean date1904, double days, NumberFormat.Meaning meaning)
            throws IOException {
        Cell cell = firstCell(RawXlsx.ofRows("<row><c t=\"d\"><v>" + iso + "</v></c></row>")
                .workbook("<workbookPr date1904=\"" + date1904 + "\"/>", ""));
        assertThat(cell.number()).isEqualTo(days);
        assertThat(cell.format().meaning()).isEqualTo(meaning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "INF", "1,5", "12d", "0x1p3", "-", "1e999"})
    void whatIsNoNumberIsNeverReadAsOne(String text) throws IOException {
        assertThat(firstCell(RawXlsx.ofRows("<row><c><v>" + text + "</v></c></row>"))
                        .kind())
                .isIn(CellKind.TEXT, CellKind.ERROR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c cm="1"><f t="array" ref="A1:A3">SEQUENCE(3)</f></c>           | DYNAMIC_ARRAY | SEQUENCE(3)  | A1:A3
            <c><f t="array" ref="A1:B1">C1:D1</f></c>                        | ARRAY         | C1:D1        | A1:B1
            <c><f t="dataTable" ref="A1:A4" dt2D="0" dtr="0" r1="F2"/></c>   | DATA_TABLE    | TABLE(,F2)   | A1:A4
            <c><f t="dataTable" ref="A1:B4" dt2D="1" r1="F2" r2="F3"/></c>   | DATA_TABLE    | TABLE(F2,F3) | A1:B4
            <c><f t="shared" si="3" ref="A1:A9">B1</f></c>                   | SHARED        | B1           | A1
            """)
    void tellsHowAFormulaIsStored(String xml, Formula.Kind kind, String text, String range) throws IOException {
        Cell cell = firstCell(RawXlsx.ofRows("<row>" + xml + "</row>"));
        assertThat(cell.formula())
                .isEqualTo(new Formula(kind, text, CellRange.parse(range).orElseThrow()));
        assertThat(cell.lacksStoredValue()).isTrue();
    }

    @Test
    void regionalBuiltInFormatIsADate() throws IOException {
        Cell cell = firstCell(
                RawXlsx.ofRows("<row><c s=\"1\"><v>45000</v></c></row>").formats(31));
        assertThat(cell.format().meaning()).isEqualTo(NumberFormat.Meaning.DATE);
    }

    @Test
    void highlyCompressibleStylesAndManyPartsAreOrdinary() throws IOException {
        Map<String, byte[]> parts = RawXlsx.ofRows("<row><c s=\"60000\"><v>0.5</v></c></row>")
                .formats(IntStream.generate(() -> 9).limit(60_000).toArray())
                .parts();
        IntStream.range(0, 1500).forEach(i -> parts.put("xl/media/" + i + ".bin", new byte[1]));
        try (WorkbookFile file = Workbooks.open(Files.write(folder.resolve("a.xlsx"), ZipParts.pack(parts)));
                Rows rows = file.rows(0)) {
            assertThat(rows.next()).isTrue();
            assertThat(rows.row().cell(0).format().code()).isEqualTo("0%");
        }
    }

    @Test
    void tellsMacrosSignatureAndUntrustedValues() throws IOException {
        Map<String, byte[]> parts = RawXlsx.ofRows("")
                .workbook("", "<calcPr fullCalcOnLoad=\"1\"/>")
                .rewritten(xml ->
                        xml.replace("openxmlformats-officedocument.spreadsheetml.sheet", "ms-excel.sheet.macroEnabled"))
                .parts();
        parts.put("_xmlsignatures/sig1.xml", "<Signature/>".getBytes(UTF_8));
        try (WorkbookFile file = Workbooks.open(Files.write(folder.resolve("a.csv"), ZipParts.pack(parts)))) {
            assertThat(file.format()).isEqualTo(FileFormat.XLSM);
            assertThat(file.signed()).isTrue();
            assertThat(file.recalculatesOnOpening()).isTrue();
            assertThat(file.mayHoldFormulas(0)).isFalse();
        }
    }

    private Cell firstCell(RawXlsx book) throws IOException {
        try (WorkbookFile file = Workbooks.open(book.saveIn(folder));
                Rows rows = file.rows(0)) {
            assertThat(rows.next()).isTrue();
            return rows.row().cell(0);
        }
    }
}
