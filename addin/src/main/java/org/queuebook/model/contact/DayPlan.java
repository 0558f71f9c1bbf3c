package org.queuebook.model.contact;

import java.util.Comparator;
import java.util.List;

/**
 * Plans the agents for a run of intervals with the queue carried over.
 *
 * <p>The plan meets every goal in every interval, and has no spare agent: taking one from any interval breaks a goal
 * somewhere. Among such plans the search looks for the least {@link Day#agentHours()} plus {@link Day#overtimeHours()},
 * without which a saw-tooth would look free. That least cost is sought, not guaranteed.
 */
public final class DayPlan {
    private DayPlan() {}

    /** The planned day, with the same goals in every interval. */
    public static Day of(DayForecast forecast, Goals goals) {
        return of(forecast, List.of(goals));
    }

    /** The planned day, with the goals of each interval. */
    public static Day of(DayForecast forecast, List<Goals> goals) {
        DayForecast.requireOneEach("goals", goals.size(), forecast.intervals());
        DayGoals dayGoals = new DayGoals(forecast, List.copyOf(goals));
        return BeamSearch.drafts(dayGoals).stream()
                .map(draft -> RosterTrimmer.trim(dayGoals, draft))
                .min(Comparator.comparingDouble(day -> day.agentHours() + day.overtimeHours()))
                .orElseThrow();
    }
}
