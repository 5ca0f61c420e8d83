package io.github.gjsp.support;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.DerivedValues;
import java.util.Arrays;

/** Each task's neighbours in its jobs as arrays, for hot loops. A graph has one instance, which nobody may change. */
public final class JobArcs {
    public final int[][] predecessors;
    public final int[][] successors;

    /** The least wait after each of a task's predecessors. */
    public final long[][] lags;

    private JobArcs(TaskGraph graph) {
        predecessors = new int[graph.taskCount()][];
        successors = new int[graph.taskCount()][];
        lags = new long[graph.taskCount()][];
        for (int task = 0; task < graph.taskCount(); task++) {
            int owner = task;
            predecessors[task] = new int[graph.predecessorCount(task)];
            successors[task] = new int[graph.successorCount(task)];
            Arrays.setAll(predecessors[task], index -> graph.predecessor(owner, index));
            lags[task] = new long[predecessors[task].length];
            Arrays.setAll(lags[task], index -> graph.rules().lag(owner, index));
            Arrays.setAll(successors[task], index -> graph.successor(owner, index));
        }
    }

    public static JobArcs of(TaskGraph graph) {
        return ((DerivedValues) graph).once(JobArcs.class, () -> new JobArcs(graph));
    }
}
