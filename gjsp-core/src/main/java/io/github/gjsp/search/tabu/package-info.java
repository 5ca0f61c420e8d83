/** Tabu search for the plain makespan. Not exported. */
@NullMarked
package io.github.gjsp.search.tabu;

import org.jspecify.annotations.NullMarked;
