package io.github.gjsp.support;

import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;

/** Questions to a task graph that several packages ask. */
public final class Graphs {
    private Graphs() {}

    /** For each machine, an array with room for every task that it can run. */
    public static int[][] roomOnMachines(TaskGraph graph) {
        int[] eligible = new int[graph.machineCount()];
        for (int task = 0; task < graph.taskCount(); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                eligible[graph.machine(task, option)]++;
            }
        }
        return Arrays.stream(eligible).mapToObj(int[]::new).toArray(int[][]::new);
    }

    /** Whether the tabu search sees all of this graph's rules and its whole objective. */
    public static boolean isPlainMakespan(TaskGraph graph) {
        return graph.rules().kinds().isEmpty() && graph.rules().isMakespanOnly();
    }
}
