package io.github.gjsp.operator;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The two halves of the paper's hybrid choice of initial machines. */
final class MachineChoices {
    private MachineChoices() {}

    static int[] random(TaskGraph graph, UniformRandomProvider random) {
        int[] options = new int[graph.taskCount()];
        Arrays.setAll(options, task -> random.nextInt(graph.optionCount(task)));
        return options;
    }

    /** Left to right, the option that ends soonest; of equals, the shorter, then the lower machine. */
    static int[] earliestEnd(TaskGraph graph, int[] order) {
        int[] options = new int[order.length];
        long[] end = new long[order.length];
        long[] machineFree = new long[graph.machineCount()];
        for (int task : order) {
            long ready = Graphs.lastEndBefore(graph, task, end);
            end[task] = Long.MAX_VALUE;
            for (int option = 0; option < graph.optionCount(task); option++) {
                long duration = graph.duration(task, option);
                long finish = Math.max(ready, machineFree[graph.machine(task, option)]) + duration;
                if (finish < end[task] || (finish == end[task] && duration < graph.duration(task, options[task]))) {
                    end[task] = finish;
                    options[task] = option;
                }
            }
            machineFree[graph.machine(task, options[task])] = end[task];
        }
        return options;
    }
}
