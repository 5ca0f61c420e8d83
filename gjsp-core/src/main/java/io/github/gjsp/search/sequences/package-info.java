/**
 * Moves on the machines' sequences, for shops with no resources and no batches. Not exported.
 *
 * <ul>
 *   <li>Most moves take a task on a chain of waits behind a late job or the makespan. If it waits for its machine, it usually
 *       passes the task before it.
 *   <li>An estimate from the neighbours rejects hopeless moves. For the others, only the tasks that the change reaches are
 *       retimed, and only until a running bound shows that the move is too dear.
 *   <li>Some moves take a whole job out, merge it in at another time, and fill the gaps. That decides which jobs to give up.
 *       They get most of the work in a small shop with no choice of machines, and little in a large or flexible one.
 *   <li>The temperature follows what a delay costs in each part of the schedule. A little of the machines' load counts towards
 *       the cost, so that saved setups are kept on a plateau.
 *   <li>Where the limit is long for the shop, several schedules cool in turn. At each stage, the best of them take the place of
 *       the worst. {@code Improvers.floorAnnealing()} is the same search with one schedule.
 * </ul>
 */
@NullMarked
package io.github.gjsp.search.sequences;

import org.jspecify.annotations.NullMarked;
