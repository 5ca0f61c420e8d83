package io.github.gjsp.search.pool;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.search.annealing.Cooling;
import io.github.gjsp.search.annealing.Neighbourhood;
import io.github.gjsp.search.tabu.WindowedTabuSearch;
import io.github.gjsp.search.workers.WorkerTabuSearch;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Graphs;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Anneals a shop whose tasks share one pool. It often sets out from a short schedule of the shop without the pool, which
 * the plain tabu search finds far sooner.
 */
public final class PoolSearch implements Neighbourhood {
    /** Tasks timed in about as long as one step of the tabu search takes. */
    private static final double TASKS_PER_STEP = 80;

    private static final int PERCENT_WITHOUT_POOL = 70;

    /** Temperatures and the softness of the maximum, in mean durations. */
    private static final double HOT = 0.01;

    private static final double COLD = 0.002;
    private static final double SOFTNESS = 0.5;
    private static final double LAST_SOFTNESS = 0.2;

    private final TaskGraph graph;
    private final PoolSweep sweep;
    private final WindowedTabuSearch withoutPool;
    private final double meanDuration;

    public PoolSearch(TaskGraph graph) {
        this.graph = graph;
        sweep = new PoolSweep(graph);
        withoutPool = new WindowedTabuSearch(graph);
        meanDuration = Graphs.meanDuration(graph);
    }

    /** Whether the jobs are plain routes, and each task needs a unit of the one pool for a time that its machine sets. */
    public static boolean suits(TaskGraph graph) {
        ResourceRules rules = graph.resources();
        return rules.resourceCount() == 1
                && WorkerTabuSearch.suits(graph)
                && IntStream.range(0, graph.taskCount())
                        .allMatch(task -> !graph.linksJobs(task)
                                && IntStream.range(0, graph.optionCount(task))
                                        .allMatch(option -> rules.needCount(task, option) == 1
                                                && rules.need(task, option, 0).duration(0)
                                                        <= graph.duration(task, option)));
    }

    @Override
    public void begin(Chromosome start, SearchContext search, UniformRandomProvider random) {
        Chromosome from = random.nextInt(100) < PERCENT_WITHOUT_POOL
                ? withoutPool.shorten(start, search.steps(), search, random)
                : start;
        sweep.load(from.order(), from.options());
    }

    @Override
    public double anneal(double share, double steps, FastRandom draws) {
        sweep.sweep(
                meanDuration * Cooling.between(HOT, COLD, share),
                meanDuration * Cooling.between(SOFTNESS, LAST_SOFTNESS, share),
                draws);
        return (double) sweep.work() / TASKS_PER_STEP;
    }

    @Override
    public long bestCost() {
        return sweep.best * graph.rules().weight(Term.MAKESPAN);
    }

    @Override
    public Chromosome best() {
        return sweep.bestChromosome();
    }
}
