package org.queuebook.model.contact;

import org.queuebook.model.solver.StateWindow;

/**
 * The number of callers, served and waiting, through one interval.
 *
 * @param start its distribution once the interval's shift has taken over
 * @param timeIn the mean time spent in each state
 * @param end its distribution before the next shift takes over
 */
record IntervalCallers(StateWindow start, StateWindow timeIn, StateWindow end) {}
