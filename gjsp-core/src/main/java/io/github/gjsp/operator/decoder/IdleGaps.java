package io.github.gjsp.operator.decoder;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The idle spans of one machine, in rising order. Spans far too short for any task are forgotten. */
public final class IdleGaps {
    private final long[] from;
    private final long[] to;
    private final long shortestUseful;
    private int count;
    private long lastEnd;

    private IdleGaps(int mostTasks, long shortestTask) {
        from = new long[mostTasks];
        to = new long[mostTasks];
        shortestUseful = Math.max(1, shortestTask);
    }

    /** One for each machine. */
    public static IdleGaps[] of(TaskGraph graph) {
        long shortest = IntStream.range(0, graph.taskCount())
                .mapToLong(graph::shortestDuration)
                .min()
                .orElse(0);
        return Arrays.stream(Graphs.roomOnMachines(graph))
                .map(room -> new IdleGaps(room.length, shortest - shortest / 4))
                .toArray(IdleGaps[]::new);
    }

    public void clear() {
        count = 0;
        lastEnd = 0;
    }

    /** Takes a duration from the earliest idle span of this length from {@code ready} on, and returns its start. The length may be up to a quarter less. */
    public long occupy(long ready, long length, long duration) {
        for (int gap = firstEndingFrom(ready + length); gap < count; gap++) {
            long start = Math.max(ready, from[gap]);
            if (start + length <= to[gap]) {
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
