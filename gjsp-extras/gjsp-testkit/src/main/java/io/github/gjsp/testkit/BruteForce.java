package io.github.gjsp.testkit;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The optimum of a shop of a handful of tasks, by trying every order with every choice of machines. */
public final class BruteForce {
    private final TaskGraph graph;
    private final ToLongFunction<Chromosome> cost;
    private final int[] order;
    private final int[] options;
    private final boolean[] placed;

    private BruteForce(TaskGraph graph, ToLongFunction<Chromosome> cost) {
        this.graph = graph;
        this.cost = cost;
        order = new int[graph.taskCount()];
        options = new int[order.length];
        placed = new boolean[order.length];
    }

    /** The least objective of any chromosome under this decoder. */
    public static long optimum(Problem problem, Decoder decoder) {
        return new BruteForce(problem.graph(), Shops.search(problem, decoder, 0)::cost).best(0);
    }

    private long best(int position) {
        if (position == order.length) {
            return cost.applyAsLong(Chromosome.of(graph, order, options));
        }
        long best = Long.MAX_VALUE;
        for (int task = 0; task < order.length; task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                if (canFollow(task, option, position)) {
                    order[position] = task;
                    options[task] = option;
                    placed[task] = true;
                    best = Math.min(best, best(position + 1));
                    placed[task] = false;
                }
            }
        }
        return best;
    }

    /** Of two neighbours that share neither an arc nor a machine, one order is enough. */
    private boolean canFollow(int task, int option, int position) {
        if (placed[task]) {
            return false;
        }
        int last = position == 0 ? -1 : order[position - 1];
        boolean needed = last < task || graph.machine(last, options[last]) == graph.machine(task, option);
        return needed
                && IntStream.range(0, graph.predecessorCount(task))
                        .allMatch(index -> placed[graph.predecessor(task, index)]);
    }
}
