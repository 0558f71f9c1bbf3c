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

            These are the spreadsheet functions that [`fill`](fill.md) computes, besides `LET`, `LAMBDA` and Queuebook's own. A
            formula that needs any other function is not computed, even inside `IFERROR`. It keeps its stored value and is reported.
            The same goes for the forms that are listed under each family, and for those in [what is not computed](recalculation.md#what-is-not-computed).

            This page is generated from the functions' declarations.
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
            page.append(limited.isEmpty() ? "" : "\n| Function | Not computed |\n|---|---|\n");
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
