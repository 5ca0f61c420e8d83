/** Moves on the machines' sequences, for shops with no resources and no batches. Not exported. */
@NullMarked
package io.github.gjsp.search.sequences;

import org.jspecify.annotations.NullMarked;
