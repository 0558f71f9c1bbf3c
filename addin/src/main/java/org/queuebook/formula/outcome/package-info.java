/** What a recalculation tells the job that asked for it: its counts, our formulas, and what became of each macro. */
@Internal
@NullMarked
package org.queuebook.formula.outcome;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
