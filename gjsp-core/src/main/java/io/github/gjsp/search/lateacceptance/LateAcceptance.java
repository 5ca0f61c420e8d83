package io.github.gjsp.search.lateacceptance;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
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

    /** One task moves by up to as many places as there are jobs, and half the time takes any option. */
    private static Chromosome neighbour(Chromosome chromosome, UniformRandomProvider random) {
        TaskGraph graph = chromosome.graph();
        int from = random.nextInt(chromosome.size());
        int to = random.nextInt(
                Math.max(0, from - graph.jobCount()), Math.min(chromosome.size(), from + graph.jobCount() + 1));
        int task = chromosome.taskAt(from);
        Chromosome moved = Mutations.movePast(chromosome, task, chromosome.taskAt(to));
        return random.nextBoolean() ? moved.withOption(task, random.nextInt(graph.optionCount(task))) : moved;
    }

    @Override
    public String toString() {
        return "late acceptance";
    }
}
