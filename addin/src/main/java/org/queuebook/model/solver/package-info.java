/** The solvers of birth-death chains that stand under the queues: for the steady state, and through time. */
@Internal
@NullMarked
package org.queuebook.model.solver;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
