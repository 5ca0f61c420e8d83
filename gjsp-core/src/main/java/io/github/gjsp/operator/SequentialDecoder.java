package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.TaskGraph;

/** Appends each task to its machine, under any rules. {@link PackedSequentialDecoder} is faster where it applies. */
final class SequentialDecoder implements Decoder {
    private final MachineLanes lanes;

    SequentialDecoder(TaskGraph graph) {
        lanes = new MachineLanes(graph);
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        lanes.clear();
        for (int position = 0; position < chromosome.size(); position++) {
            int task = chromosome.taskAt(position);
            starts[task] = lanes.append(task, chromosome.optionOf(task));
        }
    }
}
