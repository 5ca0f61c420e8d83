package io.github.gjsp.search.sequences;

import static io.github.gjsp.timetable.Timing.NONE;

import io.github.gjsp.operator.decoder.IdleGaps;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;

/**
 * Takes a job out of the order and merges it in again from some time on, each task as soon as the one before it lets it. It
 * leaves setups and calendars aside, since the order that it makes is timed exactly afterwards.
 */
final class JobMerge {
    /** The usual distance of a move, as a share of the whole schedule. */
    private static final double REACH = 0.2;

    /** A task of the job goes before another if the other's middle lies beyond a share of its own length, drawn from this range. */
    private static final double LEAST_SHARE = 0.1;

    private static final double MOST_SHARE = 1.1;

    /** What the last move proposes. */
    final int[] order;

    final int[] option;
    long totalDuration;
    long totalSetup;
    final SequenceTiming exact;
    private final int[] machine;
    private final long[] duration;
    private final int[] last;
    private final MachineSequences sequences;
    private final TaskGraph graph;
    private final Timing times;
    private final long[] end;
    private final long[] free;
    private final boolean[] lifted;
    private final IdleGaps[] gaps;
    private final long[] sorted;
    private int job;
    private int step;
    private int lastStep;
    private int count;
    private long notBefore;

    JobMerge(MachineSequences sequences, Timing times) {
        this.sequences = sequences;
        this.times = times;
        graph = sequences.graph;
        order = new int[sequences.size];
        option = new int[order.length];
        machine = new int[order.length];
        duration = new long[order.length];
        end = new long[order.length];
        free = new long[graph.machineCount()];
        lifted = new boolean[order.length];
        last = new int[free.length];
        exact = new SequenceTiming(graph);
        gaps = IdleGaps.of(graph);
        sorted = new long[order.length];
    }

    /** A task that links jobs stays, and the part of the route between two such moves. */
    private boolean isMovable(int at) {
        int task = graph.task(job, at);
        return !graph.linksJobs(task) && !times.fixed[task];
    }

    /** The sequences' order must follow the times. */
    boolean propose(FastRandom draws) {
        job = draws.below(graph.jobCount());
        int first = draws.below(graph.routeLength(job));
        if (!isMovable(first)) {
            return false;
        }
        lastStep = first;
        while (first > 0 && isMovable(first - 1)) {
            first--;
        }
        while (lastStep + 1 < graph.routeLength(job) && isMovable(lastStep + 1)) {
            lastStep++;
        }
        System.arraycopy(sequences.option, 0, option, 0, order.length);
        System.arraycopy(sequences.machine, 0, machine, 0, order.length);
        System.arraycopy(sequences.duration, 0, duration, 0, order.length);
        long work = 0;
        for (int at = first; at <= lastStep; at++) {
            lifted[graph.task(job, at)] = true;
            work += duration[graph.task(job, at)];
        }
        int head = graph.task(job, first);
        long horizon = times.end[sequences.order[order.length - 1]]
                - Math.min(times.release[head], graph.problem().now());
        notBefore = (long) (draws.triangular() * 2 * REACH * (double) horizon)
                + (draws.percent(50) ? times.start[head] : times.end[graph.task(job, lastStep)] - work - work / 4);
        step = first;
        merge(
                LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * draws.uniform(),
                lastStep + 1 < graph.routeLength(job) ? graph.task(job, lastStep + 1) : NONE);
        for (int at = first; at <= lastStep; at++) {
            lifted[graph.task(job, at)] = false;
        }
        fillGaps();
        return timeExactly();
    }

    /** Reorders the trial as a decoder that fills gaps would run it. */
    private void fillGaps() {
        Arrays.stream(gaps).forEach(IdleGaps::clear);
        for (int at = 0; at < order.length; at++) {
            int task = order[at];
            // A gap that is a little too short is taken too, since what follows it can often give way.
            long start = gaps[machine[task]].occupy(
                    times.ready(task, end), duration[task] - duration[task] / 4, duration[task]);
            end[task] = start + duration[task];
            int hole = at;
            for (; hole > 0 && sorted[hole - 1] > start; hole--) {
                sorted[hole] = sorted[hole - 1];
                order[hole] = order[hole - 1];
            }
            sorted[hole] = start;
            order[hole] = task;
        }
    }

    /** Beside the sequences, which take the order over only if it is kept. Returns whether every fixed task has its room. */
    private boolean timeExactly() {
        Arrays.setAll(last, exact::opening);
        totalDuration = 0;
        totalSetup = 0;
        boolean fits = true;
        for (int task : order) {
            fits &= exact.placeAfter(last[machine[task]], task, option[task], machine[task], duration[task]);
            totalDuration += duration[task];
            totalSetup += exact.setupInRing(machine[task], last[machine[task]], task);
            last[machine[task]] = task;
        }
        return fits;
    }

    private void merge(double share, int follower) {
        Arrays.fill(free, 0);
        count = 0;
        int leader = step == 0 ? NONE : graph.task(job, step - 1);
        int pending = leader == NONE ? next() : NONE;
        long ready = pending == NONE ? 0 : Math.max(notBefore, times.release[pending]);
        for (int task : sequences.order) {
            if (lifted[task]) {
                continue;
            }
            long start = startOf(task);
            while (pending != NONE && (task == follower || goesBefore(pending, ready, share, task, start))) {
                append(pending, startOf(pending));
                ready = end[pending];
                step++;
                pending = next();
                start = startOf(task);
            }
            append(task, start);
            if (task == leader) {
                pending = next();
                ready = Math.max(notBefore, end[task]);
            }
        }
        for (; pending != NONE; step++, pending = next()) {
            append(pending, startOf(pending));
        }
    }

    private boolean goesBefore(int pending, long ready, double share, int task, long start) {
        long from = Math.max(ready, free[machine[pending]]);
        return times.fixed[task]
                ? Math.max(from, times.release[pending]) + duration[pending] <= start
                : 2 * from + (long) (2 * share * (double) duration[pending]) < 2 * start + duration[task];
    }

    /** The job's next task, on the machine where it would end soonest; or none. */
    private int next() {
        if (step > lastStep) {
            return NONE;
        }
        int task = graph.task(job, step);
        long ready = step == 0 ? notBefore : Math.max(notBefore, end[graph.task(job, step - 1)]);
        long least = Long.MAX_VALUE;
        for (int each = 0; each < graph.optionCount(task); each++) {
            long score = Math.max(ready, free[graph.machine(task, each)])
                    + (each == sequences.option[task] ? 2 : 3) * graph.duration(task, each);
            option[task] = score < least ? each : option[task];
            least = Math.min(least, score);
        }
        machine[task] = graph.machine(task, option[task]);
        duration[task] = graph.duration(task, option[task]);
        return task;
    }

    private long startOf(int task) {
        return times.fixed[task] ? times.release[task] : Timing.later(times.ready(task, end), free[machine[task]]);
    }

    private void append(int task, long start) {
        end[task] = start + duration[task];
        free[machine[task]] = end[task];
        order[count++] = task;
    }
}
