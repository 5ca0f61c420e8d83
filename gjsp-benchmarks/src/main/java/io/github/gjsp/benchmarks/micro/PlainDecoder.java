package io.github.gjsp.benchmarks.micro;

import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The baseline: sequential decoding as one would first write it, with a loop over each task's predecessor list. */
final class PlainDecoder {
    private final int[][] predecessors;
    private final int[][] machines;
    private final long[][] durations;
    private final long[] end;
    private final long[] machineFree;

    PlainDecoder(TaskGraph graph) {
        int count = graph.taskCount();
        predecessors = new int[count][];
        machines = new int[count][];
        durations = new long[count][];
        Arrays.setAll(
                predecessors,
                task -> IntStream.range(0, graph.predecessorCount(task))
                        .map(index -> graph.predecessor(task, index))
                        .toArray());
        Arrays.setAll(
                machines,
                task -> IntStream.range(0, graph.optionCount(task))
                        .map(option -> graph.machine(task, option))
                        .toArray());
        Arrays.setAll(
                durations,
                task -> IntStream.range(0, graph.optionCount(task))
                        .mapToLong(option -> graph.duration(task, option))
                        .toArray());
        end = new long[count];
        machineFree = new long[graph.machineCount()];
    }

    void decode(int[] order, int[] options, long[] starts) {
        Arrays.fill(machineFree, 0);
        for (int task : order) {
            int machine = machines[task][options[task]];
            long start = machineFree[machine];
            for (int before : predecessors[task]) {
                start = Math.max(start, end[before]);
            }
            starts[task] = start;
            end[task] = start + durations[task][options[task]];
            machineFree[machine] = end[task];
        }
    }
}
