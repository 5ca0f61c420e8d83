/**
 * Chromosomes, and the replaceable parts of a genetic algorithm.
 *
 * <pre>{@code
 * Mutation firstOption = (chromosome, random) -> chromosome.withOption(random.nextInt(chromosome.size()), 0);
 * Solver mine = Solvers.ahiga().mutation(firstOption).build();
 * }</pre>
 *
 * <p>Each part has one method, so a lambda will do. A part is called from several threads at once, and must take all its
 * randomness from the provider that it is handed: then a seed fixes the result at any thread count. A part that needs
 * scratch space is wrapped by its interface's {@code perWorker}, which gives each thread of each run an instance. Parts
 * are never called for a problem with no tasks.
 */
@NullMarked
package io.github.gjsp.genetic;

import org.jspecify.annotations.NullMarked;
