package org.queuebook.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuebook.catalog.Parameter;
import org.queuebook.formula.Formulas;
import org.queuebook.templates.kit.BookFile;
import org.queuebook.templates.kit.Input;
import org.queuebook.testing.LibreOffice.ErrorValue;
import org.queuebook.testing.OoxmlSchemas;
import org.queuebook.testing.StoredValues;
import org.queuebook.testing.ZipParts;
import org.queuebook.workbook.Marks;

/** What holds for every template. */
class EveryTemplateTest {
    private static final Map<String, BookFile> MADE = new HashMap<>();
    private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

    static Stream<String> names() {
        return Templates.all().stream().map(Template::name);
    }

    static Stream<Arguments> kinds() {
        return Templates.all().stream()
                .flatMap(template -> template.kinds().stream().map(kind -> Arguments.of(template.name(), kind)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void isValidAndWhollyComputedWithinExcelsLimits(String name, Formulas kind) {
        BookFile file = made(name, kind);
        Opened book = Opened.of(file);

        assertThat(OoxmlSchemas.problems(file.bytes())).isEmpty();
        assertThat(file.problems()).isEmpty();
        assertThat(book.status()).startsWith("OK.");
        assertThat(StoredValues.of(book.workbook()).values()).noneMatch(ErrorValue.class::isInstance);
        assertThat(book.workbook().getName(Marks.VERSION_NAME).getRefersToFormula())
                .isEqualTo("2");
        assertThat(book.workbook().getName(Marks.VERSION_NAME).isHidden()).isTrue();
        assertThat(book.formulas())
                .allMatch(cell -> ((XSSFCell) cell).getCTCell().isSetV(), "has a stored value")
                .extracting(Cell::getCellFormula)
                .allMatch(formula -> formula.length() <= 8192, "fits a cell")
                .allMatch(formula -> LITERAL.matcher(formula)
                        .results()
                        .allMatch(text -> text.group().length() <= 257));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void holdsOnlyFormulasOfItsKindAndGivesTheSameAnswer(String name, Formulas kind) {
        Opened book = Opened.of(made(name, kind));
        List<String> formulas = book.formulas().stream()
                .map(cell -> LITERAL.matcher(cell.getCellFormula()).replaceAll(""))
                .toList();

        assertThat(formulas.stream().anyMatch(formula -> formula.contains("WEBSERVICE")))
                .isEqualTo(kind == Formulas.SERVICE);
        assertThat(formulas.stream().anyMatch(formula -> formula.contains("QUEUE.")))
                .isEqualTo(kind.isNamed());
        assertThat(formulas.isEmpty()).isEqualTo(kind == Formulas.VALUES);
        assertThat(book.value("QueuebookAnswer"))
                .isEqualTo(Opened.of(made(name, Formulas.SERVICE)).value("QueuebookAnswer"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void namedFormulasFillEveryTableAsTheServiceDoes(String name) {
        Map<String, Object> service =
                StoredValues.of(made(name, Formulas.SERVICE).bytes());
        Map<String, Object> named = StoredValues.of(made(name, Formulas.NAMED).bytes());

        assertThat(StoredValues.differences(service, named)).allMatch(cell -> cell.matches("Summary![A-D].*"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasTheSameBytesEachTime(String name) {
        byte[] bytes = made(name, Formulas.SERVICE).bytes();

        assertThat(Templates.named(name).make(Opened.options(Formulas.SERVICE)).bytes())
                .isEqualTo(bytes);
        assertThat(new String(ZipParts.read(bytes).get("docProps/core.xml"), UTF_8))
                .doesNotContain("created");
    }

    @ParameterizedTest
    @MethodSource("names")
    void makesAtMostOneRequestARowAndKeepsItOutOfSight(String name) {
        List<Cell> requests = Opened.of(made(name, Formulas.SERVICE)).formulas().stream()
                .filter(cell -> cell.getCellFormula().contains("WEBSERVICE"))
                .toList();

        assertThat(requests.stream()
                        .collect(groupingBy(cell -> cell.getSheet().getSheetName() + cell.getRowIndex(), counting()))
                        .values())
                .containsOnly(1L);
        assertThat(requests)
                .allMatch(cell -> cell.getCellFormula().contains("QueuebookRefresh"))
                .allMatch(cell -> isHidden(cell.getSheet()) || cell.getSheet().isColumnHidden(cell.getColumnIndex()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasNamedAndValidatedInputsChartsWithValuesAndAPrintSetUp(String name) {
        Opened book = Opened.of(made(name, Formulas.SERVICE));
        List<String> singles = Templates.named(name).inputs().stream()
                .filter(input -> input.parameter().shape() == Parameter.Shape.SINGLE)
                .map(Input::name)
                .filter(input -> name.equals("capacity-plan")
                        ? !input.equals("months")
                        : !List.of("concurrency", "forecast_cv", "redial").contains(input))
                .toList();

        assertThat(singles).allMatch(input -> book.workbook().getName(input) != null);
        assertThat(book.workbook().getSheetAt(0).getDataValidations()).hasSameSizeAs(singles);
        assertThat((String) book.value("Summary!A2")).endsWith("Example data are synthetic.");
        List<XSSFChart> charts =
                book.workbook().getSheetAt(0).getDrawingPatriarch().getCharts();
        assertThat(charts)
                .isNotEmpty()
                .allMatch(chart -> chart.getCTChart().xmlText().contains("pt idx=\"5\""));
        for (Sheet sheet : book.workbook()) {
            if (!isHidden(sheet)) {
                assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
                assertThat(book.workbook().getPrintArea(book.workbook().getSheetIndex(sheet)))
                        .isNotEmpty();
            }
        }
    }

    private static boolean isHidden(Sheet sheet) {
        return sheet.getWorkbook().isSheetHidden(sheet.getWorkbook().getSheetIndex(sheet));
    }

    private static BookFile made(String name, Formulas kind) {
        return MADE.computeIfAbsent(name + kind, key -> Templates.named(name).make(Opened.options(kind)));
    }
}
