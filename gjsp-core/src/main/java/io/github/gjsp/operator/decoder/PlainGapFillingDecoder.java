package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.internal.FoundTimes;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;

/** Puts each task in the earliest idle gap of its machine that holds it, or else at the machine's end. */
public final class PlainGapFillingDecoder implements BuiltInDecoder {
    private final TaskGraph graph;
    private final IdleGaps[] machines;
    private final long[] end;

    public PlainGapFillingDecoder(TaskGraph graph) {
        this.graph = graph;
        machines = IdleGaps.of(graph);
        end = new long[graph.taskCount()];
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        if (FoundTimes.copy(chromosome, starts)) {
            return;
        }
        for (IdleGaps machine : machines) {
            machine.clear();
        }
        for (int position = 0; position < chromosome.size(); position++) {
            int task = chromosome.taskAt(position);
            long ready = Graphs.lastEndBefore(graph, task, end);
            long duration = chromosome.durationOf(task);
            starts[task] = machines[chromosome.machineOf(task)].occupy(ready, duration, duration);
            end[task] = starts[task] + duration;
        }
    }
}
