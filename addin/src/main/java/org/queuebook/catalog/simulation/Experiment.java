package org.queuebook.catalog.simulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.model.simulation.Draws;
import org.queuebook.model.simulation.RandomProcess;
import org.queuebook.model.simulation.Trace;

/**
 * A process with its arguments, and what is estimated from it. With one seed, the k-th path of a sample is the k-th run
 * of an estimate.
 */
public final class Experiment<R> {
    /** The most rows in a sample, which then fits on a sheet. */
    static final int MOST_ROWS = 1_000_000;

    /** The most paths in a sample. */
    static final int MOST_PATHS = 100_000;

    /** The most runs behind an estimate. */
    static final int MOST_RUNS = 1_000_000;

    private final RandomProcess<R> process;
    private final List<Statistic<R>> statistics = new ArrayList<>();
    private final List<String> caveats = new ArrayList<>();

    /** Keeps notes, and lets rows go. */
    private static class Notes implements Trace {
        final Set<String> notes = new LinkedHashSet<>();

        @Override
        public void row(double... values) {}

        @Override
        public void note(String text) {
            notes.add(text);
        }
    }

    /** Keeps rows too. */
    private static final class Rows extends Notes {
        final List<List<double[]>> paths = new ArrayList<>();
        private int size;

        @Override
        public void row(double... values) {
            if (++size > MOST_ROWS) {
                throw QueuebookException.tooLarge(Message.of(
                        "a sample is limited to " + MOST_ROWS
                                + " rows; take a shorter or smaller one, or estimate with ",
                        Remedy.of("runs"),
                        ", which keeps no rows"));
            }
            for (double value : values) {
                if (Double.isInfinite(value)) {
                    throw QueuebookException.tooLarge("the sample passes the range of numbers; rescale the arguments");
                }
            }
            paths.get(paths.size() - 1).add(values);
        }
    }

    Experiment(RandomProcess<R> process) {
        this.process = process;
    }

    Experiment<R> estimating(Statistic<R> statistic) {
        statistics.add(statistic);
        return this;
    }

    /** Adds a note to every table of estimates. */
    Experiment<R> noting(String caveat) {
        caveats.add(caveat);
        return this;
    }

    /** The columns of a sample. */
    public List<String> columns() {
        return process.columns();
    }

    /** The names of the estimates. */
    public List<String> estimateNames() {
        return statistics.stream().map(Statistic::name).toList();
    }

    private static void checkCount(String option, int count, int least, double most) {
        String flag = Remedy.of(option).toString();
        Check.limit(flag, Check.atLeast(flag, count, least), most);
    }

    /** Every event or point of some runs. */
    public Sample sample(long seed, int paths) {
        checkCount("paths", paths, 1, MOST_PATHS);
        Draws draws = new Draws(seed);
        Rows trace = new Rows();
        for (int path = 1; path <= paths; path++) {
            trace.paths.add(new ArrayList<>());
            process.run(draws, trace);
            draws.endRun(path, paths);
        }
        return new Sample(columns(), trace.paths, trace.notes);
    }

    /** Estimates from independent runs, with intervals at a confidence such as 0.95. */
    public Estimate.Table estimate(long seed, int runs, double confidence) {
        checkCount("runs", runs, 2, MOST_RUNS);
        Check.that(confidence > 0 && confidence < 1, "confidence", "above 0 and below 1", confidence);
        Draws draws = new Draws(seed);
        Notes trace = new Notes();
        double[][] observed = new double[statistics.size()][runs];
        for (int run = 0; run < runs; run++) {
            R outcome = process.run(draws, trace);
            for (int i = 0; i < observed.length; i++) {
                observed[i][run] = statistics.get(i).observe().applyAsDouble(outcome);
            }
            draws.endRun(run + 1, runs);
        }
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < observed.length; i++) {
            estimates.add(statistics.get(i).estimate(observed[i], confidence, trace::note));
        }
        caveats.forEach(trace::note);
        return new Estimate.Table(runs, confidence, estimates, trace.notes);
    }
}
