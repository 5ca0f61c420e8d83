package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;

/**
 * {@link Timing} for a search that retimes the same tasks again and again. It remembers the unbroken working time in which
 * each task last ran, and asks the calendar only when the task leaves it.
 */
final class SequenceTiming extends Timing {
    private final long noLaterThanNow;
    private final boolean hasSetups;
    private final int[] stretchMachine;
    private final long[] stretchFrom;
    private final long[] stretchTo;

    SequenceTiming(TaskGraph graph) {
        super(graph);
        noLaterThanNow = Arrays.stream(Graphs.freeTasks(graph))
                .mapToLong(graph.rules()::release)
                .min()
                .orElse(0);
        hasSetups = graph.rules().kinds().contains(FloorRules.Kind.SETUPS);
        stretchMachine = new int[start.length];
        stretchFrom = new long[start.length];
        stretchTo = new long[start.length];
        Arrays.fill(stretchMachine, -1);
    }

    /** The setup between two nodes of a machine's ring; none if the second is its opening. */
    long setupInRing(int machine, int before, int after) {
        return hasSetups && isTask(after) ? graph.rules().setup(machine, family(before), family(after)) : 0;
    }

    /**
     * Places a task as early as it can be after a node, given its option with that option's machine and duration. Returns
     * false if it is fixed, and the free task before it is in its way.
     */
    boolean placeAfter(int before, int task, int option, int machine, long duration) {
        long free = end[before];
        long setup = setupInRing(machine, before, task);
        boolean known = stretchMachine[task] == machine;
        boolean plainSetup = setup == 0
                || (known && free >= later(noLaterThanNow, stretchFrom[task]) && free + setup <= stretchTo[task]);
        free = plainSetup ? free + setup : afterSetup(machine, before, task);
        if (fixed[task]) {
            return !isTask(before) || (fixed[before] ? end[before] <= start[task] : free <= start[task]);
        }
        start[task] = later(free, ready(task));
        end[task] = start[task] + duration;
        if (!known || start[task] < stretchFrom[task] || end[task] > stretchTo[task]) {
            start[task] = nextStart(task, option, start[task]);
            end[task] = endFrom(task, option, start[task]);
            rememberStretch(task, machine, Math.max(0, Math.min(end[before], start[task] - 2 * duration)));
        }
        return true;
    }

    private void rememberStretch(int task, int machine, long back) {
        WorkingTime calendar = graph.rules().workingTime(machine);
        stretchMachine[task] = machine;
        stretchTo[task] = calendar.nextBreak(start[task]);
        stretchFrom[task] = calendar.isAlways() ? 0 : calendar.nextBreak(back) == stretchTo[task] ? back : start[task];
    }
}
