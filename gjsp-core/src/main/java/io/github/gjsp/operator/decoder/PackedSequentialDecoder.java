package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.internal.FoundTimes;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sequential decoding in as few instructions as Java allows, for plain shops whose times fit an int.
 *
 * <p>One word holds all that an option needs: its machine, its task's one predecessor and its duration. A maximum of
 * ints compiles to a conditional move, where one of longs is a branch that cannot be predicted. Arrays are indexed
 * through a mask, which lets the compiler drop their range checks.
 */
public final class PackedSequentialDecoder implements BuiltInDecoder {
    private static final int INDEX_BITS = 20;
    private static final int DURATION_SHIFT = 2 * INDEX_BITS;
    private static final long LONGEST_DURATION = Long.MAX_VALUE >> DURATION_SHIFT;
    private static final long SEVERAL_PREDECESSORS = Long.MIN_VALUE;

    private final TaskGraph graph;
    private final int[] firstWord;
    private final long[] words;

    /** The end of each task; then a 0 for tasks with no predecessor; then when each machine is free. */
    private final int[] times;

    private final int firstMachine;
    private final int[] order;
    private final int[] options;

    public PackedSequentialDecoder(TaskGraph graph) {
        this.graph = graph;
        int count = graph.taskCount();
        firstMachine = count + 1;
        firstWord = new int[count];
        order = new int[count];
        options = new int[count];
        words = new long
                [powerOfTwoAbove(
                        IntStream.range(0, count).map(graph::optionCount).sum())];
        times = new int[powerOfTwoAbove(count + graph.machineCount())];
        int word = 0;
        for (int task = 0; task < count; task++) {
            firstWord[task] = word;
            long before = graph.predecessorCount(task) == 0 ? count : graph.predecessor(task, 0);
            long shared = (before << INDEX_BITS) | (graph.predecessorCount(task) > 1 ? SEVERAL_PREDECESSORS : 0);
            for (int option = 0; option < graph.optionCount(task); option++) {
                words[word++] = shared
                        | (graph.duration(task, option) << DURATION_SHIFT)
                        | (firstMachine + graph.machine(task, option));
            }
        }
    }

    public static boolean fits(TaskGraph graph) {
        long total = 0;
        for (int task = 0; task < graph.taskCount(); task++) {
            long longest = Graphs.longestDuration(graph, task);
            if (longest > LONGEST_DURATION) {
                return false;
            }
            total += longest;
        }
        return graph.rules().kinds().isEmpty()
                && total <= Integer.MAX_VALUE
                && graph.taskCount() + graph.machineCount() < 1 << INDEX_BITS;
    }

    private static int powerOfTwoAbove(int value) {
        return 2 * Integer.highestOneBit(value | 1);
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        if (FoundTimes.copy(chromosome, starts)) {
            return;
        }
        Arrays.fill(times, firstMachine, firstMachine + graph.machineCount(), 0);
        chromosome.copyOrderTo(order);
        chromosome.copyOptionsTo(options);
        int position = placeSimpleTasks(0, starts);
        while (position < order.length) {
            placeJoin(chromosome, order[position], starts);
            position = placeSimpleTasks(position + 1, starts);
        }
    }

    /** Goes on to the next task with several predecessors. With no loop inside it, this one is unrolled. */
    private int placeSimpleTasks(int from, long[] starts) {
        int[] tasks = order;
        int[] chosen = options;
        int[] first = firstWord;
        long[] packed = words;
        int[] time = times;
        int wordMask = packed.length - 1;
        int timeMask = time.length - 1;
        for (int position = from; position < tasks.length; position++) {
            int task = tasks[position];
            long word = packed[(first[task] + chosen[task]) & wordMask];
            if (word < 0) {
                return position;
            }
            int machine = (int) word & timeMask;
            int start = Math.max(time[(int) (word >> INDEX_BITS) & timeMask], time[machine]);
            int end = start + (int) (word >> DURATION_SHIFT);
            starts[task] = start;
            time[task & timeMask] = end;
            time[machine] = end;
        }
        return tasks.length;
    }

    private void placeJoin(Chromosome chromosome, int task, long[] starts) {
        int machine = firstMachine + chromosome.machineOf(task);
        int start = times[machine];
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            start = Math.max(start, times[graph.predecessor(task, index)]);
        }
        starts[task] = start;
        times[task] = start + (int) chromosome.durationOf(task);
        times[machine] = times[task];
    }
}
