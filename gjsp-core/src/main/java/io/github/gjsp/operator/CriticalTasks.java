package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The tasks on or near a longest path of a chromosome. Calendars and setups are left aside. */
final class CriticalTasks {
    private CriticalTasks() {}

    /** Those that could be delayed by no more than this share of the makespan: always one or more. */
    static int[] of(Chromosome chromosome, double slack) {
        TaskGraph graph = chromosome.graph();
        int size = chromosome.size();
        Timing timing = new Timing(graph);
        long[] end = timing.end;
        long[] onMachine = new long[graph.machineCount()];
        for (int position = 0; position < size; position++) {
            int task = chromosome.taskAt(position);
            end[task] =
                    Math.max(onMachine[chromosome.machineOf(task)], timing.ready(task)) + chromosome.durationOf(task);
            onMachine[chromosome.machineOf(task)] = end[task];
        }
        long makespan = Arrays.stream(onMachine).max().orElse(0);
        long[] after = new long[size];
        Arrays.fill(onMachine, 0);
        for (int position = size - 1; position >= 0; position--) {
            int task = chromosome.taskAt(position);
            after[task] = Math.max(after[task], onMachine[chromosome.machineOf(task)]);
            long rest = after[task] + chromosome.durationOf(task);
            onMachine[chromosome.machineOf(task)] = rest;
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                int before = graph.predecessor(task, index);
                after[before] = Math.max(after[before], rest + graph.rules().lag(task, index));
            }
        }
        long least = makespan - (long) (slack * (double) makespan);
        return IntStream.range(0, size)
                .filter(task -> end[task] + after[task] >= least)
                .toArray();
    }
}
