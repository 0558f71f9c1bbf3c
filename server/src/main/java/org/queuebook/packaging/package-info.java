/** What the build runs to make the zips that users download. */
@Internal
@NullMarked
package org.queuebook.packaging;

import org.jspecify.annotations.NullMarked;
import org.queuebook.failure.Internal;
