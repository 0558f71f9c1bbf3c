package org.queuebook.model.contact;

import java.util.List;
import org.queuebook.failure.Check;
import org.queuebook.model.solver.StateWindow;

/** What a day's plan must achieve: the forecast, and the goals for all intervals or for each. */
record DayGoals(DayForecast forecast, List<Goals> allGoals) {
    int intervals() {
        return forecast.intervals();
    }

    Goals goals(int index) {
        return allGoals.get(allGoals.size() == 1 ? 0 : index);
    }

    StateWindow start() {
        return StateWindow.at(forecast.start());
    }

    SolvedInterval solve(int index, StateWindow before, int agentsBefore, int agents, double error) {
        Check.limit("agents needed in interval " + (index + 1), agents, Day.MOST_AGENTS);
        return new SolvedInterval(
                forecast,
                index,
                before,
                agentsBefore,
                agents,
                goals(index).within().value(),
                error);
    }

    /** By how much a solved interval beats its tightest goal under this roster; negative if it misses one. */
    double margin(SolvedInterval solved, int[] roster) {
        Goals goals = goals(solved.index());
        return goals.leastMargin(
                () -> solved.serviceLevelBeside(goals.target(), roster), solved.occupancy(), () -> solved.fate(roster));
    }

    /** The last interval whose agents count for any of this one's goals. */
    int reach(SolvedInterval solved, int[] roster) {
        return goals(solved.index()).needFate()
                ? Math.max(solved.lastInTime(), solved.fate(roster).reach())
                : solved.lastInTime();
    }

    /** Agent-seconds on duty in an interval, and after duty at its start. */
    double cost(SolvedInterval solved) {
        return solved.agents() * forecast.interval() + solved.overtime();
    }
}
