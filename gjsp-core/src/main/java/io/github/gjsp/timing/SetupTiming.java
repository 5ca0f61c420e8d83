package io.github.gjsp.timing;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;

/**
 * How long a changeover takes, and when it can be over. What comes before it is a node: a task, or the
 * {@linkplain Timing#opening opening} of the machine.
 */
public final class SetupTiming {
    private final FloorRules rules;
    private final int taskCount;

    SetupTiming(TaskGraph graph) {
        rules = graph.rules();
        taskCount = graph.taskCount();
    }

    /** The family that a node leaves its machine in. */
    public int family(int node) {
        return node < taskCount ? rules.family(node) : rules.initialFamily(node - taskCount);
    }

    /** The working time of the changeover from a node to a task. */
    public long length(int machine, int before, int task) {
        return rules.setup(machine, family(before), rules.family(task));
    }

    /** When the changeover from a node that ends at {@code free} can be over. */
    public long end(int machine, int before, long free, int task) {
        return rules.afterSetup(machine, free, family(before), rules.family(task));
    }

    /** Whether the changeover must have begun before {@code time} for the task to start when it does. */
    public boolean isUnderWay(int machine, int before, int task, long start, long time) {
        return rules.workingTime(machine).between(time, start) < length(machine, before, task);
    }
}
