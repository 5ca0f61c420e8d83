package io.github.gjsp.search.pool;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Anneals an order of tasks in a window, which slides from one end of the schedule to the other and back. What lies behind
 * the window is timed from one end and what lies ahead from the other, so a move is judged exactly by timing the window.
 */
final class PoolSweep {
    private static final int MOVES_AT_A_PLACE = 4;
    private static final int PERCENT_SAME_MACHINE = 65;
    private static final int PERCENT_OTHER_MACHINE = 30;

    /** The length of the window. */
    private static final double TASKS_PER_UNIT = 1.6;

    int best;

    private final TaskGraph graph;
    private final FreeTimes times;
    private final int size;
    private final int window;
    private final int[] order;
    private final int[] end;

    /** By place: the row of the tasks from there on. */
    private final int[][] ahead;

    private final int[] behind;
    private final int[] trialRow;
    private final int[] trial;
    private final int[] bestOrder;
    private final int[] bestOptions;
    private int bestCut;
    private boolean backwards;
    private boolean bestIsBackwards;

    PoolSweep(TaskGraph graph) {
        this.graph = graph;
        times = new FreeTimes(graph);
        size = graph.taskCount();
        window = (int) Math.min(
                size,
                TASKS_PER_UNIT
                                * Math.min(
                                        graph.machineCount(), graph.resources().unitsAt(0, 0))
                        + 2);
        order = new int[size];
        end = new int[size];
        ahead = new int[size + 1][times.length];
        behind = new int[times.length];
        trialRow = new int[times.length];
        trial = new int[window];
        bestOrder = new int[size];
        bestOptions = new int[size];
    }

    /** The tasks that one {@link #sweep} times. */
    long work() {
        return (long) size * (MOVES_AT_A_PLACE + 1) * window;
    }

    void load(int[] tasks, int[] options) {
        System.arraycopy(tasks, 0, order, 0, size);
        IntStream.range(0, size).forEach(task -> times.choose(task, options[task]));
        backwards = false;
        Arrays.fill(behind, 0);
        for (int task : tasks) {
            end[task] = times.add(behind, task);
        }
        keepAsBest(behind[times.length - 1], size);
    }

    void sweep(double temperature, double softness, FastRandom draws) {
        turnRound();
        int aim = ahead[0][times.length - 1];
        Arrays.fill(behind, 0);
        for (int front = 2 - window; front < size; front++) {
            int from = Math.max(0, front);
            int count = Math.min(size, front + window) - from;
            System.arraycopy(order, from, trial, 0, count);
            double strain = strainOfTrial(from, count, aim, softness);
            for (int move = 0; move < MOVES_AT_A_PLACE && count > 1; move++) {
                int task = trial[draws.below(count)];
                int option = times.option[task];
                boolean changesMachine = changeMachine(task, draws);
                boolean moved = shift(count, draws) || changesMachine;
                double tried = moved ? strainOfTrial(from, count, aim, softness) : Double.POSITIVE_INFINITY;
                if (tried <= strain * FreeTimes.factor(temperature / softness * draws.exponential())) {
                    strain = tried;
                    System.arraycopy(trial, 0, order, from, count);
                    if (times.makespan < best) {
                        keepAsBest(times.makespan, from + count);
                    }
                } else {
                    System.arraycopy(order, from, trial, 0, count);
                    if (times.option[task] != option) {
                        times.choose(task, option);
                    }
                }
            }
            if (front >= 0) {
                end[order[front]] = times.add(behind, order[front]);
            }
        }
    }

    /** In the order of their ends, the tasks are timed no later, and read backwards that is the order of their starts. */
    private void turnRound() {
        for (int sorted = 1; sorted < size; sorted++) {
            int task = order[sorted];
            int place = sorted;
            for (; place > 0 && end[order[place - 1]] > end[task]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = task;
        }
        for (int place = 0; place < size / 2; place++) {
            int task = order[place];
            order[place] = order[size - 1 - place];
            order[size - 1 - place] = task;
        }
        backwards = !backwards;
        for (int place = size - 1; place >= 0; place--) {
            System.arraycopy(ahead[place + 1], 0, ahead[place], 0, times.length);
            times.add(ahead[place], order[place]);
        }
    }

    private double strainOfTrial(int from, int count, int aim, double softness) {
        System.arraycopy(behind, 0, trialRow, 0, times.length);
        for (int place = 0; place < count; place++) {
            times.add(trialRow, trial[place]);
        }
        return times.strain(trialRow, ahead[from + count], aim, softness);
    }

    private boolean changeMachine(int task, FastRandom draws) {
        int options = graph.optionCount(task);
        if (options == 1 || !draws.percent(PERCENT_OTHER_MACHINE)) {
            return false;
        }
        times.choose(task, (times.option[task] + 1 + draws.below(options - 1)) % options);
        return true;
    }

    /** Moves a task of the window past another, with those of its job that lie between. */
    private boolean shift(int count, FastRandom draws) {
        int from = draws.below(count);
        int to = draws.below(count);
        int direction = to < from ? -1 : 1;
        int job = times.job[trial[from]];
        if (draws.percent(PERCENT_SAME_MACHINE)) {
            int next = from + direction;
            while (next >= 0 && next < count && times.machine[trial[next]] != times.machine[trial[from]]) {
                next += direction;
            }
            to = next >= 0 && next < count ? next : to;
        }
        int free = from;
        for (int place = from + direction; place != to + direction; place += direction) {
            int task = trial[place];
            if (times.job[task] != job) {
                for (int moved = place; moved != free; moved -= direction) {
                    trial[moved] = trial[moved - direction];
                }
                trial[free] = task;
                free += direction;
            }
        }
        return free != from;
    }

    private void keepAsBest(int makespan, int cut) {
        bestCut = cut;
        best = makespan;
        bestIsBackwards = backwards;
        System.arraycopy(order, 0, bestOrder, 0, size);
        System.arraycopy(times.option, 0, bestOptions, 0, size);
    }

    /** The best schedule, in the order of its starts. */
    Chromosome bestChromosome() {
        int[] options = times.option.clone();
        int[] ends = new int[size];
        IntStream.range(0, size).forEach(task -> times.choose(task, bestOptions[task]));
        Arrays.fill(behind, 0);
        Arrays.fill(trialRow, 0);
        for (int place = 0; place < bestCut; place++) {
            ends[bestOrder[place]] = times.add(behind, bestOrder[place]);
        }
        for (int place = size - 1; place >= bestCut; place--) {
            int task = bestOrder[place];
            ends[task] = best - times.add(trialRow, task) + times.duration[task];
        }
        long[] starts = IntStream.range(0, size)
                .mapToLong(task -> bestIsBackwards ? -ends[task] : ends[task] - times.duration[task])
                .toArray();
        IntStream.range(0, size).forEach(task -> times.choose(task, options[task]));
        return Chromosome.of(graph, Orders.byKey(starts), bestOptions);
    }
}
