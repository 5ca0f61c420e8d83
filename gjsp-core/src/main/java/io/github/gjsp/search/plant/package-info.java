/**
 * The plant search, which lifts tasks from a timetable and puts them back, under every rule. Not exported.
 *
 * <p>A move lifts some tasks and puts them back, and nothing else stirs. It lifts one of these:
 *
 * <ul>
 *   <li>a few jobs that stand in each other's way, whole or from some time on, to go back job by job or in the old order with
 *       one job shifted;
 *   <li>a task, with a few that run where it would rather be, or that hold its machines or its people while it waits;
 *   <li>two batches;
 *   <li>one task, which goes right at an earlier place and pushes aside what is there;
 *   <li>a task on the chain of waits behind a costly job, with many that start after it, which go back in their old order.
 * </ul>
 *
 * <p>The search weighs them like this:
 *
 * <ul>
 *   <li>The last kind pushes and pulls all that follows, as a move on sequences does. It gets most of the work in a small shop
 *       whose machines never rest, and almost none in a large plant.
 *   <li>A task that does not push takes the gap or batch with the best mix of an early end, little machine time, little of
 *       people's time and no setup. Its successor is lifted if it is now in the way, or could start sooner.
 *   <li>A move that frees time gains nothing until another fills it, so time has a price. That is what a tick's delay would
 *       cost all the jobs that end later, shared among the machines that work at a time. It also sets the temperature, so a
 *       plant that is far behind and one that is nearly on time need no settings of their own.
 *   <li>Half of the starts are dispatched. The others are placed job by job, by due date and by work for each unit of weight.
 *   <li>Against the clock, all threads anneal one schedule. Each tries moves on its own copy, and repeats those that the others
 *       keep. A small shop gets a population of short coolings instead. With no time limit, a seed fixes the result.
 * </ul>
 *
 * <p>Where jobs have several routes, it works on a graph of all operations, and never lists the routes.
 *
 * <ul>
 *   <li>A task that goes back may take any gap between the placed operations of its job that it need neither follow nor
 *       precede.
 *   <li>Where an alternative is lifted whole, each of its ways is tried in the gaps that it would find, and the best goes back.
 *       Some moves lift a way in order to take another.
 *   <li>A mode is an option. Each move draws anew how many ticks a unit of cost counts for.
 * </ul>
 */
@NullMarked
package io.github.gjsp.search.plant;

import org.jspecify.annotations.NullMarked;
