package org.queuebook.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.chain.BirthDeath;
import org.queuebook.server.Program;

/**
 * A birth-death chain of 1,001 states at a time, beside {@code ctmc} of Octave's queueing package. The chain is a queue
 * of 100 servers and 1,000 places at a load of about 95, ten service times after it opens. Octave's start is not
 * counted. Its time depends greatly on the BLAS that it finds, which is therefore named.
 *
 * <p>Our mean takes one solution. The chance of every state takes a second, finer one, since the least is near 1e-116.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 5, time = 1, timeUnit = TimeUnit.SECONDS)
public class ChainBenchmark implements Benchmark {
    private static final String WHAT = "a birth-death chain of 1,001 states at a time, beside Octave's ctmc";
    private static final int PLACES = 1000;
    private static final int SERVERS = 100;
    private static final double LOAD = 95;
    private static final double TIME = 10;
    private static final double GOAL = 300;

    /** Prints the name of the BLAS, the median of three times, and then the chances. */
    private static final String SCRIPT = """
            pkg load queueing
            Q = ctmcbd(repmat(%2$s, 1, %1$s), min(1:%1$s, %3$s));
            for run = 1:3
              tic; p = ctmc(Q, %4$s, [1 zeros(1, %1$s)]); seconds(run) = toc;
            end
            disp(strtrim(strtok(version("-blas"), "(")));
            printf("%%.17g\\n", [median(seconds) p]);
            """.formatted(PLACES, LOAD, SERVERS, TIME);

    private int calls;

    @Override
    public void run(Bench bench) throws Exception {
        if (!hasOctave()) {
            bench.skipped(WHAT, "it needs octave-cli with the queueing package (Debian's octave-queueing)");
            return;
        }
        Path script = Files.writeString(bench.folder().resolve("chain.m"), SCRIPT);
        List<String> lines = octave(script.toString()).out().lines().toList();
        double[] printed =
                lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
        double[] ours = chances(count(LOAD));
        bench.check(
                "its chances are within 1e-9 of Octave's",
                IntStream.rangeClosed(0, PLACES).allMatch(n -> Math.abs(ours[n] - printed[n + 1]) < 1e-9));
        Map<String, Double> times = bench.jmh(ChainBenchmark.class);
        String what = WHAT + " on " + lines.get(0);
        bench.faster(what + ", its mean", times.get("mean"), printed[0], GOAL);
        bench.figure(what + ", every chance", times.get("everyChance"), printed[0]);
    }

    @org.openjdk.jmh.annotations.Benchmark
    public double mean() {
        return count(nextLoad()).mean();
    }

    @org.openjdk.jmh.annotations.Benchmark
    public double[] everyChance() {
        return chances(count(nextLoad()));
    }

    /** The load differs from call to call. */
    private double nextLoad() {
        return LOAD - 0.5 + calls++ % 1000 / 1000.0;
    }

    private static CountDistribution count(double load) {
        double[] births = new double[PLACES];
        double[] deaths = new double[PLACES];
        Arrays.fill(births, load);
        Arrays.setAll(deaths, n -> Math.min(n + 1, SERVERS));
        return BirthDeath.bounded(births, deaths).at(TIME).count();
    }

    private static double[] chances(CountDistribution count) {
        return IntStream.rangeClosed(0, PLACES).mapToDouble(count::pmf).toArray();
    }

    private static boolean hasOctave() throws InterruptedException {
        try {
            return new ProcessBuilder("octave-cli", "--norc", "--eval", "pkg load queueing")
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static Program.Result octave(String script) throws Exception {
        Program.Result result = Program.finish(new ProcessBuilder(List.of("octave-cli", "--norc", "--quiet", script)));
        if (result.status() != 0) {
            throw new IllegalStateException("Octave failed: " + result.err());
        }
        return result;
    }
}
