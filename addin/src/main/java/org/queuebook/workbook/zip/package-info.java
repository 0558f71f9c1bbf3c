/** The zip package of an xlsx file: its parts and their links, read within limits and copied without unpacking. */
@Internal
@NullMarked
package org.queuebook.workbook.zip;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
