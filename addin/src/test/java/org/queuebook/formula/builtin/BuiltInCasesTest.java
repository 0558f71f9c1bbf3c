package org.queuebook.formula.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.formula.recalc.Reach;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;

/**
 * Runs the cases in this package's {@code .txt} resources. Each file says where its expected values come from.
 *
 * <pre>
 * A1: 1 | "text" | | =1+1        sets cells from A1 to the right
 * =SUM(A1:B1) -&gt; 1               an ordinary formula, in CV1000; numbers agree to a relative 1e-12
 * =IRR(A2:E2) -&gt; 0.0866 ~ 1e-3   the same with a stated tolerance
 * {=A1:B1&amp;""} -&gt; {"1","text"}    a dynamic array formula
 * =TEXT(1,"e") -&gt; not computed
 * ---                            clears the cells; "--- 1904" also changes the date system
 * </pre>
 *
 * {@code -Dcases=lookup} runs only the files with that word in their names.
 */
class BuiltInCasesTest {
    private static final String ARROW = " -> ";
    private static final String NOT_COMPUTED = "not computed";

    @TestFactory
    Stream<DynamicTest> cases() throws IOException, URISyntaxException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : files()) {
            Map<CellAddress, String> fields = new HashMap<>();
            boolean date1904 = false;
            boolean wanted = file.getFileName().toString().contains(System.getProperty("cases", ""));
            for (String line : wanted ? Files.readAllLines(file) : List.<String>of()) {
                if (line.startsWith("---")) {
                    fields.clear();
                    date1904 = line.contains("1904");
                } else if (isCase(line)) {
                    int arrow = line.lastIndexOf(ARROW);
                    fields.put(CaseSheet.PLACE, line.substring(0, arrow).strip());
                    CaseSheet sheet = new CaseSheet(fields, date1904);
                    String name = file.getFileName() + ": " + line;
                    tests.add(DynamicTest.dynamicTest(
                            name, () -> check(sheet, line.substring(arrow + ARROW.length()), name)));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    set(line, fields);
                }
            }
        }
        return tests.stream();
    }

    @Test
    void everyFunctionIsDeclaredOnceAndHasACase() throws IOException, URISyntaxException {
        Set<String> called = new HashSet<>();
        for (Path file : files()) {
            Files.readAllLines(file).stream()
                    .filter(line -> isCase(line) && !line.endsWith(NOT_COMPUTED))
                    .flatMap(line -> Pattern.compile("([A-Z][A-Z0-9.]*)\\(")
                            .matcher(line)
                            .results())
                    .forEach(call -> called.add(call.group(1)));
        }
        assertThat(Stream.of(BuiltInFamily.values())
                        .flatMap(family -> family.functions().stream())
                        .map(BuiltIn::name))
                .doesNotHaveDuplicates()
                .filteredOn(name -> !called.contains(name))
                .isEmpty();
    }

    private static boolean isCase(String line) {
        return line.startsWith("=") || line.startsWith("{=");
    }

    private static List<Path> files() throws IOException, URISyntaxException {
        try (Stream<Path> all = Files.list(
                Path.of(BuiltInCasesTest.class.getResource("logical.txt").toURI())
                        .getParent())) {
            return all.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
        }
    }

    private static void set(String line, Map<CellAddress, String> fields) {
        CellAddress first =
                CellAddress.parse(line.substring(0, line.indexOf(':'))).orElseThrow();
        List<String> row = CaseSheet.split(line.substring(line.indexOf(':') + 1), "|");
        for (int i = 0; i < row.size(); i++) {
            fields.put(new CellAddress(first.row(), first.column() + i), row.get(i));
        }
        fields.values().removeIf(String::isEmpty);
    }

    private static void check(CaseSheet sheet, String written, String name) {
        Changes results = new Changes();
        Outcome outcome = new Recalculation(sheet, new Changes(), Reach.EVERYTHING).run(results, done -> {});
        List<String> parts = CaseSheet.split(written, "~");
        String expected = parts.get(0);
        if (expected.equals(NOT_COMPUTED)) {
            assertThat(results.sheet(0).valueAt(CaseSheet.PLACE.row(), CaseSheet.PLACE.column()))
                    .as(name)
                    .isEmpty();
            assertThat(outcome.failures()).as(name).isNotEmpty();
            return;
        }
        assertThat(outcome.failures()).as(name).isEmpty();
        Map<CellAddress, CellValue> wanted = new TreeMap<>();
        List<String> rows = CaseSheet.split(
                expected.startsWith("{") ? expected.substring(1, expected.length() - 1) : expected, ";");
        for (int row = 0; row < rows.size(); row++) {
            List<String> items = CaseSheet.split(rows.get(row), ",");
            for (int column = 0; column < items.size(); column++) {
                wanted.put(
                        new CellAddress(CaseSheet.PLACE.row() + row, CaseSheet.PLACE.column() + column),
                        CaseSheet.constant(items.get(column)));
            }
        }
        double tolerance = parts.size() > 1 ? Double.parseDouble(parts.get(1)) : 1e-12;
        Map<CellAddress, CellValue> got = new TreeMap<>();
        results.sheet(0).cells().tailMap(CaseSheet.PLACE).forEach((place, change) -> {
            CellValue value = wanted.getOrDefault(place, CellValue.BLANK);
            boolean close = value.kind() == CellKind.NUMBER
                    && change.value().kind() == CellKind.NUMBER
                    && Math.abs(value.number() - change.value().number()) <= tolerance * Math.abs(value.number());
            got.put(place, close ? value : change.value());
        });
        assertThat(got).as(name).isEqualTo(wanted);
    }
}
