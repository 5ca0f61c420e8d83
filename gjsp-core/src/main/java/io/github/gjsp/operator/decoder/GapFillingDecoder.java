package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.timing.Timing;

/** Puts each task in the earliest place on its machine where it fits with its calendar and both its setups. */
public final class GapFillingDecoder implements BuiltInDecoder {
    private final TaskGraph graph;
    private final FloorRules rules;
    private final Timing timing;
    private final int[][] onMachine;
    private final int[] count;

    public GapFillingDecoder(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        timing = new Timing(graph);
        onMachine = Graphs.roomOnMachines(graph);
        count = new int[graph.machineCount()];
    }

    @Override
    public void decode(Chromosome chromosome, long[] starts) {
        for (int machine = 0; machine < count.length; machine++) {
            count[machine] = rules.fixedCount(machine);
            for (int rank = 0; rank < count[machine]; rank++) {
                onMachine[machine][rank] = rules.fixedTask(machine, rank);
            }
        }
        for (int position = 0; position < chromosome.size(); position++) {
            int task = chromosome.taskAt(position);
            if (!rules.isFixed(task)) {
                insert(task, chromosome.optionOf(task));
            }
        }
        System.arraycopy(timing.start, 0, starts, 0, chromosome.size());
    }

    private void insert(int task, int option) {
        int machine = graph.machine(task, option);
        int[] queue = onMachine[machine];
        long ready = timing.ready(task);
        int place = count[machine];
        while (place > 0 && timing.start[queue[place - 1]] >= ready + graph.duration(task, option)) {
            place--;
        }
        while (!fitsAt(task, option, place, ready)) {
            place++;
        }
        System.arraycopy(queue, place, queue, place + 1, count[machine]++ - place);
        queue[place] = task;
    }

    /** Tasks of no duration at one instant are listed in chromosome order, so no other order of them may arise here. */
    private boolean fitsAt(int task, int option, int place, long ready) {
        int machine = graph.machine(task, option);
        int before = place == 0 ? timing.opening(machine) : onMachine[machine][place - 1];
        long start = timing.earliestStart(task, option, before, ready);
        boolean instant = graph.duration(task, option) == 0;
        start += instant && place > 0 && rules.isFixed(before) && timing.start[before] == start ? 1 : 0;
        timing.place(task, option, start);
        if (place == count[machine]) {
            return true;
        }
        int after = onMachine[machine][place];
        return !(instant && timing.end[after] == start) && timing.leavesRoom(machine, task, timing.end[task], after);
    }
}
