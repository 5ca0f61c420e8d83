/** The schedule checker. It reads a problem in the user's ids, and shares no code with the task graph or the decoders. */
@NullMarked
package io.github.gjsp.check;

import org.jspecify.annotations.NullMarked;
