package org.queuebook.model.solver;

/**
 * What became of a distribution over a stretch of time.
 *
 * @param end the probabilities at its end
 * @param timeIn the probabilities integrated over it: the mean time spent in each state
 * @hidden
 */
public record Evolution(StateWindow end, StateWindow timeIn) {}
