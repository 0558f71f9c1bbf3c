package org.queuebook.workbook;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuebook.testing.Trials;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.open.Workbooks;

/** What holds for xlsx and xls alike. POI makes the files and reads the results. */
@ParameterizedClass
@EnumSource(names = {"XLSX", "XLS"})
class WorkbookFileTest {
    @TempDir
    Path folder;

    private final FileFormat format;
    private Path source;

    WorkbookFileTest(FileFormat format) {
        this.format = format;
    }

    @BeforeEach
    void makeForecast() throws IOException {
        Workbook book = WorkbookFactory.create(format == FileFormat.XLSX);
        var sheet = book.createSheet("Q1 plan");
        CellStyle boxed = book.createCellStyle();
        boxed.setBorderBottom(BorderStyle.THIN);
        boxed.setDataFormat(book.createDataFormat().getFormat("[h]:mm"));
        sheet.createRow(0).createCell(0).setCellValue("Time");
        for (int row = 1; row <= 3; row++) {
            sheet.createRow(row).createCell(0).setCellValue(row);
            sheet.getRow(row).getCell(0).setCellStyle(boxed);
        }
        sheet.getRow(3).setZeroHeight(true);
        sheet.createRow(5).createCell(0).setCellFormula("SUM(A2:A4)");
        sheet.setArrayFormula("A2:A3*2", CellRangeAddress.valueOf("F1:F2"));
        sheet.addMergedRegion(CellRangeAddress.valueOf("A8:C8"));
        sheet.setAutoFilter(CellRangeAddress.valueOf("A1:A4"));
        book.setPrintArea(0, "$A$1:$A$6");
        book.createSheet("Old");
        book.setSheetHidden(1, true);
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        source = Trials.save(book, folder);
    }

    @Test
    void readsSheetsLayoutAndCells() {
        try (WorkbookFile file = Workbooks.open(source);
                Rows rows = file.rows(0)) {
            assertThat(file.format()).isEqualTo(format);
            assertThat(file.sheets())
                    .containsExactly(
                            new Sheet(0, "Q1 plan", Sheet.Kind.WORKSHEET, false),
                            new Sheet(1, "Old", Sheet.Kind.WORKSHEET, true));
            assertThat(file.merged(0)).containsExactly(new CellRange(7, 0, 7, 2));
            assertThat(file.mayHoldFormulas(0)).isTrue();
            assertThat(Trials.cells(file, 0))
                    .containsExactly(
                            entry("A1", "Time"),
                            entry("F1", "2 =A2:A3*2"),
                            entry("A2", "1"),
                            entry("F2", "4"),
                            entry("A3", "2"),
                            entry("A4", "3"),
                            entry("A6", "6 =SUM(A2:A4)"));
            IntStream.range(0, 4).forEach(row -> rows.next());
            assertThat(rows.row().hidden()).isTrue();
            assertThat(rows.row().cell(0).format().meaning()).isEqualTo(NumberFormat.Meaning.ELAPSED);
            assertThat(rows.row().cell(3).isEmpty()).isTrue();
        }
    }

    @Test
    void emptyCellHasTheFormatOfItsCellRowOrColumn() throws IOException {
        Workbook book = load(source);
        List<CellStyle> styles = List.of(book.createCellStyle(), book.createCellStyle());
        styles.get(0).setDataFormat(book.createDataFormat().getFormat("0%"));
        styles.get(1).setDataFormat(book.createDataFormat().getFormat("mm:ss"));
        book.getSheetAt(0).setDefaultColumnStyle(3, styles.get(0));
        book.getSheetAt(0).createRow(11).setRowStyle(styles.get(1));
        cell(book, "A2").setBlank();
        Path styled = Trials.save(book, folder);
        Path result = Trials.change(
                styled,
                changes -> List.of(11, 30).forEach(row -> changes.sheet(0).setValue(row, 3, CellValue.of(1))));
        for (Path each : List.of(styled, result)) {
            try (WorkbookFile file = Workbooks.open(each)) {
                assertThat(Stream.of(
                                file.formatAt(0, 1, 0),
                                file.formatAt(0, 11, 3),
                                file.formatAt(0, 30, 3),
                                file.formatAt(0, 1, 1)))
                        .map(NumberFormat::code)
                        .containsExactly("[h]:mm", "mm:ss", "0%", "General");
            }
        }
    }

    @Test
    void setsValuesFormulasAndStoredValues() throws IOException {
        Path result = Trials.change(source, changes -> {
            SheetChanges sheet = changes.sheet(0);
            sheet.setValue(1, 0, CellValue.of(0.1));
            sheet.setValue(0, 0, CellValue.BLANK);
            sheet.setValue(4, 2, CellValue.of(true));
            sheet.setValue(20, 1, CellValue.error("#N/A"));
            sheet.setStoredValue(5, 0, CellValue.of("six"));
            sheet.setStoredValue(1, 5, CellValue.of(40));
            sheet.setFormula(2, 1, "Rate*2", CellValue.of(0.2));
            sheet.setArrayFormula(new CellRange(9, 0, 9, 1), "A2:B2", List.of(CellValue.of(1), CellValue.of("b")));
            changes.define(new DefinedName("Rate", "'Q1 plan'!$A$2", DefinedName.WORKBOOK, false));
            changes.recalculateOnOpening();
        });
        assertThat(Trials.cells(result))
                .containsExactly(
                        entry("F1", "2 =A2:A3*2"),
                        entry("A2", "0.1"),
                        entry("F2", "40"),
                        entry("A3", "2"),
                        entry("B3", "0.2 =Rate*2"),
                        entry("A4", "3"),
                        entry("C5", "TRUE"),
                        entry("A6", "six =SUM(A2:A4)"),
                        entry("A10", "1 =A2:B2"),
                        entry("B10", "b"),
                        entry("B21", "#N/A"));
        try (Workbook book = load(result)) {
            assertThat(cell(book, "A2").getCellStyle().getDataFormatString()).isEqualTo("[h]:mm");
            assertThat(cell(book, "B10").getArrayFormulaRange().formatAsString())
                    .isEqualTo("A10:B10");
            assertThat(book.getName("Rate").getRefersToFormula()).isEqualTo("'Q1 plan'!$A$2");
        }
        try (WorkbookFile file = Workbooks.open(result)) {
            assertThat(file.recalculatesOnOpening()).isTrue();
        }
    }

