package org.queuebook.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.queuebook.server.Program;
import org.queuebook.testing.LibreOffice;

/** What a benchmark measures with, and where it reports. Times are in seconds. */
final class Bench {
    private final Path folder;
    private final List<String> missed = new ArrayList<>();

    /** Something to time. */
    interface Work {
        void run() throws Exception;
    }

    Bench(Path folder) {
        this.folder = folder;
    }

    /** A scratch folder, deleted after the run. */
    Path folder() {
        return folder;
    }

    /** The program as users start it: through its launcher, with these {@code JAVA_OPTS}. */
    ProcessBuilder queuebook(String javaOptions, Object... arguments) {
        if (System.getProperty("queuebook.jar") == null) {
            return Program.process(javaOptions.isEmpty() ? List.of() : List.of(javaOptions.split(" ")), arguments);
        }
        List<String> command =
                new ArrayList<>(List.of(Program.ROOT.resolve("bin/queuebook").toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("JAVA_OPTS", javaOptions);
        return process;
    }

    /** LibreOffice, if it is installed, opening these workbooks and saving them in a folder, in one process. */
    Optional<ProcessBuilder> convert(List<Path> workbooks, Path to) {
        return LibreOffice.programs("soffice").findFirst().map(office -> {
            List<String> command = new ArrayList<>(List.of(
                    office.toString(),
                    "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                    "--headless",
                    "--convert-to",
                    "xlsx",
                    "--outdir",
                    to.toString()));
            workbooks.forEach(workbook -> command.add(workbook.toString()));
            return new ProcessBuilder(command);
        });
    }

    /** The median wall time of a whole process, which must succeed. */
    double median(int runs, ProcessBuilder process) throws Exception {
        return medians(runs, process)[0];
    }

    /** The same for several, which take turns, so that a slow spell of the machine falls on all alike. */
    double[] medians(int runs, ProcessBuilder... processes) throws Exception {
        double[][] times = new double[processes.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < processes.length; i++) {
                ProcessBuilder process = processes[i];
                times[i][run] = seconds(() -> succeed(process));
            }
        }
        return Arrays.stream(times).mapToDouble(Bench::median).toArray();
    }

    /** The median wall time of some work. */
    double median(int runs, Work work) throws Exception {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            times[i] = seconds(work);
        }
        return median(times);
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The mean time of each JMH method of a class, by name, with {@code :value} added for each parameter. */
    Map<String, Double> jmh(Class<?> kernels) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(Pattern.quote(kernels.getName()))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Map<String, Double> times = new TreeMap<>();
        for (RunResult result : new Runner(options.build()).run()) {
            String method = result.getParams().getBenchmark();
            StringBuilder name = new StringBuilder(method.substring(method.lastIndexOf('.') + 1));
            result.getParams()
                    .getParamsKeys()
                    .forEach(key -> name.append(':').append(result.getParams().getParam(key)));
            times.put(name.toString(), result.getPrimaryResult().getScore());
        }
        return times;
    }

    /** Reports how many times as fast we are as the other, against the least that we aim for. */
    void faster(String what, double ours, double other, double goal) {
        ratio(what, other / ours, "times as fast", "at least " + number(goal), other / ours >= goal, ours, other);
    }

    /** Reports how many times as long we take as the other, against the most that we allow. */
    void slower(String what, double ours, double other, double goal) {
        ratio(what, ours / other, "times as long", "at most " + number(goal), ours / other <= goal, ours, other);
    }

    /** Reports how many times as fast we are as the other, where we have no goal. */
    void figure(String what, double ours, double other) {
        System.out.println("  figure  " + what + ": " + number(other / ours) + " times as fast (" + time(ours)
                + " beside " + time(other) + ")");
    }

    /** Reports something that is no ratio of times, and whether it meets its goal. */
    void check(String finding, boolean met) {
        System.out.println((met ? "  met     " : "  MISSED  ") + finding);
        if (!met) {
            missed.add(finding);
        }
    }

    /** Reports a comparison that this machine cannot make. */
    void skipped(String what, String why) {
        System.out.println("  skipped " + what + ": " + why);
    }

    int misses() {
        return missed.size();
    }

    private static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static void succeed(ProcessBuilder process) {
        Program.Result result = Program.finish(process);
        if (result.status() != 0) {
            throw new IllegalStateException("exit status " + result.status() + ": " + result.err());
        }
    }

    private void ratio(String what, double ratio, String kind, String goal, boolean met, double ours, double other) {
        check(
                what + ": " + number(ratio) + " " + kind + " (goal " + goal + "; " + time(ours) + " beside "
                        + time(other) + ")",
                met);
    }

    private static String time(double seconds) {
        if (seconds >= 1) {
            return number(seconds) + " s";
        }
        return seconds >= 1e-3 ? number(seconds * 1e3) + " ms" : number(seconds * 1e6) + " us";
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value >= 100 || value == Math.rint(value) ? "%.0f" : "%.3g", value);
    }
}
