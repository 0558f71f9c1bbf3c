package org.queuebook.model.queue;

import java.util.Arrays;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.PeakWeights;

/**
 * A line with abandonment or limited room, whose length is a birth-death chain of its own.
 *
 * <p>A search for agents builds many lines, so each first keeps only the lengths that can show in a sum of ordinary
 * size, and goes to the full table for a result that may be small.
 */
final class TabulatedLine implements WaitingLine {
    private static final double SMALL = 1e-3;

    private final Departures departures;
    private final long room;
    private final PeakWeights lengths;
    private final PeakWeights joined;
    private final double total;
    private final boolean coarse;
    private final Lazy<TabulatedLine> exact;

    private TabulatedLine(Station.Rates rates, boolean coarse) {
        this.coarse = coarse;
        departures = new Departures(rates.servers() * rates.service(), rates.abandon());
        room = rates.capacity() == Station.UNLIMITED ? Station.UNLIMITED : rates.capacity() - rates.servers();
        lengths = PeakWeights.of(
                new LinearRates(rates.arrival(), 0, departures.serving(), rates.abandon()),
                room,
                coarse ? Departures.COARSE : PeakWeights.EVERYTHING);
        joined = lengths.last() < room
                ? lengths
                : new PeakWeights(lengths.first(), Arrays.copyOf(lengths.weights(), lengths.weights().length - 1));
        total = lengths.total();
        exact = Lazy.of(() -> coarse ? new TabulatedLine(rates, false) : this);
    }

    static TabulatedLine of(Station.Rates rates) {
        return new TabulatedLine(rates, rates.capacity() == Station.UNLIMITED);
    }

    @Override
    public double empty() {
        if (lengths.first() == 0) {
            return lengths.weights()[0] / total;
        }
        return coarse ? exact.get().empty() : 0;
    }

    @Override
    public double full() {
        return lengths.last() == room ? lengths.weights()[lengths.weights().length - 1] / total : 0;
    }

    @Override
    public double admitted() {
        return joined.total() / total;
    }

    @Override
    public double answered() {
        return departures.served(joined) / total;
    }

    @Override
    public double abandoning() {
        return departures.abandoning(joined) / total;
    }

    @Override
    public double meanLength() {
        double mean = Departures.sum(lengths, j -> (double) j) / total;
        return coarse && mean < SMALL ? exact.get().meanLength() : mean;
    }

    @Override
    public double answeredWait() {
        return departures.servedWait(joined) / total;
    }

    @Override
    public double answeredWithin(double time) {
        if (!coarse) {
            return departures.servedWithin(joined, time) / total;
        }
        double share = departures.servedWithinRoughly(joined, time) / total;
        return share >= SMALL || time == 0 ? share : exact.get().answeredWithin(time);
    }

    @Override
    public double virtualWithin(double time) {
        return coarse ? exact.get().virtualWithin(time) : departures.reachingWithin(joined, time) / total;
    }

    @Override
    public double virtualAfter(double time) {
        return coarse ? exact.get().virtualAfter(time) : departures.reachingAfter(joined, time) / total;
    }
}
