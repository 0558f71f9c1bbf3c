package org.queuebook.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuebook.testing.ExamplePlan;
import org.queuebook.testing.StoredValues;

/**
 * A folder of small plans, each with calls of its own. Queuebook changes a cell in each and computes what it reaches.
 * LibreOffice only opens and saves them, all in one process.
 */
final class FolderBenchmark implements Benchmark {
    private static final int PLANS = 200;
    private static final int RUNS = 3;

    @Override
    public void run(Bench bench) throws Exception {
        String what = "fill --cell on a folder of " + PLANS + " plans, beside LibreOffice converting them";
        Path folder = Files.createDirectory(bench.folder().resolve("plans"));
        Path ours = Files.createDirectory(bench.folder().resolve("ours"));
        Path theirs = Files.createDirectory(bench.folder().resolve("theirs"));
        List<Path> plans = new ArrayList<>();
        for (int i = 0; i < PLANS; i++) {
            plans.add(Files.write(folder.resolve("plan " + i + ".xlsx"), ExamplePlan.workbook(i)));
        }
        Optional<ProcessBuilder> convert = bench.convert(plans, theirs);
        if (convert.isEmpty()) {
            bench.skipped(what, "it is not installed");
            return;
        }
        double[] times = bench.medians(
                RUNS, bench.queuebook("", "fill", folder, "--cell", "HandleTime=5", "-o", ours), convert.get());
        bench.faster(what, times[0], times[1], 10);
        List<Path> filled = files(ours);
        bench.check(
                "both write every plan, and each of ours needs more staff",
                filled.size() == PLANS
                        && files(theirs).size() == PLANS
                        && filled.stream()
                                .allMatch(file -> mostStaff(file) > mostStaff(folder.resolve(file.getFileName()))));
    }

    private static double mostStaff(Path plan) {
        return (Double) StoredValues.of(plan).get("Plan!B6");
    }

    private static List<Path> files(Path folder) throws Exception {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
