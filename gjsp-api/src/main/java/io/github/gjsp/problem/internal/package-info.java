/** What gjsp's own modules share about a problem. It is exported to them alone. */
@NullMarked
package io.github.gjsp.problem.internal;

import org.jspecify.annotations.NullMarked;
