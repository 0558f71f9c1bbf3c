package org.queuebook.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.lambda.LambdaUse;
import org.queuebook.formula.lambda.Lambdas;
import org.queuebook.templates.kit.BookFile;
import org.queuebook.templates.kit.StarterBook;
import org.queuebook.testing.BareSheetNames;
import org.queuebook.testing.IronCalc;
import org.queuebook.testing.LambdaBodies;
import org.queuebook.testing.LibreOffice.ErrorValue;
import org.queuebook.testing.OpenXmlSdk;
import org.queuebook.testing.StoredValues;

/** The workbooks for Excel, in the tools that stand in for it. */
class ExcelStandInsTest {
    @TempDir
    Path folder;

    static Stream<String> lambdaTemplates() {
        return Templates.all().stream()
                .filter(template -> template.kinds().contains(Formulas.LAMBDA))
                .map(Template::name);
    }

    @Test
    void starterHasAnExampleOfEachFunctionThatItsLambdaComputes() throws IOException {
        Path file = Files.write(folder.resolve("starter.xlsx"), StarterBook.bytes());
        Opened book = Opened.of(new BookFile(StarterBook.bytes(), List.of(), List.of()));
        Map<String, Object> stored = StoredValues.of(file);

        assertThat(book.formulas().stream()
                        .map(Cell::getCellFormula)
                        .flatMap(formula -> LambdaUse.callsIn(formula).stream())
                        .distinct())
                .containsExactlyElementsOf(Lambdas.functions().stream()
                        .map(function -> "QUEUE." + function.name().toUpperCase(Locale.ROOT))
                        .toList());
        assertThat(book.workbook().getName("QUEUE.AGENTS").getComment()).startsWith("The fewest agents");
        assertThat(stored.values()).noneMatch(ErrorValue.class::isInstance);
        assertThat(StoredValues.differences(stored, IronCalc.values(file))).isEmpty();
        assertThat(file).hasBinaryContent(StarterBook.bytes());
    }

    @ParameterizedTest
    @MethodSource("lambdaTemplates")
    void lambdaTemplateRecalculatesToItsStoredValues(String name) throws IOException {
        Path file = write(Templates.named(name), Formulas.LAMBDA);

        assertThat(StoredValues.differences(StoredValues.of(file), LambdaBodies.values(file)))
                .isEmpty();
    }

    /** IronCalc takes minutes over the larger ones. */
    @Test
    void theSmallestDoesSoInIronCalcToo() throws IOException {
        Path file = write(Templates.named("beds"), Formulas.LAMBDA);

        assertThat(StoredValues.differences(StoredValues.of(file), IronCalc.values(file)))
                .isEmpty();
    }

    @Test
    void openXmlSdkFindsNoFault() throws IOException {
        List<Path> files = new ArrayList<>(List.of(Files.write(folder.resolve("starter.xlsx"), StarterBook.bytes())));
        for (Template template : Templates.all()) {
            for (Formulas kind : template.kinds()) {
                files.add(write(template, kind));
            }
        }

        assertThat(OpenXmlSdk.faults(files.toArray(Path[]::new))).isEmpty();
        assertThat(files).flatMap(BareSheetNames::in).isEmpty();
    }

    @Test
    void refusalNamesTheKindsThatATemplateHas() {
        assertThatThrownBy(() -> Templates.named("markov").make(Opened.options(Formulas.LAMBDA)))
                .hasMessageEndingWith("--formulas service, named or values");
        assertThatThrownBy(() -> Templates.named("queue").make(Opened.options(Formulas.NATIVE)))
                .hasMessageEndingWith("--formulas service, named, values or lambda");
        assertThatThrownBy(() -> Templates.named("staffing").make(Opened.options(Formulas.LAMBDA, "forecast_cv=10%")))
                .hasMessageContaining("cannot honour forecast_cv");
    }

    private Path write(Template template, Formulas kind) throws IOException {
        return Files.write(
                folder.resolve(template.name() + "-" + kind.word() + ".xlsx"),
                template.make(Opened.options(kind)).bytes());
    }
}
