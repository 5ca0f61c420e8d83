package io.github.gjsp.search.batches;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.decoder.TurnDecoder;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.search.cooling.Cooling;
import io.github.gjsp.search.cooling.Dice;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Simulated annealing in which a batch is one node, which waits for the last of its tasks. */
public final class BatchAnnealer implements Improver {
    /** Turns that are retimed in about as long as one step of the other searches takes, and what a move costs besides. */
    private static final double TURNS_PER_STEP = 350;

    private static final int TURNS_PER_MOVE = 12;

    /** Temperatures, as shares of what the delay of an average job by an average task costs. */
    private static final double HOT = 1.2;

    private static final double COLD = 0.01;

    /** A hot cooling ends at this share of its first temperature, below which nothing more happens. */
    private static final double LAST_SHARE = 0.06;

    /** With less work than this times the square of the tasks, a hot start would spoil more than there is time to repair. */
    private static final double WORK_TO_MELT = 1000;

    /** Keeping a schedule takes a pass over it, so before this share of the cooling only a small shop keeps every best one. */
    private static final double KEEPS_EVERY_BEST_FROM = 0.9;

    private static final int SMALL_SHOP = 100;
    private static final int MOVES_BETWEEN_CLOCK_READS = 256;
    private static final int REPORTS = 20;
    private static final long LONGEST_SCHEDULE = 1 << 28;

    private final TaskGraph graph;
    private final BatchPlan plan;
    private final BatchTrial trial;
    private final BatchMoves moves;
    private final TurnDecoder decoder;
    private final long[] bestStarts;
    private final int[] bestOptions;
    private long best;

    public BatchAnnealer(TaskGraph graph) {
        this.graph = graph;
        plan = new BatchPlan(graph);
        trial = new BatchTrial(plan);
        moves = new BatchMoves(plan);
        decoder = new TurnDecoder(graph, false);
        bestStarts = new long[plan.size];
        bestOptions = new int[plan.size];
    }

    /** Whether it sees all of a shop's rules: batches, setups, releases and lags, on jobs that are plain routes. */
    public static boolean suits(TaskGraph graph) {
        FloorRules rules = graph.rules();
        if (!EnumSet.of(FloorRules.Kind.BATCHES, FloorRules.Kind.SETUPS, FloorRules.Kind.RELEASES, FloorRules.Kind.LAGS)
                .containsAll(rules.kinds())) {
            return false;
        }
        double total = 0;
        long latestRelease = 0;
        for (int task = 0; task < graph.taskCount(); task++) {
            if (graph.linksJobs(task) || graph.shortestDuration(task) == 0) {
                return false;
            }
            int own = task;
            total += (double) (IntStream.range(0, graph.optionCount(task))
                            .mapToLong(option -> graph.duration(own, option))
                            .max()
                            .orElseThrow()
                    + (graph.predecessorCount(task) == 0 ? 0 : rules.lag(task, 0)));
            latestRelease = Math.max(latestRelease, rules.release(task));
        }
        return Staffing.of(graph).setsUpFromZero()
                && total
                                + (double) latestRelease
                                + (double) graph.taskCount()
                                        * (double) Staffing.of(graph).longestSetup()
                        < LONGEST_SCHEDULE;
    }

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        decoder.decode(start, bestStarts);
        start.copyOptionsTo(bestOptions);
        plan.load(Orders.byKey(bestStarts), bestOptions, bestStarts);
        trial.start();
        best = trial.cost;
        Dice dice = new Dice(random.nextLong());
        double work = (double) search.steps() * TURNS_PER_STEP;
        Cooling cooling = new Cooling(search, work);
        double hot = HOT * Math.min(1, Math.sqrt(work / (WORK_TO_MELT * plan.size * plan.size)));
        trial.retimed = 0;
        int reports = 1;
        long made = 0;

        for (double share = 0; share < 1 && best > search.goal() && !search.shouldStop(); ) {
            double temperature =
                    trial.scale * Cooling.between(Math.max(hot, COLD), Math.max(COLD, LAST_SHARE * hot), share);
            anneal(temperature, share > KEEPS_EVERY_BEST_FROM || plan.size < SMALL_SHOP, dice);
            made += MOVES_BETWEEN_CLOCK_READS;
            share = cooling.share((double) (trial.retimed + TURNS_PER_MOVE * made));
            if (share * REPORTS > reports) {
                reports++;
                search.report(bestChromosome());
            }
        }
        Chromosome found = bestChromosome();
        return search.cost(found) <= search.cost(start) ? found : start;
    }

    private void anneal(double temperature, boolean keepsEveryBest, Dice dice) {
        for (int move = 1; move <= MOVES_BETWEEN_CLOCK_READS; move++) {
            if (moves.propose(dice)) {
                trial.keepIfWithin(temperature * dice.exponential());
            } else {
                plan.undo();
            }
            if (trial.cost < best && (keepsEveryBest || move == MOVES_BETWEEN_CLOCK_READS)) {
                keepAsBest();
            }
        }
    }

    private void keepAsBest() {
        best = trial.cost;
        Arrays.setAll(bestStarts, task -> plan.start[plan.turnOf[task]]);
        System.arraycopy(plan.option, 0, bestOptions, 0, plan.size);
    }

    private Chromosome bestChromosome() {
        long[] machines = IntStream.range(0, plan.size)
                .mapToLong(task -> graph.machine(task, bestOptions[task]))
                .toArray();
        int[] order = Orders.byKey(machines);
        Orders.sortStably(order, bestStarts);
        boolean[] joins = new boolean[plan.size];
        for (int place = 1; place < plan.size; place++) {
            joins[order[place]] = machines[order[place]] == machines[order[place - 1]]
                    && bestStarts[order[place]] == bestStarts[order[place - 1]];
        }
        return Chromosome.of(graph, order, bestOptions).withChoices(new int[plan.size][0], joins);
    }
}
