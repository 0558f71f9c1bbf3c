/** What the writers of every file format work out from a set of changes: their order, and their styles, names and charts. */
@Internal
@NullMarked
package org.queuebook.workbook.patch;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
