package io.github.gjsp.analysis;

import java.util.List;

/**
 * What a machine runs at one time: a task, or a batch of them.
 *
 * @param machine the machine
 * @param tasks its tasks, with one that ends last at the end
 * @param holds what they hold
 */
record PlacedSlot(int machine, List<Integer> tasks, List<ImmutableHold> holds) {
    int first() {
        return tasks.get(0);
    }

    int last() {
        return tasks.get(tasks.size() - 1);
    }
}
