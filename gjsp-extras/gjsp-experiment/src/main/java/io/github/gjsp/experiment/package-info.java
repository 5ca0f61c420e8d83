/** Comparisons of solvers: start at {@link Experiment}. */
@NullMarked
package io.github.gjsp.experiment;

import org.jspecify.annotations.NullMarked;
