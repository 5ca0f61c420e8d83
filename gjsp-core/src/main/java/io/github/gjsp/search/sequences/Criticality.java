package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.Term;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;

/**
 * Which tasks the objective hangs on. Each late job, and the last to end, is traced back along what held it up; a task's
 * flow is the cost of delaying it by a tick through all the traces that cross it.
 */
final class Criticality {
    static final int NOTHING = Timing.NONE;

    /** For each task: the task that held it up, or NOTHING. */
    final int[] cause;

    final double[] flow;

    /** The longest path after each task, with setups and lags but without calendars. */
    final long[] tail;

    /** The tasks on any trace that a move could help: those that wait for their machine, or have another. */
    final int[] critical;

    int criticalCount;
    long makespan;

    private final MachineSequences sequences;
    private final SequenceTiming times;
    private final JobCosts costs;
    private final boolean[] traced;
    private final boolean makespanCounts;

    Criticality(MachineSequences sequences, SequenceTiming times, JobCosts costs) {
        this.sequences = sequences;
        this.times = times;
        this.costs = costs;
        cause = new int[sequences.size];
        flow = new double[sequences.size];
        tail = new long[sequences.size];
        critical = new int[sequences.size];
        traced = new boolean[sequences.size];
        makespanCounts = sequences.rules.weight(Term.MAKESPAN) > 0;
    }

    void refresh() {
        Arrays.fill(flow, 0);
        Arrays.fill(tail, 0);
        Arrays.fill(traced, false);
        startTraces();
        criticalCount = 0;
        for (int place = sequences.size - 1; place >= 0; place--) {
            int task = sequences.order[place];
            cause[task] = traced[task] && !times.fixed[task]
                    ? times.heldUpBy(task, sequences.machine[task], sequences.previous[task])
                    : NOTHING;
            if (traced[task] && (cause[task] == sequences.previous[task] || sequences.graph.optionCount(task) > 1)) {
                critical[criticalCount++] = task;
            }
            if (cause[task] != NOTHING) {
                traced[cause[task]] = true;
                flow[cause[task]] += flow[task];
            }
            if (makespanCounts && !times.fixed[task]) {
                extendTails(task);
            }
        }
    }

    private void startTraces() {
        int jobs = sequences.graph.jobCount();
        makespan = 0;
        for (int job = 0; job < jobs; job++) {
            makespan = Math.max(makespan, times.end[costs.lastTask(job)]);
        }
        boolean lateCounts = sequences.rules.weight(Term.TARDY_JOBS) + sequences.rules.weight(Term.MAX_TARDINESS) > 0;
        for (int job = 0; job < jobs; job++) {
            int task = costs.lastTask(job);
            long end = times.end[task];
            flow[task] += (double) costs.slope(job, end);
            traced[task] |= flow[task] > 0
                    || (makespanCounts && end == makespan)
                    || (lateCounts && costs.tardiness(job, end) > 0);
        }
    }

    private void extendTails(int task) {
        long rest = tail[task] + sequences.duration[task];
        int before = sequences.previous[task];
        if (before < sequences.size) {
            tail[before] = Math.max(tail[before], rest + times.setupInRing(sequences.machine[task], before, task));
        }
        int[] inJobs = sequences.predecessors[task];
        for (int index = 0; index < inJobs.length; index++) {
            tail[inJobs[index]] = Math.max(tail[inJobs[index]], rest + sequences.lags[task][index]);
        }
    }
}
