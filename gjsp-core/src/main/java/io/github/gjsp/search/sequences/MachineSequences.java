package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.support.TopologicalOrder;
import java.util.Arrays;

/**
 * A shop floor's schedule as a graph that can be changed and changed back: a ring of tasks through each machine's own
 * node, and a topological order. Fixed tasks stand in the rings like any other.
 */
final class MachineSequences {
    private static final int MOST_RELOCATIONS = 2;

    final TaskGraph graph;
    final FloorRules rules;
    final int size;
    final int[][] predecessors;
    final int[][] successors;
    final long[][] lags;
    final int[] option;
    final int[] machine;
    final long[] duration;
    final int[] previous;
    final int[] next;
    final int[] order;
    final int[] position;

    /** The relocations of the move on trial: each task, with the option and the neighbours that it left. */
    final int[] movedTask = new int[MOST_RELOCATIONS];

    final int[] leftOption = new int[MOST_RELOCATIONS];
    final int[] leftNext = new int[MOST_RELOCATIONS];
    int moved;

    long totalDuration;
    long totalSetup;
    final long[] loads;

    private final int[] leftPrevious = new int[MOST_RELOCATIONS];
    /** The order before the move on trial, which has changed it only within this range. */
    private final int[] keptOrder;

    private int changedFrom;
    private int changedTo;
    private final TopologicalOrder topological;
    private final SequenceTiming times;
    private final long[] keys;

    MachineSequences(TaskGraph graph, SequenceTiming times) {
        this.graph = graph;
        this.times = times;
        rules = graph.rules();
        size = graph.taskCount();
        int nodes = size + graph.machineCount();
        predecessors = JobArcs.of(graph).predecessors;
        successors = JobArcs.of(graph).successors;
        lags = JobArcs.of(graph).lags;
        loads = new long[graph.machineCount()];
        keys = new long[size];
        option = new int[size];
        machine = new int[size];
        duration = new long[size];
        previous = new int[nodes];
        next = new int[nodes];
        topological = new TopologicalOrder(size, nodes);
        order = topological.tasks;
        position = topological.position;
        keptOrder = new int[size];
    }

    void load(int[] tasks, int[] options) {
        Arrays.setAll(previous, node -> node);
        Arrays.setAll(next, node -> node);
        Arrays.setAll(loads, rules::fixedLoad);
        totalDuration = 0;
        totalSetup = 0;
        for (int place = 0; place < size; place++) {
            int task = tasks[place];
            topological.put(task, place);
            link(task, options[task], previous[size + graph.machine(task, options[task])]);
        }
        keepWholeOrder();
    }

    /** Makes the order follow the tasks' middles again, which keeps its repairs short. It nearly does, so insertion is quickest. */
    void sortByTime() {
        for (int place = 0; place < size; place++) {
            int task = order[place];
            long key = times.start[task] + times.end[task];
            int hole = place;
            for (; hole > 0 && keys[hole - 1] > key; hole--) {
                keys[hole] = keys[hole - 1];
                topological.put(order[hole - 1], hole);
            }
            keys[hole] = key;
            topological.put(task, hole);
        }
        keepWholeOrder();
    }

    private void keepWholeOrder() {
        changedFrom = 0;
        changedTo = size;
        keep();
    }

    /** Puts a task after another node of the option's machine. Changes nothing, and says so, if that closes a cycle. */
    boolean relocate(int task, int newOption, int after) {
        movedTask[moved] = task;
        leftOption[moved] = option[task];
        leftPrevious[moved] = previous[task];
        leftNext[moved] = next[task];
        unlink(task);
        link(task, newOption, after);
        if (!repairOrder(task)) {
            unlink(task);
            link(task, leftOption[moved], leftPrevious[moved]);
            return false;
        }
        moved++;
        return true;
    }

    void keep() {
        if (changedFrom < changedTo) {
            System.arraycopy(order, changedFrom, keptOrder, changedFrom, changedTo - changedFrom);
        }
        moved = 0;
        changedFrom = size;
        changedTo = 0;
    }

    void undo() {
        while (moved > 0) {
            int task = movedTask[--moved];
            unlink(task);
            link(task, leftOption[moved], leftPrevious[moved]);
        }
        for (int place = changedFrom; place < changedTo; place++) {
            topological.put(keptOrder[place], place);
        }
        changedFrom = size;
        changedTo = 0;
    }

    private void unlink(int task) {
        totalDuration -= duration[task];
        loads[machine[task]] -= duration[task];
        totalSetup -= setupAround(task);
        next[previous[task]] = next[task];
        previous[next[task]] = previous[task];
    }

    private void link(int task, int newOption, int after) {
        option[task] = newOption;
        machine[task] = graph.machine(task, newOption);
        duration[task] = graph.duration(task, newOption);
        previous[task] = after;
        next[task] = next[after];
        previous[next[after]] = task;
        next[after] = task;
        totalDuration += duration[task];
        loads[machine[task]] += times.fixed[task] ? 0 : duration[task];
        totalSetup += setupAround(task);
    }

    /** The setup time that a task adds to its machine by standing where it does. */
    long setupAround(int task) {
        return setupBetween(task, machine[task], previous[task], next[task]);
    }

    long setupBetween(int task, int onMachine, int leader, int follower) {
        return times.setupInRing(onMachine, leader, task)
                + times.setupInRing(onMachine, task, follower)
                - times.setupInRing(onMachine, leader, follower);
    }

    private boolean repairOrder(int task) {
        int other = topological.neighbourOutOfOrder(task, previous[task], next[task]);
        return other < 0
                || (other == previous[task]
                        ? dragPast(task, other, previous, predecessors)
                        : dragPast(task, other, next, successors));
    }

    private boolean dragPast(int task, int other, int[] onMachine, int[][] inJobs) {
        changedFrom = Math.min(changedFrom, Math.min(position[task], position[other]));
        changedTo = Math.max(changedTo, Math.max(position[task], position[other]) + 1);
        return topological.dragPast(task, other, onMachine, inJobs);
    }
}