    @Test
    void resultColumnsLookLikeTheirNeighbourAndJoinItsRanges() throws IOException {
        Path result = Trials.change(source, changes -> changes.sheet(0).setResults(Trials.results(0, 3, 1)));
        try (Workbook book = load(result)) {
            assertThat(cell(book, "B3").getNumericCellValue()).isEqualTo(20);
            assertThat(cell(book, "B3").getCellStyle().getDataFormatString()).isEqualTo("0.0");
            assertThat(cell(book, "C2").getCellStyle().getBorderBottom()).isEqualTo(BorderStyle.THIN);
            assertThat(cell(book, "C3").getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell(book, "C3").getCellStyle().getQuotePrefixed()).isTrue();
            assertThat(book.getSheetAt(0).getColumnWidth(2)).isEqualTo(30 * 256);
            assertThat(book.getPrintArea(0)).isEqualTo("'Q1 plan'!$A$1:$C$6");
            assertThat(book.getAllNames())
                    .filteredOn(name -> name.getNameName().endsWith("_FilterDatabase"))
                    .map(Name::getRefersToFormula)
                    .containsExactly("'Q1 plan'!$A$1:$C$4");
            if (book instanceof XSSFWorkbook zipped) {
                assertThat(zipped.getSheetAt(0).getCTWorksheet().getAutoFilter().getRef())
                        .isEqualTo("A1:C4");
            }
        }
        try (WorkbookFile file = Workbooks.open(result)) {
            assertThat(file.marks())
                    .isEqualTo(new Marks(
                            2,
                            List.of(
                                    new Marks.Column("staff", "Agents", 0, new CellAddress(0, 1)),
                                    new Marks.Column("staff", "Note", 0, new CellAddress(0, 2))),
                            List.of()));
        }
    }

    @Test
    void secondRunReplacesMarksAndLeavesKeptRows() throws IOException {
        Path first = Trials.change(source, changes -> changes.sheet(0).setResults(Trials.results(0, 3, 1)));
        ResultColumn other = new ResultColumn(
                1,
                "pmf:3 (é)",
                "0",
                8,
                (row, cell) -> cell.setValue(row == 1 ? CellValue.BLANK : CellValue.of(2 * row)));
        Path second = Trials.change(
                first,
                changes -> changes.sheet(0).setResults(new ResultColumns("staff", 0, 3, 0, List.of(other), Set.of(2))));
        assertThat(Trials.cells(second))
                .contains(entry("B3", "20"), entry("B4", "6"))
                .doesNotContainKey("B2");
        try (WorkbookFile file = Workbooks.open(second)) {
            assertThat(file.marks().columns()).map(Marks.Column::header).containsExactly("pmf:3 (é)", "Note");
        }
    }

    @Test
    void ownSheetIsMarkedAndCanBeWrittenAfresh() throws IOException {
        Path first = Trials.change(
                source,
                changes -> changes.addSheet("Agents", "staff").setHeading(3, 3, CellValue.of("old"), "General"));
        try (Workbook book = load(first)) {
            assertThat(book.getFontAt(book.getSheet("Agents")
                                    .getRow(3)
                                    .getCell(3)
                                    .getCellStyle()
                                    .getFontIndex())
                            .getBold())
                    .isTrue();
        }
        Path second = Trials.change(first, changes -> {
            changes.sheet(2).clear();
            changes.sheet(2).setValue(0, 0, CellValue.of("new"));
        });
        try (WorkbookFile file = Workbooks.open(second)) {
            assertThat(file.marks().sheets()).containsExactly(new Marks.OwnSheet("staff", 2));
            assertThat(Trials.cells(file, 2)).containsExactly(entry("A1", "new"));
        }
    }

    @Test
    void arrayIsReplacedWholeOrNotAtAll() throws IOException {
        for (int row : List.of(0, 1)) {
            assertThatThrownBy(() ->
                            Trials.change(source, changes -> changes.sheet(0).setValue(row, 5, CellValue.of(1))))
                    .hasMessageContaining("is part of the array formula or data table in F1:F2");
        }
        Path frozen = Trials.change(
                source, changes -> List.of(0, 1).forEach(row -> changes.sheet(0).setValue(row, 5, CellValue.of(row))));
        assertThat(Trials.cells(frozen)).contains(entry("F1", "0"), entry("F2", "1"));
    }

    @Test
    void changesThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> Trials.change(
                        source, changes -> changes.sheet(0).setValue(0, format.maxColumns(), CellValue.of(1))))
                .hasMessageContaining("lies beyond the sheet");
        assertThatThrownBy(() -> Trials.change(source, changes -> changes.addSheet("old", "staff")))
                .hasMessageContaining("cannot be named 'old'");
    }

    private static Workbook load(Path file) throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static org.apache.poi.ss.usermodel.Cell cell(Workbook book, String address) {
        CellAddress at = CellAddress.parse(address).orElseThrow();
        return CellUtil.getCell(book.getSheetAt(0).getRow(at.row()), at.column());
    }
}
