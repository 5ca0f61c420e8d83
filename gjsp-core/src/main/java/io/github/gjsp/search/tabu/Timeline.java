package io.github.gjsp.search.tabu;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.Orders;
import java.util.Arrays;

/**
 * A whole schedule in exact times, with a window that slides over it from left to right. What lies before the window
 * has its ends worked out, and what lies after it its tails; neither depends on what happens inside.
 */
final class Timeline {
    final TaskGraph graph;
    final int[] order;
    final int[] options;
    final int[] position;
    final long[] end;

    /** The longest path from each task's start. */
    final long[] tail;

    /** For each machine, the end of its last task before the window, and the tail of its first task after it. */
    final long[] machineReady;

    final long[] machineTail;

    int from;
    int to;
    long makespan;

    private final long[] nextTailOnMachine;

    Timeline(TaskGraph graph) {
        this.graph = graph;
        int count = graph.taskCount();
        order = new int[count];
        options = new int[count];
        position = new int[count];
        end = new long[count];
        tail = new long[count];
        nextTailOnMachine = new long[count];
        machineReady = new long[graph.machineCount()];
        machineTail = new long[graph.machineCount()];
    }

    void load(Chromosome chromosome) {
        chromosome.copyOrderTo(order);
        chromosome.copyOptionsTo(options);
        rewind();
    }

    /** Sorts the tasks by time, and puts an empty window at the very start. */
    void rewind() {
        Arrays.fill(machineReady, 0);
        from = 0;
        settleUpTo(order.length);
        findTails();
        // A task stands midway between its earliest and latest place, where it has room to move both ways.
        long[] keys = new long[order.length];
        Arrays.setAll(keys, task -> end[task] - tail[task]);
        Orders.sortStably(order, keys);
        for (int place = 0; place < order.length; place++) {
            position[order[place]] = place;
        }
        Arrays.fill(machineReady, 0);
        from = 0;
        to = 0;
    }

    private void findTails() {
        Arrays.fill(machineTail, 0);
        makespan = 0;
        for (int place = order.length - 1; place >= 0; place--) {
            int task = order[place];
            long rest = machineTail[machine(task)];
            nextTailOnMachine[task] = rest;
            for (int index = 0; index < graph.successorCount(task); index++) {
                rest = Math.max(rest, tail[graph.successor(task, index)]);
            }
            tail[task] = rest + duration(task);
            machineTail[machine(task)] = tail[task];
            makespan = Math.max(makespan, tail[task]);
        }
    }

    /** Moves both edges of the window to the right. */
    void slideTo(int newFrom, int newTo) {
        for (; to < newTo; to++) {
            machineTail[machine(order[to])] = nextTailOnMachine[order[to]];
        }
        settleUpTo(newFrom);
    }

    private void settleUpTo(int place) {
        for (; from < place; from++) {
            int task = order[from];
            long start = Math.max(machineReady[machine(task)], Graphs.lastEndBefore(graph, task, end));
            end[task] = start + duration(task);
            machineReady[machine(task)] = end[task];
        }
    }

    /** Rewrites the window, given its tasks by their present offset in it. */
    void replaceWindow(int[] newOrder, int[] newOptions) {
        int[] tasks = Arrays.copyOfRange(order, from, to);
        for (int offset = 0; offset < tasks.length; offset++) {
            options[tasks[offset]] = newOptions[offset];
            order[from + offset] = tasks[newOrder[offset]];
            position[order[from + offset]] = from + offset;
        }
    }

    Chromosome toChromosome() {
        return Chromosome.of(graph, order, options);
    }

    private int machine(int task) {
        return graph.machine(task, options[task]);
    }

    private long duration(int task) {
        return graph.duration(task, options[task]);
    }
}
