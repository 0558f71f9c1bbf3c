package org.queuebook.workbook.xlsx;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.testing.RawXlsx;
import org.queuebook.testing.Trials;
import org.queuebook.testing.ZipParts;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.open.Workbooks;

class XlsxWritingTest {
    private static final String SHARED = """
            <row r="1"><c r="A1"><v>1</v></c><c r="B1"><f t="shared" si="0" ref="B1:B3">A1*$A$1</f><v>1</v></c></row>\
            <row r="2"><c r="A2"><v>2</v></c><c r="B2"><f t="shared" si="0"/><v>2</v></c></row>\
            <row r="3"><c r="A3"><v>3</v></c><c r="B3"><f t="shared" si="0"/><v>3</v></c></row>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "strict", "prefixed"})
    void addsColumnsAndASheetInEveryDialect(String dialect) throws IOException {
        RawXlsx book = RawXlsx.ofRows(
                "<row><c><v>1</v></c></row><row/><row r=\"4\"><c><v>4</v></c><c r=\"F4\"><v>6</v></c></row>");
        Path source = (dialect.equals("strict")
                        ? book.rewritten(RawXlsx::strict)
                        : dialect.equals("prefixed") ? book.rewritten(RawXlsx::prefixed) : book)
                .saveIn(folder);
        Path result = Trials.change(source, changes -> {
            changes.sheet(0).setResults(Trials.results(0, 3, 1));
            changes.addSheet("More", "staff").setHeading(0, 0, CellValue.of(0.5), "hh:mm");
        });
        assertThat(Trials.cells(result))
                .containsExactly(
                        entry("A1", "1"),
                        entry("B1", "Agents"),
                        entry("C1", "Note"),
                        entry("B2", "10"),
                        entry("B3", "20"),
                        entry("C3", "=late"),
                        entry("A4", "4"),
                        entry("B4", "30"),
                        entry("F4", "6"));
        assertThat(ZipParts.text(result, "xl/worksheets/sheet2.xml").contains("purl.oclc.org"))
                .isEqualTo(dialect.equals("strict"));
    }

    @Test
    void otherCellsAndPartsStayByteForByte() throws IOException {
        String untouched = "<c t = 's'  r='A1' ><v>0</v><!-- kept --></c>";
        Map<String, byte[]> parts = RawXlsx.ofRows("<row r=\"1\">" + untouched + "</row>")
                .strings("<si><t>x</t></si>")
                .formats()
                .parts();
        parts.put("xl/vbaProject.bin", new byte[] {1, 2, 3});
        Path source = Files.write(folder.resolve("macros.xlsm"), ZipParts.pack(parts));
        Path result = Trials.change(source, changes -> changes.sheet(0).setValue(0, 1, CellValue.of("new")));
        assertThat(ZipParts.changed(source, result)).containsExactly("xl/workbook.xml", RawXlsx.SHEET);
        assertThat(ZipParts.text(result, RawXlsx.SHEET)).contains(untouched);
        assertThat(ZipParts.changed(source, Trials.change(source, changes -> {})))
                .isEmpty();
    }

    @Test
    void overwrittenMasterLeavesItsGroupWhole() throws IOException {
        Path result = Trials.change(RawXlsx.ofRows(SHARED).saveIn(folder), changes -> {
            changes.sheet(0).setValue(0, 1, CellValue.of(9));
            changes.sheet(0).setStoredValue(2, 1, CellValue.of(30));
        });
        try (Workbook book = new XSSFWorkbook(Files.newInputStream(result))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(1).getCellFormula()).isEqualTo("A2*$A$1");
        }
        assertThat(Trials.cells(result)).contains(entry("B1", "9"), entry("B3", "30 =A3*$A$1"));
    }

    @Test
    void calculationChainGoesOnlyWhenAFormulaDoes() throws IOException {
        Path source = RawXlsx.ofRows(SHARED)
                .part("calcChain", "calcChain.xml", "calcChain", "<c r=\"B2\" i=\"1\"/>")
                .saveIn(folder);
        Path kept = Trials.change(source, changes -> changes.sheet(0).setStoredValue(1, 1, CellValue.of(5)));
        assertThat(ZipParts.changed(source, kept)).containsExactly("xl/workbook.xml", RawXlsx.SHEET);
        Path dropped = Trials.change(source, changes -> changes.sheet(0).setValue(1, 1, CellValue.of(5)));
        assertThat(ZipParts.read(dropped)).doesNotContainKey("xl/calcChain.xml");
    }

    @Test
    void metadataGoesWithTheContentThatItDescribes() throws IOException {
        Path source = RawXlsx.ofRows("""
                <row r="1"><c r="A1" cm="1"><f t="array" ref="A1">X</f><v>0</v></c>\
                <c r="B1" cm="1"><f t="array" ref="B1">Y</f><v>0</v></c><c r="C1" t="e" vm="1"><v>#VALUE!</v></c></row>""").saveIn(folder);
        Path result = Trials.change(source, changes -> {
            changes.sheet(0).setStoredValue(0, 0, CellValue.of(1));
            changes.sheet(0).setValue(0, 1, CellValue.of(2));
            changes.sheet(0).setValue(0, 2, CellValue.of(Double.NaN));
        });
        assertThat(ZipParts.text(result, RawXlsx.SHEET))
                .contains(
                        "<c r=\"A1\" cm=\"1\"><f t=\"array\" ref=\"A1\">X</f><v>1</v></c>",
                        "<c r=\"B1\"><v>2</v></c>",
                        "<c r=\"C1\" t=\"e\"><v>#NUM!</v></c>");
    }

    @Test
    void textThatXmlCannotHoldSurvives() throws IOException {
        String text = " <a> & \0\u0007 _x0041_ \r\n😀 ";
        Path result = Trials.change(
                RawXlsx.ofRows("").saveIn(folder), changes -> changes.sheet(0).setValue(0, 0, CellValue.of(text)));
        try (Workbook book = new XSSFWorkbook(Files.newInputStream(result))) {
            assertThat(book.getSheetAt(0).getRow(0).getCell(0).getStringCellValue())
                    .isEqualTo(text);
        }
    }

    @Test
    void runOfColumnWidthsIsSplitAroundNewColumns() throws IOException {
        Path source = new RawXlsx("<cols><col min=\"2\" max=\"16384\" width=\"20\" hidden=\"1\"/></cols><sheetData/>")
                .saveIn(folder);
        Path result = Trials.change(source, changes -> changes.sheet(0).setResults(Trials.results(0, 1, 2)));
        try (Workbook book = new XSSFWorkbook(Files.newInputStream(result))) {
            assertThat(IntStream.range(1, 5).map(i -> book.getSheetAt(0).getColumnWidth(i) / 256))
                    .containsExactly(20, 20, 30, 20);
            assertThat(IntStream.range(1, 5).mapToObj(book.getSheetAt(0)::isColumnHidden))
                    .containsExactly(true, false, false, true);
        }
    }

    @Test
    void largeSheetIsCompressedInOrderAndAFailedStreamIsReported() throws IOException {
        Changes changes = new Changes();
        changes.sheet(0).setResults(Trials.results(0, 60_000, 0));
        Path result = folder.resolve("large.xlsx");
        try (WorkbookFile file = Workbooks.open(RawXlsx.ofRows("").saveIn(folder))) {
            OutputStream closed;
            try (OutputStream out = Files.newOutputStream(result)) {
                file.write(changes, out);
                closed = out;
            }
            assertThatThrownBy(() -> file.write(changes, closed)).isInstanceOf(IOException.class);
        }
        assertThat(Trials.cells(result)).hasSize(60_003).contains(entry("A60001", "600000"));
    }

    @Test
    void emptyStylesPartIsFilledIn() throws IOException {
        Path source = RawXlsx.ofRows("")
                .part("styles", "styles.xml", "styleSheet", "")
                .saveIn(folder);
        Path result = Trials.change(source, changes -> changes.sheet(0).setValue(0, 0, CellValue.of(0.5), "0.0%"));
        try (Workbook book = new XSSFWorkbook(Files.newInputStream(result))) {
            assertThat(book.getSheetAt(0).getRow(0).getCell(0).getCellStyle().getDataFormatString())
                    .isEqualTo("0.0%");
        }
    }

    @Test
    void newerFormatIsNotWritten() throws IOException {
        Path source = RawXlsx.ofRows("")
                .workbook("", "<definedNames><definedName name=\"_Queuebook_format\">3</definedName></definedNames>")
                .saveIn(folder);
        assertThatThrownBy(() -> Trials.change(source, Changes::recalculateOnOpening))
                .hasMessageContaining("use a newer release");
    }
}
