package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobArcs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Keeps the tasks of each batch side by side in an order, as a decoder needs them. A batch is any number that its tasks share. */
public final class Batches {
    /** For a task that is in no batch. */
    public static final int NONE = -1;

    private final int[][] predecessors;
    private final int[] order;
    private final int[] machine;
    private final int[] batch;

    /** For each task and machine, the last batch that it was found to come after. */
    private final int[] taskFollows;

    private final int[] machineFollows;

    private Batches(TaskGraph graph, int[] order, int[] machine, int[] batch) {
        predecessors = JobArcs.of(graph).predecessors;
        this.order = order;
        this.machine = machine;
        this.batch = batch;
        taskFollows = new int[order.length];
        machineFollows = new int[graph.machineCount()];
        Arrays.fill(taskFollows, NONE);
        Arrays.fill(machineFollows, NONE);
    }

    /** For each task on a batch machine, the first task that has its machine and its start. A machine may be -1, for none. */
    public static int[] byStart(TaskGraph graph, int[] machine, long[] starts) {
        int[] batch = new int[starts.length];
        Map<List<Long>, Integer> firsts = new HashMap<>();
        for (int task = 0; task < batch.length; task++) {
            int own = task;
            batch[task] = machine[task] < 0 || graph.resources().room(machine[task]) == 0
                    ? NONE
                    : firsts.computeIfAbsent(List.of((long) machine[task], starts[task]), key -> own);
        }
        return batch;
    }

    /** Changes a feasible order as little as it must. A task that has to follow one of its own batch stays behind. */
    public static void gather(TaskGraph graph, int[] order, int[] machine, int[] batch) {
        int[] left = new int[order.length];
        Arrays.stream(batch).filter(each -> each != NONE).forEach(each -> left[each]++);
        Batches batches = new Batches(graph, order, machine, batch);
        for (int place = 0; place < order.length; ) {
            int own = batch[order[place]];
            if (own != NONE && left[own] > 1) {
                batches.gatherFrom(place, left[own]);
                left[own] = 0;
            } else {
                place++;
            }
        }
    }

    /** What stands between a batch's tasks goes before it, unless it follows one of them in its job or on its machine. */
    private void gatherFrom(int first, int size) {
        int own = batch[order[first]];
        List<Integer> members = new ArrayList<>();
        List<Integer> later = new ArrayList<>();
        int free = first;
        for (int place = first, seen = 0; seen < size; place++) {
            int task = order[place];
            boolean follows = Arrays.stream(predecessors[task]).anyMatch(before -> taskFollows[before] == own);
            seen += batch[task] == own ? 1 : 0;
            if (batch[task] == own || follows || (machine[task] >= 0 && machineFollows[machine[task]] == own)) {
                (batch[task] == own && !follows ? members : later).add(task);
                taskFollows[task] = own;
                if (machine[task] >= 0) {
                    machineFollows[machine[task]] = own;
                }
            } else {
                order[free++] = task;
            }
        }
        members.addAll(later);
        for (int task : members) {
            order[free++] = task;
        }
    }

    /** The chromosome that asks for these resources and batches. */
    static Chromosome chromosome(TaskGraph graph, int[] feasibleOrder, int[] options, int[][] crews, int[] batch) {
        if (graph.resources().isEmpty()) {
            return Chromosome.of(graph, feasibleOrder, options);
        }
        int[] order = feasibleOrder.clone();
        gather(
                graph,
                order,
                IntStream.range(0, order.length)
                        .map(task -> graph.machine(task, options[task]))
                        .toArray(),
                batch);
        boolean[] joins = new boolean[order.length];
        for (int place = 1; place < order.length; place++) {
            joins[order[place]] = batch[order[place]] != NONE && batch[order[place]] == batch[order[place - 1]];
        }
        return Chromosome.of(graph, order, options).withChoices(crews, joins);
    }
}
