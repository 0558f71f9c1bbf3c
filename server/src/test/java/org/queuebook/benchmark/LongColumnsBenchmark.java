package org.queuebook.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.queuebook.testing.SavedSheet;
import org.queuebook.testing.StoredValues;

/**
 * A synthetic year of half-hours with one formula over a long range in each row. Queuebook changes a cell that reaches
 * them all, and checks each against its stored value. LibreOffice opens the changed sheet without stored values,
 * computes it and saves it.
 */
final class LongColumnsBenchmark implements Benchmark {
    private static final int ROWS = 17_520;

    /** Each has the row and then the last row to be put in. */
    private static final Map<String, String> FORMULAS = new TreeMap<>(Map.of(
            "share of the total", "B%1$d/SUM(B$2:B$%2$d)",
            "running total", "SUM(B$2:B%1$d)",
            "SUMIFS by day", "SUMIFS(B$2:B$%2$d,C$2:C$%2$d,C%1$d)",
            "exact VLOOKUP", "VLOOKUP(D%1$d,A$2:B$%2$d,2,FALSE)"));

    @Override
    public void run(Bench bench) throws Exception {
        Path theirs = Files.createDirectory(bench.folder().resolve("theirs"));
        Path ours = bench.folder().resolve("ours.xlsx");
        for (Map.Entry<String, String> formula : FORMULAS.entrySet()) {
            String what = "fill, " + formula.getKey();
            ProcessBuilder small = fill(bench, formula.getValue(), ROWS, ours);
            ProcessBuilder large =
                    fill(bench, formula.getValue(), 10 * ROWS, bench.folder().resolve("large.xlsx"));
            double[] times = bench.medians(3, small, large);
            bench.slower(what + ", ten times the rows", times[1], times[0], 15);
            Path changed = write(bench, formula.getValue(), ROWS, 7);
            Optional<ProcessBuilder> convert = bench.convert(List.of(changed), theirs);
            if (convert.isEmpty()) {
                bench.skipped(what + " beside LibreOffice", "it is not installed");
                continue;
            }
            times = bench.medians(3, small, convert.get());
            bench.faster(what + ", 17,520 rows, beside LibreOffice", times[0], times[1], 1.5);
            Map<String, Object> expected = StoredValues.of(theirs.resolve(changed.getFileName()));
            bench.check(
                    "both give the same cells",
                    StoredValues.differences(expected, StoredValues.of(ours)).isEmpty());
        }
    }

    private static ProcessBuilder fill(Bench bench, String formula, int rows, Path result) throws Exception {
        Path stored = bench.folder().resolve(rows + ".xlsx");
        bench.median(1, bench.queuebook("", "fill", write(bench, formula, rows, 5), "--cell", "B2=6", "-o", stored));
        return bench.queuebook("", "fill", stored, "--cell", "B2=7", "-o", result);
    }

    private static Path write(Bench bench, String formula, int rows, int firstCalls) throws IOException {
        Random random = new Random(12);
        SavedSheet sheet = new SavedSheet().down("A1", "Interval");
        for (int row = 2; row <= rows + 1; row++) {
            int calls = random.nextInt(900);
            sheet.down("A" + row, row).down("B" + row, row == 2 ? firstCalls : calls);
            sheet.down("C" + row, 46_388 + (row - 2) / 48).down("D" + row, 2 + random.nextInt(rows));
            sheet.formula("E" + row, formula.formatted(row, rows + 1), null);
        }
        return sheet.saveIn(bench.folder());
    }
}
