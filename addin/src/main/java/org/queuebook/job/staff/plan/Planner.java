package org.queuebook.job.staff.plan;

/** Fills in the figures of a {@link Staffed} forecast, in the way of one {@link PlanKind}. */
interface Planner {
    void plan();

    /** Adds its own closing lines to the report, after those that every plan has. */
    default void summarize() {}
}
