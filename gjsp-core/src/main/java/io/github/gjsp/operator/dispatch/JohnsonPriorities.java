package io.github.gjsp.operator.dispatch;

import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Johnson's rule for a shop whose machines fall into an early and a late stage: jobs with little early work go first, and those
 * with little late work last. A search among single tasks seldom gets there from another order of the jobs.
 */
public final class JohnsonPriorities {
    /** How far the mean machine's work must lie from the middle of the routes. Two pure stages give a quarter, and random routes a twentieth. */
    private static final double LEAST_SEPARATION = 0.18;

    private static final int FEWEST_JOBS = 15;
    private static final double NOISE = 0.2;

    private final TaskGraph graph;

    /** For each machine, how far along their routes its tasks lie on average, from 0 to 1. */
    private final double[] stage;

    private final boolean applies;

    public JohnsonPriorities(TaskGraph graph) {
        this.graph = graph;
        stage = new double[graph.machineCount()];
        int[] count = new int[stage.length];
        for (int task = 0; task < graph.taskCount(); task++) {
            int machine = graph.machine(task, 0);
            stage[machine] += (graph.step(task, 0) + 0.5) / graph.routeLength(graph.job(task, 0));
            count[machine]++;
        }
        Arrays.setAll(stage, machine -> stage[machine] / Math.max(1, count[machine]));
        applies = graph.jobCount() >= FEWEST_JOBS
                && IntStream.range(0, graph.taskCount()).allMatch(task -> graph.optionCount(task) == 1)
                && IntStream.range(0, graph.taskCount())
                                .mapToDouble(task -> Math.abs(stage[graph.machine(task, 0)] - 0.5))
                                .average()
                                .orElse(0)
                        >= LEAST_SEPARATION;
    }

    /** Whether the shop has such stages, and no choice of machines. */
    public boolean applies() {
        return applies;
    }

    /** About when each task would start if the jobs went through in that order. Their work is scaled at random, so that each call differs. */
    public long[] priorities(UniformRandomProvider random) {
        long[] keys = new long[graph.jobCount()];
        double total = 0;
        for (int job = 0; job < keys.length; job++) {
            double[] work = new double[2];
            for (int step = 0; step < graph.routeLength(job); step++) {
                int task = graph.task(job, step);
                work[stage[graph.machine(task, 0)] < 0.5 ? 0 : 1] += (double) graph.duration(task, 0);
            }
            total += work[0] + work[1];
            long early = (long) (work[0] * (1 + NOISE * random.nextDouble()));
            long late = (long) (work[1] * (1 + NOISE * random.nextDouble()));
            keys[job] = early < late ? early : Long.MAX_VALUE - late;
        }
        PathLengths paths = PathLengths.of(graph);
        long[] priority = new long[graph.taskCount()];
        int[] order = Orders.byKey(keys);
        for (int place = 0; place < order.length; place++) {
            for (int step = 0; step < graph.routeLength(order[place]); step++) {
                int task = graph.task(order[place], step);
                priority[task] = (long) (total / graph.machineCount() * place / order.length) + paths.head(task);
            }
        }
        return priority;
    }
}
