/** The staff job: it reads a forecast, has it planned, and lays the plan out as columns, sheets or formulas. */
@Internal
@NullMarked
package org.queuebook.job.staff;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
