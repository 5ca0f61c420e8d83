package io.github.gjsp.search.sequences;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.search.annealing.Neighbourhood;
import io.github.gjsp.search.annealing.OwnCost;
import io.github.gjsp.search.annealing.Thermostat;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.Scope;
import io.github.gjsp.support.Teamwork;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the machines' sequences, in which a move pushes all that comes after it. It moves mostly tasks that the objective hangs
 * on and retimes only what they reach, and now and then it moves a whole job.
 */
public final class SequenceSearch implements Neighbourhood.WithReplicas {
    public static final Scope SCOPE = Scope.MACHINE_TIMES.and(Term.TOTAL_LOAD, Term.MAX_LOAD);

    /** Retimed tasks that take about as long as one step of the tabu search. */
    private static final double WORK_PER_STEP = 250;

    private static final int WORK_PER_MOVE = 5;
    private static final int PASSES_PER_JOB_MOVE = 4;

    private static final int PASSES_BETWEEN_SORTS = 50;
    private static final int LARGE_SHOP = 1000;

    private static final double PASSES_BETWEEN_REFRESHES = 0.5;
    private static final double PASSES_BETWEEN_REFRESHES_IF_LARGE = 4;

    private static final double MOST_JOB_MOVES = 0.5;

    /**
     * That is the share of the work for moves of whole jobs, in a small shop with no choice of machines. Beyond so many tasks, and with
     * more choice, it falls by these powers: such a move then costs more and gains less.
     */
    private static final double SMALL_SHOP = 100;

    private static final double JOB_MOVES_BY_SIZE = 0.7;
    private static final double JOB_MOVES_BY_OPTIONS = 1.5;

    /** A makespan hangs on no job in particular, so it gets this share of them. */
    private static final double JOB_MOVES_FOR_MAKESPAN = 0.1;

    /** A job's move upsets more than it need, so it is judged more kindly. */
    private static final double JOB_MOVE_WARMTH = 1.8;

    /** Each replica gets this many steps times the square of the free tasks, and far more if they have a choice of machines. */
    private static final double STEPS_PER_SQUARE = 0.9;

    private static final int MOST_REPLICAS = 256;

    /** With fewer steps than this times the square of the tasks, a flat objective's cooling starts less hot. */
    private static final double STEPS_PER_SQUARE_TO_MELT = 0.5;

    final MachineSequences sequences;
    final SequenceTiming times;
    final MoveTrial trial;
    final Criticality criticality;
    private final boolean hasReplicas;
    private final SequenceTimes view;
    private final Decoder decoder;
    private final SequenceEnergy energy;
    private final MoveSampler moves;
    private final JobMerge jobMoves;
    private final JobCosts costs;
    private final long workBetweenRefreshes;
    private final double optionsPerTask;
    private final double shareOfJobMoves;
    private final int[] bestOrder;
    private final int[] bestOptions;
    private @Nullable OwnCost own;

    private int replicas;
    private long best;
    private long work;
    private long workOnJobs;
    private long refreshedAt;
    private long sortedAt;

    /** With {@code hasReplicas}, a cooling that has the time cools several schedules. */
    public SequenceSearch(TaskGraph graph, boolean hasReplicas) {
        this.hasReplicas = hasReplicas;
        costs = JobCosts.of(graph);
        decoder = Decoders.sequential().forWorker(graph);
        times = new SequenceTiming(graph);
        sequences = new MachineSequences(graph, times);
        view = new SequenceTimes(sequences, times);
        criticality = new Criticality(sequences, times, costs);
        energy = new SequenceEnergy(sequences, criticality);
        trial = new MoveTrial(sequences, times, criticality, costs);
        moves = new MoveSampler(sequences, times, criticality, energy);
        jobMoves = new JobMerge(sequences, times);
        double passes = graph.taskCount() > LARGE_SHOP && !graph.rules().isMakespanOnly()
                ? PASSES_BETWEEN_REFRESHES_IF_LARGE
                : PASSES_BETWEEN_REFRESHES;
        workBetweenRefreshes = (long) (passes * graph.taskCount());
        optionsPerTask = Graphs.meanOptions(graph);
        shareOfJobMoves = MOST_JOB_MOVES
                * (graph.rules().isMakespanOnly() ? JOB_MOVES_FOR_MAKESPAN : 1)
                * StrictMath.pow(Math.min(1, SMALL_SHOP / graph.taskCount()), JOB_MOVES_BY_SIZE)
                / StrictMath.pow(optionsPerTask, JOB_MOVES_BY_OPTIONS);
        bestOrder = new int[graph.taskCount()];
        bestOptions = new int[graph.taskCount()];
    }

