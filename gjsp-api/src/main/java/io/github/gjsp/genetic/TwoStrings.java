package io.github.gjsp.genetic;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A chromosome as most papers on flexible job shops write it: an operation string and a machine string.
 *
 * <pre>{@code
 * int[] operations = TwoStrings.of(chromosome).operations();
 * ArraySampler.shuffle(random, operations);
 * Chromosome child = TwoStrings.of(operations, TwoStrings.of(chromosome).machines()).toChromosome(graph);
 * }</pre>
 *
 * <p>In the operation string, the k-th appearance of a job stands for its k-th operation. The machine string has a gene for each
 * operation, job after job: the index of its machine among those that can run it. Everything counts from 0. Any permutation of
 * an operation string stands for a chromosome. Resources and batches are left to the decoder.
 */
public final class TwoStrings {
    private final int[] operations;
    private final int[] machines;

    private TwoStrings(int[] operations, int[] machines) {
        this.operations = operations;
        this.machines = machines;
    }

    /** The strings of a chromosome. The members of a combined operation stand side by side, and have equal machine genes. */
    public static TwoStrings of(Chromosome chromosome) {
        TaskGraph graph = chromosome.graph();
        return new TwoStrings(
                IntStream.of(chromosome.order())
                        .flatMap(task ->
                                IntStream.range(0, graph.memberCount(task)).map(member -> graph.job(task, member)))
                        .toArray(),
                tasksByOperation(graph).map(chromosome::optionOf).toArray());
    }

    /** Strings as an operator wrote them. */
    public static TwoStrings of(int[] operations, int[] machines) {
        return new TwoStrings(operations.clone(), machines.clone());
    }

    /** For each gene of the machine string, the number of values that it may take. */
    public static int[] machineCounts(TaskGraph graph) {
        return tasksByOperation(graph).map(graph::optionCount).toArray();
    }

    private static IntStream tasksByOperation(TaskGraph graph) {
        return IntStream.range(0, graph.jobCount())
                .flatMap(job -> IntStream.range(0, graph.routeLength(job)).map(step -> graph.task(job, step)));
    }

    /** A copy of the operation string. */
    public int[] operations() {
        return operations.clone();
    }

    /** A copy of the machine string. */
    public int[] machines() {
        return machines.clone();
    }

    /**
     * The chromosome that these strings stand for, with the least repair. A combined operation takes the place of its last
     * member, and the machine gene of its first job. Whatever would come before a predecessor waits for it, and no longer.
     *
     * @throws InfeasibleChromosomeException if a job appears too often or too seldom, or a machine gene is out of range
     */
    public Chromosome toChromosome(TaskGraph graph) {
        int[] tasks = tasksByOperation(graph).toArray();
        if (operations.length != tasks.length || machines.length != tasks.length) {
            throw new InfeasibleChromosomeException(Message.of("chromosome.stringsWrongLength")
                    .with("first", operations.length)
                    .with("second", machines.length)
                    .with("operations", tasks.length));
        }
        int[] options = new int[graph.taskCount()];
        for (int gene = tasks.length - 1; gene >= 0; gene--) {
            if (machines[gene] < 0 || machines[gene] >= graph.optionCount(tasks[gene])) {
                throw new InfeasibleChromosomeException(Message.of("chromosome.machineGeneOutOfRange")
                        .with("gene", gene)
                        .with("value", machines[gene])
                        .with("last", graph.optionCount(tasks[gene]) - 1)
                        .with("task", graph.describe(tasks[gene])));
            }
            options[tasks[gene]] = machines[gene];
        }
        return Chromosome.of(graph, orderBy(lastPlaces(graph), graph), options);
    }

    private int[] lastPlaces(TaskGraph graph) {
        int[] places = new int[graph.taskCount()];
        int[] nextStep = new int[graph.jobCount()];
        for (int place = 0; place < operations.length; place++) {
            int job = operations[place];
            if (job < 0 || job >= nextStep.length || nextStep[job] == graph.routeLength(job)) {
                throw new InfeasibleChromosomeException(Message.of("chromosome.operationGeneExhausted")
                        .with("gene", place)
                        .with("number", job)
                        .with("last", nextStep.length - 1));
            }
            places[graph.task(job, nextStep[job]++)] = place;
        }
        return places;
    }

    private static int[] orderBy(int[] places, TaskGraph graph) {
        int[] waitsFor =
                IntStream.range(0, places.length).map(graph::predecessorCount).toArray();
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(task -> places[task]));
        IntStream.range(0, places.length).filter(task -> waitsFor[task] == 0).forEach(ready::add);
        int[] order = new int[places.length];
        for (int position = 0; position < order.length; position++) {
            int task = ready.remove();
            order[position] = task;
            for (int index = 0; index < graph.successorCount(task); index++) {
                if (--waitsFor[graph.successor(task, index)] == 0) {
                    ready.add(graph.successor(task, index));
                }
            }
        }
        return order;
    }

    @Override
    public String toString() {
        return Arrays.toString(operations) + "\n" + Arrays.toString(machines);
    }
}
