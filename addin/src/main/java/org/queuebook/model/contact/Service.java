package org.queuebook.model.contact;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;

/**
 * The steady service that some agents give to a workload.
 *
 * <p>A fractional number of agents interpolates each measure linearly between the whole numbers on either side, and so
 * does a fractional number of servers from a fractional concurrency. With no calls the service level is 1 and all else
 * is 0. Overloaded Erlang C has service level 0, occupancy 1 and no {@link #asa()}. With redials, every measure is of
 * attempts.
 */
public final class Service {
    private static final double MOST_SERVERS = 2e8;

    /** The weights of a whole number of servers, which is most cases and needs no interpolation. */
    private static final double[] WHOLE = {1};

    private final Workload workload;
    private final double within;
    private final TeamMeasures[] teams;
    private final double[] weights;

    private Service(Workload workload, double within, TeamMeasures[] teams, double[] weights) {
        this.workload = workload;
        this.within = within;
        this.teams = teams;
        this.weights = weights;
    }

    /** The service from these agents, where a call counts as answered in time up to {@code within}. */
    public static Service of(Workload workload, double agents, Seconds within) {
        Check.nonNegative("agents", agents);
        Check.limit("agents x concurrency", agents * workload.concurrency(), MOST_SERVERS - 100);
        double threshold = Check.nonNegative("within", within.value()) / workload.aht();
        if (workload.load() > 0 && workload.concurrency() == 1 && agents == (int) agents) {
            TeamMeasures[] team = {TeamMeasures.of(workload, (int) agents)};
            return new Service(workload, threshold, team, WHOLE);
        }
        TeamMeasures[] teams = new TeamMeasures[4];
        double[] weights = new double[4];
        int count = 0;
        for (int i = 0; i < 4 && workload.load() > 0; i++) {
            double servers = (Math.floor(agents) + (i < 2 ? 0 : 1)) * workload.concurrency();
            // 10 agents at 2.3 chats are 23 servers, not 22.999999999999996.
            servers = Math.abs(servers - Math.rint(servers)) < 4 * Math.ulp(servers) ? Math.rint(servers) : servers;
            double weight = side(agents, i >= 2) * side(servers, i % 2 == 1);
            if (weight > 0) {
                teams[count] = TeamMeasures.of(workload, (int) servers + i % 2);
                weights[count++] = weight;
            }
        }
        return new Service(workload, threshold, Arrays.copyOf(teams, count), weights);
    }

    /** The offered load of all attempts, in erlangs. */
    public double load() {
        return workload.redial() == 0 ? workload.load() : blend(TeamMeasures::load);
    }

    /** The calls and their redials together. */
    public double attempts() {
        return load() == 0 ? 0 : workload.calls() * (load() / workload.load());
    }

    /** Calls answered in time, as a share of all offered calls. */
    public double serviceLevel() {
        return teams.length == 1 ? teams[0].answeredWithin(within) : share(team -> team.answeredWithin(within), 1);
    }

    /** Calls answered in time, as a share of answered calls. */
    public double serviceLevelAnswered() {
        return share(team -> team.answeredInTimeOfAnswered(within), 1);
    }

    /** The chance that a caller who never hangs up is answered in time. */
    public double serviceLevelVirtual() {
        return share(team -> team.virtualWithin(within), 1);
    }

    /** Whether {@link #asa()} exists. */
    public boolean hasAsa() {
        for (TeamMeasures team : teams) {
            if (!team.hasAsa()) {
                return false;
            }
        }
        return true;
    }

    /**
     * The average speed of answer: the mean wait of answered calls.
     *
     * @throws QueuebookException {@code no_answer} if the queue grows without end or nobody answers
     */
    public Seconds asa() {
        return Seconds.of(blend(TeamMeasures::asa) * workload.aht());
    }

    /** Carried load over servers. */
    public double occupancy() {
        return share(TeamMeasures::occupancy, 0);
    }

    /** The share of offered calls that get a line and have to wait. */
    public double pWait() {
        return share(TeamMeasures::pWait, 0);
    }

    /** The share of offered calls that hang up. */
    public double pAbandon() {
        return share(TeamMeasures::pAbandon, 0);
    }

    /** The share of offered calls that find no line free. */
    public double pBlock() {
        return share(TeamMeasures::pBlock, 0);
    }

    /** The wait that the share p of the calls that get a line do not exceed, whether it ends in an answer or not. */
    public Seconds waitQuantile(double p) {
        Check.share("p", p);
        return Seconds.of(blend(team -> team.waitQuantile(p)) * workload.aht());
    }

    private double share(ToDoubleFunction<TeamMeasures> measure, double withNoCalls) {
        return teams.length == 0 ? withNoCalls : Math.min(1, blend(measure));
    }

    private double blend(ToDoubleFunction<TeamMeasures> measure) {
        double sum = 0;
        for (int i = 0; i < teams.length; i++) {
            sum += weights[i] * measure.applyAsDouble(teams[i]);
        }
        return sum;
    }

    /** The weight of the whole number below or above in a linear interpolation. */
    private static double side(double number, boolean above) {
        double fraction = number - Math.floor(number);
        return above ? fraction : 1 - fraction;
    }
}
