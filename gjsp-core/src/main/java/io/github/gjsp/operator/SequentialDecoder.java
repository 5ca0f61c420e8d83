package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Appends each task to its machine. Mispredicted branches are the whole cost of such a loop, so it has none but for the
 * rare task with several predecessors.
 */
final class SequentialDecoder implements Decoder {
    private static final int SEVERAL = -1;

    private final TaskGraph graph;
    private final int[] firstSlot;
    private final int[] slotMachine;
    private final long[] slotDuration;

    /** A task's one predecessor; the spare last index of {@link #end}, which stays 0, if it has none; or SEVERAL. */
    private final int[] solePredecessor;

    private final long[] end;
    private final long[] machineFree;

    SequentialDecoder(TaskGraph graph) {
        this.graph = graph;
        int count = graph.taskCount();
        firstSlot = new int[count];
        slotMachine = new int[IntStream.range(0, count).map(graph::optionCount).sum()];
        slotDuration = new long[slotMachine.length];
        solePredecessor = new int[count];
        end = new long[count + 1];
        machineFree = new long[graph.machineCount()];
        int slot = 0;
        for (int task = 0; task < count; task++) {
            firstSlot[task] = slot;
            for (int option = 0; option < graph.optionCount(task); option++, slot++) {
                slotMachine[slot] = graph.machine(task, option);
                slotDuration[slot] = graph.duration(task, option);
            }
            solePredecessor[task] = switch (graph.predecessorCount(task)) {
                case 0 -> count;
                case 1 -> graph.predecessor(task, 0);
                default -> SEVERAL;
            };
        }
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        Arrays.fill(machineFree, 0);
        int size = chromosome.size();
        for (int position = 0; position < size; position++) {
            int task = chromosome.taskAt(position);
            int slot = firstSlot[task] + chromosome.optionOf(task);
            int machine = slotMachine[slot];
            int before = solePredecessor[task];
            long start = later(before == SEVERAL ? lastEndBefore(task) : end[before], machineFree[machine]);
            long finish = start + slotDuration[slot];
            starts[task] = start;
            end[task] = finish;
            machineFree[machine] = finish;
        }
    }

    private long lastEndBefore(int task) {
        long ready = 0;
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            ready = later(ready, end[graph.predecessor(task, index)]);
        }
        return ready;
    }

    /** A maximum with no branch: Java 17 compiles {@code Math.max} on longs to one. */
    private static long later(long first, long second) {
        long difference = first - second;
        return first - (difference & (difference >> 63));
    }
}
