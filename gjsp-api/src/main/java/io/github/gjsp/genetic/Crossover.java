package io.github.gjsp.genetic;

import io.github.gjsp.problem.TaskGraph;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Makes two children from two parents.
 *
 * <pre>{@code
 * Crossover tradeMachines = (first, second, random) ->
 *     new Children(first.withOptions(second.options()), second.withOptions(first.options()));
 * }</pre>
 */
@FunctionalInterface
public interface Crossover {
    /** Crosses two chromosomes of one graph. */
    Children cross(Chromosome first, Chromosome second, UniformRandomProvider random);

    /** The instance that one thread of one run will call: this one, unless it needs scratch space. */
    default Crossover forWorker(TaskGraph graph) {
        return this;
    }

    /** This crossover, and then {@code next} on its two children. */
    default Crossover andThen(Crossover next) {
        return perWorker(this + ", then " + next, graph -> {
            Crossover before = forWorker(graph);
            Crossover after = next.forWorker(graph);
            return (first, second, random) -> {
                Children children = before.cross(first, second, random);
                return after.cross(children.first(), children.second(), random);
            };
        });
    }

    /** A crossover of which each thread gets its own instance. Errors call it by {@code name}. */
    static Crossover perWorker(String name, Function<TaskGraph, Crossover> factory) {
        return new Crossover() {
            @Override
            public Children cross(Chromosome first, Chromosome second, UniformRandomProvider random) {
                return forWorker(first.graph()).cross(first, second, random);
            }

            @Override
            public Crossover forWorker(TaskGraph graph) {
                return factory.apply(graph);
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }
}
