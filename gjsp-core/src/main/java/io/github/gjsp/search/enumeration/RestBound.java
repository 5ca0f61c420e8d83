package io.github.gjsp.search.enumeration;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;

/** What a partial schedule costs at least: if no task that is left had to wait for another, or by the busiest machine's own work. */
final class RestBound {
    private final TaskGraph graph;
    private final FloorRules rules;
    private final Timing timing;
    private final JobCosts costs;
    private final boolean[] placed;
    private final int[] last;
    private final long[] workLeft;

    /** It reads which tasks are placed, and each machine's last node, from these arrays. */
    RestBound(TaskGraph graph, Timing timing, boolean[] placed, int[] last) {
        this.graph = graph;
        this.timing = timing;
        this.placed = placed;
        this.last = last;
        rules = graph.rules();
        costs = JobCosts.of(graph);
        workLeft = new long[last.length];
    }

    long of(long since, long setups) {
        Arrays.fill(workLeft, 0);
        long makespan = 0;
        for (int task = 0; task < placed.length; task++) {
            if (!placed[task] && !rules.isFixed(task)) {
                timing.end[task] = timing.leastEnd(
                        task, Math.max(since, timing.ready(task)), machine -> timing.end[last[machine]]);
                workLeft[graph.machine(task, 0)] +=
                        graph.optionCount(task) == 1 ? Graphs.leastMachineTime(graph, task) : 0;
            }
            makespan = Math.max(makespan, timing.end[task]);
        }
        long byLoad = makespan;
        for (int machine = 0; machine < last.length; machine++) {
            byLoad = workLeft[machine] == 0
                    ? byLoad
                    : Math.max(
                            byLoad,
                            rules.workingTime(machine)
                                    .afterWorking(Math.max(since, timing.end[last[machine]]), workLeft[machine]));
        }
        return costs.ofSums(timing.end)
                + costs.ofMaxima(timing.end)
                + rules.weight(Term.MAKESPAN) * (byLoad - makespan)
                + rules.weight(Term.SETUP_TIME) * setups;
    }
}
