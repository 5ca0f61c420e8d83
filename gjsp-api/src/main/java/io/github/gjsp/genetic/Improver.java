package io.github.gjsp.genetic;

import io.github.gjsp.problem.TaskGraph;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A local search, which the engine runs on every new individual.
 *
 * <pre>{@code
 * Improver climber = (start, search, random) -> {
 *     Chromosome best = start;
 *     for (long step = 0; step < search.steps() && !search.shouldStop(); step++) {
 *         Chromosome next = Mutations.machine().mutate(best, random);
 *         best = search.cost(next) <= search.cost(best) ? next : best;
 *     }
 *     return best;
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Improver {
    /** Returns the best chromosome that it finds from {@code start}. The engine keeps the start if that is better. */
    Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random);

    /** The instance that one thread of one run will call: this one, unless it needs scratch space. */
    default Improver forWorker(TaskGraph graph) {
        return this;
    }

    /** An improver of which each thread gets its own instance. Errors call it by {@code name}. */
    static Improver perWorker(String name, Function<TaskGraph, Improver> factory) {
        return new Improver() {
            @Override
            public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
                return forWorker(start.graph()).improve(start, search, random);
            }

            @Override
            public Improver forWorker(TaskGraph graph) {
                return factory.apply(graph);
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }
}
