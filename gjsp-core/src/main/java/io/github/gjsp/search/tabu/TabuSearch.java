package io.github.gjsp.search.tabu;

import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** One tabu search on one window. */
final class TabuSearch {
    private static final int STEPS_BETWEEN_CLOCK_READS = 64;
    private static final int MOST_DEAD_ENDS = 10;

    final Sequences sequences;
    final CriticalBlocks path;
    final int[] bestOrder;
    final int[] bestOptions;
    private final UniformRandomProvider random;
    private final TabuList tabu;
    private final MoveChoice choice;
    private final BlockMoves later;
    private final BlockMoves earlier;
    private final MachineMoves elsewhere;
    private int best = Integer.MAX_VALUE;

    TabuSearch(Window window, TabuSettings settings, UniformRandomProvider random) {
        this.random = random;
        sequences = new Sequences(window);
        path = new CriticalBlocks(sequences);
        tabu = new TabuList(sequences, settings.rest());
        choice = new MoveChoice(tabu, random);
        later = new BlockMoves(sequences, choice, 1);
        earlier = new BlockMoves(sequences, choice, -1);
        elsewhere = new MachineMoves(sequences, choice, settings.loadWeights());
        bestOrder = new int[window.size];
        bestOptions = new int[window.size];
        takeStock();
    }

    /** Returns the steps made, which are fewer if the goal is reached or no move is left. */
    long run(long steps, long goalMakespan, BooleanSupplier stop) {
        int goal = sequences.window.localTime(goalMakespan);
        int deadEnds = 0;
        long made = 0;
        while (made < steps
                && best > goal
                && deadEnds < MOST_DEAD_ENDS
                && (made % STEPS_BETWEEN_CLOCK_READS != 0 || !stop.getAsBoolean())) {
            deadEnds = step() ? 0 : deadEnds + 1;
            made++;
        }
        return made;
    }

    boolean step() {
        choice.reset(best);
        offerMoves();
        boolean moved = choice.found();
        if (moved) {
            tabu.record(choice.task, choice.option, choice.index, path.length(), random);
            sequences.move(choice.task, choice.option, choice.index);
        }
        takeStock();
        return moved;
    }

    private void takeStock() {
        path.find(random);
        if (path.makespan < best) {
            best = path.makespan;
            System.arraycopy(sequences.order.tasks, 0, bestOrder, 0, bestOrder.length);
            System.arraycopy(sequences.option, 0, bestOptions, 0, bestOptions.length);
        }
    }

    private void offerMoves() {
        int[] tasks = path.tasks;
        int blockStart = path.first;
        for (int at = path.first; at < tasks.length; at++) {
            if (at + 1 == tasks.length || sequences.tails.machineNeighbour(tasks[at]) != tasks[at + 1]) {
                if (at > blockStart) {
                    offerBlock(tasks[blockStart], tasks[at]);
                }
                blockStart = at + 1;
            }
        }
        for (int at = path.first; at < tasks.length; at++) {
            elsewhere.offerAll(tasks[at]);
        }
    }

    private void offerBlock(int first, int last) {
        int machine = sequences.machine[first];
        int[] sequence = sequences.onMachine[machine];
        int front = sequences.index[first];
        int back = sequences.index[last];
        int edge = sequences.window.machineNode(machine);
        // Nothing is gained by another first task if the block starts as early as its machine can; nor at the back.
        if (sequences.heads.length[first] - sequences.duration[first] > sequences.heads.length[edge]) {
            earlier.offerToFarEnd(sequence, back, front);
            later.offerInside(sequence, front, back);
        }
        if (sequences.tails.length[last] - sequences.duration[last] > sequences.tails.length[edge]) {
            later.offerToFarEnd(sequence, front, back);
            earlier.offerInside(sequence, back, front);
        }
    }
}
