package io.github.gjsp.search.sequences;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timetable.OrderPlacer;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.TimetableTimes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A start for a large shop with due dates, by Lagrangian relaxation. Each machine's time has a price in each period, each job takes
 * its cheapest way through them, and the prices rise where too many do. The result has more gaps than a dispatched one, and so costs
 * more. But annealing soon closes gaps, and hardly changes which jobs go first.
 */
final class PricedStart {
    /** A period is a mean duration, and a task starts at one of its cells. */
    private static final int CELLS_PER_PERIOD = 4;

    /** As a share of the start's length. */
    private static final double HORIZON = 1.15;

    private static final int FEWEST_TASKS = 200;
    private static final double MOST_CELLS = 2e7;

    /** So many cells are priced for each step of the annealing. That gives the pricing about a seventh of the time. */
    private static final double CELLS_PER_STEP = 375;

    private static final int FEWEST_ROUNDS = 20;
    private static final int MOST_ROUNDS = 150;

    /** The rounds' plans swing, so the mean of this last share of them counts. */
    private static final double AVERAGED = 0.4;

    /** In mean costs of a late job's tick: how an overload raises a price for good, and while it lasts. */
    private static final double RISE = 1.5;

    private static final double SURCHARGE = 2;

    /** A task goes to the machine that its plans chose, unless that delays it by so many mean durations. */
    private static final double LOYALTY = 2;

    private final TaskGraph graph;
    private final JobCosts costs;
    private final long origin;
    private final double cell;
    private final int cells;
    private final double latenessCost;

    /** By machine and period; the overload is a share of the period. */
    private final double[][] prices;

    private final double[][] overloads;

    /** By machine, the price of all cells before each. */
    private final double[][] sums;

    private final boolean[] isStale;

    /** By job and step, of the free tasks alone. */
    private final int[][] routes;

    private final int[][] starts;

    private final int[][] options;

    /** The least that the first steps of a job cost if they end by a cell. */
    private final double[][] least;

    private PricedStart(SequenceSearch start, long origin, int periods) {
        graph = start.sequences.graph;
        costs = JobCosts.of(graph);
        this.origin = origin;
        cell = Graphs.meanDuration(graph) / CELLS_PER_PERIOD;
        cells = periods * CELLS_PER_PERIOD;
        latenessCost = IntStream.range(0, graph.jobCount())
                .mapToLong(job -> costs.slope(job, Problem.MAX_TIME))
                .average()
                .orElse(0);
        prices = new double[graph.machineCount()][periods];
        overloads = new double[prices.length][periods];
        sums = new double[prices.length][cells + 1];
        isStale = new boolean[prices.length];
        double work = (double) start.sequences.totalDuration;
        double perTick = work / (work + (double) start.sequences.totalSetup) / cell / CELLS_PER_PERIOD;
        for (int machine = 0; machine < prices.length; machine++) {
            for (int at = 0; at < cells; at++) {
                overloads[machine][at / CELLS_PER_PERIOD] -=
                        perTick * (double) graph.rules().workingTime(machine).between(tick(at), tick(at + 1));
            }
        }
        routes = IntStream.range(0, graph.jobCount())
                .mapToObj(job -> Graphs.route(graph, job)
                        .filter(task -> !graph.rules().isFixed(task))
                        .toArray())
                .toArray(int[][]::new);
        starts = Arrays.stream(routes).map(route -> new int[route.length]).toArray(int[][]::new);
        options = Arrays.stream(starts).map(int[]::clone).toArray(int[][]::new);
        int longest =
                Arrays.stream(routes).mapToInt(route -> route.length).max().orElse(0);
        least = new double[longest + 1][cells + 1];
    }

    /** Null unless the shop that a search has loaded suits, and its steps allow it. */
    static @Nullable Chromosome of(SequenceSearch loaded, SearchContext search) {
        TaskGraph graph = loaded.sequences.graph;
        int free = Graphs.freeTasks(graph).length;
        long origin = graph.problem().now();
        long span = Arrays.stream(loaded.times.end).max().orElse(0) - origin;
        double periods = 1 + HORIZON * (double) span / Graphs.meanDuration(graph);
        double size = periods * CELLS_PER_PERIOD * (graph.machineCount() + free * Graphs.meanOptions(graph));
        double rounds = Math.min(MOST_ROUNDS, CELLS_PER_STEP * (double) search.steps() / size);
        boolean suits = free >= FEWEST_TASKS
                && Arrays.stream(loaded.criticality.flow).anyMatch(cost -> cost > 0)
                && graph.rules().weight(Term.MAKESPAN)
                        < graph.rules().weight(Term.TARDINESS) + graph.rules().weight(Term.FLOW_TIME)
                && size <= MOST_CELLS
                && loaded.trial.cost < Problem.MAX_TIME
                && rounds >= FEWEST_ROUNDS;
        return suits ? new PricedStart(loaded, origin, (int) periods).run((int) rounds, search) : null;
    }

