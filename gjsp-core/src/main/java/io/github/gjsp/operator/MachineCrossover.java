package io.github.gjsp.operator;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.problem.TaskGraph;
import org.apache.commons.rng.UniformRandomProvider;

/** Trades machines under a random mask over positions. The orders stay as they are. */
final class MachineCrossover implements Crossover {
    private final int[] firstOptions;
    private final int[] secondOptions;

    MachineCrossover(TaskGraph graph) {
        firstOptions = new int[graph.taskCount()];
        secondOptions = new int[graph.taskCount()];
    }

    @Override
    public Children cross(Chromosome first, Chromosome second, UniformRandomProvider random) {
        first.copyOptionsTo(firstOptions);
        second.copyOptionsTo(secondOptions);
        int size = first.size();
        for (int base = 0; base < size; base += Long.SIZE) {
            long inRange = -1L >>> Math.max(0, base + Long.SIZE - size);
            for (long mask = random.nextLong() & inRange; mask != 0; mask &= mask - 1) {
                int position = base + Long.numberOfTrailingZeros(mask);
                int firstTask = first.taskAt(position);
                int secondTask = second.taskAt(position);
                secondOptions[firstTask] = first.optionOf(firstTask);
                firstOptions[secondTask] = second.optionOf(secondTask);
            }
        }
        return new Children(first.withOptions(firstOptions), second.withOptions(secondOptions));
    }
}
