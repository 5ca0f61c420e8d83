/** Simulated annealing under all the rules of a shop floor. Not exported. */
@NullMarked
package io.github.gjsp.search.annealing;

import org.jspecify.annotations.NullMarked;
