package org.queuebook.job.staff.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.model.contact.Goals;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Shrinkage;
import org.queuebook.model.contact.Staffing;
import org.queuebook.model.contact.Workload;

/** Turns a row's inputs into those of the typed models, without the catalog's text and maps in between. */
final class RowModels {
    private final RowInput calls;
    private final RowInput interval;
    private final RowInput aht;
    private final RowInput patience;
    private final RowInput concurrency;
    private final RowInput forecastCv;
    private final RowInput redial;
    private final RowInput shrinkage;
    private final RowInput target;
    private final RowInput within;
    private final RowInput maxOccupancy;
    private final RowInput maxAsa;
    private final RowInput maxAbandon;
    private final RowInput minAgents;
    private final @Nullable Goals sameGoals;

    RowModels(ForecastInputs inputs) {
        calls = inputs.get("calls");
        interval = inputs.get("interval");
        aht = inputs.get("aht");
        patience = inputs.get("patience");
        concurrency = inputs.get("concurrency");
        forecastCv = inputs.get("forecast_cv");
        redial = inputs.get("redial");
        shrinkage = inputs.get("shrinkage");
        target = inputs.get("target");
        within = inputs.get("within");
        maxOccupancy = inputs.get("max_occupancy");
        maxAsa = inputs.get("max_asa");
        maxAbandon = inputs.get("max_abandon");
        minAgents = inputs.get("min_agents");
        sameGoals = noColumns(target, within, maxOccupancy, maxAsa, maxAbandon, minAgents) ? readGoals(0) : null;
    }

    /** Refuses flags that contradict each other, which is one mistake and not one in each row. */
    void checkFlags() {
        for (RowInput ofLostCalls : List.of(maxAbandon, redial)) {
            String name = ofLostCalls.parameter().name();
            if (ofLostCalls.given() && ofLostCalls.isUsed() && !patience.isUsed()) {
                throw QueuebookException.invalid(
                        name,
                        Message.of(
                                Remedy.of(name),
                                " needs ",
                                Remedy.of("patience"),
                                ", since without one nobody hangs up"));
            }
        }
        if (sameGoals != null && noColumns(patience, concurrency, forecastCv, redial)) {
            Staffing.of(refined(Workload.of(0, Seconds.of(1), Seconds.of(1)), 0), sameGoals);
        }
    }

    Workload workload(int item) {
        return refined(Workload.of(calls.at(item), Seconds.of(interval.at(item)), aht(item)), item);
    }

    /** The handle time, which is 0 where a row with no calls has none. */
    Seconds aht(int item) {
        return Seconds.of(Double.isNaN(aht.at(item)) ? 0 : aht.at(item));
    }

    Goals goals(int item) {
        return sameGoals != null ? sameGoals : readGoals(item);
    }

    Shrinkage shrinkage(int item) {
        return new Shrinkage(shrinkage.at(item));
    }

    private Workload refined(Workload plain, int item) {
        Workload workload = plain.withConcurrency(concurrency.at(item))
                .withForecastCv(forecastCv.at(item))
                .withRedial(redial.at(item));
        return Double.isNaN(patience.at(item)) ? workload : workload.withPatience(Seconds.of(patience.at(item)));
    }

    private Goals readGoals(int item) {
        Goals goals = Goals.of(target.at(item), Seconds.of(within.at(item)))
                .withMaxOccupancy(maxOccupancy.at(item))
                .withMinAgents((int) minAgents.at(item));
        if (!Double.isNaN(maxAsa.at(item))) {
            goals = goals.withMaxAsa(Seconds.of(maxAsa.at(item)));
        }
        return Double.isNaN(maxAbandon.at(item)) ? goals : goals.withMaxAbandon(maxAbandon.at(item));
    }

    private static boolean noColumns(RowInput... inputs) {
        return Stream.of(inputs).allMatch(input -> input.column().isEmpty());
    }
}
