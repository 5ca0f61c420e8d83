package io.github.gjsp.operator.dispatch;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.operator.decoder.PlainGapFillingDecoder;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.MachinePrices;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.Scope;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds an order for a large shop in which neither the jobs nor the machines have time to spare. It moves the tasks in turn to the
 * nearest times that suit every job and that suit every machine, within the lower bound, and carries the disagreement over from
 * round to round until the two meet: the alternating direction method of multipliers.
 */
public final class AlternatingProjections {
    private static final int FEWEST_TASKS = 1000;

    /** The mean job must be this share of the lower bound. */
    private static final double LEAST_TIGHTNESS = 0.7;

    private static final int MOST_ROUNDS = 800;
    private static final int TASKS_PROJECTED = 8_000_000;
    private static final int ROUNDS_BETWEEN_DECODES = 40;

    /** Old disagreement fades, so that the times settle even where the bound cannot be met. */
    private static final double MEMORY = 0.96;

    private final TaskGraph graph;
    private final int[] options;
    private final int[][] jobs;
    private final int[][] machines;
    private final double[] duration;
    private final double horizon;

    /** The pools of tasks that run back to back: what each is shifted by, and its size. */
    private final double[] shift;

    private final int[] pooled;

    public AlternatingProjections(TaskGraph graph, int[] options) {
        this.graph = graph;
        this.options = options;
        duration = IntStream.range(0, options.length)
                .mapToDouble(task -> (double) graph.duration(task, options[task]))
                .toArray();
        jobs = IntStream.range(0, graph.jobCount())
                .mapToObj(job -> Graphs.route(graph, job).toArray())
                .toArray(int[][]::new);
        machines = IntStream.range(0, options.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        task -> graph.machine(task, options[task]), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(tasks -> tasks.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        horizon = Stream.concat(Stream.of(jobs), Stream.of(machines))
                .mapToDouble(this::work)
                .max()
                .orElse(0);
        shift = new double[options.length];
        pooled = new int[options.length];
    }

    public static boolean suits(TaskGraph graph) {
        if (graph.taskCount() < FEWEST_TASKS
                || !Scope.PLAIN_MAKESPAN.covers(graph)
                || IntStream.range(0, graph.taskCount()).anyMatch(graph::linksJobs)) {
            return false;
        }
        double meanJob = IntStream.range(0, graph.taskCount())
                        .mapToDouble(task -> (double) graph.shortestDuration(task))
                        .sum()
                / graph.jobCount();
        return meanJob
                >= LEAST_TIGHTNESS
                        * (double) Math.max(
                                MachinePrices.of(graph).bound(),
                                PathLengths.of(graph).longest());
    }

    private double work(int[] tasks) {
        return Arrays.stream(tasks).mapToDouble(task -> duration[task]).sum();
    }

    /** All times are those of the tasks' middles. {@code pace} is how far along its job each lies, from 0 to 1. */
    public int[] order(double[] pace) {
        double[] byJobs = Arrays.stream(pace).map(share -> share * horizon).toArray();
        double[] byMachines = new double[byJobs.length];
        double[] disagreement = new double[byJobs.length];
        double[] wanted = new double[byJobs.length];
        long[] keys = Arrays.stream(byJobs).mapToLong(time -> (long) time).toArray();
        Stream.of(machines).forEach(queue -> Orders.sortStably(queue, keys));
        Decoder decoder = new PlainGapFillingDecoder(graph);
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0;
                round <= Math.min(MOST_ROUNDS, TASKS_PROJECTED / byJobs.length) && least > horizon;
                round++) {
            if (round % ROUNDS_BETWEEN_DECODES == 0) {
                Chromosome trial = Chromosome.of(graph, byTime(byJobs), options);
                decoder.decode(trial, keys);
                double makespan = IntStream.range(0, keys.length)
                        .mapToDouble(task -> (double) keys[task] + duration[task])
                        .max()
                        .orElse(0);
                best = makespan < least ? Orders.byTime(trial, keys) : best;
                least = Math.min(least, makespan);
            }
            for (int task = 0; task < wanted.length; task++) {
                wanted[task] = byJobs[task] + disagreement[task];
            }
            for (int[] queue : machines) {
                sort(queue, wanted);
                project(queue, wanted, byMachines);
            }
            for (int task = 0; task < wanted.length; task++) {
                wanted[task] = byMachines[task] - disagreement[task];
            }
            for (int[] route : jobs) {
                project(route, wanted, byJobs);
            }
            for (int task = 0; task < wanted.length; task++) {
                disagreement[task] = MEMORY * disagreement[task] + byJobs[task] - byMachines[task];
            }
        }
        return best;
    }

    /** Rounding must not put a task before its predecessor. */
    private int[] byTime(double[] times) {
        return Orders.feasibleByKey(
                graph, Arrays.stream(times).mapToLong(time -> (long) time).toArray());
    }

    /** By insertion, since a round changes little. */
    private static void sort(int[] queue, double[] times) {
        for (int place = 1; place < queue.length; place++) {
            int task = queue[place];
            int hole = place;
            for (; hole > 0 && times[queue[hole - 1]] > times[task]; hole--) {
                queue[hole] = queue[hole - 1];
            }
            queue[hole] = task;
        }
    }

    /** The nearest times at which the tasks follow each other within the horizon: neighbours that would overlap are pooled. */
    private void project(int[] sequence, double[] wanted, double[] result) {
        int pools = 0;
        double before = 0;
        for (int task : sequence) {
            double mean = wanted[task] - before - duration[task] / 2;
            int size = 1;
            for (; pools > 0 && shift[pools - 1] > mean; pools--) {
                mean = (mean * size + shift[pools - 1] * pooled[pools - 1]) / (size + pooled[pools - 1]);
                size += pooled[pools - 1];
            }
            shift[pools] = mean;
            pooled[pools++] = size;
            before += duration[task];
        }
        double slack = horizon - before;
        before = 0;
        for (int pool = 0, place = 0; pool < pools; pool++) {
            for (int end = place + pooled[pool]; place < end; place++) {
                int task = sequence[place];
                result[task] = Math.max(0, Math.min(slack, shift[pool])) + before + duration[task] / 2;
                before += duration[task];
            }
        }
    }
}
