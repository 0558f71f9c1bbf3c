package org.queuebook.job.staff.plan;

/** A column of numbers that the staff job adds, in the order in which they stand. */
public enum Figure {
    AGENTS("Required agents", "0"),
    SCHEDULED("Staff to schedule", "0"),
    SERVICE_LEVEL("Expected service level", "0.0%"),
    ASA("Expected ASA (s)", "0.0"),
    OCCUPANCY("Expected occupancy", "0.0%"),
    /** With a patience. */
    ABANDON("Expected abandon rate", "0.0%"),
    /** On request: the agents between two whole numbers who would just meet the goals. */
    AGENTS_FRACTIONAL("Fractional agents", "0.00"),
    /** On request: the same with shrinkage. */
    SCHEDULED_FRACTIONAL("Fractional staff", "0.00"),
    /** With carry-over: the callers still waiting at the interval's end. */
    BACKLOG("Expected backlog", "0.0"),
    /** With carry-over: the agents that the interval would get on its own. */
    PLAIN_AGENTS("Plain Erlang agents", "0"),
    /** With carry-over: the service level that those would really give. */
    PLAIN_SERVICE_LEVEL("Plain Erlang real service level", "0.0%"),
    /** With a roster. */
    ROSTER_SERVICE_LEVEL("Rostered service level", "0.0%"),
    /** With a roster: rostered less required agents. */
    SURPLUS("Surplus agents", "0"),
    /** With a roster and a deadline: the items that the roster leaves waiting at the interval's end. */
    ROSTER_BACKLOG("Rostered backlog", "0.0"),
    /** With shared skills: the agents that the queue would get on its own. */
    SEPARATE_AGENTS("Agents if staffed alone", "0");

    private final String header;
    private final String numberFormat;

    Figure(String header, String numberFormat) {
        this.header = header;
        this.numberFormat = numberFormat;
    }

    /** The column's header. */
    public String header() {
        return header;
    }

    public String numberFormat() {
        return numberFormat;
    }

    /** Whether every run of the job has this column. */
    public boolean always() {
        return compareTo(OCCUPANCY) <= 0;
    }
}
