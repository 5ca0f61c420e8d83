package io.github.gjsp.search.batches;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.FloorRules.Kind;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.search.annealing.Cooling;
import io.github.gjsp.search.annealing.Neighbourhood;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.Scope;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.TimetableTimes;
import java.util.Arrays;

/** Simulated annealing in which a batch is one node, which waits for the last of its tasks. */
public final class BatchSearch implements Neighbourhood {
    /** Slots that are retimed in about as long as one step of the other searches takes, and what a move costs besides. */
    private static final double SLOTS_PER_STEP = 350;

    private static final int SLOTS_PER_MOVE = 12;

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
    private static final Scope SCOPE = Scope.PLAIN_TIMES.and(Kind.BATCHES, Kind.SETUPS, Kind.RELEASES, Kind.LAGS);
    private static final long LONGEST_SCHEDULE = 1 << 28;

    private final TaskGraph graph;
    private final BatchPlan plan;
    private final BatchTrial trial;
    private final BatchMoves moves;
    private final Decoder decoder;
    private final long[] bestStarts;
    private final int[] bestOptions;
    private long best;
    private double hot;

    public BatchSearch(TaskGraph graph) {
        this.graph = graph;
        plan = new BatchPlan(graph);
        trial = new BatchTrial(plan);
        moves = new BatchMoves(plan);
        decoder = Decoders.sequential().forWorker(graph);
        bestStarts = new long[plan.size];
        bestOptions = new int[plan.size];
    }

    /** Whether it sees all of a shop's rules: batches, setups, releases and lags, on jobs that are plain routes. */
    public static boolean suits(TaskGraph graph) {
        FloorRules rules = graph.rules();
        if (!SCOPE.covers(graph)) {
            return false;
        }
        double total = 0;
        long latestRelease = 0;
        for (int task = 0; task < graph.taskCount(); task++) {
            if (graph.linksJobs(task) || graph.shortestDuration(task) == 0) {
                return false;
            }
            total += (double) (Graphs.longestDuration(graph, task)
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
    public void begin(Chromosome start, SearchContext search) {
        decoder.decode(start, bestStarts);
        start.copyOptionsTo(bestOptions);
        plan.load(Orders.byKey(bestStarts), bestOptions, bestStarts);
        trial.start();
        best = trial.cost;
        double work = (double) search.steps() * SLOTS_PER_STEP;
        hot = HOT * Math.min(1, Math.sqrt(work / (WORK_TO_MELT * plan.size * plan.size)));
    }

    @Override
    public double anneal(double share, double steps, FastRandom draws) {
        double temperature =
                trial.scale * Cooling.between(Math.max(hot, COLD), Math.max(COLD, LAST_SHARE * hot), share);
        boolean keepsEveryBest = share > KEEPS_EVERY_BEST_FROM || plan.size < SMALL_SHOP;
        trial.retimed = 0;
        for (boolean isLast = false; !isLast; ) {
            if (moves.propose(draws)) {
                trial.keepIfWithin(temperature * draws.exponential());
            } else {
                plan.undo();
            }
            trial.retimed += SLOTS_PER_MOVE;
            isLast = (double) trial.retimed >= steps * SLOTS_PER_STEP;
            if (trial.cost < best && (keepsEveryBest || isLast)) {
                keepAsBest();
            }
        }
        return (double) trial.retimed / SLOTS_PER_STEP;
    }

    @Override
    public long bestCost() {
        return best;
    }

    private void keepAsBest() {
        best = trial.cost;
        Arrays.setAll(bestStarts, task -> plan.start[plan.slotOf[task]]);
        System.arraycopy(plan.option, 0, bestOptions, 0, plan.size);
    }

    @Override
    public Chromosome best() {
        Timetable table = new Timetable(graph);
        table.load(Chromosome.of(graph, Orders.byKey(bestStarts), bestOptions), task -> bestStarts[task]);
        return new TimetableTimes(table).inRunningOrder();
    }
}
