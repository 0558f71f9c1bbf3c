package org.queuebook.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.functions.Catalog;

/** Runs the commonest commands once, so that the launcher can archive the classes they load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        for (Declaration function : Catalog.all()) {
            new FunctionText(function).exampleAnswers();
        }
        run("calc", "staffing", "calls=100", "interval=30m", "aht=180", "shrinkage=30%");
        run("calc", "mmc", "arrival_rate=0.8", "service_rate=1", "servers=2", "--get", "Wq");
        run("calc", "erlang_b", "load=10", "servers=12", "--json");
        Path folder = Files.createTempDirectory("queuebook");
        try {
            rehearseJobs(folder);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static void rehearseJobs(Path folder) throws IOException {
        run("staff", copy("forecast.xlsx", folder.resolve("forecast.xlsx")));
        run("intervals", copy("calls.csv", folder.resolve("calls.csv")));
        Path plans = Files.createDirectory(folder.resolve("plans"));
        String plan = copy("plan.xlsx", plans.resolve("one.xlsx"));
        copy("plan.xlsx", plans.resolve("other.xlsx"));
        run("fill", plans.toString(), "--cell", "HandleTime=5", "--threads", "2");
        run("fill", plan, "--cell", "HandleTime=200s");
        Path cases = Files.writeString(folder.resolve("cases.csv"), "HandleTime,Target\n200s,85%\n");
        String results = folder.resolve("results.csv").toString();
        run("fill", plan, "--values", cases.toString(), "--get", "B6", "--results", results);
    }

    private static String copy(String example, Path to) throws IOException {
        try (InputStream bytes = Rehearsal.class.getResourceAsStream("/org/queuebook/server/examples/" + example)) {
            Files.copy(Objects.requireNonNull(bytes), to);
        }
        return to.toString();
    }

    private static void run(String... arguments) {
        PrintWriter unread = new PrintWriter(Writer.nullWriter());
        Main.run(unread, unread, arguments);
    }
}
