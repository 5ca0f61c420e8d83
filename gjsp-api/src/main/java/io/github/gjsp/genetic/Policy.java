package io.github.gjsp.genetic;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses an operator for each child, and learns from how the children did. An instance serves one run, and holds all that run's state.
 *
 * <pre>{@code
 * Solvers.ahiga().mutation(Policies.mutation(() -> new MyPolicy(Mutations.drag(), Mutations.machine())));
 * }</pre>
 *
 * <p>If only {@link #learn} changes the state, it needs no lock, and a seed gives one result at any thread count.
 *
 * @param <T> {@link Mutation}, {@link Crossover} or {@link Improver}
 */
public interface Policy<T> {
    /** The operator for one child, or for the two of a crossover. It is called from several threads, and must change no state. */
    T choose(Mating mating, UniformRandomProvider random);

    /** Takes the outcome of each of a generation's choices, in the children's order, and the next generation. No child is being made meanwhile. */
    void learn(List<Outcome<T>> outcomes, Population survivors);
}
