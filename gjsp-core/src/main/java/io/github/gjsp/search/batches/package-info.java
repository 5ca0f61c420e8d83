/**
 * The annealing for shops with batches and setups but no calendars, which retimes only what a move reaches.
 *
 * <p>A batch is one node of the graph, and waits for the last of its tasks. Annealing moves a task to another batch, swaps
 * tasks or batches, or places the rest of a job anew, and retimes only what the move reaches.
 */
@NullMarked
package io.github.gjsp.search.batches;

import org.jspecify.annotations.NullMarked;
