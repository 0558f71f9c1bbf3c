package org.queuebook.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        bench.check(
                "both write every plan, and with longer calls each of ours needs more staff",
                plans.stream().allMatch(plan -> {
                    String name = plan.getFileName().toString();
                    return Files.exists(theirs.resolve(name))
                            && mostStaff(ours.resolve(name.replace(".xlsx", ".filled.xlsx"))) > mostStaff(plan);
                }));
    }

    private static double mostStaff(Path plan) {
        return (Double) StoredValues.of(plan).get("Plan!B6");
    }
}
