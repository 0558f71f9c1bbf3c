package org.queuebook.model.queue;

import org.queuebook.failure.Check;
import org.queuebook.model.numeric.GammaTails;
import org.queuebook.model.numeric.PoissonDensity;
import org.queuebook.model.numeric.Roots;
import org.queuebook.model.numeric.WholeSearch;
import org.queuebook.model.solver.BirthDeathRates;
import org.queuebook.model.solver.SteadyState;

/**
 * Erlang's loss and delay formulas and their relatives. Load is offered erlangs: arrivals in one mean service time.
 *
 * <p>B(load, x) = load<sup>x</sup> e<sup>-load</sup> / &Gamma;(x + 1, load), which is the usual formula at whole x and
 * extends it between. It is computed as a Poisson density over an incomplete gamma ratio, so no power or factorial is
 * formed and the cost hardly grows with the load.
 */
public final class Erlang {
    /** The limit on load, servers and sources. */
    static final double LARGEST = 1e8;

    private Erlang() {}

    /** Erlang B: the share of calls that find all servers busy and are lost, for any law of service times. */
    public static double blocking(double load, double servers) {
        return lossShare(size("load", load), size("servers", servers));
    }

    /** Erlang C: the share of calls that wait, which is 1 when the load is at least the servers. */
    public static double waiting(double load, double servers) {
        double blocking = blocking(load, servers);
        return load >= servers ? 1 : servers * blocking / (servers - load + load * blocking);
    }

    /**
     * Blocking per attempt when the share {@code retry} of blocked attempts is made again: the B that equals Erlang B
     * of load / (1 - retry B). It is 1 when all retry and the load is at least the servers.
     */
    public static double blockingWithRetries(double load, double servers, double retry) {
        double once = blocking(load, servers);
        Check.share("retry", retry);
        if (retry == 0 || once == 0 || once == 1) {
            return once;
        }
        if (retry == 1 && load >= servers) {
            return 1;
        }
        double attempts =
                Roots.ofRising(total -> total * (1 - retry + retry * admittedShare(total, servers)) - load, load);
        return lossShare(attempts, servers);
    }

    /** Engset's formula: the share of calls blocked when each of some sources offers {@code idleLoad} while idle. */
    public static double engset(int sources, double idleLoad, int servers) {
        size("sources", Check.atLeast("sources", sources, 1));
        size("servers", servers);
        if (size("idle_load", idleLoad) == 0 || servers >= sources) {
            return 0;
        }
        // A caller sees the system as it would be without that caller.
        BirthDeathRates others = new BirthDeathRates() {
            @Override
            public double birth(long n) {
                return (double) (sources - 1 - n) * idleLoad;
            }

            @Override
            public double death(long n) {
                return (double) n;
            }
        };
        return SteadyState.unimodal(others, servers).pmf(servers);
    }

    /** The fewest whole servers that block at most {@code maxBlock} of the calls; 0 for no load. */
    public static int lines(double load, double maxBlock) {
        size("load", load);
        double goal = Math.log(blockingGoal(maxBlock));
        int guess = (int) (load * (1 - maxBlock) + Math.sqrt(load));
        return load == 0 ? 0 : WholeSearch.least(n -> goal - Math.log(lossShare(load, n)), 1, guess);
    }

    /** The most load of which these servers block at most {@code maxBlock}. */
    public static double traffic(double servers, double maxBlock) {
        blockingGoal(maxBlock);
        return size("servers", servers) == 0
                ? 0
                : Roots.ofRising(load -> lossShare(load, servers) / maxBlock - 1, servers);
    }

    /** Erlang B for arguments that are known to be sound. */
    static double lossShare(double load, double servers) {
        if (load == 0) {
            return 0;
        }
        if (servers == 0) {
            return 1;
        }
        if (load < servers + 4 * Math.sqrt(servers) + 50) {
            return PoissonDensity.at(servers, load) / GammaTails.above(servers + 1, servers + 1, load);
        }
        // In overload both parts of that ratio underflow, and 1/B = 1 + x/load + x(x - 1)/load^2 + ... converges fast.
        double sum = 1;
        double term = 1;
        for (double factor = servers; Math.abs(term) > 1e-19 * sum; factor--) {
            term *= factor / load;
            sum += term;
        }
        return 1 / sum;
    }

    /** 1 less Erlang B, by a step of its recursion, which keeps the digits where nearly all are blocked. */
    private static double admittedShare(double load, double servers) {
        return servers < 1 ? 1 - lossShare(load, servers) : servers / (servers + load * lossShare(load, servers - 1));
    }

    private static double blockingGoal(double maxBlock) {
        return Check.that(maxBlock > 0 && maxBlock < 1, "max_block", "above 0 and below 1 (100%)", maxBlock);
    }

    private static double size(String name, double value) {
        Check.limit(name, Check.nonNegative(name, value), LARGEST);
        return value;
    }
}
