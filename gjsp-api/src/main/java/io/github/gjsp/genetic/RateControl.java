package io.github.gjsp.genetic;

/**
 * Sets the probability that a pair is crossed, or that a child is mutated.
 *
 * <pre>{@code
 * RateControl cooling = mating -> 0.5 * (1 - mating.population().progress());
 * }</pre>
 */
@FunctionalInterface
public interface RateControl {
    /** A probability, from 0 to 1. */
    double rate(Mating mating);
}
