package io.github.gjsp.search.workers;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.search.annealing.Cooling;
import io.github.gjsp.search.tabu.WindowedTabuSearch;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Each step follows one critical path through jobs, machines and workers, and puts one of its tasks back in the best place. */
public final class WorkerTabuSearch implements Improver {
    private static final int STEPS_BETWEEN_CLOCK_READS = 64;
    private static final double LEAST_DURATION_WEIGHT = 0.3;
    private static final double MOST_DURATION_WEIGHT = 2;

    /** A moved task rests for up to so many steps for each task on the path. */
    private static final double SHORTEST_REST = 0.3;

    private static final double LONGEST_REST = 1;
    private static final int FEWEST_STEPS_OF_REST = 2;

    private static final int STEPS_BETWEEN_DEALS = 6;

    private final TaskGraph graph;
    private final WindowedTabuSearch withoutPools;
    private final WorkerSequences sequences;
    private final Reinsertions moves;
    private final Decoder decoder;
    private final int[] path;
    private final long[] freeAt;
    private final int[] bestOrder;
    private final int[] bestOptions;
    private final int[] bestWorkers;
    private final long[] bestStarts;
    private int pathLength;

    public WorkerTabuSearch(TaskGraph graph) {
        this.graph = graph;
        withoutPools = new WindowedTabuSearch(graph);
        sequences = new WorkerSequences(graph);
        moves = new Reinsertions(sequences);
        decoder = Decoders.sequential().forWorker(graph);
        int size = sequences.size;
        path = new int[size];
        freeAt = new long[size];
        bestOrder = new int[size];
        bestOptions = new int[size];
        bestWorkers = new int[size];
        bestStarts = new long[size];
    }

    /** Whether this search sees all of a shop's rules and its whole objective. */
    public static boolean suits(TaskGraph graph) {
        return WorkerOptions.describe(graph);
    }

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        long[] starts = new long[sequences.size];
        Chromosome staffed = decoder.decodeWithResources(withoutPoolsAtTimes(start, search, random), starts);
        int[] order = staffed.order();
        Orders.sortStably(order, starts);
        sequences.load(
                order,
                staffed.options(),
                IntStream.range(0, sequences.size)
                        .map(task -> staffed.resourceOf(task, 0))
                        .toArray());
        FastRandom draws = new FastRandom(random.nextLong());
        // The best settings differ from shop to shop, so each search draws its own, and survival does the choosing.
        moves.begin(draws, Cooling.between(LEAST_DURATION_WEIGHT, MOST_DURATION_WEIGHT, draws.uniform()));
        double rest = Cooling.between(SHORTEST_REST, LONGEST_REST, draws.uniform());
        Arrays.fill(freeAt, 0);
        long goal = search.goal() / graph.rules().weight(Term.MAKESPAN);
        int best = Integer.MAX_VALUE;
        for (long step = 0; ; step++) {
            if (sequences.options.hasPools && step % STEPS_BETWEEN_DEALS == 0) {
                sequences.redeal(draws.percent(50));
            }
            int makespan = findPath(draws);
            if (makespan < best) {
                best = makespan;
                keepAsBest();
            }
            if (step >= search.steps()
                    || best <= goal
                    || (step % STEPS_BETWEEN_CLOCK_READS == 0 && search.shouldStop())) {
                break;
            }
            search.countEvaluations(1);
            if (chooseMove(step, makespan, draws)) {
                freeAt[moves.task] = step + 1 + FEWEST_STEPS_OF_REST + draws.below(2 + (int) (rest * pathLength));
                sequences.move(moves.task, moves.option, moves.choice, moves.afterOnMachine, moves.afterOnWorker);
            }
        }
        Chromosome found = bestChromosome();
        return search.cost(found) <= search.cost(start) ? found : start;
    }

    /** The units of a pool chain tasks that could as well pass each other, so the plain search gets further with the machines. */
    private Chromosome withoutPoolsAtTimes(Chromosome start, SearchContext search, UniformRandomProvider random) {
        return sequences.options.hasPools && random.nextBoolean()
                ? withoutPools.shorten(start, search.steps(), search, random)
                : start;
    }

    private boolean chooseMove(long step, int makespan, FastRandom draws) {
        moves.reset(makespan);
        for (int index = 0; index < pathLength; index++) {
            if (freeAt[path[index]] <= step) {
                moves.offerAll(path[index]);
            }
        }
        if (!moves.found()) {
            moves.offerAll(path[draws.below(pathLength)]);
        }
        return moves.found();
    }

    /** Draws one of the longest paths, and returns its length. */
    private int findPath(FastRandom draws) {
        int[] end = sequences.end;
        int task = sequences.size;
        int ties = 0;
        for (int machine = 0; machine < graph.machineCount(); machine++) {
            int last = sequences.previous[WorkerSequences.MACHINE][sequences.size + machine];
            ties = end[last] > end[task] ? 0 : ties;
            task = end[last] >= end[task] && draws.below(++ties) == 0 ? last : task;
        }
        int makespan = end[task];
        for (pathLength = 0; task >= 0; task = criticalPredecessor(task, draws)) {
            path[pathLength++] = task;
        }
        return makespan;
    }

    private int criticalPredecessor(int task, FastRandom draws) {
        int start = sequences.end[task] - sequences.duration[task];
        int found = -1;
        int ties = 0;
        for (int kind = WorkerSequences.MACHINE; start > 0 && kind <= WorkerSequences.WORKER; kind++) {
            int before = sequences.previous[kind][task];
            found = sequences.end[before] == start && draws.below(++ties) == 0 ? before : found;
        }
        for (int before : sequences.arcs.predecessors[task]) {
            found = sequences.end[before] == start && draws.below(++ties) == 0 ? before : found;
        }
        return found;
    }

    private void keepAsBest() {
        System.arraycopy(sequences.order.tasks, 0, bestOrder, 0, sequences.size);
        System.arraycopy(sequences.option, 0, bestOptions, 0, sequences.size);
        Arrays.setAll(
                bestWorkers, task -> sequences.options.resourceOf[sequences.sequence[WorkerSequences.WORKER][task]]);
        Arrays.setAll(bestStarts, task -> sequences.end[task] - sequences.duration[task]);
    }

    private Chromosome bestChromosome() {
        int[][] crews = Arrays.stream(bestWorkers)
                .mapToObj(worker -> worker == Chromosome.ANY_RESOURCE ? new int[0] : new int[] {worker})
                .toArray(int[][]::new);
        // In the order of the starts, a decoder makes no task later.
        Orders.sortStably(bestOrder, bestStarts);
        return Chromosome.of(graph, bestOrder, bestOptions).withChoices(crews, new boolean[sequences.size]);
    }
}
