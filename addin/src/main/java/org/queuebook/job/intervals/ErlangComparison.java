package org.queuebook.job.intervals;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.job.history.HistoryInput;
import org.queuebook.job.history.IntervalCount;
import org.queuebook.job.history.IntervalCounts;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Service;
import org.queuebook.model.contact.Workload;
import org.queuebook.workbook.fresh.NewTable;

/** Measured service beside what Erlang C and A give for the same calls, handle time and agents. */
final class ErlangComparison {
    private final List<IntervalCount> rows;
    private final double[][] levels;
    private final double[][] waits;

    ErlangComparison(HistoryInput input, IntervalCounts counts, List<IntervalCount> all, double within) {
        this.rows = all.stream()
                .filter(row -> row.offered > 0 && row.aht() > 0 && row.agents() >= 1)
                .toList();
        this.levels = new double[2][rows.size()];
        this.waits = new double[2][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            IntervalCount row = rows.get(i);
            Workload calls = Workload.of(row.offered, Seconds.of(counts.length()), Seconds.of(row.aht()));
            solve(0, i, Optional.of(calls), within);
            solve(
                    1,
                    i,
                    input.patience(row.queue)
                            .filter(each -> each.mean() > 0)
                            .map(each -> calls.withPatience(Seconds.of(each.mean()))),
                    within);
        }
    }

    List<IntervalCount> rows() {
        return rows;
    }

    /** Adds its figures to a table of its rows. */
    NewTable addTo(NewTable table) {
        return table.numbers("Offered", "#,##0", i -> rows.get(i).offered)
                .numbers("AHT (s)", "#,##0", i -> rows.get(i).aht())
                .numbers("Agents", "#,##0.0", i -> rows.get(i).agents())
                .numbers("Measured service level", "0.0%", i -> rows.get(i).serviceLevel())
                .numbers("Erlang C service level", "0.0%", i -> levels[0][i])
                .numbers("Erlang A service level", "0.0%", i -> levels[1][i])
                .numbers("Measured ASA (s)", "#,##0.0", i -> rows.get(i).asa())
                .numbers("Erlang C ASA (s)", "#,##0.0", i -> waits[0][i])
                .numbers("Erlang A ASA (s)", "#,##0.0", i -> waits[1][i]);
    }

    /** The three service levels over all calls. */
    String inWords() {
        List<String> names = List.of("measured", "by Erlang C", "by Erlang A");
        double[] means = {mean(i -> rows.get(i).serviceLevel()), mean(i -> levels[0][i]), mean(i -> levels[1][i])};
        return "The service level is "
                + IntStream.range(0, means.length)
                        .filter(i -> means[i] >= 0)
                        .mapToObj(i -> FigureText.share(means[i], 1) + " " + names.get(i))
                        .collect(joining(", "))
                + ".";
    }

    private double mean(IntToDoubleFunction level) {
        int[] known = IntStream.range(0, rows.size())
                .filter(i -> level.applyAsDouble(i) >= 0)
                .toArray();
        return IntStream.of(known)
                        .mapToDouble(i -> level.applyAsDouble(i) * rows.get(i).offered)
                        .sum()
                / IntStream.of(known).mapToDouble(i -> rows.get(i).offered).sum();
    }

    /** A model that has no answer for an interval leaves its cells blank. */
    private void solve(int model, int i, Optional<Workload> workload, double within) {
        levels[model][i] = waits[model][i] = Double.NaN;
        try {
            workload.map(calls -> Service.of(calls, rows.get(i).agents(), Seconds.of(within)))
                    .ifPresent(service -> {
                        levels[model][i] = service.serviceLevel();
                        waits[model][i] = service.hasAsa() ? service.asa().value() : Double.NaN;
                    });
        } catch (QueuebookException noAnswer) {
            Check.notInterrupted();
        }
    }
}
