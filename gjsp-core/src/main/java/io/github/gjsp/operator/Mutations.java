package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Mutation;
import org.apache.commons.rng.UniformRandomProvider;

/** The built-in mutations. Each takes linear time. Chain them with {@link Mutation#andThen}. */
public final class Mutations {
    private Mutations() {}

    /**
     * The paper's order mutation: cut the order at the tasks that link jobs, and swap two random genes in each piece.
     * Genes are jobs, so the operations between them renumber. Every operation keeps its machine.
     */
    public static Mutation segmentSwap() {
        return Mutation.perWorker("segment swap", SegmentSwapMutation::new);
    }

    /** The paper's machine mutation: the task at one random position takes another of its machines, if it has one. */
    public static Mutation machine() {
        return Mutation.perWorker("machine mutation", graph -> Mutations::changeMachine);
    }

    /**
     * Moves a task of a longest path by up to a sixth of the order, and drags along what depends on it in all its jobs.
     * It prefers a task that links jobs, since a local search can hardly move those far.
     */
    public static Mutation drag() {
        return Mutation.perWorker("drag mutation", DragMutation::new);
    }

    /**
     * Moves a task to just beyond another in the order, with whatever its jobs chain to it on the way, so that the result is feasible.
     * Two tasks of a machine thus change their order, unless the one depends on the other.
     */
    public static Chromosome movePast(Chromosome chromosome, int task, int other) {
        return new DragMutation(chromosome.graph()).movePast(chromosome, task, other);
    }

    /**
     * One need that has a choice, of one task, takes another worker or tool, or is left to the decoder again. A decoder takes whoever ends
     * soonest, though an objective may want another. In a shop without resources it draws nothing and changes nothing.
     */
    public static Mutation worker() {
        return Mutation.perWorker(
                "worker mutation",
                graph -> graph.resources().isEmpty()
                        ? (chromosome, random) -> chromosome
                        : ResourceGenes::withAnotherWorker);
    }

    private static Chromosome changeMachine(Chromosome chromosome, UniformRandomProvider random) {
        int task = chromosome.taskAt(random.nextInt(chromosome.size()));
        int options = chromosome.graph().optionCount(task);
        if (options == 1) {
            return chromosome;
        }
        return chromosome.withOption(task, (chromosome.optionOf(task) + 1 + random.nextInt(options - 1)) % options);
    }
}
