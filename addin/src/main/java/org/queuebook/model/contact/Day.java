package org.queuebook.model.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.solver.StateWindow;

/**
 * The service that a roster really gives through a run of intervals, with the queue carried from each into the next.
 * Intervals are numbered from 1.
 *
 * <p>When staff fall, idle agents leave first, and a busy one who leaves finishes the call, which leaves the count. The
 * last interval's staff stay on. Service level, wait and abandonment are of the calls that arrive in an interval,
 * whenever they are answered.
 */
public final class Day {
    static final int MOST_AGENTS = 100_000;

    private final DayForecast forecast;
    private final int[] roster;
    private final List<IntervalService> intervals;

    /** A day that has been solved with this roster, which must not change afterwards. */
    Day(DayForecast forecast, int[] roster, List<IntervalService> intervals) {
        this.forecast = forecast;
        this.roster = roster;
        this.intervals = intervals;
    }

    /** Solves a run with the agents of each interval, or one number for all. */
    public static Day of(DayForecast forecast, int[] agents, Seconds within) {
        return of(forecast, agents, List.of(within));
    }

    /** The same, where the wait that counts as in time differs between intervals. */
    public static Day of(DayForecast forecast, int[] agents, List<Seconds> within) {
        DayForecast.requireOneEach("agents", agents.length, forecast.intervals());
        DayForecast.requireOneEach("within", within.size(), forecast.intervals());
        int[] roster = new int[forecast.intervals()];
        for (int i = 0; i < roster.length; i++) {
            roster[i] = Check.atLeast(Check.item("agents", i), agents[agents.length == 1 ? 0 : i], 0);
            Check.limit(Check.item("agents", i), roster[i], MOST_AGENTS);
        }
        List<IntervalService> intervals = new ArrayList<>();
        StateWindow callers = StateWindow.at(forecast.start());
        for (int i = 0; i < roster.length; i++) {
            double threshold = Check.nonNegative(
                    "within", within.get(within.size() == 1 ? 0 : i).value());
            SolvedInterval solved = new SolvedInterval(
                    forecast, i, callers, i == 0 ? 0 : roster[i - 1], roster[i], threshold, IntervalRates.ERROR);
            intervals.add(solved.service(roster));
            callers = solved.end();
        }
        return new Day(forecast, roster, intervals);
    }

    /** The agents on duty in interval i. */
    public int agents(long i) {
        return roster[forecast.indexOf(i)];
    }

    /** The share of interval i's calls that are answered in time; 1 if it has none. */
    public double serviceLevel(long i) {
        return interval(i).serviceLevel();
    }

    /** The service level of the whole run, weighted by calls. */
    public double serviceLevel() {
        double calls = 0;
        double inTime = 0;
        for (int i = 0; i < roster.length; i++) {
            calls += forecast.calls(i);
            inTime += forecast.calls(i) * intervals.get(i).serviceLevel();
        }
        return calls == 0 ? 1 : inTime / calls;
    }

    /** Whether {@link #asa} exists for interval i. */
    public boolean hasAsa(long i) {
        return interval(i).fate().get().hasAsa();
    }

    /**
     * The mean wait of those of interval i's calls that are answered.
     *
     * @throws QueuebookException {@code no_answer} if next to none are
     */
    public Seconds asa(long i) {
        if (!hasAsa(i)) {
            throw QueuebookException.noAnswer(
                    "no asa in interval " + i + ": next to none of its calls are ever answered; give it agents");
        }
        return Seconds.of(interval(i).fate().get().asa());
    }

    /** The share of interval i's calls that hang up, in it or later. */
    public double pAbandon(long i) {
        IntervalService interval = interval(i);
        return forecast.hasPatience() ? 1 - interval.fate().get().answered() : 0;
    }

    /** The busy share of interval i's agents. */
    public double occupancy(long i) {
        return interval(i).occupancy();
    }

    /** The expected number who hang up during interval i, whenever they arrived. */
    public double abandons(long i) {
        return interval(i).abandons();
    }

    /** The expected number waiting at the end of interval i. */
    public double backlog(long i) {
        return interval(i).backlog();
    }

    /** The hours on duty. */
    public double agentHours() {
        return Arrays.stream(roster).asDoubleStream().sum() * forecast.interval() / 3600;
    }

    /** The expected hours that agents spend finishing calls after they leave, at the next interval's handle time. */
    public double overtimeHours() {
        return intervals.stream().mapToDouble(IntervalService::overtime).sum() / 3600;
    }

    /** Whether interval i meets these goals. Its service level is that for the time this day was solved with. */
    public boolean meets(long i, Goals goals) {
        IntervalService interval = interval(i);
        return agents(i) >= goals.minAgents()
                && goals.leastMargin(interval::serviceLevel, interval.occupancy(), interval.fate()) >= 0;
    }

    private IntervalService interval(long i) {
        return intervals.get(forecast.indexOf(i));
    }
}
