package io.github.gjsp.search.annealing;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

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
    final int[] family;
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

    private final int[] leftPrevious = new int[MOST_RELOCATIONS];
    /** The order before the move on trial, which has changed it only within this range. */
    private final int[] keptOrder;

    private int changedFrom;
    private int changedTo;
    private final int[] dragged;
    private final boolean[] isDragged;

    MachineSequences(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        size = graph.taskCount();
        int nodes = size + graph.machineCount();
        predecessors = new int[size][];
        successors = new int[size][];
        for (int task = 0; task < size; task++) {
            int owner = task;
            predecessors[task] = new int[graph.predecessorCount(task)];
            successors[task] = new int[graph.successorCount(task)];
            Arrays.setAll(predecessors[task], index -> graph.predecessor(owner, index));
            Arrays.setAll(successors[task], index -> graph.successor(owner, index));
        }
        family = IntStream.range(0, nodes)
                .map(node -> node < size ? rules.family(node) : rules.initialFamily(node - size))
                .toArray();
        option = new int[size];
        machine = new int[size];
        duration = new long[size];
        previous = new int[nodes];
        next = new int[nodes];
        order = new int[size];
        position = new int[size];
        dragged = new int[size];
        keptOrder = new int[size];
        isDragged = new boolean[nodes];
    }

    void load(int[] tasks, int[] options) {
        Arrays.setAll(previous, node -> node);
        Arrays.setAll(next, node -> node);
        totalDuration = 0;
        totalSetup = 0;
        for (int place = 0; place < size; place++) {
            int task = tasks[place];
            put(task, place);
            link(task, options[task], previous[size + graph.machine(task, options[task])]);
        }
        keepWholeOrder();
    }

    /** Makes the order follow the times again, which keeps its repairs short. */
    void sortBy(long[] starts) {
        Orders.sortStably(order, starts);
        for (int place = 0; place < size; place++) {
            position[order[place]] = place;
        }
        keepWholeOrder();
    }

    private void keepWholeOrder() {
        changedFrom = 0;
        changedTo = size;
        keep();
    }

    /** The setup on a machine between two of its nodes. */
    long setup(int onMachine, int before, int after) {
        return after < size ? rules.setup(onMachine, family[before], family[after]) : 0;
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
            put(keptOrder[place], place);
        }
        changedFrom = size;
        changedTo = 0;
    }

    private void unlink(int task) {
        totalDuration -= duration[task];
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
        totalSetup += setupAround(task);
    }

    /** The setup time that a task adds to its machine by standing where it does. */
    long setupAround(int task) {
        return setupBetween(task, machine[task], previous[task], next[task]);
    }

    long setupBetween(int task, int onMachine, int leader, int follower) {
        return setup(onMachine, leader, task) + setup(onMachine, task, follower) - setup(onMachine, leader, follower);
    }

    private boolean repairOrder(int task) {
        if (previous[task] < size && position[previous[task]] > position[task]) {
            return dragPast(task, previous[task], 1, previous, predecessors);
        }
        return next[task] >= size
                || position[next[task]] > position[task]
                || dragPast(task, next[task], -1, next, successors);
    }

    /** Moves a task just past {@code other} with all that depends on it in between, unless {@code other} itself does. */
    private boolean dragPast(int task, int other, int direction, int[] onMachine, int[][] inJobs) {
        int first = position[task];
        int stop = position[other] + direction;
        int count = 0;
        for (int place = first; place != stop; place += direction) {
            int each = order[place];
            boolean follows = each == task || isDragged[onMachine[each]];
            for (int node : inJobs[each]) {
                follows |= isDragged[node];
            }
            isDragged[each] = follows;
            dragged[count] = each;
            count += follows ? 1 : 0;
        }
        boolean acyclic = !isDragged[other];
        int free = first;
        changedFrom = Math.min(changedFrom, Math.min(first, stop - direction));
        changedTo = Math.max(changedTo, Math.max(first, stop - direction) + 1);
        for (int place = first; acyclic && place != stop; place += direction) {
            if (!isDragged[order[place]]) {
                put(order[place], free);
                free += direction;
            }
        }
        for (int index = 0; index < count; index++) {
            isDragged[dragged[index]] = false;
            if (acyclic) {
                put(dragged[index], free + index * direction);
            }
        }
        return acyclic;
    }

    private void put(int task, int place) {
        order[place] = task;
        position[task] = place;
    }
}
