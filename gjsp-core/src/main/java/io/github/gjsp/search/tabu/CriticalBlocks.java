package io.github.gjsp.search.tabu;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** One of the longest paths through a window's schedule, drawn at random. */
final class CriticalBlocks {
    /** The tasks in the order in which they run, from {@link #first} to the end of the array. */
    final int[] tasks;

    int first;
    int makespan;

    private final Sequences sequences;
    private final int[] delivering;
    private final int[] lastTasks;
    private int lastCount;

    CriticalBlocks(Sequences sequences) {
        this.sequences = sequences;
        Window window = sequences.window;
        tasks = new int[window.size];
        delivering = IntStream.range(0, window.size)
                .filter(task -> window.constantTail[window.size + task] > 0)
                .toArray();
        lastTasks = new int[delivering.length + sequences.count.length];
    }

    int length() {
        return tasks.length - first;
    }

    void find(UniformRandomProvider random) {
        findLastTasks();
        first = tasks.length;
        int node = lastTasks[lastCount == 1 ? 0 : random.nextInt(lastCount)];
        long coins = random.nextLong();
        while (node < tasks.length) {
            tasks[--first] = node;
            coins = Long.rotateRight(coins, 2);
            node = criticalPredecessor(node, (int) coins);
        }
    }

    private void findLastTasks() {
        Window window = sequences.window;
        makespan = -1;
        for (int machine = 0; machine < sequences.count.length; machine++) {
            if (sequences.count[machine] > 0) {
                consider(sequences.onMachine[machine][sequences.count[machine] - 1], window.machineNode(machine));
            }
        }
        for (int task : delivering) {
            consider(task, window.size + task);
        }
    }

    private void consider(int task, int constantNode) {
        int length = sequences.heads.length[task] + sequences.tails.length[constantNode];
        if (length > makespan) {
            makespan = length;
            lastCount = 0;
        }
        if (length == makespan) {
            lastTasks[lastCount++] = task;
        }
    }

    private int criticalPredecessor(int task, int coins) {
        Paths heads = sequences.heads;
        int viaMachine = heads.viaMachine(task);
        int viaJobs = heads.viaJobs(task);
        int[] nodes = heads.jobNeighbours[task];
        if (viaMachine > viaJobs || nodes.length == 0 || (viaMachine == viaJobs && (coins & 1) == 0)) {
            return heads.machineNeighbour(task);
        }
        int step = (coins & 2) == 0 ? 1 : -1;
        int at = step > 0 ? 0 : nodes.length - 1;
        while (heads.length[nodes[at]] != viaJobs) {
            at += step;
        }
        return nodes[at];
    }
}
