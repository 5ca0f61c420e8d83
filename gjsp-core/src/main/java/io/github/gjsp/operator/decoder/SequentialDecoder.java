package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.timing.MachineQueues;

/** Appends each task to its machine, under any rules. {@link PackedSequentialDecoder} is faster where it applies. */
public final class SequentialDecoder implements BuiltInDecoder {
    private final MachineQueues onMachines;

    public SequentialDecoder(TaskGraph graph) {
        onMachines = new MachineQueues(graph);
    }

    /** One that starts no free task before its entry. */
    public SequentialDecoder(TaskGraph graph, long[] notBefore) {
        this(graph);
        onMachines.timing.holdUntil(notBefore);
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
