package org.queuebook.model.chain;

import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.CountDistribution;
import org.queuebook.model.numeric.GeometricTail;
import org.queuebook.model.numeric.Lazy;
import org.queuebook.model.numeric.TabulatedCounts;
import org.queuebook.model.solver.ForwardEquations;
import org.queuebook.model.solver.LinearRates;
import org.queuebook.model.solver.SteadyState;
import org.queuebook.model.solver.TransientCounts;

/**
 * A population whose members each give birth and die at constant rates, with immigration and emigration at constant
 * total rates. Emigration pauses while there is nobody. It starts with one member and is seen in the long run, until
 * {@link #startingAt} and {@link #at} say otherwise.
 */
public final class Population {
    /** A growing population's tail falls by 1e-24 over about this many times the mean size of a surviving family. */
    private static final double TAIL_LENGTHS = 64;

    private final LinearRates rates;
    private final int start;
    private final Horizon horizon;
    private final Lazy<CountDistribution> count = Lazy.of(this::solveCount);
    private final LowStates lowStates;
    private final Extinction extinction;

    private Population(LinearRates rates, int start, Horizon horizon) {
        this.rates = rates;
        this.start = start;
        this.horizon = horizon;
        lowStates = new LowStates(rates, start, highest());
        extinction = new Extinction(rates, start);
    }

    /** The population with these rates for each member, and no migration. With no deaths it is Yule's process. */
    public static Population of(double birthRate, double deathRate) {
        return new Population(
                new LinearRates(0, Rates.checked("birth_rate", birthRate), 0, Rates.checked("death_rate", deathRate)),
                1,
                Horizon.LONG_RUN);
    }

    /** The same population with these total rates of arriving and leaving. */
    public Population withMigration(double immigration, double emigration) {
        LinearRates migrating = new LinearRates(
                Rates.checked("immigration", immigration),
                rates.birthsPerHead(),
                Rates.checked("emigration", emigration),
                rates.deathsPerHead());
        return new Population(migrating, start, horizon);
    }

    /** The same population from another size. */
    public Population startingAt(int size) {
        return new Population(rates, Check.atLeast("start", size, 0), horizon);
    }

    /** The same population, seen at a time after its start. */
    public Population at(double time) {
        return new Population(rates, start, Horizon.at(time));
    }

    /** The distribution of the size; {@code no_answer} in the long run of a population with no steady state. */
    public CountDistribution count() {
        return count.get();
    }

    /** The mean time spent at size n up to the time given to {@link #at}. */
    public double timeIn(long n) {
        return lowStates.rightUpTo(n, horizon.requiredBy("time_in")).timeIn(n);
    }

    /** The chance of having died out by the time, or ever; {@code no_answer} with immigration. */
    public double pExtinct() {
        requireNoImmigration("p_extinct");
        return horizon.map(time -> rates.deaths() == 0
                        ? Math.pow(Descendants.after(rates, time).extinct(), start)
                        : lowStates.rightUpTo(0, time).pmf(0))
                .orElseGet(extinction::chance);
    }

    /** The mean number who ever live, the first ones included, whatever the time; {@code no_answer} if infinite. */
    public double totalMean() {
        requireNoImmigration("total_mean");
        return extinction.totalMean();
    }

    /** The chance that exactly n ever live, the first ones included, whatever the time. */
    public double totalPmf(long n) {
        requireNoImmigration("total_pmf");
        return extinction.totalPmf(n);
    }

    private void requireNoImmigration(String measure) {
        if (rates.births() > 0) {
            throw QueuebookException.noAnswer(measure + " has no answer with immigration, as the population never dies"
                    + " out for good; leave immigration out, or ask for pmf:0");
        }
    }

    private long highest() {
        return rates.birth(start) > 0 ? SteadyState.UNBOUNDED : start;
    }

    private CountDistribution solveCount() {
        boolean stuck = rates.birth(start) == 0 && (start == 0 || rates.death(start) == 0);
        return stuck
                ? TabulatedCounts.certain(start)
                : horizon.map(this::countAt).orElseGet(this::steadyCount);
    }

    private CountDistribution countAt(double time) {
        if (time == 0) {
            return TabulatedCounts.certain(start);
        }
        if (rates.deaths() == 0) {
            return new PopulationCounts(rates, start, highest(), Descendants.after(rates, time));
        }
        if (rates.birthsPerHead() > rates.deathsPerHead()
                && !(TAIL_LENGTHS * Descendants.after(rates, time).odds() < ForwardEquations.MOST_STATES)) {
            throw ForwardEquations.tooMuchWork();
        }
        return TransientCounts.of(rates, start, highest(), time);
    }

    private CountDistribution steadyCount() {
        double birth = rates.birthsPerHead();
        double death = rates.deathsPerHead();
        double immigration = rates.births();
        double emigration = rates.deaths();
        if (birth > death) {
            throw noSteadyState("birth_rate " + Check.show(birth) + " is above death_rate " + Check.show(death));
        }
        if (immigration == 0) {
            return TabulatedCounts.certain(0);
        }
        if (birth < death) {
            return birth > 0 && emigration == 0
                    ? ClassicCounts.negativeBinomial(immigration / birth, immigration / (death - birth))
                    : SteadyState.unimodal(rates, SteadyState.UNBOUNDED);
        }
        if (immigration >= emigration) {
            throw noSteadyState("birth_rate equals death_rate, and immigration " + Check.show(immigration)
                    + " is not below emigration " + Check.show(emigration));
        }
        return birth == 0
                ? TabulatedCounts.of(0, new double[] {1}, 0, GeometricTail.of(immigration, 1, emigration))
                : new WaringCounts(immigration / birth, (emigration - immigration) / birth);
    }

    private static QueuebookException noSteadyState(String cause) {
        return QueuebookException.noAnswer(
                "there is no steady state, as the population can grow without end: " + cause + "; give a time");
    }
}
