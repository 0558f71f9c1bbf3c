package org.queuebook.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.fill.FormulaJob;
import org.queuebook.server.http.HttpService;
import org.queuebook.templates.Template;
import org.queuebook.templates.Templates;
import org.queuebook.testing.CatalogCall;
import org.queuebook.testing.LibreOffice;
import org.queuebook.testing.LibreOffice.Document;
import org.queuebook.testing.LibreOffice.ErrorValue;
import org.queuebook.testing.StoredValues;

/** The templates in real LibreOffice, against the real service. */
class TemplatesIT {
    private static final String STATUS = "QueuebookStatus";
    private static final ErrorValue NOT_AVAILABLE = new ErrorValue("#N/A");
    private static final HttpService SERVICE = HttpService.start();

    @TempDir
    Path folder;

    /** Inputs to type into a template, and the call whose answer a cell must then show. */
    record Change(String template, String inputs, String cell, String function, String arguments, String measure) {
        void typeInto(Document book) {
            typed().forEach(input -> book.set(input[0], Double.parseDouble(input[1])));
        }

        List<String[]> typed() {
            return Stream.of(inputs.split(" ")).map(input -> input.split("=")).toList();
        }

        void check(Document book) {
            assertThat(book.number(cell))
                    .isCloseTo(CatalogCall.of(function, arguments).number(measure), withinPercentage(1e-7));
            assertThat(book.shown(STATUS)).startsWith("OK.");
        }

        @Override
        public String toString() {
            return template;
        }
    }

