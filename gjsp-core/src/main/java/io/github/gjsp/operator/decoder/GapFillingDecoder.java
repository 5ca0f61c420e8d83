package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import java.util.Arrays;

/** Puts each task in the earliest place on its machine where it fits with its calendar and both its setups. */
public final class GapFillingDecoder implements Decoder {
    private final TaskGraph graph;
    private final FloorRules rules;
    private final int[][] onMachine;
    private final int[] count;
    private final long[] end;

    public GapFillingDecoder(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        count = new int[graph.machineCount()];
        for (int task = 0; task < graph.taskCount(); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                count[graph.machine(task, option)]++;
            }
        }
        onMachine = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        end = new long[graph.taskCount()];
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        for (int machine = 0; machine < count.length; machine++) {
            count[machine] = rules.fixedCount(machine);
            for (int rank = 0; rank < count[machine]; rank++) {
                int task = rules.fixedTask(machine, rank);
                onMachine[machine][rank] = task;
                starts[task] = rules.release(task);
                end[task] = rules.end(task, 0, starts[task]);
            }
        }
        for (int position = 0; position < chromosome.size(); position++) {
            int task = chromosome.taskAt(position);
            if (!rules.isFixed(task)) {
                insert(task, chromosome.optionOf(task), starts);
            }
        }
    }

    private void insert(int task, int option, long[] starts) {
        int machine = graph.machine(task, option);
        int[] queue = onMachine[machine];
        long ready = Graphs.readyTime(graph, task, end);
        int place = count[machine];
        while (place > 0 && starts[queue[place - 1]] >= ready + graph.duration(task, option)) {
            place--;
        }
        while (!fitsAt(task, option, place, ready, starts)) {
            place++;
        }
        System.arraycopy(queue, place, queue, place + 1, count[machine]++ - place);
        queue[place] = task;
    }

    /** Tasks of no duration at one instant are listed in chromosome order, so no other order of them may arise here. */
    private boolean fitsAt(int task, int option, int place, long ready, long[] starts) {
        int machine = graph.machine(task, option);
        int before = place == 0 ? -1 : onMachine[machine][place - 1];
        long free = rules.afterSetup(
                machine,
                before < 0 ? 0 : end[before],
                before < 0 ? rules.initialFamily(machine) : rules.family(before),
                rules.family(task));
        long start = rules.earliestStart(task, option, Math.max(ready, free));
        boolean instant = graph.duration(task, option) == 0;
        starts[task] = start + (instant && before >= 0 && rules.isFixed(before) && starts[before] == start ? 1 : 0);
        end[task] = rules.end(task, option, starts[task]);
        if (place == count[machine]) {
            return true;
        }
        int after = onMachine[machine][place];
        return !(instant && end[after] == starts[task])
                && rules.afterSetup(machine, end[task], rules.family(task), rules.family(after)) <= starts[after];
    }
}
