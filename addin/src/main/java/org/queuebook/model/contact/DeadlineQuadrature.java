package org.queuebook.model.contact;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.model.contact.Deadlines.Arrivals;
import org.queuebook.model.contact.Deadlines.Undecided;
import org.queuebook.model.numeric.GaussRule;
import org.queuebook.model.solver.StateWindow;
import org.queuebook.model.solver.Trajectory;

/**
 * Sorts an interval's calls by when they arrive. Those whose time runs out within the interval are counted exactly,
 * from the time spent in each state. The later ones are followed to its end from Gauss-Legendre nodes.
 */
final class DeadlineQuadrature {
    private static final int MOST_NODES = 1024;

    /** Larger counts are rounded up to a multiple of this, since a new rule costs their square to make. */
    private static final int NODES_STEP = 32;

    private final Deadlines deadlines;
    private final IntervalRates rates;
    private final Trajectory callers;
    private final double length;
    private final double error;
    private final int mostAgents;
    private final List<Undecided> undecided = new ArrayList<>();

    private DeadlineQuadrature(Deadlines deadlines, Trajectory callers, int mostAgents, double error) {
        this.deadlines = deadlines;
        this.callers = callers;
        this.mostAgents = mostAgents;
        this.error = error;
        rates = deadlines.rates();
        length = deadlines.forecast().interval();
    }

    /**
     * The calls of an interval, whose callers take this way through it.
     *
     * @param mostAgents the most agents who may be on duty when a call's time runs out
     */
    static Arrivals sort(Deadlines deadlines, Trajectory callers, int mostAgents, double error) {
        return new DeadlineQuadrature(deadlines, callers, mostAgents, error).sort();
    }

    private Arrivals sort() {
        // The deadline of a call that arrives at this time falls on the end of an interval.
        double turn = deadlines.areFollowed() ? length - deadlines.within() % length : length;
        double early = deadlines.allOutlast() ? follow(0, turn, callers.at(0).last()) : 0;
        StateWindow timeIn = callers.timeIn(turn);
        if (!deadlines.allOutlast()) {
            early = answered(turn / length, Waiting.arriving(timeIn, rates.agents(), 1 / length), deadlines.within());
        }
        return new Arrivals(early + follow(turn, length, timeIn.last()), undecided);
    }

    /**
     * Gives the share of all calls that arrive in a stretch and are answered in the interval, and lists the rest.
     *
     * @param longest the most callers that there may be as the stretch starts
     */
    private double follow(double from, double to, long longest) {
        if (to <= from) {
            return 0;
        }
        boolean patience = deadlines.forecast().hasPatience();
        GaussRule rule = GaussRule.of(nodes(from, to - from, longest));
        double answered = 0;
        for (int k = 0; k < rule.size(); k++) {
            double arrival = from + (to - from) * rule.node(k);
            double weight = rule.weight(k) * (to - from) / length;
            double stay = Math.max(0, length - arrival);
            Waiting joined = Waiting.arriving(callers.from(rates.agents(), arrival), rates.agents(), weight);
            answered += answered(weight, joined, patience ? stay : 0);
            Waiting left = patience ? joined.after(rates, stay) : joined;
            if (!left.isNegligible()) {
                undecided.add(new Undecided(left, stay, Math.max(0, deadlines.within() - stay)));
            }
        }
        return answered;
    }

    /**
     * The nodes for a stretch. Through it a caller's place shifts by at most the events in it. That is blurred by the
     * root of those events, and of the earlier arrivals whom the queue still remembers. The rule's right digits grow
     * with the square of the nodes for each width of that blur.
     */
    private int nodes(double from, double stretch, long longest) {
        double joining = rates.arrivalRate() * stretch;
        long most = longest + (long) Math.ceil(joining + 3 * Math.sqrt(joining));
        // With more agents than callers nobody waits, so the callers bound the later agents who matter.
        double later = Math.min(most, mostAgents) / deadlines.shortestLaterAht() + (double) most * rates.abandonRate();
        double events = joining + Math.max(rates.death(most), later) * stretch;
        double memory = Math.min(from, 1 / Math.max(rates.serviceRate(), rates.abandonRate()));
        double widths = events == 0 ? 0 : events / Math.sqrt(events + rates.arrivalRate() * memory);
        double digits = Math.log(error) / Math.log(IntervalRates.ERROR);
        int nodes = (int) Math.min(MOST_NODES, Math.ceil(3 * digits + 1.6 * widths * Math.sqrt(digits)));
        return nodes <= NODES_STEP ? nodes : (nodes + NODES_STEP - 1) / NODES_STEP * NODES_STEP;
    }

    /** Of a share of the calls, those who do not have to wait, and those who wait no longer than a time. */
    private double answered(double share, Waiting joined, double time) {
        double atOnce = rates.agents() == 0 ? 0 : share - joined.total();
        return time == 0 ? atOnce : atOnce + rates.departures().servedWithinRoughly(joined.ahead(), time);
    }
}
