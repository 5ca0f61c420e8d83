package io.github.gjsp.operator;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** A gene is taken only when it leads one parent's remainder, so all its predecessors are taken already. */
final class OooxCrossover implements Crossover {
    private final int[] order;
    private final int[] options;
    private final boolean[] taken;
    private final int[] donorOf;
    private final boolean hasEvenCoins;
    private final boolean hasResources;

    OooxCrossover(TaskGraph graph, boolean hasEvenCoins) {
        this.hasEvenCoins = hasEvenCoins;
        hasResources = !graph.resources().isEmpty();
        order = new int[graph.taskCount()];
        options = new int[graph.taskCount()];
        taken = new boolean[graph.taskCount()];
        donorOf = new int[graph.taskCount()];
    }

    @Override
    public Children cross(Chromosome first, Chromosome second, UniformRandomProvider random) {
        return new Children(merge(first, second, random), merge(second, first, random));
    }

    private Chromosome merge(Chromosome own, Chromosome other, UniformRandomProvider random) {
        Arrays.fill(taken, false);
        int ownNext = 0;
        int otherNext = 0;
        long coins = 0;
        for (int position = 0; position < order.length; position++) {
            if (position % Long.SIZE == 0) {
                coins = random.nextLong();
            }
            while (taken[own.taskAt(ownNext)]) {
                ownNext++;
            }
            while (taken[other.taskAt(otherNext)]) {
                otherNext++;
            }
            // A coin cannot be predicted, so it selects through a mask and not a branch.
            int fromOther = -((int) coins & 1);
            coins >>>= 1;
            int ownTask = own.taskAt(ownNext);
            int otherTask = other.taskAt(otherNext);
            int task = select(ownTask, otherTask, fromOther);
            order[position] = task;
            options[task] = select(own.optionOf(task), other.optionOf(task), fromOther);
            taken[task] = true;
            if (hasResources) {
                donorOf[task] = fromOther;
            }
            ownNext += oneIfEqual(ownTask, task);
            otherNext += oneIfEqual(otherTask, task);
        }
        if (hasEvenCoins) {
            drawMachines(own, other, random);
        }
        return ResourceGenes.inherited(
                Chromosome.of(own.graph(), order, options), task -> donorOf[task] == 0 ? own : other);
    }

    private void drawMachines(Chromosome own, Chromosome other, UniformRandomProvider random) {
        for (int task = 0; task < options.length; task++) {
            donorOf[task] = random.nextBoolean() ? -1 : 0;
            options[task] = select(own.optionOf(task), other.optionOf(task), donorOf[task]);
        }
    }

    private static int select(int ifClear, int ifSet, int mask) {
        return ifClear ^ ((ifClear ^ ifSet) & mask);
    }

    private static int oneIfEqual(int first, int second) {
        return ((first ^ second) - 1) >>> 31;
    }
}
