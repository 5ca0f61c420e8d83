package io.github.gjsp.search.tabu;

import java.util.stream.IntStream;

/** An order of the tasks in which every arc points forwards, repaired only between the ends of a new arc. */
final class TopologicalOrder {
    final int[] tasks;
    final int[] position;

    private final int[] dragged;
    private final boolean[] isDragged;

    TopologicalOrder(int size, int nodes) {
        tasks = IntStream.range(0, size).toArray();
        position = tasks.clone();
        dragged = new int[size];
        isDragged = new boolean[nodes];
    }

    /**
     * Moves a task just past {@code other}, and with it everything in between that depends on it.
     *
     * @param direction 1 to move it later, with {@code behind} the heads; -1 to move it earlier, with the tails
     */
    void dragPast(int task, int other, int direction, Paths behind) {
        int free = position[task];
        int stop = position[other] + direction;
        int count = 0;
        dragged[count++] = task;
        isDragged[task] = true;
        for (int place = free + direction; place != stop; place += direction) {
            int next = tasks[place];
            if (followsDragged(next, behind)) {
                dragged[count++] = next;
                isDragged[next] = true;
            } else {
                put(next, free);
                free += direction;
            }
        }
        for (int index = 0; index < count; index++) {
            isDragged[dragged[index]] = false;
            put(dragged[index], free + index * direction);
        }
    }

    private boolean followsDragged(int task, Paths behind) {
        boolean follows = isDragged[behind.machineNeighbour(task)];
        for (int node : behind.jobNeighbours[task]) {
            follows |= isDragged[node];
        }
        return follows;
    }

    private void put(int task, int place) {
        tasks[place] = task;
        position[task] = place;
    }
}
