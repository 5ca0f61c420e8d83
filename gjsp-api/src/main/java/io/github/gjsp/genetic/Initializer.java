package io.github.gjsp.genetic;

import io.github.gjsp.problem.TaskGraph;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Makes a member of the first generation.
 *
 * <pre>{@code
 * Initializer inTaskOrder = (graph, random) ->
 *     Chromosome.of(graph, IntStream.range(0, graph.taskCount()).toArray(), new int[graph.taskCount()]);
 * }</pre>
 */
@FunctionalInterface
public interface Initializer {
    /** Makes one chromosome. */
    Chromosome create(TaskGraph graph, UniformRandomProvider random);

    /** The instance that one thread of one run will call: this one, unless it needs scratch space. */
    default Initializer forWorker(TaskGraph graph) {
        return this;
    }

    /** An initializer of which each thread gets its own instance. Errors call it by {@code name}. */
    static Initializer perWorker(String name, Function<TaskGraph, Initializer> factory) {
        return new Initializer() {
            @Override
            public Chromosome create(TaskGraph graph, UniformRandomProvider random) {
                return forWorker(graph).create(graph, random);
            }

            @Override
            public Initializer forWorker(TaskGraph graph) {
                return factory.apply(graph);
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }
}
