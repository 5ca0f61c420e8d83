package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.internal.FoundTimes;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;

/** Puts each task in the earliest idle gap of its machine that holds it, or else at the machine's end. */
public final class PlainGapFillingDecoder implements BuiltInDecoder {
    private final TaskGraph graph;
    private final IdleGaps[] machines;
    private final long[] end;

    public PlainGapFillingDecoder(TaskGraph graph) {
        this.graph = graph;
        int[] eligible = new int[graph.machineCount()];
        long[] shortest = new long[eligible.length];
        Arrays.fill(shortest, Long.MAX_VALUE);
        for (int task = 0; task < graph.taskCount(); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                int machine = graph.machine(task, option);
                eligible[machine]++;
                shortest[machine] = Math.min(shortest[machine], graph.duration(task, option));
            }
        }
        machines = new IdleGaps[eligible.length];
        Arrays.setAll(machines, machine -> new IdleGaps(eligible[machine], shortest[machine]));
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
            long ready = 0;
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                ready = Math.max(ready, end[graph.predecessor(task, index)]);
            }
            long duration = chromosome.durationOf(task);
            starts[task] = machines[chromosome.machineOf(task)].occupy(ready, duration);
            end[task] = starts[task] + duration;
        }
    }
}
