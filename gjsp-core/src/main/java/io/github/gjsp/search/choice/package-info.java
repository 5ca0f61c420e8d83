/**
 * Which search a problem gets, and how two share a call. Not exported.
 *
 * <p>An own objective, or one with {@code totalLoad} or {@code maxLoad}, is searched in two parts. The search for the problem's
 * built-in terms goes first, since most objectives fall with those. It gets a few of the steps, and in a long call many more if
 * that did the own objective no harm. The rest goes to the annealing of sequences, or the plant search if there are resources,
 * with every move priced by that objective. With {@code maxLoad}, a soft maximum of the loads counts too. An objective that
 * needs a {@code Schedule}, or a user's decoder, gets late acceptance instead: random moves, each with a full decode. Such a
 * shop is not enumerated.
 */
@NullMarked
package io.github.gjsp.search.choice;

import org.jspecify.annotations.NullMarked;
