/**
 * The dispatching rules behind {@code Dispatching}. Not exported.
 *
 * <p>Three kinds of shop get a start of their own, since no search among single tasks finds one.
 *
 * <ul>
 *   <li>If the machines fall into an early and a late stage, the jobs are dispatched in Johnson's order.
 *   <li>If a shop is large and its jobs are nearly as long as its lower bound, the times are projected in turn onto what suits
 *       every job and what suits every machine, by the alternating direction method of multipliers. That is at its best where a
 *       schedule with almost no idle time exists.
 *   <li>If a shop of machines alone is not small and has late jobs, and the limit allows it, the annealing starts from a
 *       Lagrangian relaxation. Each machine's time has a price in each period, each job takes its cheapest way through them,
 *       and the prices rise where too many do. That settles which jobs go first, in place of the initializers' order.
 * </ul>
 */
@NullMarked
package io.github.gjsp.operator.dispatch;

import org.jspecify.annotations.NullMarked;
