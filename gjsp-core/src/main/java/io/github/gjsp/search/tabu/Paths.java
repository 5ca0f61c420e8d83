package io.github.gjsp.search.tabu;

import java.util.Arrays;

/**
 * The longest paths in one direction of time: forwards they are the tasks' ends, backwards their tails. Both include the
 * task's own duration, so one class, and one piece of code for each move, serves both directions.
 */
final class Paths {
    private static final int NODE_BITS = 21;
    private static final long NODE_MASK = (1L << NODE_BITS) - 1;
    private static final long MORE_THAN_TWO = Long.MIN_VALUE;

    /** By node. Sized to a power of two, since indexing through a mask spares the range checks. */
    final int[] length;

    /** For each task, the nodes that its jobs put before it in this direction. */
    final int[][] jobNeighbours;

    /** For each task, the node before it on its machine in this direction. */
    final int[] machineNeighbours;

    /** For each task, in one word: the neighbour on its machine, and the first two of its job neighbours. */
    private final long[] links;

    private final int[] duration;

    Paths(int[][] jobNeighbours, int[] constants, int nothing, int[] duration) {
        this.jobNeighbours = jobNeighbours;
        this.duration = duration;
        length = Arrays.copyOf(constants, 2 * Integer.highestOneBit(constants.length));
        machineNeighbours = new int[jobNeighbours.length];
        links = new long[jobNeighbours.length];
        for (int task = 0; task < links.length; task++) {
            int[] nodes = jobNeighbours[task];
            long first = nodes.length > 0 ? nodes[0] : nothing;
            long second = nodes.length > 1 ? nodes[1] : nothing;
            links[task] = (first << NODE_BITS) | (second << (2 * NODE_BITS)) | (nodes.length > 2 ? MORE_THAN_TWO : 0);
        }
    }

    int machineNeighbour(int task) {
        return (int) (links[task] & NODE_MASK);
    }

    void setMachineNeighbour(int task, int node) {
        machineNeighbours[task] = node;
        links[task] = (links[task] & ~NODE_MASK) | node;
    }

    /** The longest path that reaches the task through its machine. */
    int viaMachine(int task) {
        return length[(int) links[task] & (length.length - 1)];
    }

    /** The longest path that reaches the task through one of its jobs. */
    int viaJobs(int task) {
        long word = links[task];
        if (word < 0) {
            return viaManyJobs(task);
        }
        int mask = length.length - 1;
        return Math.max(length[(int) (word >> NODE_BITS) & mask], length[(int) (word >> (2 * NODE_BITS)) & mask]);
    }

    private int viaManyJobs(int task) {
        int longest = 0;
        for (int node : jobNeighbours[task]) {
            longest = Math.max(longest, length[node]);
        }
        return longest;
    }

    void updateForwards(int[] order, int from) {
        for (int place = from; place < order.length; place++) {
            update(order[place]);
        }
    }

    void updateBackwards(int[] order, int from) {
        for (int place = from; place >= 0; place--) {
            update(order[place]);
        }
    }

    private void update(int task) {
        length[task & (length.length - 1)] = Math.max(viaJobs(task), viaMachine(task)) + duration[task];
    }
}
