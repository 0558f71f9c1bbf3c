package org.queuebook.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.queuebook.server.Program;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.open.Workbooks;

/** {@code staff} on 200,000 rows, beside two libraries and beside the least that any writer must do. */
final class StaffBenchmark implements Benchmark {
    private static final int ROWS = 200_000;
    private static final int RUNS = 7;

    /** A run of POI takes half a minute, which evens out a slow spell of the machine by itself. */
    private static final int POI_RUNS = 1;

    @Override
    public void run(Bench bench) throws Exception {
        Path forecast = LongForecast.write(bench.folder(), ROWS + 1);
        Path staffed = bench.folder().resolve("staffed.xlsx");
        Path rezipped = bench.folder().resolve("rezipped.xlsx");
        Path streamed = bench.folder().resolve("streamed.xlsx");
        Path saved = bench.folder().resolve("saved.xlsx");
        double[] times = bench.medians(
                RUNS,
                bench.queuebook("-Xmx256m", "staff", forecast, "-o", staffed),
                Program.java(List.of("-Xmx256m"), StaffRivals.Rezip.class, staffed, rezipped),
                Program.java(List.of("-Xmx256m"), StaffRivals.StreamRows.class, forecast, streamed));
        double poi =
                bench.median(POI_RUNS, Program.java(List.of("-Xmx4g"), StaffRivals.LoadAndSave.class, forecast, saved));
        bench.faster("staff on 200,000 rows in 256 MB, beside XSSFWorkbook in 4 GB", times[0], poi, 15);
        bench.slower("the same, beside unzipping and rezipping its result", times[0], times[1], 2);
        bench.faster("the same, beside fastexcel streaming into a bare workbook", times[0], times[2], 1);
        double[] agents = agents(staffed);
        bench.check(
                "all three give the same agents",
                Arrays.equals(agents, agents(saved)) && Arrays.equals(agents, agents(streamed)));
    }

    private static double[] agents(Path file) {
        double[] agents = new double[ROWS + 1];
        try (WorkbookFile book = Workbooks.open(file);
                Rows rows = book.rows(0)) {
            while (rows.next()) {
                agents[rows.row().index()] =
                        rows.row().cell(StaffRivals.AGENTS_COLUMN).number();
            }
        }
        return agents;
    }
}
