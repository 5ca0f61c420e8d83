package io.github.gjsp.operator;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** No arc joins an unlinked job to anything else, so any interleaving of the two sets of genes is feasible. */
final class PoxCrossover implements Crossover {
    private final TaskGraph graph;
    private final boolean keepDrawnJobs;
    private final int[] unlinkedJobs;
    private final boolean[] stays;
    private final int[] order;
    private final int[] options;

    PoxCrossover(TaskGraph graph, boolean keepDrawnJobs) {
        this.graph = graph;
        this.keepDrawnJobs = keepDrawnJobs;
        unlinkedJobs = IntStream.range(0, graph.jobCount())
                .filter(job -> IntStream.range(0, graph.routeLength(job))
                        .noneMatch(step -> graph.linksJobs(graph.task(job, step))))
                .toArray();
        stays = new boolean[graph.taskCount()];
        order = new int[graph.taskCount()];
        options = new int[graph.taskCount()];
    }

    @Override
    public Children cross(Chromosome first, Chromosome second, UniformRandomProvider random) {
        Arrays.fill(stays, !keepDrawnJobs);
        for (int job : unlinkedJobs) {
            if (random.nextBoolean()) {
                for (int step = 0; step < graph.routeLength(job); step++) {
                    stays[graph.task(job, step)] = keepDrawnJobs;
                }
            }
        }
        return new Children(refill(first, second), refill(second, first));
    }

    private Chromosome refill(Chromosome own, Chromosome other) {
        int otherNext = 0;
        for (int position = 0; position < order.length; position++) {
            int task = own.taskAt(position);
            if (stays[task]) {
                options[task] = own.optionOf(task);
            } else {
                do {
                    task = other.taskAt(otherNext++);
                } while (stays[task]);
                options[task] = other.optionOf(task);
            }
            order[position] = task;
        }
        return ResourceGenes.inherited(Chromosome.of(graph, order, options), task -> stays[task] ? own : other);
    }
}
