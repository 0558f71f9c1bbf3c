package org.queuebook.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * Makes the synthetic examples/old-plan.xlsx and the folder examples/old-plans, whose workbooks call the old Erlang macros
 * but hold no VBA. Run it with the examples folder as its argument to write the files afresh.
 */
public final class ExampleMacroPlan {
    private static final int AHT = 180;

    private ExampleMacroPlan() {}

    public static void main(String[] folder) throws IOException {
        Draft plan = plan(new int[] {0, 40, 100, 130, 110, 60}, new int[] {2, 7, 14, 17, 15, 9});
        write(plan, Path.of(folder[0], "old-plan.xlsx"));
        Path sites = Files.createDirectories(Path.of(folder[0], "old-plans"));
        write(site(120, 180, 240, 260, 220, 170), sites.resolve("north.xlsx"));
        write(site(50, 80, 110, 120, 100, 70), sites.resolve("south.xlsx"));
        write(site(20, 35, 50, 60, 45, 30), sites.resolve("west.xlsx"));
    }

    /** A plan with a named answer, and with a roster that is large enough for calls of four minutes. */
    private static Draft site(int... calls) {
        int[] rostered = IntStream.of(calls).map(each -> each * 240 / 1800 + 2).toArray();
        int peak = IntStream.of(calls).map(ExampleMacroPlan::agents).max().orElseThrow();
        Draft draft = plan(calls, rostered).set("D2", "Peak agents").name("PeakAgents", "Plan!$E$2");
        draft.stored("E2", "=MAX(C5:C%d)".formatted(calls.length + 4), peak);
        return draft;
    }

    private static Draft plan(int[] calls, int[] rostered) {
        Draft draft =
                Draft.xlsx().set("A1", "An inherited plan (synthetic data)").set("A2", "Handle time (s)", AHT);
        draft.name("HandleTime", "Plan!$B$2").set("A4", "Half-hour", "Calls", "Agents needed", "Rostered", "ASA (s)");
        for (int i = 0; i < calls.length; i++) {
            int row = i + 5;
            double load = calls[i] * AHT / 1800.0;
            long wait = Math.round(waiting(rostered[i], load) * AHT / (rostered[i] - load));
            draft.set("A" + row, (16 + i) / 48.0, calls[i], null, rostered[i]).format("A" + row, "hh:mm");
            draft.stored("C" + row, "=Agents(0.8,20,B%d*2,HandleTime)".formatted(row), agents(calls[i]));
            draft.stored("E" + row, "=ASA(D%d,B%<d*2,HandleTime)".formatted(row), wait);
        }
        draft.workbook().getSheetAt(0).setDefaultColumnWidth(16);
        return draft;
    }

    private static void write(Draft draft, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            draft.workbook().write(out);
        }
    }

    /** The fewest agents who answer 80% of a half-hour's calls within 20 seconds. */
    private static int agents(int calls) {
        double load = calls * AHT / 1800.0;
        int agents = (int) load + 1;
        while (waiting(agents, load) * Math.exp((load - agents) * 20 / AHT) > 0.2) {
            agents++;
        }
        return agents;
    }

    /** Erlang C by the textbook recursion. */
    private static double waiting(int agents, double load) {
        double blocking = 1;
        for (int n = 1; n <= agents; n++) {
            blocking = load * blocking / (n + load * blocking);
        }
        return blocking / (1 - load / agents * (1 - blocking));
    }
}