    @Override
    public void begin(Chromosome start, SearchContext search) {
        double squares = (double) search.steps() / moves.freeCount() / moves.freeCount();
        replicas = hasReplicas
                ? (int) Math.max(
                        1, Math.min(MOST_REPLICAS, squares / StrictMath.pow(optionsPerTask, 4) / STEPS_PER_SQUARE))
                : 1;
        double flatMoves = (double) search.steps() * WORK_PER_STEP / (WORK_PER_MOVE + sequences.size);
        own = OwnCost.ofFlat(search, view, new Thermostat(flatMoves, Math.sqrt(squares / STEPS_PER_SQUARE_TO_MELT)));
        trial.judgeBy(own);
        moves.isBlind = own != null;
        work = 0;
        workOnJobs = 0;
        best = Long.MAX_VALUE;
        load(start);
        if (own == null && search instanceof Teamwork team && team.beginsAfresh()) {
            Optional.ofNullable(PricedStart.of(this, search)).ifPresent(this::load);
        }
        energy.begin((double) search.steps() / replicas, search.progress());
    }

    @Override
    public void resume(Chromosome schedule) {
        load(schedule.order(), schedule.options());
    }

    private void load(Chromosome start) {
        decoder.decode(start, times.start);
        load(Orders.byTime(start, times.start), start.options());
    }

    private void load(int[] order, int[] options) {
        sequences.load(order, options);
        trial.timeEverything();
        IntStream.range(0, sequences.graph.machineCount()).forEach(moves::listTasksOn);
        criticality.refresh();
        work += 2L * sequences.size;
        refreshedAt = work;
        sortedAt = work;
        rememberIfBest();
    }

    @Override
    public double anneal(double share, double steps, FastRandom draws) {
        energy.coolTo(share);
        if (own != null) {
            own.thermostat.coolTo(share);
        }
        long began = work;
        do {
            if (own == null && (double) workOnJobs < shareOfJobMoves * (double) work) {
                long before = work;
                moveJob(draws);
                workOnJobs += work - before;
            } else {
                moveTask(draws);
            }
        } while ((double) (work - began) < steps * WORK_PER_STEP);
        return (double) (work - began) / WORK_PER_STEP;
    }

    private void moveTask(FastRandom draws) {
        int task = moves.drawTask(draws);
        work += WORK_PER_MOVE;
        double allowance =
                (own == null ? energy.temperature(task) : own.thermostat.temperature()) * draws.exponential();
        long durations = sequences.totalDuration;
        long setups = sequences.totalSetup;
        if (!moves.propose(task, allowance, draws)) {
            return;
        }
        boolean kept = trial.keepIfWithin(
                own == null
                        ? allowance
                                - energy.ofLoad(
                                        task, sequences.totalDuration - durations, sequences.totalSetup - setups)
                        : allowance);
        work += trial.retimed;
        if (kept) {
            for (int index = 0; index < sequences.moved; index++) {
                int moved = sequences.movedTask[index];
                moves.listTasksOn(sequences.machine[moved]);
                if (sequences.leftOption[index] != sequences.option[moved]) {
                    moves.listTasksOn(sequences.graph.machine(moved, sequences.leftOption[index]));
                }
            }
            sequences.keep();
            rememberIfBest();
            refreshIfDue();
        }
    }

    private void moveJob(FastRandom draws) {
        work += (long) PASSES_PER_JOB_MOVE * sequences.size;
        sequences.sortByTime();
        if (jobMoves.propose(draws)) {
            int middle = sequences.order[sequences.size / 2];
            long setups = jobMoves.totalSetup - sequences.totalSetup;
            double rise = (double)
                            (costs.ofSums(jobMoves.exact.end) + costs.ofMaxima(jobMoves.exact.end) - trial.costOfJobs())
                    + energy.ofLoad(middle, jobMoves.totalDuration - sequences.totalDuration, setups);
            if (rise <= JOB_MOVE_WARMTH * energy.temperature(middle) * draws.exponential()) {
                load(jobMoves.order, jobMoves.option);
            }
        }
    }

    /** Fresh traces make the bounds sharp; but a refresh is a pass over all tasks, so in a large shop it waits its turn. */
    private void refreshIfDue() {
        if (work - sortedAt > (long) PASSES_BETWEEN_SORTS * sequences.size) {
            sequences.sortByTime();
            sortedAt = work;
        }
        if (work - refreshedAt > workBetweenRefreshes) {
            criticality.refresh();
            work += sequences.size / 2;
            refreshedAt = work;
        }
    }

    private void rememberIfBest() {
        if (trial.cost < best) {
            best = trial.cost;
            System.arraycopy(sequences.order, 0, bestOrder, 0, bestOrder.length);
            System.arraycopy(sequences.option, 0, bestOptions, 0, bestOptions.length);
        }
    }

    @Override
    public long bestCost() {
        return best;
    }

    @Override
    public Chromosome best() {
        return Chromosome.of(sequences.graph, bestOrder, bestOptions);
    }

    @Override
    public int replicas() {
        return replicas;
    }

    @Override
    public Replica current() {
        double load = own == null
                ? energy.ofLoad(sequences.order[sequences.size / 2], sequences.totalDuration, sequences.totalSetup)
                : 0;
        return new Replica(view.toChromosome(), (double) (own == null ? trial.costOfJobs() : trial.cost) + load);
    }
}
