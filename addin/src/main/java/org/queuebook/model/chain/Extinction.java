package org.queuebook.model.chain;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.numeric.PoissonDensity;
import org.queuebook.model.solver.ForwardEquations;
import org.queuebook.model.solver.LinearRates;

/** The whole life of a population with no immigration: whether it dies out, and how many live until it does. */
final class Extinction {
    private static final int MOST_TERMS = 200_000_000;
    private static final double MOST_UPDATES = 1e9;
    private static final int LEAST_BIRTHS = 16;

    /** Smaller probabilities are dropped, as subnormal numbers are very slow. */
    private static final double TINY = 1e-300;

    private final LinearRates rates;
    private final double birth;
    private final double death;
    private final double emigration;
    private final int start;

    /** The chances of 0, 1, 2... births in all, as far as anyone has asked. Racing threads compute equal values. */
    private volatile double[] byBirths = new double[0];

    Extinction(LinearRates rates, int start) {
        this.rates = rates;
        this.birth = rates.birthsPerHead();
        this.death = rates.deathsPerHead();
        this.emigration = rates.deaths();
        this.start = start;
    }

    /**
     * The chance of ever dying out. It is the share from {@code start} on of the series of products of death over
     * birth, whose terms are those of a negative binomial distribution.
     */
    double chance() {
        if (start == 0 || rates.death(1) == 0) {
            return start == 0 ? 1 : 0;
        }
        if (birth <= death) {
            return 1;
        }
        if (emigration == 0) {
            return Math.exp(
                    start * (2 * death < birth ? Math.log(death / birth) : Math.log1p((death - birth) / birth)));
        }
        double mean = (death + emigration) / (birth - death);
        return (death == 0 ? ClassicCounts.poisson(mean) : ClassicCounts.negativeBinomial(1 + emigration / death, mean))
                .tail(start - 1L);
    }

    double totalMean() {
        if (start == 0 || birth == 0) {
            return start;
        }
        if (birth > death || (birth == death && emigration <= birth)) {
            throw QueuebookException.noAnswer("the mean number who ever live is infinite: it needs birth_rate below"
                    + " death_rate, or equal to it and below emigration; ask for total_pmf:n");
        }
        if (emigration == 0) {
            return start * (death / (death - birth));
        }
        if (birth == death) {
            return start + start * (start + 1.0) / 2 * (birth / (emigration - birth));
        }
        // The births on the way from n down to n - 1 are B(n) = (1 + B(n + 1)) birth(n) / death(n).
        Check.limit("start", start, MOST_TERMS);
        double births = birthsOnTheWayDownFrom(start);
        Sum total = Sum.of(start);
        for (int n = start; n >= 1; n--) {
            total.add(births);
            births = (1 + births) * rates.birth(n - 1L) / rates.death(n - 1L);
        }
        return total.getAsDouble();
    }

    double totalPmf(long n) {
        long births = n - start;
        if (births < 0 || start == 0 || birth == 0) {
            return births == 0 ? 1 : 0;
        }
        if (emigration > 0) {
            return withEmigration(births);
        }
        // By the hitting-time theorem, the share start / jumps of the orders of those births and n deaths ends at the
        // first visit to 0. Their binomial chance is a ratio of Poisson densities.
        double jumps = (double) n + (double) births;
        double perRate = jumps / (birth + death);
        return death == 0
                ? 0
                : start
                        / jumps
                        * PoissonDensity.at((double) births, perRate * birth)
                        * (PoissonDensity.at((double) n, perRate * death) / PoissonDensity.at(jumps, jumps));
    }

    /** The recurrence unrolled. Its terms fall faster than a geometric series of ratio birth / death. */
    private double birthsOnTheWayDownFrom(int from) {
        Sum sum = Sum.create();
        double term = 1;
        for (int terms = 0; terms == 0 || term * death > 1e-16 * (death - birth) * sum.getAsDouble(); terms++) {
            if (terms % (1 << 20) == 0) {
                Check.notInterrupted();
                Check.limit("birth_rate is so near death_rate that the number of terms", terms, MOST_TERMS);
            }
            term *= rates.birth((long) from + terms) / rates.death((long) from + terms);
            sum.add(term);
        }
        return sum.getAsDouble();
    }

    private double withEmigration(long births) {
        Check.limit(
                "n times (n - start), with emigration,",
                (double) (births + start) * (double) (births + 1),
                MOST_UPDATES);
        double[] known = byBirths;
        if (births >= known.length) {
            // Doubling keeps a run of asks as cheap as its last one.
            known = tabulate((int) Math.max(births + 1, Math.max(LEAST_BIRTHS, 2L * known.length)));
            byBirths = known;
        }
        return known[(int) births];
    }

    /** Follows the chain of jumps, one birth at a time. */
    private double[] tabulate(int count) {
        Check.limit("start", start, ForwardEquations.MOST_STATES);
        double[] chances = new double[count];
        double[] rises = new double[start + count + 1];
        double[] falls = new double[rises.length];
        Arrays.setAll(rises, n -> rates.birth(n) / (rates.birth(n) + rates.death(n)));
        Arrays.setAll(falls, n -> rates.death(n) / (rates.birth(n) + rates.death(n)));
        // The chances of each size just after the latest birth.
        double[] sizes = new double[rises.length];
        sizes[start] = 1;
        for (int births = 0; births < count; births++) {
            Check.notInterrupted();
            double passing = 0;
            for (int n = start + births; n >= 1; n--) {
                passing += sizes[n];
                passing = passing < TINY ? 0 : passing;
                sizes[n + 1] = passing * rises[n];
                passing *= falls[n];
            }
            sizes[1] = 0;
            chances[births] = passing;
        }
        return chances;
    }
}
