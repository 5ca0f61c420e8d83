package io.github.gjsp.testkit;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;

/** The optimum of a shop of up to about eight tasks, by trying every order with every choice of machines. */
public final class BruteForce {
    private final TaskGraph graph;
    private final long[] end;
    private final long[] machineFree;
    private long best = Long.MAX_VALUE;

    private BruteForce(TaskGraph graph) {
        this.graph = graph;
        end = new long[graph.taskCount()];
        machineFree = new long[graph.machineCount()];
        Arrays.fill(end, -1);
    }

    /** The least makespan. */
    public static long makespan(Problem problem) {
        BruteForce search = new BruteForce(problem.graph());
        search.extend(0, 0);
        return search.best;
    }

    private void extend(int placed, long makespan) {
        if (placed == end.length) {
            best = Math.min(best, makespan);
        }
        for (int task = 0; task < end.length && makespan < best; task++) {
            long ready = readyAt(task);
            for (int option = 0; ready >= 0 && option < graph.optionCount(task); option++) {
                int machine = graph.machine(task, option);
                long free = machineFree[machine];
                end[task] = Math.max(ready, free) + graph.duration(task, option);
                machineFree[machine] = end[task];
                extend(placed + 1, Math.max(makespan, end[task]));
                machineFree[machine] = free;
                end[task] = -1;
            }
        }
    }

    /** When the task's predecessors have ended, or -1 if it is placed already or one of them is not. */
    private long readyAt(int task) {
        long ready = end[task] >= 0 ? -1 : 0;
        for (int index = 0; index < graph.predecessorCount(task) && ready >= 0; index++) {
            long before = end[graph.predecessor(task, index)];
            ready = before < 0 ? -1 : Math.max(ready, before);
        }
        return ready;
    }
}
