package io.github.gjsp.search.lateacceptance;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Random moves, each priced by a full decode, and kept if no worse than the present or than a while ago. */
public final class LateAcceptance implements Improver {
    /** Building and scoring a schedule takes about as long as this many steps of the tabu search. */
    private static final int STEPS_PER_TRIAL = 20;

    private static final int TRIALS_PER_MEMORY = 200;

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        long trials = (search.steps() + STEPS_PER_TRIAL - 1) / STEPS_PER_TRIAL;
        Individual current = new Individual(start, search.cost(start));
        Individual best = current;
        long[] memory = new long[(int) Math.min(TRIALS_PER_MEMORY, 1 + trials / TRIALS_PER_MEMORY)];
        Arrays.fill(memory, current.cost());
        for (long trial = 0; trial < trials && best.cost() > search.goal() && !search.shouldStop(); trial++) {
            Chromosome neighbour = neighbour(current.chromosome(), random);
            long cost = search.cost(neighbour);
            int slot = (int) (trial % memory.length);
            current = cost <= Math.max(current.cost(), memory[slot]) ? new Individual(neighbour, cost) : current;
            best = current.cost() <= best.cost() ? current : best;
            memory[slot] = current.cost();
        }
        return best.chromosome();
    }

    /** One task takes any place between its predecessors and successors, and half the time any option. */
    private static Chromosome neighbour(Chromosome chromosome, UniformRandomProvider random) {
        TaskGraph graph = chromosome.graph();
        int[] order = chromosome.order();
        int[] position = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            position[order[place]] = place;
        }
        int task = random.nextInt(order.length);
        int first = IntStream.range(0, graph.predecessorCount(task))
                .map(index -> position[graph.predecessor(task, index)] + 1)
                .max()
                .orElse(0);
        int end = IntStream.range(0, graph.successorCount(task))
                .map(index -> position[graph.successor(task, index)])
                .min()
                .orElse(order.length);
        int target = random.nextInt(first, end);
        for (int place = position[task]; place != target; place += Integer.signum(target - place)) {
            order[place] = order[place + Integer.signum(target - place)];
        }
        order[target] = task;
        Chromosome moved = chromosome.withOrder(order);
        return random.nextBoolean() ? moved.withOption(task, random.nextInt(graph.optionCount(task))) : moved;
    }

    @Override
    public String toString() {
        return "late acceptance";
    }
}
