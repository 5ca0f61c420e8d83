/** Start here: {@link io.github.gjsp.Solvers} has the ready-made solvers. */
@NullMarked
package io.github.gjsp;

import org.jspecify.annotations.NullMarked;
