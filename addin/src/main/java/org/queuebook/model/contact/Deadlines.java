package org.queuebook.model.contact;

import java.util.List;
import org.queuebook.model.queue.Departures;

/** Follows callers of one interval into the later ones of a roster, until their time has run out. */
record Deadlines(DayForecast forecast, int index, IntervalRates rates, double within) {
    /** The interval's calls: the share who are answered in time within it, and those whose time outlasts it. */
    record Arrivals(double answered, List<Undecided> undecided) {}

    /**
     * Callers whose time outlasts the interval: those still waiting at its end, or without a patience, all who had to
     * wait, in the places they took.
     *
     * @param stay how long before the end they took those places
     * @param timeLeft how long after the end their time runs out
     */
    record Undecided(Waiting waiting, double total, double stay, double timeLeft) {
        Undecided(Waiting waiting, double stay, double timeLeft) {
            this(waiting, waiting.total(), stay, timeLeft);
        }
    }

    /** Whether later agents count for the interval's calls. */
    boolean areFollowed() {
        return forecast.calls(index) > 0 && index + 1 < forecast.intervals();
    }

    /** Whether the time of every call outlasts the interval. */
    boolean allOutlast() {
        return areFollowed() && within >= forecast.interval();
    }

    /** The last interval whose agents count. */
    int lastInterval() {
        return (int) Math.min(index + Math.ceil(within / forecast.interval()), forecast.intervals() - 1);
    }

    /** The most agents in the intervals in which the calls' time runs out, which are the last two that count. */
    int mostLaterAgents(int[] roster) {
        return Math.max(roster[lastInterval()], roster[lastButOne()]);
    }

    /** The shortest handle time in those intervals. */
    double shortestLaterAht() {
        return Math.min(forecast.aht(lastInterval()), forecast.aht(lastButOne()));
    }

    /** The share of the calls that are answered in time. */
    double serviceLevel(Arrivals calls, int[] roster) {
        double share = calls.answered();
        for (Undecided group : calls.undecided()) {
            share += forecast.hasPatience() ? answeredLater(group, roster) : reachedInTime(group, roster);
        }
        return Math.max(0, Math.min(1, share));
    }

    private int lastButOne() {
        return Math.min(lastInterval(), Math.max(index + 1, lastInterval() - 1));
    }

    /** Where nobody hangs up, the queue moves by the agents who come and one Poisson count of completed calls. */
    private double reachedInTime(Undecided group, int[] roster) {
        int last = roster.length - 1;
        double afterRun = Math.max(0, group.timeLeft() - (last - index) * forecast.interval());
        double completions = rates.departures().serving() * group.stay() + roster[last] / forecast.aht(last) * afterRun;
        double enough = group.waiting().completionsToClear();
        long newcomers = 0;
        double timeLeft = group.timeLeft();
        for (int i = index + 1; i <= last && timeLeft > 0 && completions < enough; i++) {
            newcomers += newcomers(i, roster);
            completions += roster[i] / forecast.aht(i) * Math.min(timeLeft, forecast.interval());
            timeLeft -= forecast.interval();
        }
        if (completions >= enough) {
            return group.total();
        }
        if (completions + (double) newcomers <= group.waiting().completionsTooFew()) {
            return 0;
        }
        Waiting moved = group.waiting().movedUp(newcomers);
        return group.total() - moved.total() + new Departures(completions, 0).servedWithinRoughly(moved.ahead(), 1);
    }

    private double answeredLater(Undecided group, int[] roster) {
        double answered = 0;
        Waiting waiting = group.waiting();
        double timeLeft = group.timeLeft();
        int i = index + 1;
        while (timeLeft > 0 && !waiting.isNegligible()) {
            Waiting moved = waiting.movedUp(newcomers(i, roster));
            IntervalRates later = forecast.rates(i, roster[i]);
            // Intervals that serve alike are one step.
            double step = 0;
            do {
                step += forecast.interval();
                i++;
            } while (i < roster.length
                    && step < timeLeft
                    && forecast.rates(i, roster[i]).servesAs(later));
            boolean decides = timeLeft <= step || i == roster.length;
            answered += waiting.total() - moved.total();
            answered += later.departures().servedWithinRoughly(moved.ahead(), decides ? timeLeft : step);
            waiting = decides ? Waiting.NOBODY : moved.after(later, step);
            timeLeft -= step;
        }
        return answered;
    }

    private int newcomers(int later, int[] roster) {
        return Math.max(0, roster[later] - (later == index + 1 ? rates.agents() : roster[later - 1]));
    }
}
