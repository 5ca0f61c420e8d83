/** Exact solvers on OR-Tools: start at {@link ExactSolvers}. */
@NullMarked
package io.github.gjsp.exact;

import org.jspecify.annotations.NullMarked;
