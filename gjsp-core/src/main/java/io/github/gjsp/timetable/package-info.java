/**
 * Tasks at real times on machines, batches and resources: where one fits, and what it displaces. Not exported.
 *
 * <ul>
 *   <li>{@code Timing}: the rules between two tasks: releases, lags, transport, lots and setups
 *   <li>{@code SlotTiming}, in {@code gjsp-api}: the rules of one *slot*, which is a task or a batch with its resources:
 *       calendars, pauses and holds. Validation and {@code Chromosome.ends} need them too.
 *   <li>{@code Occupancy}: each machine's slots in the order of time, each resource's load, and the running objective
 *   <li>{@code RunningExcess}, {@code SetupHolds}: by how much limits are broken, and the changeovers that need someone
 *   <li>{@code Timetable}: lift, place and undo. Whatever a change leaves in breach of a rule is lifted too, and handed to the
 *       caller.
 *   <li>{@code FitFinder}: the earliest place in a gap, in a batch, or in the place of others, and the crew for it
 *   <li>{@code OrderPlacer}: a whole order, placed task by task; {@code TiedTasks} steps back for longest waits and blocking,
 *       and {@code Postponing} for earliness
 *   <li>{@code Routes}: the route that each job takes, and the links between its tasks. A lifted task keeps its place in it,
 *       and undo restores it.
 *   <li>{@code Causes}: the task that held up another, for critical paths
 * </ul>
 *
 * <p>An operation touches one machine's list and a page of each resource's load, so its cost grows with the tasks of a machine,
 * and not with the number of machines. The decoders, dispatching, tidying, the plant search and the search for few changes all
 * work on a timetable. The replay and the analysis have to take times that break rules, or machines that a task cannot use, so
 * they use its parts: {@code Timing}, {@code SlotTiming} and {@code ResourceLoads}.
 */
@NullMarked
package io.github.gjsp.timetable;

import org.jspecify.annotations.NullMarked;
