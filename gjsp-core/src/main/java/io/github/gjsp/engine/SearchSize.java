package io.github.gjsp.engine;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;

/** How large a search is: its population, the children in a generation, and the moves of local search for each. */
public final class SearchSize {
    /** The largest population, and the most children in a generation. */
    public static final int MAX_INDIVIDUALS = 1_000_000;

    private static final long DEFAULT_STEPS = 1000;

    private final int population;
    private final int children;
    private final long steps;

    private SearchSize(int population, int children, long steps) {
        if (Math.min(population, children) < 1 || Math.max(population, children) > MAX_INDIVIDUALS) {
            throw new BadArgument(Message.of("solver.badPopulation")
                    .with("population", population)
                    .with("children", children)
                    .with("limit", MAX_INDIVIDUALS));
        }
        if (steps < 0) {
            throw new BadArgument(Message.of("solver.badSteps").with("steps", steps));
        }
        this.population = population;
        this.children = children;
        this.steps = steps;
    }

    /** This many individuals, as many children, and 1,000 moves for each if there is an improver. */
    public static SearchSize ofPopulation(int population) {
        return new SearchSize(population, population, DEFAULT_STEPS);
    }

    /** The same with another number of children in a generation. */
    public SearchSize withChildren(int count) {
        return new SearchSize(population, count, steps);
    }

    /** The same with another number of moves for each call of the improver. */
    public SearchSize withSteps(long count) {
        return new SearchSize(population, children, count);
    }

    /** The number of individuals. */
    public int population() {
        return population;
    }

    /** The number of children in a generation. */
    public int children() {
        return children;
    }

    /** The moves for each call of the improver. */
    public long steps() {
        return steps;
    }
}
