package io.github.gjsp.search.annealing;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timing.CachedTiming;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Simulated annealing under all the rules of a shop floor, and for any of the built-in objectives. */
public final class Annealer implements Improver {
    /** Retimed tasks that take about as long as one step of the tabu search. */
    private static final int WORK_PER_STEP = 250;

    private static final int WORK_PER_MOVE = 5;
    private static final int WORK_BETWEEN_CLOCK_READS = 10_000;
    private static final int PASSES_BETWEEN_SORTS = 50;
    private static final int LARGE_SHOP = 1000;
    private static final int PASSES_BETWEEN_INTERLUDES = 300;
    /** One annealing may fill a whole run, so its best is shown at each such share of it. */
    private static final double REPORT_EVERY = 0.04;

    final MachineSequences sequences;
    final CachedTiming times;
    final MoveTrial trial;

    private final @Nullable Interlude interlude;
    private final long workBetweenRefreshes;
    private final Decoder decoder;
    private final Criticality criticality;
    private final MoveSampler moves;
    private final int[] bestOrder;
    private final int[] bestOptions;
    private long best;
    private long proposals;
    private long refreshedAt;
    private long sortedAt;

    public Annealer(TaskGraph graph, @Nullable Interlude interlude) {
        this.interlude = interlude;
        JobCosts costs = new JobCosts(graph);
        decoder = Decoders.sequential().forWorker(graph);
        times = new CachedTiming(graph);
        sequences = new MachineSequences(graph, times);
        criticality = new Criticality(sequences, times, costs);
        trial = new MoveTrial(sequences, times, criticality, costs);
        moves = new MoveSampler(sequences, times, criticality);
        boolean refreshesSeldom =
                graph.taskCount() > LARGE_SHOP && !graph.rules().isMakespanOnly();
        workBetweenRefreshes = refreshesSeldom ? 2L * graph.taskCount() : graph.taskCount() / 10;
        bestOrder = new int[graph.taskCount()];
        bestOptions = new int[graph.taskCount()];
    }

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        Energy energy = load(start);
        double budget = (double) search.steps() * WORK_PER_STEP;

        double timeAtStart = search.timeSpent();
        long reported = best;
        double nextReport = REPORT_EVERY;
        long interludeAt = 0;
        while (!moves.isEmpty() && work() < budget && best > search.goal() && !search.shouldStop()) {
            // If the clock is ahead of the work, cooling follows the clock, so that the run never ends hot.
            double share = Math.max(
                    (double) work() / budget, (search.timeSpent() - timeAtStart) / Math.max(1e-9, 1 - timeAtStart));
            double temperature = energy.temperature(Math.min(1, share), search.steps(), search.progress());
            double until =
                    Math.min(budget, (double) (work() + Math.min(WORK_BETWEEN_CLOCK_READS, (long) (budget / 50) + 1)));
            while (work() < until) {
                step(energy, temperature, random);
            }
            if (interlude != null && work() - interludeAt > (long) PASSES_BETWEEN_INTERLUDES * sequences.size) {
                trial.retimed += interlude.work();
                resume(interlude.run(
                        Chromosome.of(start.graph(), sequences.order, sequences.option), temperature, random));
                interludeAt = work();
            }

            if (share >= nextReport && best < reported) {
                search.report(Chromosome.of(start.graph(), bestOrder, bestOptions));
                reported = best;
                nextReport = share + REPORT_EVERY;
            }
        }
        Chromosome found = Chromosome.of(start.graph(), bestOrder, bestOptions);
        return search.cost(found) <= search.cost(start) ? found : start;
    }

    Energy load(Chromosome start) {
        trial.retimed = 0;
        proposals = 0;
        best = Long.MAX_VALUE;
        resume(start);
        return new Energy(start.graph(), criticality);
    }

    private void resume(Chromosome from) {
        decoder.decode(from, times.start);
        sequences.load(Orders.byTime(from, times.start), from.options());

        trial.timeEverything();
        refreshedAt = work();
        sortedAt = work();
        IntStream.range(0, from.graph().machineCount()).forEach(moves::listTasksOn);
        criticality.refresh();
        if (trial.cost < best) {
            remember();
        }
    }

    private long work() {
        return trial.retimed + WORK_PER_MOVE * proposals;
    }

    void step(Energy energy, double temperature, UniformRandomProvider random) {
        proposals++;
        double allowance = temperature * exponential(random);
        long durations = sequences.totalDuration;
        long setups = sequences.totalSetup;
        if (moves.propose(energy, allowance, random)
                && trial.keepIfWithin(allowance
                        - energy.ofLoad(sequences.totalDuration - durations, sequences.totalSetup - setups))) {
            for (int index = 0; index < sequences.moved; index++) {
                int task = sequences.movedTask[index];
                moves.listTasksOn(sequences.machine[task]);
                if (sequences.leftOption[index] != sequences.option[task]) {
                    moves.listTasksOn(sequences.graph.machine(task, sequences.leftOption[index]));
                }
            }
            sequences.keep();
            if (trial.cost < best) {
                remember();
            }
            refreshIfDue();
        }
    }

    /** Fresh traces make the bounds sharp; but a refresh is a pass over all tasks, so in a large shop it waits its turn. */
    private void refreshIfDue() {
        if (work() - sortedAt > (long) PASSES_BETWEEN_SORTS * sequences.size) {
            sequences.sortBy(times.start);
            sortedAt = work();
        }
        if (work() - refreshedAt > workBetweenRefreshes) {
            criticality.refresh();
            trial.retimed += sequences.size / 2;
            refreshedAt = work();
        }
    }

    private void remember() {
        best = trial.cost;
        System.arraycopy(sequences.order, 0, bestOrder, 0, bestOrder.length);
        System.arraycopy(sequences.option, 0, bestOptions, 0, bestOptions.length);
    }

    /** Nearly an exponential variate, from the bits of one draw: a strict logarithm would cost as much as the move. */
    private static double exponential(UniformRandomProvider random) {
        long bits = random.nextLong();
        return 0.693 * (Long.numberOfLeadingZeros(bits) + (bits & 0xFFFF) / 65536.0);
    }
}
