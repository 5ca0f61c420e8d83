package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.TopologicalOrder;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A schedule as an order of tasks on each machine, for neighbourhoods such as N5 and N7.
 *
 * <pre>{@code
 * DisjunctiveGraph now = DisjunctiveGraph.of(search.times(start));
 * int[] block = now.criticalBlocks().get(0);
 * int last = block[block.length - 1];
 * Optional<DisjunctiveGraph> next = now.move(block[0], now.machine(last), now.position(last));
 * }</pre>
 *
 * <p>Its times are those that the sequential decoder gives these orders, under all the rules of the problem. It never changes, but shares
 * its scratch space with those that its moves return, so use them from one thread.
 */
public final class DisjunctiveGraph {
    /** Stands for no task. */
    public static final int NONE = -1;

    private final Evaluation evaluation;
    private final Timing timing;
    private final Chromosome chromosome;
    private final long[] heads;
    private final long[] ends;
    private final long[] tails;
    private final int[] byTime;
    private final int[][] sequences;
    private final int[] positions;

    private DisjunctiveGraph(Evaluation evaluation, Timing timing, Chromosome chromosome) {
        this.evaluation = evaluation;
        this.timing = timing;
        this.chromosome = chromosome;
        TaskTimes times = evaluation.times(chromosome);
        heads = ofEachTask(times, times::start);
        ends = ofEachTask(times, times::end);

        byTime = Orders.byTime(chromosome.order(), heads, ends);
        positions = new int[byTime.length];
        int[] counts = new int[timing.graph.machineCount()];
        for (int task : byTime) {
            positions[task] = counts[machine(task)]++;
        }
        sequences = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int task : byTime) {
            sequences[machine(task)][positions[task]] = task;
        }
        tails = new long[byTime.length];
        for (int place = byTime.length - 1; place >= 0; place--) {
            extendTails(byTime[place]);
        }
    }

    /** The orders in which these times run the tasks, whichever decoder gave them. */
    public static DisjunctiveGraph of(TaskTimes times) {
        Chromosome decoded = times.toChromosome();
        int[] order = Orders.byTime(decoded.order(), ofEachTask(times, times::start), ofEachTask(times, times::end));
        return new DisjunctiveGraph(Evaluation.of(times.graph()), new Timing(times.graph()), decoded.withOrder(order));
    }

    private static long[] ofEachTask(TaskTimes times, IntToLongFunction time) {
        long[] values = new long[times.graph().taskCount()];
        Arrays.setAll(values, time);
        return values;
    }

    private void extendTails(int task) {
        long rest = chromosome.durationOf(task) + tails[task];
        int before = machinePredecessor(task);
        if (before != NONE) {
            boolean sharesBatch = heads[task] < ends[before];
            tails[before] = Math.max(
                    tails[before], sharesBatch ? tails[task] : timing.setup(machine(task), before, task) + rest);
        }
        JobArcs arcs = JobArcs.of(timing.graph);
        for (int index = 0; index < arcs.predecessors[task].length; index++) {
            int inJob = arcs.predecessors[task][index];
            // A fixed task is a fact, which need not have waited for its lag.
            tails[inJob] = Math.max(tails[inJob], Math.min(arcs.lags[task][index], heads[task] - ends[inJob]) + rest);
        }
    }

    /** The machine on which a task runs. */
    public int machine(int task) {
        return chromosome.machineOf(task);
    }

    /** A machine's tasks in the order in which they run. Those of one batch stand side by side. */
    public int[] sequence(int machine) {
        return sequences[machine].clone();
    }

    /** A task's place in its machine's sequence, from 0. */
    public int position(int task) {
        return positions[task];
    }

    /** The task before this one on its machine, or {@link #NONE}. */
    public int machinePredecessor(int task) {
        return positions[task] == 0 ? NONE : sequences[machine(task)][positions[task] - 1];
    }

    /** The task after this one on its machine, or {@link #NONE}. */
    public int machineSuccessor(int task) {
        int[] sequence = sequences[machine(task)];
        return positions[task] + 1 == sequence.length ? NONE : sequence[positions[task] + 1];
    }

    /** A task's earliest start. */
    public long head(int task) {
        return heads[task];
    }

    /**
     * The longest path after a task's end through jobs and machines, of durations, lags and setups. It leaves out all waits for calendars,
     * resources and batches, and the extra time of a slower worker. Without those and without fixed tasks, a task is critical if its head, its duration and its tail add up to the makespan.
     */
    public long tail(int task) {
        return tails[task];
    }

    /** The end of the last task. */
    public long makespan() {
        return Arrays.stream(ends).max().orElse(0);
    }

    /** The blocks of one {@link CriticalPath}, from the first to the last. */
    public List<int[]> criticalBlocks() {
        return CriticalPath.of(evaluation.times(chromosome)).blocks();
    }

    /**
     * Puts a task on a machine, so that it has this position there. No two other tasks change their order.
     *
     * @return nothing if that would deadlock, or if a fixed task or a batch does not let the tasks run in that order
     * @throws IllegalArgumentException if the task cannot run on the machine, or the machine has no such position
     */
    public Optional<DisjunctiveGraph> move(int task, int machine, int position) {
        TaskGraph graph = timing.graph;
        int option = machine < 0 || machine >= sequences.length ? NONE : graph.optionOn(task, machine);
        if (option < 0) {
            throw new BadArgument(Message.of("solver.ineligibleMove")
                    .with("task", graph.describe(task))
                    .with("number", machine));
        }
        int[][] wanted = sequences.clone();
        wanted[machine(task)] = Arrays.stream(sequences[machine(task)])
                .filter(other -> other != task)
                .toArray();
        int[] others = wanted[machine];
        if (position < 0 || position > others.length) {
            throw new BadArgument(Message.of("solver.noSuchPosition")
                    .with("number", machine)
                    .with("position", position)
                    .with("task", graph.describe(task))
                    .with("last", others.length));
        }
        wanted[machine] = new int[others.length + 1];
        Arrays.setAll(
                wanted[machine], place -> place == position ? task : others[place < position ? place : place - 1]);
        return orderWith(wanted, task)
                .map(order -> new DisjunctiveGraph(
                        evaluation, timing, chromosome.withOrder(order).withOption(task, option)))
                .filter(moved -> Arrays.deepEquals(moved.sequences, wanted));
    }

    /** The order that is nearest to this one and has these sequences, in which only one task is out of place; or nothing if they close a cycle. */
    private Optional<int[]> orderWith(int[][] wanted, int task) {
        int none = byTime.length;
        int[] previous = new int[none];
        int[] next = new int[none];
        for (int[] sequence : wanted) {
            for (int place = 0; place < sequence.length; place++) {
                previous[sequence[place]] = place == 0 ? none : sequence[place - 1];
                next[sequence[place]] = place + 1 == sequence.length ? none : sequence[place + 1];
            }
        }
        TopologicalOrder order = new TopologicalOrder(none, none + 1);
        IntStream.range(0, none).forEach(place -> order.put(byTime[place], place));
        return order.repair(task, previous, next, JobArcs.of(timing.graph))
                ? Optional.of(order.tasks)
                : Optional.empty();
    }

    /** A chromosome to which the sequential decoder gives these very heads. */
    public Chromosome toChromosome() {
        return chromosome;
    }

    @Override
    public String toString() {
        return Arrays.deepToString(sequences);
    }
}
