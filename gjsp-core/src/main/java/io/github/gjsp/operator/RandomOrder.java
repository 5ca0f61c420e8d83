package io.github.gjsp.operator;

import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The paper's order procedure: append the next task of a random unfinished job, and insert what that task still lacks
 * at random places before it.
 *
 * <p>Insertion into an array would take quadratic time. So each gene gets a place on a finer scale, and one sort ends
 * the work. Genes on the same place keep the order in which they were made, which is a feasible one.
 */
final class RandomOrder {
    private static final int PLACES_BETWEEN_APPENDS = 1 << 16;
    private static final int SERIAL_BITS = 24;

    private final TaskGraph graph;
    private final int[] genes;
    private final long[] sortKeys;
    private final boolean[] placed;
    private final long[] placeOfLink;
    private final int[] stack;
    private final int[] nextPredecessor;
    private final int[] nextStep;
    private final int[] unfinished;

    /** For each job, the place of its last task that links jobs: its later genes stay behind that. */
    private final long[] lastLink;

    /** For each job, the last place of any of its genes. */
    private final long[] lastGene;

    private int count;

    RandomOrder(TaskGraph graph) {
        this.graph = graph;
        int size = graph.taskCount();
        genes = new int[size];
        sortKeys = new long[size];
        placed = new boolean[size];
        placeOfLink = new long[size];
        stack = new int[size];
        nextPredecessor = new int[size];
        nextStep = new int[graph.jobCount()];
        unfinished = new int[graph.jobCount()];
        lastLink = new long[graph.jobCount()];
        lastGene = new long[graph.jobCount()];
    }

    int[] next(UniformRandomProvider random) {
        count = 0;
        Arrays.fill(placed, false);
        Arrays.fill(nextPredecessor, 0);
        Arrays.fill(nextStep, 0);
        Arrays.fill(lastLink, 0);
        Arrays.fill(lastGene, 0);
        Arrays.setAll(unfinished, job -> job);
        int remaining = unfinished.length;
        while (count < genes.length) {
            int drawn = random.nextInt(remaining);
            int job = unfinished[drawn];
            if (nextStep[job] == graph.routeLength(job)) {
                unfinished[drawn] = unfinished[--remaining];
            } else {
                append(graph.task(job, nextStep[job]), random);
            }
        }
        return renumber();
    }

    private void append(int last, UniformRandomProvider random) {
        long end = (count + 1L) * PLACES_BETWEEN_APPENDS;
        int depth = 0;
        stack[depth++] = last;
        while (depth > 0) {
            int task = stack[depth - 1];
            if (nextPredecessor[task] < graph.predecessorCount(task)) {
                int before = graph.predecessor(task, nextPredecessor[task]++);
                if (!placed[before]) {
                    stack[depth++] = before;
                }
            } else {
                depth--;
                place(task, task == last ? end : random.nextLong(earliestPlace(task), end + 1));
            }
        }
    }

    private long earliestPlace(int task) {
        if (!graph.linksJobs(task)) {
            return lastLink[graph.job(task, 0)];
        }
        long earliest = 0;
        for (int member = 0; member < graph.memberCount(task); member++) {
            earliest = Math.max(earliest, lastGene[graph.job(task, member)]);
        }
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            int before = graph.predecessor(task, index);
            if (graph.linksJobs(before)) {
                earliest = Math.max(earliest, placeOfLink[before]);
            }
        }
        return earliest;
    }

    private void place(int task, long place) {
        placed[task] = true;
        genes[count] = task;
        sortKeys[count] = (place << SERIAL_BITS) | count;
        count++;
        for (int member = 0; member < graph.memberCount(task); member++) {
            int job = graph.job(task, member);
            nextStep[job]++;
            lastGene[job] = Math.max(lastGene[job], place);
            if (graph.linksJobs(task)) {
                lastLink[job] = place;
                placeOfLink[task] = place;
            }
        }
    }

    /** Reads the genes from left to right: a job's k-th appearance is its k-th operation. */
    private int[] renumber() {
        Arrays.sort(sortKeys);
        Arrays.fill(nextStep, 0);
        int[] order = new int[genes.length];
        for (int position = 0; position < order.length; position++) {
            int gene = genes[(int) (sortKeys[position] & ((1 << SERIAL_BITS) - 1))];
            int job = graph.job(gene, 0);
            order[position] = graph.task(job, nextStep[job]);
            for (int member = 0; member < graph.memberCount(gene); member++) {
                nextStep[graph.job(gene, member)]++;
            }
        }
        return order;
    }
}
