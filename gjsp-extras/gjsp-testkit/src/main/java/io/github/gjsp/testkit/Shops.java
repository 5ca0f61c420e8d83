package io.github.gjsp.testkit;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Made-up shops that reach the corners: one job, one machine, durations of 0, groups of 2 to 6, and many groups chained
 * through the same jobs. A seed fixes each, so a failure can be repeated.
 *
 * <pre>{@code
 * Problem shop = Shops.random(42);
 * Chromosome chromosome = Shops.chromosome(shop.graph(), Shops.stream(7));
 * }</pre>
 */
public final class Shops {
    private static final int MOST_JOBS = 8;
    private static final int MOST_MACHINES = 5;
    private static final int MOST_TASKS = 40;

    private Shops() {}

    /** A shop of 1 to 40 tasks. */
    public static Problem random(long seed) {
        return random(seed, MOST_TASKS);
    }

    /** A shop of 1 to {@code mostTasks} tasks. */
    public static Problem random(long seed, int mostTasks) {
        UniformRandomProvider random = stream(seed);
        return new ShopDraft(
                        random,
                        null,
                        random.nextInt(1, MOST_JOBS + 1),
                        random.nextInt(1, MOST_MACHINES + 1),
                        random.nextInt(1, mostTasks + 1))
                .build("random-" + seed);
    }

    /** A shop of 1 to {@code mostTasks} tasks that mixes the rules of the shop floor and the terms of the objective. */
    public static Problem withFloorRules(long seed, int mostTasks) {
        UniformRandomProvider random = stream(seed);
        FloorDraft floor = new FloorDraft(random);
        return floor.withFixedRows(new ShopDraft(
                        random,
                        floor,
                        random.nextInt(1, MOST_JOBS + 1),
                        random.nextInt(1, MOST_MACHINES + 1),
                        random.nextInt(1, mostTasks + 1))
                .build("floor-" + seed));
    }

    /** A shop of 1 to 40 tasks: a plain one for an even seed, and one with the rules of the shop floor for an odd seed. */
    public static Problem any(long seed) {
        return seed % 2 == 0 ? random(seed) : withFloorRules(seed, MOST_TASKS);
    }

    /** A chromosome that may be any feasible one. */
    public static Chromosome chromosome(TaskGraph graph, UniformRandomProvider random) {
        int[] waitingFor = IntStream.range(0, graph.taskCount())
                .map(graph::predecessorCount)
                .toArray();
        List<Integer> ready = IntStream.range(0, waitingFor.length)
                .filter(task -> waitingFor[task] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        int[] order = new int[waitingFor.length];
        int[] options = new int[waitingFor.length];
        for (int position = 0; position < order.length; position++) {
            int task = ready.remove(random.nextInt(ready.size()));
            order[position] = task;
            options[task] = random.nextInt(graph.optionCount(task));
            for (int index = 0; index < graph.successorCount(task); index++) {
                if (--waitingFor[graph.successor(task, index)] == 0) {
                    ready.add(graph.successor(task, index));
                }
            }
        }
        return Chromosome.of(graph, order, options);
    }

    /** What an improver needs to make so many steps on a shop, outside any run. */
    public static SearchContext search(Problem shop, Decoder decoder, long steps) {
        return new LoneSearch(shop, decoder.forWorker(shop.graph()), steps);
    }

    /** A random stream to hand to an operator. */
    public static UniformRandomProvider stream(long seed) {
        return new SplittableRandom(seed)::nextLong;
    }
}
