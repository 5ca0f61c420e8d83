package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.operator.decoder.DecodedTimes;
import io.github.gjsp.problem.TaskGraph;

/**
 * Decodes and prices chromosomes inside any operator. One instance serves one thread.
 *
 * <pre>{@code
 * Mutation bestOfTwo = Mutation.perWorker("best of two", graph -> {
 *     Evaluation evaluation = Evaluation.of(graph);
 *     Mutation drag = Mutations.drag().forWorker(graph);
 *     return (parent, random) -> {
 *         Chromosome one = drag.mutate(parent, random);
 *         Chromosome other = drag.mutate(parent, random);
 *         return evaluation.cost(one) <= evaluation.cost(other) ? one : other;
 *     };
 * });
 * }</pre>
 */
public final class Evaluation {
    private final DecodedTimes times;
    private final FlatObjective objective;

    private Evaluation(TaskGraph graph, Decoder decoder, FlatObjective objective) {
        times = new DecodedTimes(graph, decoder.forWorker(graph));
        this.objective = objective.forWorker(graph);
    }

    /** With the presets' sequential decoder and the problem's objective. */
    public static Evaluation of(TaskGraph graph) {
        return of(graph, Decoders.sequential(), TaskTimes::objective);
    }

    /** With any decoder and objective. */
    public static Evaluation of(TaskGraph graph, Decoder decoder, FlatObjective objective) {
        return new Evaluation(graph, decoder, objective);
    }

    /** Decodes a chromosome. What it returns is valid until the next call to this instance. */
    public TaskTimes times(Chromosome chromosome) {
        if (!chromosome.graph().equals(times.graph())) {
            throw new BadArgument(Message.of("solver.foreignEvaluation"));
        }
        return times.of(chromosome);
    }

    /** Decodes a chromosome, and returns its objective. */
    public long cost(Chromosome chromosome) {
        return objective.evaluate(times(chromosome));
    }
}
