package io.github.gjsp.timing;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import java.util.Arrays;

/**
 * The machines of a shop floor as tasks are appended to them. A free task runs before its machine's next fixed task if
 * it fits there with both setups, and after it otherwise.
 */
public final class MachineQueues {
    private final TaskGraph graph;
    private final FloorRules rules;
    private final long[] end;
    private final long[] free;
    private final int[] family;
    private final int[] nextFixed;

    /** The end of the last fixed task that was skipped before its turn in the order. */
    private final long[] skippedUntil;

    private final int[] rankOnMachine;
    private int fixedAfterTrial;

    public MachineQueues(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        end = new long[graph.taskCount()];
        rankOnMachine = new int[end.length];
        free = new long[graph.machineCount()];
        family = new int[free.length];
        nextFixed = new int[free.length];
        skippedUntil = new long[free.length];
        for (int machine = 0; machine < free.length; machine++) {
            for (int rank = 0; rank < rules.fixedCount(machine); rank++) {
                int task = rules.fixedTask(machine, rank);
                rankOnMachine[task] = rank;
                end[task] = rules.end(task, 0, rules.release(task));
            }
        }
        clear();
    }

    public void clear() {
        Arrays.fill(free, 0);
        Arrays.fill(nextFixed, 0);
        Arrays.fill(skippedUntil, -1);
        for (int machine = 0; machine < family.length; machine++) {
            family[machine] = rules.initialFamily(machine);
        }
    }

    public long freeFrom(int machine) {
        return free[machine];
    }

    public long setupFor(int task, int machine) {
        return rules.setup(machine, family[machine], rules.family(task));
    }

    /** When the task's release and its predecessors, which are placed, let it start. */
    public long ready(int task) {
        return Graphs.readyTime(graph, task, end);
    }

    /** The start that {@link #append} would give a free task. */
    public long trialStart(int task, int option) {
        int machine = graph.machine(task, option);
        long ready = ready(task);
        long since = free[machine];
        long skipped = skippedUntil[machine];
        int before = family[machine];
        for (fixedAfterTrial = nextFixed[machine]; ; fixedAfterTrial++) {
            long start = rules.earliestStart(
                    task, option, Math.max(ready, rules.afterSetup(machine, since, before, rules.family(task))));
            // At that very instant it would be listed before a skipped task of no duration, and so seem to run first.
            start += start == skipped && graph.duration(task, option) == 0 ? 1 : 0;
            if (fixedAfterTrial == rules.fixedCount(machine)) {
                return start;
            }
            int fixed = rules.fixedTask(machine, fixedAfterTrial);
            if (rules.afterSetup(machine, rules.end(task, option, start), rules.family(task), rules.family(fixed))
                    <= rules.release(fixed)) {
                return start;
            }
            since = end[fixed];
            skipped = graph.duration(fixed, 0) == 0 ? since : skipped;
            before = rules.family(fixed);
        }
    }

    /** Places a task, fixed or free, and returns its start. */
    public long append(int task, int option) {
        int machine = graph.machine(task, option);
        long start = rules.release(task);
        if (!rules.isFixed(task)) {
            start = trialStart(task, option);
            for (; nextFixed[machine] < fixedAfterTrial; nextFixed[machine]++) {
                int fixed = rules.fixedTask(machine, nextFixed[machine]);
                skippedUntil[machine] = graph.duration(fixed, 0) == 0 ? end[fixed] : skippedUntil[machine];
            }
            end[task] = rules.end(task, option, start);
        } else if (rankOnMachine[task] >= nextFixed[machine]) {
            nextFixed[machine] = rankOnMachine[task] + 1;
        } else {
            return start;
        }
        free[machine] = end[task];
        family[machine] = rules.family(task);
        return start;
    }
}
