package org.queuebook.model.contact;

import org.queuebook.model.numeric.Lazy;

/**
 * What one interval of a day gives under a whole roster.
 *
 * @param overtime the expected seconds that agents who left at its start spend finishing their calls
 * @param fate how its calls end. Following every call costs more than all the rest, so it waits until it is asked for
 */
record IntervalService(
        double serviceLevel,
        double occupancy,
        double abandons,
        double backlog,
        double overtime,
        Lazy<Cohort.Fate> fate) {}
