package io.github.gjsp.bound;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;

/** Values that no schedule of a problem can beat. */
public final class LowerBounds {
    private LowerBounds() {}

    /** The best bound on the problem's objective that can be had quickly. */
    public static long of(Problem problem) {
        TaskGraph graph = problem.graph();
        long[] end = new long[graph.taskCount()];
        long longest = 0;
        for (int task = 0; task < end.length; task++) {
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                end[task] = Math.max(end[task], end[graph.predecessor(task, index)]);
            }
            end[task] += graph.shortestDuration(task);
            longest = Math.max(longest, end[task]);
        }
        return longest;
    }
}
