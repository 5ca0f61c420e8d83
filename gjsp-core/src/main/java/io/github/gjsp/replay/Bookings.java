package io.github.gjsp.replay;

import io.github.gjsp.timetable.Timing;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The tasks that hold each machine, which never overlap. Their times must not change while they are booked. */
final class Bookings {
    static final int NONE = -1;

    private record Entry(long start, long end, int task) {}

    private final Timing timing;
    private final Map<Integer, NavigableSet<Entry>> byMachine = new HashMap<>();

    Bookings(Timing timing) {
        this.timing = timing;
    }

    private NavigableSet<Entry> on(int machine) {
        return byMachine.computeIfAbsent(
                machine,
                key -> new TreeSet<>(Comparator.comparingLong(Entry::end)
                        .thenComparingLong(Entry::start)
                        .thenComparingInt(Entry::task)));
    }

    void add(int machine, int task) {
        on(machine).add(new Entry(timing.start[task], timing.end[task], task));
    }

    void remove(int machine, int task) {
        on(machine).remove(new Entry(timing.start[task], timing.end[task], task));
    }

    /** The first task that ends after a time. */
    int firstEndingAfter(int machine, long time) {
        return taskOf(on(machine).higher(new Entry(Long.MAX_VALUE, time, 0)));
    }

    /** The last task that has ended by a time. */
    int lastEndingBy(int machine, long time) {
        return taskOf(on(machine).lower(new Entry(Long.MAX_VALUE, time, 0)));
    }

    /** The latest time up to this one that lies inside no task. */
    long freeInstantBy(int machine, long time) {
        int next = firstEndingAfter(machine, time);
        return next == NONE ? time : Math.min(time, timing.start[next]);
    }

    private static int taskOf(@Nullable Entry entry) {
        return entry == null ? NONE : entry.task;
    }
}
