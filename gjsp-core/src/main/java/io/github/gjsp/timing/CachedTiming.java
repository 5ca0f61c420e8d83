package io.github.gjsp.timing;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.support.JobArcs;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * {@link Timing} for a search that retimes the same tasks again and again. It remembers the unbroken working time in
 * which each task last ran, and asks the calendar only when the task leaves it.
 */
public final class CachedTiming {
    /** What {@link #heldUpBy} gives for a task that waited for no other. */
    public static final int NO_TASK = -1;

    public final long[] start;

    /** By node, as in {@link Timing}. */
    public final long[] end;

    public final long[][] lags;
    public final boolean[] fixed;

    private final Timing timing;
    private final FloorRules rules;
    private final int[][] predecessors;
    private final int[] family;
    private final long[] release;
    private final long noLaterThanNow;
    private final int[] stretchMachine;
    private final long[] stretchFrom;
    private final long[] stretchTo;

    public CachedTiming(TaskGraph graph) {
        timing = new Timing(graph);
        rules = graph.rules();
        predecessors = JobArcs.of(graph).predecessors;
        int size = graph.taskCount();
        start = timing.start;
        end = timing.end;
        family = IntStream.range(0, end.length).map(timing.setups::family).toArray();
        release = timing.release;
        fixed = new boolean[size];
        lags = timing.lags;
        for (int task = 0; task < size; task++) {
            fixed[task] = rules.isFixed(task);
        }
        noLaterThanNow = IntStream.range(0, size)
                .filter(task -> !fixed[task])
                .mapToLong(rules::release)
                .min()
                .orElse(0);
        stretchMachine = new int[size];
        stretchFrom = new long[size];
        stretchTo = new long[size];
        Arrays.fill(stretchMachine, -1);
    }

    /** The setup between two nodes of a machine; none if the second is no task. */
    public long setup(int machine, int before, int after) {
        return after < fixed.length ? rules.setup(machine, family[before], family[after]) : 0;
    }

    /** As {@link Timing#ready}. */
    public long ready(int task) {
        return timing.ready(task);
    }

    /**
     * Places a task as early as it can be after a node, given its option with that option's machine and duration.
     * Returns false if it is fixed, and the free task before it is in its way.
     */
    public boolean placeAfter(int before, int task, int option, int machine, long duration) {
        long free = end[before];
        long setup = setup(machine, before, task);
        boolean known = stretchMachine[task] == machine;
        boolean plainSetup = setup == 0
                || (known
                        && free >= Timing.later(noLaterThanNow, stretchFrom[task])
                        && free + setup <= stretchTo[task]);
        free = plainSetup ? free + setup : timing.setups.end(machine, before, free, task);
        if (fixed[task]) {
            start[task] = release[task];
            end[task] = start[task] + duration;
            return before >= fixed.length || fixed[before] || free <= start[task];
        }
        start[task] = Timing.later(free, ready(task));
        end[task] = start[task] + duration;
        if (!known || start[task] < stretchFrom[task] || end[task] > stretchTo[task]) {
            timing.place(task, option, timing.nextStart(task, option, start[task]));
            rememberStretch(task, machine, Math.max(0, Math.min(end[before], start[task] - 2 * duration)));
        }
        return true;
    }

    private void rememberStretch(int task, int machine, long back) {
        WorkingTime calendar = rules.workingTime(machine);
        stretchMachine[task] = machine;
        stretchTo[task] = calendar.nextBreak(start[task]);
        stretchFrom[task] = calendar.isAlways() ? 0 : calendar.nextBreak(back) == stretchTo[task] ? back : start[task];
    }

    /** An estimate of {@link Timing#delay} that leaves the calendar aside: the task that this one waited for. */
    public int heldUpBy(int task, int machine, int before) {
        long latest = end[before] + setup(machine, before, task);
        int found = timing.isTask(before) ? before : NO_TASK;
        int[] inJobs = predecessors[task];
        for (int index = 0; index < inJobs.length; index++) {
            long ready = end[inJobs[index]] + lags[task][index];
            if (ready > latest) {
                latest = ready;
                found = inJobs[index];
            }
        }
        return latest < release[task] ? NO_TASK : found;
    }
}
