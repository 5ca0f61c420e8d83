package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobCosts;
import java.util.Arrays;

/** Times a whole new order beside the sequences, which take it over only if it is kept. */
final class OrderTrial {
    long totalDuration;
    long totalSetup;

    private final SequenceTiming times;
    private final JobCosts costs;
    private final int[] last;

    OrderTrial(TaskGraph graph) {
        times = new SequenceTiming(graph);
        costs = JobCosts.of(graph);
        last = new int[graph.machineCount()];
    }

    /** Returns whether every fixed task has its room. */
    boolean time(JobMerge move) {
        Arrays.setAll(last, times::opening);
        totalDuration = 0;
        totalSetup = 0;
        boolean fits = true;
        for (int task : move.order) {
            int machine = move.machine[task];
            fits &= times.placeAfter(last[machine], task, move.option[task], machine, move.duration[task]);
            totalDuration += move.duration[task];
            totalSetup += times.setupInRing(machine, last[machine], task);
            last[machine] = task;
        }
        return fits;
    }

    long costOfJobs() {
        return costs.ofSums(times.end) + costs.ofMaxima(times.end);
    }
}
