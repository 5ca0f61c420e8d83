package io.github.gjsp.support;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;

/** Questions to a task graph that several packages ask. */
public final class Graphs {
    private Graphs() {}

    /** When a task's release and its predecessors, whose ends are given, let it start. */
    public static long readyTime(TaskGraph graph, int task, long[] ends) {
        FloorRules rules = graph.rules();
        long ready = rules.release(task);
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            ready = Math.max(ready, ends[graph.predecessor(task, index)] + rules.lag(task, index));
        }
        return ready;
    }

    /** Whether the tabu search sees all of this graph's rules and its whole objective. */
    public static boolean isPlainMakespan(TaskGraph graph) {
        return graph.rules().kinds().isEmpty() && graph.rules().isMakespanOnly();
    }
}
