package io.github.gjsp.search.annealing;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.WorkingTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The start and end of each task of a {@link MachineSequences}, one task at a time. */
final class CachedTiming {
    final long[] start;

    /** By node; a machine's own node ends at 0. */
    final long[] end;

    final long[][] lags;
    final boolean[] fixed;

    private final MachineSequences sequences;
    private final FloorRules rules;
    private final long[] release;
    private final long noLaterThanNow;

    /** For each task, a span of unbroken working time where it ran last: most shifts of a task stay within it. */
    private final int[] stretchMachine;

    private final long[] stretchFrom;
    private final long[] stretchTo;

    CachedTiming(MachineSequences sequences) {
        this.sequences = sequences;
        rules = sequences.rules;
        int size = sequences.size;
        start = new long[size];
        end = new long[sequences.next.length];
        release = IntStream.range(0, size).mapToLong(rules::release).toArray();
        fixed = new boolean[size];
        lags = new long[size][];
        for (int task = 0; task < size; task++) {
            fixed[task] = rules.isFixed(task);
            lags[task] = new long[sequences.predecessors[task].length];
            for (int index = 0; index < lags[task].length; index++) {
                lags[task][index] = rules.lag(task, index);
            }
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

    /** When the task's release and predecessors let it start. */
    long ready(int task) {
        long ready = release[task];
        int[] before = sequences.predecessors[task];
        for (int index = 0; index < before.length; index++) {
            ready = later(ready, end[before[index]] + lags[task][index]);
        }
        return ready;
    }

    /** Times a task from its predecessors. Returns false if it is fixed, and the free task before it is in its way. */
    boolean update(int task) {
        int machine = sequences.machine[task];
        int before = sequences.previous[task];
        long free = end[before];
        long setup = sequences.setup(machine, before, task);
        boolean known = stretchMachine[task] == machine;
        boolean plainSetup = setup == 0
                || (known && free >= later(noLaterThanNow, stretchFrom[task]) && free + setup <= stretchTo[task]);
        free = plainSetup
                ? free + setup
                : rules.afterSetup(machine, free, sequences.family[before], sequences.family[task]);
        if (fixed[task]) {
            start[task] = release[task];
            end[task] = start[task] + sequences.duration[task];
            return before >= fixed.length || fixed[before] || free <= start[task];
        }
        start[task] = later(free, ready(task));
        end[task] = start[task] + sequences.duration[task];
        if (!known || start[task] < stretchFrom[task] || end[task] > stretchTo[task]) {
            consultCalendar(task, machine);
        }
        return true;
    }

    private void consultCalendar(int task, int machine) {
        WorkingTime calendar = rules.workingTime(machine);
        start[task] = rules.earliestStart(task, sequences.option[task], start[task]);
        end[task] = rules.end(task, sequences.option[task], start[task]);
        long back = Math.max(0, Math.min(end[sequences.previous[task]], start[task] - 2 * sequences.duration[task]));
        stretchMachine[task] = machine;
        stretchTo[task] = calendar.nextBreak(start[task]);
        stretchFrom[task] = calendar.isAlways() ? 0 : calendar.nextBreak(back) == stretchTo[task] ? back : start[task];
    }

    /** A maximum with no branch: Java 17 compiles {@code Math.max} on longs to one, which cannot be predicted here. */
    private static long later(long first, long second) {
        long difference = first - second;
        return first - (difference & (difference >> 63));
    }
}
