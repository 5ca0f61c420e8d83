package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.operator.dispatch.AlternatingProjections;
import io.github.gjsp.operator.dispatch.JohnsonPriorities;
import io.github.gjsp.operator.dispatch.LoadBalancer;
import io.github.gjsp.operator.dispatch.NonDelayDispatcher;
import io.github.gjsp.operator.dispatch.ShopFloorDispatcher;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Dispatching rules as initializers. Each makes a sound schedule of any shop in O(n log n) time.
 *
 * <pre>{@code
 * Solver seeded = Solvers.ahiga().founders(Dispatching.mostWorkRemaining()).build();
 * }</pre>
 *
 * <p>Unless a rule says otherwise, machines are first chosen so as to balance their loads.
 */
public final class Dispatching {
    /** Paces are fractions; as longs they have this many steps. */
    private static final double PACE_STEPS = 1L << 40;

    private Dispatching() {}

    /** A free machine takes the waiting task with the most work after it. Best where jobs are many and short. */
    public static Initializer mostWorkRemaining() {
        return byWorkRemaining("most work remaining", -1);
    }

    /** A free machine takes the waiting task with the least work after it. Best where jobs return to a bottleneck. */
    public static Initializer leastWorkRemaining() {
        return byWorkRemaining("least work remaining", 1);
    }

    private static Initializer byWorkRemaining(String name, int sign) {
        return onBalancedMachines(name, (graph, options) -> {
            PathLengths paths = PathLengths.of(graph, options);
            return NonDelayDispatcher.order(
                    graph,
                    options,
                    IntStream.range(0, options.length)
                            .mapToLong(task -> sign * paths.tail(task))
                            .toArray());
        });
    }

    /**
     * Tasks run in the order in which they would come if every job were stretched over the whole schedule, even where a
     * machine must wait for that. Best where jobs are nearly as long as the schedule; in a large shop of that kind, the times are then adjusted for some hundreds of rounds until the jobs and the machines agree on them.
     */
    public static Initializer paced() {
        return onBalancedMachines(
                "paced",
                (graph, options) -> AlternatingProjections.suits(graph)
                        ? new AlternatingProjections(graph, options).order(paces(graph, options))
                        : byPace(graph, options));
    }

    /** In the order of {@link #paced()}, each task takes the machine on which it ends soonest. Best with machines to spare. */
    public static Initializer earliestEnd() {
        return Initializer.perWorker("earliest end", forGraph -> {
            LoadBalancer balancer = new LoadBalancer(forGraph);
            return (graph, random) -> {
                int[] order = byPace(graph, balancer.options(random));
                return Chromosome.of(graph, order, MachineChoices.earliestEnd(graph, order));
            };
        });
    }

    /** Like {@link #mostWorkRemaining()}, with each job's work scaled by a random factor, so that each call differs. A job shop with an early and a late stage gets Johnson's order of the jobs instead. */
    public static Initializer randomPriorities() {
        return Initializer.perWorker("random priorities", forGraph -> {
            JohnsonPriorities johnson = new JohnsonPriorities(forGraph);
            if (johnson.applies()) {
                return (graph, random) -> {
                    int[] options = new int[graph.taskCount()];
                    return Chromosome.of(
                            graph, NonDelayDispatcher.order(graph, options, johnson.priorities(random)), options);
                };
            }
            LoadBalancer balancer = new LoadBalancer(forGraph);
            return (graph, random) -> {
                int[] options = balancer.options(random);
                PathLengths paths = PathLengths.of(graph, options);
                double[] factor = random.doubles(graph.jobCount(), 1, 2).toArray();
                long[] priority = IntStream.range(0, options.length)
                        .mapToLong(task -> (long) (-factor[graph.job(task, 0)] * paths.tail(task)))
                        .toArray();
                return Chromosome.of(graph, NonDelayDispatcher.order(graph, options, priority), options);
            };
        });
    }

    /**
     * A free machine takes the task with the best mix of urgency, job weight, short setup and speed, under all the rules
     * of the shop floor. The mix is drawn at random, so each call differs. It chooses machines as it goes.
     */
    public static Initializer shopFloor() {
        return Initializer.perWorker("shop-floor dispatching", forGraph -> ShopFloorDispatcher::dispatch);
    }

    private static Initializer onBalancedMachines(String name, BiFunction<TaskGraph, int[], int[]> order) {
        return Initializer.perWorker(name, forGraph -> {
            LoadBalancer balancer = new LoadBalancer(forGraph);
            return (graph, random) -> {
                int[] options = balancer.options(random);
                return Chromosome.of(graph, order.apply(graph, options), options);
            };
        });
    }

    private static int[] byPace(TaskGraph graph, int[] options) {
        return Orders.feasibleByKey(
                graph,
                Arrays.stream(paces(graph, options))
                        .mapToLong(pace -> (long) (PACE_STEPS * pace))
                        .toArray());
    }

    /** How far along its longest path each task's middle lies. */
    private static double[] paces(TaskGraph graph, int[] options) {
        PathLengths paths = PathLengths.of(graph, options);
        double[] pace = new double[options.length];
        for (int task = 0; task < pace.length; task++) {
            double duration = (double) graph.duration(task, options[task]);
            pace[task] =
                    (paths.head(task) + duration / 2) / Math.max(1, paths.head(task) + duration + paths.tail(task));
        }
        return pace;
    }
}
