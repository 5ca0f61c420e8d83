package io.github.gjsp.timing;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.RisingTimes;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.problem.internal.UnitCalendar;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The units of each resource that placed tasks hold, as steps over time. It begins with the holds of the fixed tasks. */
public final class ResourceLoads implements SlotTiming.Holds {
    private final Steps[] steps;
    private final Steps[] marked;
    private final Steps[] fixed;
    private final UnitCalendar[] calendars;

    /** For each resource, its first step that may differ from the mark. */
    private final int[] changedFrom;

    private final int[] changed;
    private int changedCount;

    /** The first step begins before tick 0, and the last holds nothing. */
    private static final class Steps {
        long[] from = {-1, 0};
        int[] held = new int[2];
        int count = 1;

        void copy(Steps other, int first) {
            makeRoom(other.count);
            System.arraycopy(other.from, first, from, first, other.count - first);
            System.arraycopy(other.held, first, held, first, other.count - first);
            count = other.count;
        }

        void makeRoom(int size) {
            if (size > from.length) {
                from = Arrays.copyOf(from, 2 * size);
                held = Arrays.copyOf(held, 2 * size);
            }
        }

        /** The step that holds a tick. Most ticks that are asked for lie near the end. */
        int at(long time) {
            int step = count - 1;
            for (int stride = 1; from[step] > time; stride *= 2) {
                if (stride > 4 && from[Math.max(0, step - stride)] <= time) {
                    return RisingTimes.countBelow(from, Math.max(0, step - stride), step, time + 1) - 1;
                }
                step -= stride > 4 ? stride : 1;
            }
            return step;
        }

        /** The step that begins at a tick, which is made if there is none. */
        int split(long time) {
            int step = at(time);
            if (from[step] == time) {
                return step;
            }
            makeRoom(count + 1);
            for (int moved = count++; moved > step; moved--) {
                from[moved] = from[moved - 1];
                held[moved] = held[moved - 1];
            }
            from[step + 1] = time;
            return step + 1;
        }
    }

    public ResourceLoads(TaskGraph graph) {
        int count = graph.resources().resourceCount();
        steps = Stream.generate(Steps::new).limit(count).toArray(Steps[]::new);
        marked = Stream.generate(Steps::new).limit(count).toArray(Steps[]::new);
        fixed = Stream.generate(Steps::new).limit(count).toArray(Steps[]::new);
        calendars = IntStream.range(0, count)
                .mapToObj(Staffing.of(graph)::calendar)
                .toArray(UnitCalendar[]::new);
        changedFrom = new int[count];
        changed = new int[count];
        Arrays.fill(changedFrom, Integer.MAX_VALUE);
        graph.resources().fixedHolds().forEach(hold -> hold(hold.resource(), hold.units(), hold.from(), hold.to()));
        for (int resource = 0; resource < count; resource++) {
            fixed[resource].copy(steps[resource], 0);
        }
        mark();
    }

    /** Leaves only the fixed holds, and marks that. */
    public void clear() {
        for (int resource = 0; resource < steps.length; resource++) {
            steps[resource].copy(fixed[resource], 0);
            noteChange(resource, 0);
        }
        mark();
    }

    /** Holds so many units, or gives them back if they are negative. */
    public void hold(int resource, int units, long from, long to) {
        if (to > from) {
            Steps own = steps[resource];
            int first = own.split(from);
            for (int step = own.split(to) - 1; step >= first; step--) {
                own.held[step] += units;
            }
            noteChange(resource, first);
        }
    }

    private void noteChange(int resource, int step) {
        if (changedFrom[resource] == Integer.MAX_VALUE) {
            changed[changedCount++] = resource;
        }
        changedFrom[resource] = Math.min(changedFrom[resource], step);
    }

    /** Sets what {@link #rollBack} returns to. */
    void mark() {
        copyChanges(steps, marked);
    }

    void rollBack() {
        copyChanges(marked, steps);
    }

    private void copyChanges(Steps[] source, Steps[] target) {
        while (changedCount > 0) {
            int resource = changed[--changedCount];
            target[resource].copy(source[resource], changedFrom[resource]);
            changedFrom[resource] = Integer.MAX_VALUE;
        }
    }

    /** It looks from the end backwards, since the last shortage lets a search leap furthest. */
    @Override
    public long shortageEnd(int resource, int units, long from, long to) {
        Steps own = steps[resource];
        int step = own.at(to - 1);
        long stepEnd = step + 1 < own.count ? own.from[step + 1] : WorkingTime.NEVER;
        for (; stepEnd > from; stepEnd = own.from[step--]) {
            long end = calendars[resource].shortageEnd(
                    Math.max(from, own.from[step]), Math.min(to, stepEnd), own.held[step] + units);
            if (end != UnitCalendar.NO_SHORTAGE) {
                return Math.min(end, stepEnd);
            }
        }
        return UnitCalendar.NO_SHORTAGE;
    }
}
