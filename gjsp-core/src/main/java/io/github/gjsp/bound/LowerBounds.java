package io.github.gjsp.bound;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.MachinePrices;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Values that no schedule of a problem can beat. */
public final class LowerBounds {
    private LowerBounds() {}

    /** The best bound on the problem's objective that can be had in about linear time. */
    public static long of(Problem problem) {
        TaskGraph graph = problem.graph();
        long weight = graph.rules().weight(Term.MAKESPAN);
        long[] ends = earliestEnds(graph);
        JobCosts costs = new JobCosts(graph);
        long beyondPaths = weight == 0
                ? 0
                : Math.max(0, makespan(graph, ends) - Arrays.stream(ends).max().orElse(0));
        return costs.ofSums(ends) + costs.ofMaxima(ends) + weight * beyondPaths;
    }

    /** When each task would end, under the calendars, if it never had to wait for a machine. */
    private static long[] earliestEnds(TaskGraph graph) {
        FloorRules rules = graph.rules();
        long[] ends = new long[graph.taskCount()];
        for (int task = 0; task < ends.length; task++) {
            long ready = Graphs.readyTime(graph, task, ends);
            ends[task] = Long.MAX_VALUE;
            for (int option = 0; option < graph.optionCount(task); option++) {
                ends[task] = Math.min(
                        ends[task],
                        rules.end(
                                task, option, rules.isFixed(task) ? ready : rules.earliestStart(task, option, ready)));
            }
        }
        return ends;
    }

    /** The greatest of the longest path, the load of each machine and set of machines, and the priced load of all. */
    private static long makespan(TaskGraph graph, long[] ends) {
        PathLengths paths = PathLengths.of(graph);
        long bound = Math.max(
                paths.longest(),
                Math.max(
                        MachineSetBound.of(graph, paths),
                        MachinePrices.of(graph, paths).bound()));
        if (graph.rules().kinds().isEmpty()) {
            return bound;
        }
        long[] ready = IntStream.range(0, ends.length)
                .mapToLong(task -> Graphs.readyTime(graph, task, ends))
                .toArray();
        return Math.max(bound, WorkingTimeBound.of(graph, ready, paths));
    }
}
