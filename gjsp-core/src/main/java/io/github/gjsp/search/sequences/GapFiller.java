package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobArcs;
import java.util.Arrays;

/**
 * Reorders a trial as a decoder that fills gaps would run it.
 * It leaves setups and calendars aside, since the order that it makes is timed exactly afterwards.
 */
final class GapFiller {

    private final int[][] predecessors;
    private final long[][] from;
    private final long[][] to;
    private final int[] count;
    private final long[] end;
    private final long[] release;
    private final long[] sorted;
    private int place;

    GapFiller(TaskGraph graph, long[] release) {
        this.release = release;
        predecessors = JobArcs.of(graph).predecessors;
        from = Arrays.stream(Graphs.roomOnMachines(graph))
                .map(room -> new long[room.length + 1])
                .toArray(long[][]::new);
        to = Arrays.stream(from).map(long[]::clone).toArray(long[][]::new);
        count = new int[graph.machineCount()];
        end = new long[release.length];
        sorted = new long[release.length];
    }

    void refill(int[] trial, int[] machine, long[] duration) {
        Arrays.fill(count, 1);

        for (int at = 0; at < trial.length; at++) {
            int task = trial[at];
            long ready = release[task];
            for (int before : predecessors[task]) {
                ready = Math.max(ready, end[before]);
            }

            // A gap that is a little too short is taken too, since what follows it can often give way.
            long length = duration[task] - duration[task] / 4;
            long start = occupy(machine[task], ready, length, duration[task]);
            end[task] = start + duration[task];

            int hole = at;
            for (; hole > 0 && sorted[hole - 1] > start; hole--) {
                sorted[hole] = sorted[hole - 1];
                trial[hole] = trial[hole - 1];
            }
            sorted[hole] = start;
            trial[hole] = task;
        }
    }

    /** Each machine's first entry is an empty span at 0. */
    private long firstGap(int machine, long ready, long duration) {
        long[] starts = from[machine];
        long[] ends = to[machine];
        place = count[machine];
        long found = Math.max(ready, ends[place - 1]);
        for (int at = place - 1; at > 0 && starts[at] >= ready + duration; at--) {
            long start = Math.max(ready, ends[at - 1]);
            if (start + duration <= starts[at]) {
                found = start;
                place = at;
            }
        }
        return found;
    }

    private long occupy(int machine, long ready, long length, long duration) {
        long start = firstGap(machine, ready, length);
        long[] starts = from[machine];
        long[] ends = to[machine];
        for (int at = count[machine]++; at > place; at--) {
            starts[at] = starts[at - 1];
            ends[at] = ends[at - 1];
        }
        starts[place] = start;
        ends[place] = start + duration;
        return start;
    }
}
