package io.github.gjsp.search.tabu;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Forbids what would undo a recent move. A moved task rests for a while, and for a while of its own, no two tasks that
 * changed their order on a machine may change it back. Pairs are hashed; a collision only forbids one move too many.
 */
final class TabuList {
    private static final int SLOT_BITS = 14;
    private static final int SHORTEST_TENURE = 2;
    private static final int PAIR_TENURE_SPREAD = 13;

    private final Sequences sequences;
    private final double restPerPathTask;
    private final long[] taskFreeAt;
    private final long[] pairFreeAt = new long[1 << SLOT_BITS];
    private long step;

    /** A task rests for up to {@code restPerPathTask} steps for each task on the critical path. */
    TabuList(Sequences sequences, double restPerPathTask) {
        this.sequences = sequences;
        this.restPerPathTask = restPerPathTask;
        taskFreeAt = new long[sequences.window.size];
    }

    boolean isResting(int task) {
        return taskFreeAt[task] > step;
    }

    boolean forbids(int task, int option, int index) {
        if (isResting(task)) {
            return true;
        }
        if (option != sequences.option[task]) {
            return false;
        }
        int[] sequence = sequences.onMachine[sequences.machine[task]];
        int direction = Integer.signum(sequences.index[task] - index);
        for (int at = index; at != sequences.index[task]; at += direction) {
            if (pairFreeAt[direction > 0 ? slot(task, sequence[at]) : slot(sequence[at], task)] > step) {
                return true;
            }
        }
        return false;
    }

    /** Notes a move that is about to be made. */
    void record(int task, int option, int index, int pathLength, UniformRandomProvider random) {
        step++;
        taskFreeAt[task] = step + SHORTEST_TENURE + random.nextInt(2 + (int) (restPerPathTask * pathLength));
        if (option == sequences.option[task]) {
            long until = step + SHORTEST_TENURE + random.nextInt(PAIR_TENURE_SPREAD);
            int[] sequence = sequences.onMachine[sequences.machine[task]];
            int direction = Integer.signum(sequences.index[task] - index);
            for (int at = index; at != sequences.index[task]; at += direction) {
                pairFreeAt[direction > 0 ? slot(sequence[at], task) : slot(task, sequence[at])] = until;
            }
        }
    }

    private static int slot(int before, int after) {
        return (((before << 16) + after) * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
    }
}
