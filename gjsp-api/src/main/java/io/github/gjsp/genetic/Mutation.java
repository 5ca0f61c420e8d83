package io.github.gjsp.genetic;

import io.github.gjsp.problem.TaskGraph;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Changes a chromosome at random.
 *
 * <pre>{@code
 * Mutation anyMachine = (chromosome, random) -> {
 *     int task = random.nextInt(chromosome.size());
 *     return chromosome.withOption(task, random.nextInt(chromosome.graph().optionCount(task)));
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Mutation {
    /** Returns a changed chromosome, or the same one. */
    Chromosome mutate(Chromosome chromosome, UniformRandomProvider random);

    /** The instance that one thread of one run will call: this one, unless it needs scratch space. */
    default Mutation forWorker(TaskGraph graph) {
        return this;
    }

    /** This mutation, and then {@code next} on its result. */
    default Mutation andThen(Mutation next) {
        return perWorker(this + ", then " + next, graph -> {
            Mutation before = forWorker(graph);
            Mutation after = next.forWorker(graph);
            return (chromosome, random) -> after.mutate(before.mutate(chromosome, random), random);
        });
    }

    /** A mutation of which each thread gets its own instance. Errors call it by {@code name}. */
    static Mutation perWorker(String name, Function<TaskGraph, Mutation> factory) {
        return new Mutation() {
            @Override
            public Chromosome mutate(Chromosome chromosome, UniformRandomProvider random) {
                return forWorker(chromosome.graph()).mutate(chromosome, random);
            }

            @Override
            public Mutation forWorker(TaskGraph graph) {
                return factory.apply(graph);
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }
}
