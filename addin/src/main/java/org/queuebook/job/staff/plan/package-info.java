/** Plans a forecast: what the user asked for, each row's inputs, one planner for each kind of plan, and the figures that result. */
@Internal
@NullMarked
package org.queuebook.job.staff.plan;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
