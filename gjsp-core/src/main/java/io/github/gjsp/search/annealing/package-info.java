/** The one loop of simulated annealing, whatever the moves. Not exported. */
@NullMarked
package io.github.gjsp.search.annealing;

import org.jspecify.annotations.NullMarked;
