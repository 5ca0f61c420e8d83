package io.github.gjsp.genetic;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses the parents of a generation.
 *
 * <pre>{@code
 * Selection onlyTheBest = (population, count, random) -> Collections.nCopies(count, population.best());
 * }</pre>
 */
@FunctionalInterface
public interface Selection {
    /** Returns {@code count} parents, an even number. The first mates with the second, the third with the fourth. */
    List<Individual> select(Population population, int count, UniformRandomProvider random);
}
