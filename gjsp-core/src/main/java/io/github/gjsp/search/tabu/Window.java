package io.github.gjsp.search.tabu;

import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The tasks in a timeline's window as a small problem of their own, numbered from 0, in int times.
 *
 * <p>The rest of the shop appears as constant nodes after the tasks: one for each task, with its release and delivery
 * time; one for each machine; and one for nothing at all. Times too large for an int are coarsened, which can only make
 * the search less exact, since every result is decoded again.
 */
final class Window {
    private static final int TIME_BITS = 28;

    final int size;
    final int nothing;
    final int[][] machines;
    final int[][] durations;
    final int[][] predecessors;
    final int[][] successors;
    final int[] options;
    final int[] shopMachine;

    /** For each constant node: the end that it imposes, and the tail. */
    final int[] constantEnd;

    final int[] constantTail;

    private final Timeline timeline;
    private final long[] release;
    private final long[] delivery;
    private final long offset;
    private final int shift;

    Window(Timeline timeline) {
        this.timeline = timeline;
        size = timeline.to - timeline.from;
        machines = new int[size][];
        options = new int[size];
        shopMachine = numberMachines();
        nothing = 2 * size + shopMachine.length;
        release = new long[nothing + 1];
        delivery = new long[nothing + 1];
        predecessors = new int[size][];
        successors = new int[size][];
        TaskGraph graph = timeline.graph;
        for (int task = 0; task < size; task++) {
            int whole = shopTask(task);
            options[task] = timeline.options[whole];
            predecessors[task] = neighbours(
                    task,
                    graph.predecessorCount(whole),
                    index -> graph.predecessor(whole, index),
                    timeline.end,
                    release);
            successors[task] = neighbours(
                    task, graph.successorCount(whole), index -> graph.successor(whole, index), timeline.tail, delivery);
        }
        for (int machine = 0; machine < shopMachine.length; machine++) {
            release[machineNode(machine)] = timeline.machineReady[shopMachine[machine]];
            delivery[machineNode(machine)] = timeline.machineTail[shopMachine[machine]];
        }
        offset = takeOffCommonPart(release) + takeOffCommonPart(delivery);
        shift = coarsening();
        constantEnd = Arrays.stream(release).mapToInt(this::coarse).toArray();
        constantTail = Arrays.stream(delivery).mapToInt(this::coarse).toArray();
        durations = new int[size][];
        for (int task = 0; task < size; task++) {
            durations[task] = new int[machines[task].length];
            for (int option = 0; option < machines[task].length; option++) {
                durations[task][option] = coarse(duration(task, option));
            }
        }
    }

    int machineNode(int machine) {
        return 2 * size + machine;
    }

    /** A length of the shop's schedule in this window's times; -1 if coarsening leaves no exact answer. */
    int localTime(long time) {
        return shift > 0 ? -1 : (int) Math.max(-1, Math.min(Integer.MAX_VALUE, time - offset));
    }

    private int shopTask(int task) {
        return timeline.order[timeline.from + task];
    }

    private int[] numberMachines() {
        TaskGraph graph = timeline.graph;
        int[] numberPlusOne = new int[graph.machineCount()];
        int[] used = new int[graph.machineCount()];
        int count = 0;
        for (int task = 0; task < size; task++) {
            machines[task] = new int[graph.optionCount(shopTask(task))];
            for (int option = 0; option < machines[task].length; option++) {
                int machine = graph.machine(shopTask(task), option);
                if (numberPlusOne[machine] == 0) {
                    used[count++] = machine;
                    numberPlusOne[machine] = count;
                }
                machines[task][option] = numberPlusOne[machine] - 1;
            }
        }
        return Arrays.copyOf(used, count);
    }

    /** Those inside the window, and the task's constant node for all that are outside. */
    private int[] neighbours(int task, int count, IntUnaryOperator neighbour, long[] lengths, long[] constants) {
        int[] nodes = new int[count];
        int found = 0;
        for (int index = 0; index < count; index++) {
            int other = neighbour.applyAsInt(index);
            int local = timeline.position[other] - timeline.from;
            if (local >= 0 && local < size) {
                nodes[found++] = local;
            } else {
                constants[size + task] = Math.max(constants[size + task], lengths[other]);
            }
        }
        if (found < count) {
            nodes[found++] = size + task;
        }
        return found == count ? nodes : Arrays.copyOf(nodes, found);
    }

    /** Nothing starts before the first machine is ready, so that much can come off every time. */
    private long takeOffCommonPart(long[] constants) {
        long common = Arrays.stream(constants, machineNode(0), nothing).min().orElse(0);
        Arrays.setAll(constants, node -> Math.max(0, constants[node] - common));
        return common;
    }

    /** An option longer than the whole schedule is useless, and must not force a coarser scale on the others. */
    private long duration(int task, int option) {
        return Math.min(timeline.graph.duration(shopTask(task), option), timeline.makespan + 1);
    }

    private int coarsening() {
        long longestPath = Arrays.stream(release).max().orElse(0)
                + Arrays.stream(delivery).max().orElse(0);
        for (int task = 0; task < size; task++) {
            long longest = 0;
            for (int option = 0; option < machines[task].length; option++) {
                longest = Math.max(longest, duration(task, option));
            }
            longestPath += longest;
        }
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(longestPath) - TIME_BITS);
    }

    private int coarse(long time) {
        return (int) ((time + (1L << shift) - 1) >> shift);
    }
}
