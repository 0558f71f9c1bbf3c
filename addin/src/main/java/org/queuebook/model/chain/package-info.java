/** Birth-death and Markov chains with any rates, and populations that grow and shrink. */
@NullMarked
package org.queuebook.model.chain;

import org.jspecify.annotations.NullMarked;
