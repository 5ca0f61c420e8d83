/**
 * Tabu search for the plain makespan. Not exported.
 *
 * <p>A step follows one random critical path.
 *
 * <ul>
 *   <li>Within a block it tries the N7 moves, each estimated in constant time. To other machines it tries Mastrolilli and
 *       Gambardella's insertions.
 *   <li>Heads, tails and the topological order show which moves cannot close a cycle. All the neighbours of a combined task
 *       count.
 *   <li>A move's rank is its estimate plus its change in priced load. The weight of the load is drawn anew for each child,
 *       since the best one differs from shop to shop.
 *   <li>A moved task is tabu for a few steps, the more so the more machines it has, and so is restoring the order of two tasks.
 *   <li>In a large shop it sweeps over windows, with the rest of the shop as fixed heads and tails.
 * </ul>
 *
 * <p>Subgradient steps on the linear programme that assigns tasks to machines give each machine a price. The prices give a
 * lower bound, guide the first choice of machines, and weigh a change of load in the tabu search.
 */
@NullMarked
package io.github.gjsp.search.tabu;

import org.jspecify.annotations.NullMarked;
