package io.github.gjsp.search.tabu;

import io.github.gjsp.support.TopologicalOrder;
import java.util.Arrays;

/** A window's schedule as a graph: the sequence on each machine, with heads and tails that follow every move. */
final class Sequences {
    final Window window;
    final int[] option;
    final int[] machine;
    final int[] duration;
    final int[][] onMachine;
    final int[] count;
    final int[] load;
    final int[] index;
    final Paths heads;
    final Paths tails;
    final TopologicalOrder order;

    Sequences(Window window) {
        this.window = window;
        int size = window.size;
        option = window.options.clone();
        machine = new int[size];
        duration = new int[size];
        index = new int[size];
        count = new int[window.shopMachine.length];
        load = new int[count.length];
        int[] eligible = new int[count.length];
        for (int[] machines : window.machines) {
            for (int each : machines) {
                eligible[each]++;
            }
        }
        onMachine = new int[count.length][];
        Arrays.setAll(onMachine, each -> new int[eligible[each]]);
        heads = new Paths(window.predecessors, window.constantEnd, window.nothing, duration);
        tails = new Paths(window.successors, window.constantTail, window.nothing, duration);
        order = new TopologicalOrder(size, window.nothing + 1);
        for (int task = 0; task < size; task++) {
            insert(task, option[task], count[window.machines[task][option[task]]]);
        }
        heads.updateForwards(order.tasks, 0);
        tails.updateBackwards(order.tasks, size - 1);
    }

    /** The task at an index of a machine, or the machine's constant node beyond either end. */
    int nodeAt(int onWhich, int at) {
        return at < 0 || at >= count[onWhich] ? window.machineNode(onWhich) : onMachine[onWhich][at];
    }

    /** Gives a task an option, and an index on that option's machine. The move must not close a cycle. */
    void move(int task, int newOption, int newIndex) {
        int oldBefore = heads.machineNeighbour(task);
        int oldAfter = tails.machineNeighbour(task);
        remove(task);
        insert(task, newOption, newIndex);
        int before = heads.machineNeighbour(task);
        int after = tails.machineNeighbour(task);
        int size = window.size;
        int[] position = order.position;
        if (before < size && position[before] > position[task]) {
            order.dragPast(task, before, heads.machineNeighbours, heads.jobNeighbours);
        } else if (after < size && position[after] < position[task]) {
            order.dragPast(task, after, tails.machineNeighbours, tails.jobNeighbours);
        }
        heads.updateForwards(
                order.tasks, oldAfter < size ? Math.min(position[task], position[oldAfter]) : position[task]);
        tails.updateBackwards(
                order.tasks, oldBefore < size ? Math.max(position[task], position[oldBefore]) : position[task]);
    }

    private void remove(int task) {
        int from = machine[task];
        int[] sequence = onMachine[from];
        count[from]--;
        load[from] -= duration[task];
        for (int at = index[task]; at < count[from]; at++) {
            sequence[at] = sequence[at + 1];
            index[sequence[at]] = at;
        }
        link(heads.machineNeighbour(task), tails.machineNeighbour(task));
    }

    private void insert(int task, int newOption, int newIndex) {
        int to = window.machines[task][newOption];
        int[] sequence = onMachine[to];
        for (int at = count[to]++; at > newIndex; at--) {
            sequence[at] = sequence[at - 1];
            index[sequence[at]] = at;
        }
        sequence[newIndex] = task;
        index[task] = newIndex;
        option[task] = newOption;
        machine[task] = to;
        duration[task] = window.durations[task][newOption];
        load[to] += duration[task];
        link(nodeAt(to, newIndex - 1), task);
        link(task, nodeAt(to, newIndex + 1));
    }

    private void link(int before, int after) {
        if (before < window.size) {
            tails.setMachineNeighbour(before, after);
        }
        if (after < window.size) {
            heads.setMachineNeighbour(after, before);
        }
    }
}
