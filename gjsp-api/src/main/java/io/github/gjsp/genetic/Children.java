package io.github.gjsp.genetic;

/**
 * The two results of a crossover.
 *
 * @param first the child that takes the first parent's place
 * @param second the child that takes the second parent's place
 */
public record Children(Chromosome first, Chromosome second) {}
