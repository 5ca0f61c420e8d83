/** A made-up plant that runs its plans, for measuring and testing replanning. */
@NullMarked
package io.github.gjsp.benchmarks.plant;

import org.jspecify.annotations.NullMarked;
