package io.github.gjsp.operator.decoder;

import java.util.Arrays;

/** The idle spans of one machine, in rising order. Spans too short for any of its tasks are forgotten. */
final class IdleGaps {
    private final long[] from;
    private final long[] to;
    private final long shortestUseful;
    private int count;
    private long lastEnd;

    IdleGaps(int mostTasks, long shortestTask) {
        from = new long[mostTasks];
        to = new long[mostTasks];
        shortestUseful = Math.max(1, shortestTask);
    }

    void clear() {
        count = 0;
        lastEnd = 0;
    }

    /** Takes the earliest idle span of this length from {@code ready} on, and returns its start. */
    long occupy(long ready, long duration) {
        for (int gap = firstEndingFrom(ready + duration); gap < count; gap++) {
            long start = Math.max(ready, from[gap]);
            if (start + duration <= to[gap]) {
                split(gap, start, start + duration);
                return start;
            }
        }
        long start = Math.max(ready, lastEnd);
        if (start - lastEnd >= shortestUseful) {
            from[count] = lastEnd;
            to[count++] = start;
        }
        lastEnd = start + duration;
        return start;
    }

    private int firstEndingFrom(long time) {
        if (count == 0 || to[count - 1] < time) {
            return count;
        }
        int found = Arrays.binarySearch(to, 0, count, time);
        return found >= 0 ? found : -found - 1;
    }

    private void split(int gap, long start, long end) {
        long gapEnd = to[gap];
        int before = start - from[gap] >= shortestUseful ? 1 : 0;
        int after = gapEnd - end >= shortestUseful ? 1 : 0;
        int pieces = before + after;
        if (pieces != 1) {
            System.arraycopy(from, gap + 1, from, gap + pieces, count - gap - 1);
            System.arraycopy(to, gap + 1, to, gap + pieces, count - gap - 1);
            count += pieces - 1;
        }
        if (before == 1) {
            to[gap] = start;
        }
        if (after == 1) {
            from[gap + before] = end;
            to[gap + before] = gapEnd;
        }
    }
}
