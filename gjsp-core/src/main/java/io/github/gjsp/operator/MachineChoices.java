package io.github.gjsp.operator;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The ways to choose the first generation's machines. */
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

    /** See {@link Initializers#globalSelection()}. */
    static int[] leastLoad(TaskGraph graph, boolean isGlobal, UniformRandomProvider random) {
        int[] options = new int[graph.taskCount()];
        Arrays.fill(options, -1);
        long[] loads = new long[graph.machineCount()];
        for (int job : Orders.byKey(isGlobal ? random.longs(graph.jobCount()).toArray() : new long[graph.jobCount()])) {
            for (int task : Graphs.route(graph, job).toArray()) {
                if (options[task] < 0 || !isGlobal) {
                    options[task] = options[task] < 0 ? leastLoaded(graph, task, loads) : options[task];
                    loads[graph.machine(task, options[task])] += graph.duration(task, options[task]);
                }
            }
            if (!isGlobal) {
                Graphs.route(graph, job).forEach(task -> loads[graph.machine(task, options[task])] = 0);
            }
        }
        return options;
    }

    private static int leastLoaded(TaskGraph graph, int task, long[] loads) {
        IntToLongFunction load = option -> loads[graph.machine(task, option)] + graph.duration(task, option);
        return IntStream.range(0, graph.optionCount(task))
                .reduce((least, option) -> load.applyAsLong(option) < load.applyAsLong(least) ? option : least)
                .orElseThrow();
    }
}
