/**
 * The interval model on CP-SAT. Not for users.
 *
 * <p>With long tasks, or with shifts, pauses, setups, resources or batches, it begins from the best of a few dispatched
 * schedules, so it always returns one. Its horizon cannot cut off the optimum: it ends where any one job would cost more than
 * that schedule, or where all tasks in a row would have ended at their worst. A better schedule to start from therefore makes a
 * smaller model. Pauses and setups are stated in working time, and each machine with setups has a circuit through its tasks.
 *
 * <p>Each resource has a cumulative constraint, or no overlap if it has one unit, and a cut on its load. A task has one
 * optional interval for each resource that can meet a need. On a batch machine, each task leads a batch or joins that of a task
 * at least as long, and only the leaders take up the machine.
 */
@NullMarked
package io.github.gjsp.exact.internal.cpsat;

import org.jspecify.annotations.NullMarked;
