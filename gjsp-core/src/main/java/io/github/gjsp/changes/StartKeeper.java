package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timing.Timing;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives tasks that would start earlier than planned their planned starts back, wherever that costs nothing. */
public final class StartKeeper {
    private final EarlierPlan earlier;
    private final TaskGraph graph;
    private final FloorRules rules;
    private final long[] starts;
    private final Timing timing;

    private StartKeeper(EarlierPlan earlier) {
        this.earlier = earlier;
        graph = earlier.problem.graph();
        rules = graph.rules();
        timing = new Timing(graph);
        starts = timing.start;
    }

    public static long[] starts(EarlierPlan earlier, Candidate candidate) {
        return new StartKeeper(earlier).hold(candidate.chromosome(), candidate.starts());
    }

    /** From the last task back, so that each finds the room that those after it have left. */
    private long[] hold(Chromosome chromosome, long[] decoded) {
        int[] order = Orders.byTime(chromosome, decoded);
        for (int task : order) {
            timing.place(task, chromosome.optionOf(task), decoded[task]);
        }
        long[] latestEnd = latestCompletions(timing.end);
        int[] next = IntStream.range(0, graph.machineCount()).map(machine -> -1).toArray();
        for (int place = order.length - 1; place >= 0; place--) {
            int task = order[place];
            int machine = chromosome.machineOf(task);
            if (!rules.isFixed(task)
                    && chromosome.optionOf(task) == earlier.options[task]
                    && starts[task] < earlier.starts[task]
                    && canHold(timing, task, machine, next[machine], latestEnd[task])) {
                starts[task] = earlier.starts[task];
            }
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                int before = graph.predecessor(task, index);
                latestEnd[before] = Math.min(latestEnd[before], timing.latestEndBefore(task, index));
            }
            next[machine] = task;
        }
        return starts;
    }

    private boolean canHold(Timing timing, int task, int machine, int next, long latestEnd) {
        long start = earlier.starts[task];
        long end = timing.endFrom(task, earlier.options[task], start);
        return timing.nextStart(task, earlier.options[task], start) == start
                && end <= latestEnd
                && (next < 0 || (start < starts[next] && timing.leavesRoom(machine, task, end, next)));
    }

    /** For each task that completes a job, the latest end that adds nothing to the objective. */
    private long[] latestCompletions(long[] ends) {
        long[] latest = new long[ends.length];
        Arrays.fill(
                latest,
                rules.weight(Term.MAKESPAN) > 0 ? Arrays.stream(ends).max().orElse(0) : Problem.MAX_TIME);
        boolean lateness =
                rules.weight(Term.TARDINESS) + rules.weight(Term.TARDY_JOBS) + rules.weight(Term.MAX_TARDINESS) > 0;
        for (int job = 0; job < graph.jobCount(); job++) {
            int task = graph.task(job, graph.routeLength(job) - 1);
            if (rules.weight(Term.FLOW_TIME) > 0) {
                latest[task] = ends[task];
            } else if (lateness) {
                latest[task] = Math.min(latest[task], Math.max(ends[task], rules.jobDue(job)));
            }
        }
        return latest;
    }
}
