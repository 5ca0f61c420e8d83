package io.github.gjsp.genetic;

/**
 * What a {@link RateControl} or a {@link Policy} may look at. It is valid only during the call.
 *
 * <p>Implement it only to test one of those. Any method that a later release adds will have a default.
 */
public interface Mating {
    /** The generation that the parents come from. */
    Population population();

    /** The parent whose place the child takes; before crossover, the first of the pair. */
    Individual parent();

    /** The other parent. */
    Individual mate();

    /** The child's cost as it stands, which takes a decode if it was crossed; before crossover, the parent's. */
    long childCost();
}
