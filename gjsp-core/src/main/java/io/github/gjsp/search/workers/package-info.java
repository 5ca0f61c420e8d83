/**
 * The tabu search for the makespan of a shop in which each task needs a machine and one named worker.
 *
 * <p>A worker is a second sequence through each task. A tabu search follows a critical path through jobs, machines and workers,
 * and puts one of its tasks back at the best place in both sequences. Each unit of a pool is a sequence of its own, and the
 * tasks are dealt out to those anew every few steps. With a pool, half of the children first get the plain tabu search, as if
 * there were none.
 */
@NullMarked
package io.github.gjsp.search.workers;

import org.jspecify.annotations.NullMarked;
