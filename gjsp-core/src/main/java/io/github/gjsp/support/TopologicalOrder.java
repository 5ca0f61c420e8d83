package io.github.gjsp.support;

import java.util.stream.IntStream;

/** An order of the tasks in which every arc points forwards, and the one way to move a task that keeps it so. */
public final class TopologicalOrder {
    public final int[] tasks;
    public final int[] position;

    private final int[] dragged;
    private final boolean[] isDragged;

    /** The tasks by index, in a graph with so many nodes, of which the first {@code size} are tasks. */
    public TopologicalOrder(int size, int nodes) {
        tasks = IntStream.range(0, size).toArray();
        position = tasks.clone();
        dragged = new int[size];
        isDragged = new boolean[nodes];
    }

    /** The neighbour on its machine that a task must be dragged past now that it stands between these two, or -1 if the order holds. */
    public int neighbourOutOfOrder(int task, int before, int after) {
        if (before < tasks.length && position[before] > position[task]) {
            return before;
        }
        return after < tasks.length && position[after] < position[task] ? after : -1;
    }

    /** Makes the order follow a task's new neighbours on its machine, or returns false if they close a cycle. */
    public boolean repair(int task, int[] previous, int[] next, JobArcs arcs) {
        int other = neighbourOutOfOrder(task, previous[task], next[task]);
        return other < 0
                || (other == previous[task]
                        ? dragPast(task, other, previous, arcs.predecessors)
                        : dragPast(task, other, next, arcs.successors));
    }

    /** Moves a task just past {@code other}, and with it everything in between that depends on it. If {@code other}
     * itself does, it changes nothing and returns false. The neighbours are those behind a task as it moves: its
     * predecessors for a move to a later place, and its successors for one to an earlier place.
     */
    public boolean dragPast(int task, int other, int[] machineNeighbour, int[][] jobNeighbours) {
        int from = position[task];
        int to = position[other];
        int count = markDependents(from, to, machineNeighbour, jobNeighbours);
        boolean acyclic = !isDragged[other];
        if (acyclic) {
            moveMarked(from, to, count);
        }
        unmark(count);
        return acyclic;
    }

    /** Moves a task as far towards a place as it can go with everything up to there that depends on it. */
    public void dragTo(int task, int place, int[] machineNeighbour, int[][] jobNeighbours) {
        int from = position[task];
        int count = markDependents(from, place, machineNeighbour, jobNeighbours);
        moveMarked(from, place, count);
        unmark(count);
    }

    private int markDependents(int from, int to, int[] machineNeighbour, int[][] jobNeighbours) {
        int direction = to >= from ? 1 : -1;
        int count = 0;
        for (int place = from; place != to + direction; place += direction) {
            int each = tasks[place];
            boolean follows = place == from || isDragged[machineNeighbour[each]];
            for (int node : jobNeighbours[each]) {
                follows |= isDragged[node];
            }
            isDragged[each] = follows;
            dragged[count] = each;
            count += follows ? 1 : 0;
        }
        return count;
    }

    private void moveMarked(int from, int to, int count) {
        int direction = to >= from ? 1 : -1;
        int free = from;
        for (int place = from; place != to + direction; place += direction) {
            if (!isDragged[tasks[place]]) {
                put(tasks[place], free);
                free += direction;
            }
        }
        for (int index = 0; index < count; index++) {
            put(dragged[index], free + index * direction);
        }
    }

    private void unmark(int count) {
        for (int index = 0; index < count; index++) {
            isDragged[dragged[index]] = false;
        }
    }

    /** Writes one place, for a caller that loads or restores an order. */
    public void put(int task, int place) {
        tasks[place] = task;
        position[task] = place;
    }
}
