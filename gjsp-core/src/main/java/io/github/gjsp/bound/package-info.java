/**
 * Proven lower bounds.
 *
 * <p>The makespan's bound is the greatest of the longest path, each machine's preemptive schedule with heads and tails, the
 * load of each set of machines, the priced load of all, and the working time that each machine needs for the tasks that only it
 * can run. The work that a set of resources must do is set against the units that they have over time, and a batch machine's
 * load counts each task by its share of the room. The loads are bounded by each task's least duration. The other terms are
 * bounded by each job's earliest completion under the calendars. With overlapping lots, only the longest path and the priced
 * load count. Setups and queues do not enter those, so on a busy shop floor the stated gap is far above the true one. With
 * several routes it takes each job's shortest, and on each machine the work that no route avoids.
 */
@NullMarked
package io.github.gjsp.bound;

import org.jspecify.annotations.NullMarked;
