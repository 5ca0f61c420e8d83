package io.github.gjsp.operator.dispatch;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.MachinePrices;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses machines so that all loads come near the least that is possible, with little work wasted on slow options. */
public final class LoadBalancer {
    private static final int MOST_SWEEPS = 12;
    private static final int FEWEST_SWEEPS = 3;
    private static final int TASKS_SWEPT = 200_000;

    /** Keeps even a machine with time to spare from being free, so that the shorter option is still preferred. */
    private static final double LEAST_PRICE = 0.05;

    /** The overload, in average tasks, that raises a machine's price by 1. */
    private static final double TASKS_PER_PRICE = 8;

    private final TaskGraph graph;
    private final MachinePrices prices;
    private final double ticksPerPrice;

    public LoadBalancer(TaskGraph graph) {
        this.graph = graph;
        prices = MachinePrices.of(graph);
        ticksPerPrice = TASKS_PER_PRICE * Graphs.meanDuration(graph);
    }

    /** Each task in turn, in a random order, takes its cheapest option at prices that rise with a machine's load. */
    public int[] options(UniformRandomProvider random) {
        int[] options = new int[graph.taskCount()];
        int[] flexible = IntStream.range(0, options.length)
                .filter(task -> graph.optionCount(task) > 1)
                .toArray();
        long[] excess = IntStream.range(0, graph.machineCount())
                .mapToLong(machine -> prices.idleTime(machine) - prices.bound())
                .toArray();
        long[] balanced = new long[excess.length];
        for (int task = 0; task < options.length; task++) {
            options[task] = cheapest(task, balanced);
            excess[graph.machine(task, options[task])] += graph.duration(task, options[task]);
        }
        boolean changed = true;
        int sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, TASKS_SWEPT / (flexible.length + 1)));
        for (int sweep = 0; sweep < sweeps && changed; sweep++) {
            changed = false;
            for (int done = 0; done < flexible.length; done++) {
                int drawn = random.nextInt(done, flexible.length);
                int task = flexible[drawn];
                flexible[drawn] = flexible[done];
                flexible[done] = task;
                int before = options[task];
                excess[graph.machine(task, before)] -= graph.duration(task, before);
                options[task] = cheapest(task, excess);
                excess[graph.machine(task, options[task])] += graph.duration(task, options[task]);
                changed |= options[task] != before;
            }
        }
        return options;
    }

    private int cheapest(int task, long[] excess) {
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int option = 0; option < graph.optionCount(task); option++) {
            int machine = graph.machine(task, option);
            double duration = (double) graph.duration(task, option);
            double cost = duration
                    * Math.max(LEAST_PRICE, prices.price(machine) + (excess[machine] + duration / 2) / ticksPerPrice);
            if (cost < least) {
                least = cost;
                cheapest = option;
            }
        }
        return cheapest;
    }
}
