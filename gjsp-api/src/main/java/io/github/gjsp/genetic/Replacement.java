package io.github.gjsp.genetic;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses who lives on.
 *
 * <pre>{@code
 * Replacement generational = (parents, children, random) -> children;
 * }</pre>
 */
@FunctionalInterface
public interface Replacement {
    /** Returns the next generation: one or more individuals, and usually as many as {@code parents} has. */
    List<Individual> survivors(Population parents, List<Individual> children, UniformRandomProvider random);
}
