package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;

/** Appends each task to its machine. {@link PackedSequentialDecoder} does the same faster, where the numbers allow. */
final class SequentialDecoder implements Decoder {
    private final TaskGraph graph;
    private final long[] end;
    private final long[] machineFree;

    SequentialDecoder(TaskGraph graph) {
        this.graph = graph;
        end = new long[graph.taskCount()];
        machineFree = new long[graph.machineCount()];
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        Arrays.fill(machineFree, 0);
        for (int position = 0; position < chromosome.size(); position++) {
            int task = chromosome.taskAt(position);
            int machine = chromosome.machineOf(task);
            long start = machineFree[machine];
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                start = Math.max(start, end[graph.predecessor(task, index)]);
            }
            starts[task] = start;
            end[task] = start + chromosome.durationOf(task);
            machineFree[machine] = end[task];
        }
    }
}