    private @Nullable Chromosome run(int rounds, SearchContext search) {
        int averaged = (int) (AVERAGED * rounds);
        double[] meanStarts = new double[graph.taskCount()];
        double[][] shares = IntStream.range(0, meanStarts.length)
                .mapToObj(task -> new double[graph.optionCount(task)])
                .toArray(double[][]::new);
        for (int round = 0; round < rounds && !search.shouldStop(); round++) {
            Arrays.fill(isStale, true);
            for (int job = 0; job < starts.length; job++) {
                hold(job, round == 0 ? 0 : -1);
                plan(job);
                hold(job, 1);
                for (int step = 0; round >= rounds - averaged && step < starts[job].length; step++) {
                    int task = routes[job][step];
                    meanStarts[task] += cell * starts[job][step] / averaged / graph.memberCount(task);
                    shares[task][options[job][step]] += 1.0 / averaged / graph.memberCount(task);
                }
            }
            for (int machine = 0; machine < prices.length; machine++) {
                double[] own = prices[machine];
                double[] overload = overloads[machine];
                Arrays.setAll(own, at -> Math.max(0, own[at] + RISE * latenessCost * overload[at]));
            }
        }
        return search.shouldStop() ? null : place(meanStarts, shares);
    }

    private long tick(int at) {
        return origin + (long) (at * cell);
    }

    private int length(int task, int option) {
        return (int) Math.max(1, Math.round((double) graph.duration(task, option) / cell));
    }

    /** The ticks that a job takes of each cell of a task. The jobs of a combined operation plan it apart, and share it. */
    private double perCell(int task, int option) {
        return (double) graph.duration(task, option) / graph.memberCount(task) / length(task, option);
    }

    private void hold(int job, int sign) {
        for (int step = 0; step < starts[job].length; step++) {
            int task = routes[job][step];
            int option = options[job][step];
            double share = sign * perCell(task, option) / cell / CELLS_PER_PERIOD;
            for (int at = Math.min(cells, starts[job][step] + length(task, option)) - 1;
                    at >= starts[job][step];
                    at--) {
                overloads[graph.machine(task, option)][at / CELLS_PER_PERIOD] += share;
            }
            isStale[graph.machine(task, option)] = true;
        }
    }

    private double[] sumsOn(int machine) {
        double[] own = sums[machine];
        for (int at = 0; isStale[machine] && at < prices[machine].length; at++) {
            double price = Math.max(0, prices[machine][at] + SURCHARGE * latenessCost * (overloads[machine][at] + 0.5));
            for (int part = 1; part <= CELLS_PER_PERIOD; part++) {
                own[at * CELLS_PER_PERIOD + part] = own[at * CELLS_PER_PERIOD] + part * price;
            }
        }
        isStale[machine] = false;
        return own;
    }

    /** Finds a job's cheapest way, by dynamic programming. One that does not fit within the horizon keeps its plan. */
    private void plan(int job) {
        int steps = starts[job].length;
        int first = steps == 0
                ? cells
                : (int) Math.min(cells, (double) (graph.rules().release(routes[job][0]) - origin) / cell);
        for (int step = 0; step < steps; step++) {
            extend(routes[job][step], first, least[step], least[step + 1]);
        }
        int end = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int at = first; at <= cells; at++) {
            double cost = least[steps][at] + (double) costs.ofJob(job, tick(at));
            end = cost < best ? at : end;
            best = cost < best ? cost : best;
        }
        for (int step = steps - 1; step >= 0 && end > 0; step--) {
            int task = routes[job][step];
            while (least[step + 1][end - 1] <= least[step + 1][end]) {
                end--;
            }
            for (int option = 0; option < graph.optionCount(task); option++) {
                int from = end - length(task, option);
                double[] sum = sumsOn(graph.machine(task, option));
                if (from >= first
                        && least[step][from] + perCell(task, option) * (sum[end] - sum[from]) <= least[step + 1][end]) {
                    starts[job][step] = from;
                    options[job][step] = option;
                }
            }
            end = starts[job][step];
        }
    }

    private void extend(int task, int first, double[] before, double[] after) {
        Arrays.fill(after, Double.POSITIVE_INFINITY);
        for (int option = 0; option < graph.optionCount(task); option++) {
            double[] sum = sumsOn(graph.machine(task, option));
            int length = length(task, option);
            double perCell = perCell(task, option);
            for (int from = first; from <= cells - length; from++) {
                double cost = before[from] + perCell * (sum[from + length] - sum[from]);
                after[from + length] = cost < after[from + length] ? cost : after[from + length];
            }
        }
        for (int at = first + 1; at <= cells; at++) {
            after[at] = after[at - 1] < after[at] ? after[at - 1] : after[at];
        }
    }

    /** Puts the tasks into the first gaps, in the order of their mean starts. */
    private Chromosome place(double[] meanStarts, double[][] shares) {
        int[] order = Orders.feasibleByKey(
                graph, Arrays.stream(meanStarts).mapToLong(time -> (long) time).toArray());
        Timetable table = new Timetable(graph);
        OrderPlacer placer = new OrderPlacer(table, true);
        for (int task : order) {
            int best = 0;
            double bestScore = Double.POSITIVE_INFINITY;
            for (int option = 0; option < graph.optionCount(task) && !table.fixed[task]; option++) {
                double loyalty = LOYALTY * cell * CELLS_PER_PERIOD * shares[task][option];
                double score =
                        (double) placer.trialStart(task, option) + (double) graph.duration(task, option) - loyalty;
                best = score < bestScore ? option : best;
                bestScore = Math.min(score, bestScore);
            }
            placer.append(task, best, false);
        }
        return new TimetableTimes(table).inRunningOrder();
    }
}