    static List<Change> changes() throws IOException {
        try (InputStream in = TemplatesIT.class.getResourceAsStream("template-changes.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .map(row -> new Change(row[0], row[1], row[2], row[3], row[4], row[5]))
                    .toList();
        }
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @Test
    void everyTemplateIsTried() throws IOException {
        assertThat(changes().stream().map(Change::template))
                .containsExactlyElementsOf(
                        Templates.all().stream().map(Template::name).toList());
    }

    @ParameterizedTest
    @MethodSource("changes")
    void recalculatesToTheStoredValuesAndFollowsAChangeAsFillDoes(Change change) {
        Path file = write(change.template, "--url", SERVICE.url());
        FormulaJob fill = FormulaJob.create();
        for (String[] input : change.typed()) {
            fill = fill.withCell(input[0], input[1]);
        }
        try (Document book = LibreOffice.english().open(file)) {
            assertThat(StoredValues.differences(
                            StoredValues.of(file), book.recalculate().values()))
                    .isEmpty();

            change.typeInto(book);
            change.check(book.recalculate());
            Path filled = fill.run(file).output().orElseThrow();
            assertThat(StoredValues.differences(book.values(), StoredValues.of(filled)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("changes")
    void worksWithADecimalComma(Change change) {
        try (Document book = LibreOffice.german().open(write(change.template, "--url", SERVICE.url()))) {
            change.typeInto(book);
            change.check(book.recalculate());
            assertThat(book.values().values()).noneMatch(ErrorValue.class::isInstance);
            assertThat(book.shown("QueuebookAnswer")).containsPattern("\\d,\\d");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "staffing, peak_agents agent_hours total_calls roster_service short_intervals Intervals!D6 Intervals!L6",
        "capacity-plan, hires total_cost Months!G6 Months!J17",
        "queue, mean_wait best_servers Distribution!B6"
    })
    void withTheServiceOffSaysSoAndShowsNoNumber(String template, String cells) {
        String url;
        try (HttpService stopped = HttpService.start()) {
            url = stopped.url();
        }
        Path file = write(template, "--url", url);
        try (Document book = LibreOffice.english().open(file)) {
            assertThat(book.value("QueuebookAnswer"))
                    .isEqualTo(StoredValues.of(file).get("Summary!A3"));
            assertThat(book.shown(STATUS)).startsWith("OK.");

            book.recalculate();
            assertThat(book.shown(STATUS)).contains("does not answer at " + url, "queuebook serve");
            assertThat(book.shown("QueuebookAnswer")).startsWith("No answer");
            assertThat(cells.split(" "))
                    .allSatisfy(cell -> assertThat(book.value(cell)).isEqualTo(NOT_AVAILABLE));
        }
    }

    @Test
    void theRefreshNumberReachesAServiceThatStartsLate() {
        String url;
        try (HttpService stopped = HttpService.start()) {
            url = stopped.url();
        }
        try (Document book = LibreOffice.english().open(write("beds", "--url", url))) {
            assertThat(book.recalculate().shown(STATUS)).contains("does not answer");
            try (HttpService late =
                    HttpService.start(HttpService.LOOPBACK, URI.create(url).getPort())) {
                assertThat(late.url()).isEqualTo(url);
                assertThat(book.set("QueuebookRefresh", 2).shown(STATUS)).startsWith("OK.");
            }
        }
    }

    @Test
    void aBadRowShowsTheServicesReasonAndSpoilsOnlyItselfAndTheTotals() {
        try (Document book = LibreOffice.english().open(write("staffing", "--url", SERVICE.url()))) {
            double next = book.number("Intervals!D9");
            book.set("Intervals!B8", -3).set("Intervals!C10", "soon").recalculate();

            assertThat(book.shown(STATUS)).isEqualTo("Intervals, row 8: calls must be 0 or more; got -3");
            assertThat(book.values().entrySet())
                    .anyMatch(cell -> cell.getKey().matches("Intervals![A-Z]+10")
                            && cell.getValue().toString().matches("aht .*'soon'.*"));
            assertThat(book.value("Intervals!D8")).isEqualTo(NOT_AVAILABLE);
            assertThat(book.value("agent_hours")).isEqualTo(NOT_AVAILABLE);
            assertThat(book.number("Intervals!D9")).isEqualTo(next);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "staffing, calls=0;1;42.5;900;9000;37500;45000",
        "staffing-table, calls=37500 first_calls=5000 calls_step=1000",
        "erlang-b-table, load=5000 first_lines=1 lines_step=110 first_load=0.5 load_step=110"
    })
    void nativeFormulasAgreeWithTheLibraryBeyond5000Erlangs(String template, String inputs) {
        List<String> options = new ArrayList<>();
        Stream.of(inputs.split(" ")).forEach(input -> options.addAll(List.of("--set", input)));
        Map<String, Object> library = StoredValues.of(write(template, options.toArray(String[]::new)));
        options.addAll(List.of("--formulas", "native"));
        Path file = write(template, options.toArray(String[]::new));

        try (Document book = LibreOffice.english().open(file)) {
            Map<String, Object> recalculated = book.recalculate().values();
            assertThat(StoredValues.differences(StoredValues.of(file), recalculated))
                    .isEmpty();
            assertThat(book.shown("QueuebookAnswer")).isEqualTo(library.get("Summary!A3"));
            // The columns before the abandon rate, which native formulas lack, stand in the same places.
            String results = "(Intervals![D-H]|Agents![B-K]|Service![A-E]|(Traffic|Lines)![B-H]|Blocking![A-D])\\d+";
            library.keySet().removeIf(cell -> !cell.matches(results));
            recalculated.keySet().removeIf(cell -> !cell.matches(results));
            assertThat(library).hasSizeGreaterThan(30);
            assertThat(StoredValues.differences(library, recalculated)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"service", "native"})
    void staffWritesFormulasThatRecalculateToItsValues(String kind) {
        Path file = folder.resolve("staffed.xlsx");
        Path forecast = Program.ROOT.resolve("examples/forecast.xlsx");
        Program.Result result = Program.run("staff", forecast, "--formulas", kind, "--url", SERVICE.url(), "-o", file);
        assertThat(result.status()).as(result.err()).isZero();
        try (Document book = LibreOffice.english().open(file)) {
            assertThat(StoredValues.differences(
                            StoredValues.of(file), book.recalculate().values()))
                    .isEmpty();
        }
    }

    private Path write(String template, String... options) {
        Path file = folder.resolve(template + options.length + ".xlsx");
        Program.succeed("template", template, "-o", file, options);
        return file;
    }
}
