package org.queuebook.formula.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.queuebook.formula.function.BuiltIn;

/** The manual's list of built-in functions is made from their declarations. {@code -Dupdate} rewrites it. */
class BuiltInListTest {
    private static final Path PAGE = Path.of("..", "docs", "manual", "built-in-functions.md");

    private static final String OPENING = """
            # Built-in functions

            <!-- Generated from the declarations. To rewrite it: mvn test -Dupdate -->

            When [`fill`](fill.md) recalculates your workbook, it can compute the Excel functions on this page. It also
            computes `LET`, `LAMBDA` and Queuebook's own functions.

            A formula that needs any other function is not computed, even if that function stands inside `IFERROR`. The
            formula keeps the value that was saved with it, and the report tells you if that value may be out of date.

            The same happens in the unusual cases that are listed as exceptions below, and in those under
            [What is not computed](recalculation.md#what-is-not-computed).
            """;

    @Test
    void isUpToDate() throws IOException {
        StringBuilder page = new StringBuilder(OPENING);
        for (BuiltInFamily family : BuiltInFamily.values()) {
            page.append("\n## ")
                    .append(family.title())
                    .append("\n\n")
                    .append(names(family.functions()))
                    .append('\n');
            Map<String, List<BuiltIn>> limited = family.functions().stream()
                    .filter(function -> !function.limit().isEmpty())
                    .collect(Collectors.groupingBy(BuiltIn::limit, LinkedHashMap::new, Collectors.toList()));
            page.append(limited.isEmpty() ? "" : "\n| Function | Exceptions |\n|---|---|\n");
            limited.forEach((limit, functions) -> page.append("| " + names(functions) + " | " + limit + " |\n"));
        }
        if (System.getProperty("update") != null) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE)).as("run mvn test -Dupdate").isEqualTo(page.toString());
    }

    private static String names(List<BuiltIn> functions) {
        return functions.stream().map(function -> "`" + function.name() + "`").collect(Collectors.joining(", "));
    }
}
