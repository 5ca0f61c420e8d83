package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.timing.MachineQueues;

/** Appends each task to its machine, under any rules. {@link PackedSequentialDecoder} is faster where it applies. */
public final class SequentialDecoder implements Decoder {
    private final MachineQueues onMachines;

    public SequentialDecoder(TaskGraph graph) {
        onMachines = new MachineQueues(graph);
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        onMachines.clear();
        for (int position = 0; position < chromosome.size(); position++) {
            int task = chromosome.taskAt(position);
            starts[task] = onMachines.append(task, chromosome.optionOf(task));
        }
    }
}
