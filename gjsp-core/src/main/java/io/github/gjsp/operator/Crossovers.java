package io.github.gjsp.operator;

import io.github.gjsp.genetic.Crossover;

/** The built-in crossovers. Each takes linear time. Chain them with {@link Crossover#andThen}. */
public final class Crossovers {
    private Crossovers() {}

    /**
     * The paper's order crossover: toss a coin for a parent, take its first remaining gene with its machine, and strike
     * that gene from both. It runs once for each child.
     */
    public static Crossover ooox() {
        return Crossover.perWorker("OOOX", graph -> new OooxCrossover(graph, false));
    }

    /**
     * {@link #ooox()} with a coin of its own for each task's machine. The paper's takes a task, and so its machine, mostly from the parent
     * that has it earlier.
     */
    public static Crossover uniformOoox() {
        return Crossover.perWorker("uniform OOOX", graph -> new OooxCrossover(graph, true));
    }

    /**
     * Precedence-preserving order crossover on the jobs that are linked to no other: each child keeps a random set of
     * them where its own parent has them, and takes all other genes in the other parent's order.
     */
    public static Crossover pox() {
        return Crossover.perWorker("POX", graph -> new PoxCrossover(graph, true));
    }

    /** The mirror image of {@link #pox()}: the random set of unlinked jobs is refilled, and all other genes stay. */
    public static Crossover mirroredPox() {
        return Crossover.perWorker("mirrored POX", graph -> new PoxCrossover(graph, false));
    }

    /**
     * The paper's machine crossover: at each position of a random mask, the task that one parent has there gives its
     * machine to the same task in the other parent's child.
     */
    public static Crossover multiPointMachine() {
        return Crossover.perWorker("multi-point machine crossover", MachineCrossover::new);
    }
}
