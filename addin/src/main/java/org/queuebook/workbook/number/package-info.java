/** Numbers as text: how they are printed and read, and what a number format says that they mean. */
@Internal
@NullMarked
package org.queuebook.workbook.number;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
