/**
 * Solvers for several objectives at once, their fronts, and the measures that compare fronts.
 *
 * <p>The memetic solver for a front spends the first part of its limit on the ends: it runs the default solver for each
 * criterion, with the others far behind it. The rest is the same engine, whose population is an archive of the points that
 * nothing beats.
 *
 * <ul>
 *   <li>Tournaments favour points in uncrowded places. A parent mates with a near one, since a child of distant points is good
 *       at nothing.
 *   <li>Each child gets a short local search for a random weighting of the criteria. Most weightings charge extra for whatever
 *       is worse than at the parent's point, which leads into the dents of the front that no plain weighting reaches.
 *   <li>Most moves leave a makespan or a greatest load as it is, so each job or machine that reaches the parent's value also
 *       counts a little.
 *   <li>Every move that the search prices is offered to the archive, so one search can add many points.
 * </ul>
 *
 * <p>NSGA-II follows Deb, Pratap, Agarwal and Meyarivan (2002).
 */
@NullMarked
package io.github.gjsp.front;

import org.jspecify.annotations.NullMarked;
