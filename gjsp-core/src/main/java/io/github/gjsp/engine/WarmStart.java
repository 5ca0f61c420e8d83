package io.github.gjsp.engine;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.support.Ids;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An earlier schedule, matched by id to the tasks of a problem that may have changed since. */
final class WarmStart {
    static final int UNKNOWN = -1;

    /** For each task, its earlier start, or UNKNOWN. */
    final long[] starts;

    /** For each task, its option on its earlier machine, or UNKNOWN if it has none there any more. */
    final int[] options;

    private final Problem problem;
    private final List<Assignment> rows;
    private final long[] ends;
    private final long[] listedAt;

    WarmStart(Problem problem, List<Assignment> earlier) {
        this.problem = problem;
        TaskGraph graph = problem.graph();
        starts = new long[graph.taskCount()];
        ends = new long[starts.length];
        listedAt = new long[starts.length];
        options = new int[starts.length];
        Arrays.fill(starts, UNKNOWN);
        Arrays.fill(options, UNKNOWN);
        Ids ids = new Ids(problem);
        rows = earlier.stream().filter(row -> ids.task(row.id()) >= 0).toList();
        for (int place = rows.size() - 1; place >= 0; place--) {
            Assignment row = rows.get(place);
            int task = ids.task(row.id());
            starts[task] = Math.max(0, Math.min(Problem.MAX_TIME, row.start()));
            ends[task] = row.end();
            listedAt[task] = place;
            options[task] = graph.optionOn(task, ids.machine(row.machine()));
        }
    }

    /** The earlier schedule itself, less any cancelled work, if it keeps all of today's rules. */
    Optional<Schedule> ifStillFeasible() {
        return ScheduleChecker.check(problem, rows).isEmpty()
                ? Optional.of(Schedule.of(problem, rows))
                : Optional.empty();
    }

    /** Keeps every machine and every order that can be kept. A new task goes as early as its predecessors allow. */
    Chromosome toChromosome() {
        TaskGraph graph = problem.graph();
        int[] chosen = options.clone();
        long[] keys = new long[chosen.length];
        long[] added = new long[graph.machineCount()];
        int[] order = Orders.byKey(listedAt);
        Orders.sortStably(order, ends);
        long[] rank = new long[order.length];
        for (int place = 0; place < order.length; place++) {
            rank[order[place]] = place;
        }
        for (int task = 0; task < chosen.length; task++) {
            keys[task] = graph.rules().isFixed(task)
                    ? graph.rules().release(task)
                    : Math.max(starts[task], graph.rules().release(task));
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                int before = graph.predecessor(task, index);
                long key = keys[before] + (starts[task] == UNKNOWN ? graph.shortestDuration(before) : 0);
                keys[task] = Math.max(keys[task], key);
                rank[task] = keys[task] == keys[before] ? Math.max(rank[task], rank[before]) : rank[task];
            }
            if (chosen[task] == UNKNOWN) {
                chosen[task] = leastBurdened(graph, task, added);
            }
        }
        order = Orders.byKey(rank);
        Orders.sortStably(order, keys);
        return Chromosome.of(graph, order, chosen);
    }

    private static int leastBurdened(TaskGraph graph, int task, long[] added) {
        int best = IntStream.range(0, graph.optionCount(task))
                .boxed()
                .min(Comparator.comparingLong(
                        option -> added[graph.machine(task, option)] + graph.duration(task, option)))
                .orElseThrow();
        added[graph.machine(task, best)] += graph.duration(task, best);
        return best;
    }
}
