/** What the command line needs on Windows, where neither cmd nor Java passes text on as it was typed. */
@Internal
@NullMarked
package org.queuebook.server.windows;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
