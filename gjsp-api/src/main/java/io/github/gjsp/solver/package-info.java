/** Solvers, their settings and their results. */
@NullMarked
package io.github.gjsp.solver;

import org.jspecify.annotations.NullMarked;
