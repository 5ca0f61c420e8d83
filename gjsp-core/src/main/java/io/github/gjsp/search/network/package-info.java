/**
 * Annealing on a network of start times, for shops with blocking or longest waits. Not exported.
 *
 * <ul>
 *   <li>The machines' sequences are arcs between starts. A longest wait is an arc backwards, and blocking is one from a job's
 *       next operation to the task that waits for its place. The earliest starts are the longest paths.
 *   <li>A move takes a few jobs out and puts each back whole, by a depth-first search over the places of its tasks. Each place
 *       pushes all the others, and one that closes a cycle is given up.
 *   <li>It anneals, and keeps every limit. The plant search first mends a start that breaks one, and goes on alone if it
 *       cannot.
 * </ul>
 *
 * <p>The decoder places tied tasks together. Where a tie is broken, it begins again with a later start for the first of the
 * two. The plant search does the same within a move, or lifts what took the blocked machine. It may pass through plans that
 * break limits, at a price that rises for as long as any is broken. For earliness and lead time, both then put work off from
 * the last task back.
 */
@NullMarked
package io.github.gjsp.search.network;

import org.jspecify.annotations.NullMarked;
