package io.github.gjsp.analysis;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.support.Ids;
import java.util.Arrays;

/** A feasible schedule by task index, with each task's neighbour on its machine. */
final class PlacedTasks {
    final Schedule schedule;
    final TaskGraph graph;
    final FloorRules rules;
    final Ids ids;
    final Assignment[] rows;

    /** The task before each on its machine, or -1. */
    final int[] previous;

    private final int[][] queues;

    PlacedTasks(Schedule schedule) {
        this.schedule = schedule;
        graph = schedule.problem().graph();
        rules = graph.rules();
        ids = new Ids(schedule.problem());
        rows = new Assignment[graph.taskCount()];
        Arrays.setAll(rows, task -> row(ids.member(task, 0)));
        queues = schedule.problem().machines().stream()
                .map(machine -> schedule.onMachine(machine.id()).stream()
                        .filter(row -> rows[ids.task(row.id())].equals(row))
                        .mapToInt(row -> ids.task(row.id()))
                        .toArray())
                .toArray(int[][]::new);
        previous = new int[rows.length];
        for (int[] queue : queues) {
            for (int place = 0; place < queue.length; place++) {
                previous[queue[place]] = place == 0 ? -1 : queue[place - 1];
            }
        }
    }

    Assignment row(OperationId id) {
        return schedule.assignment(id.job(), id.operation());
    }

    int machineOf(int task) {
        return ids.machine(rows[task].machine());
    }

    int familyBefore(int task) {
        return previous[task] < 0 ? rules.initialFamily(machineOf(task)) : rules.family(previous[task]);
    }

    long setupBefore(int task) {
        return rules.setup(machineOf(task), familyBefore(task), rules.family(task));
    }

    MachineUse useOf(int machine) {
        WorkingTime calendar = rules.workingTime(machine);
        long busy = 0;
        long setup = 0;
        long idle = calendar.between(0, schedule.makespan());
        for (int task : queues[machine]) {
            long working = calendar.between(rows[task].start(), rows[task].end());
            // A fixed task that cannot pause ran through its machine's breaks.
            busy += rules.isPausable(task) ? working : rows[task].end() - rows[task].start();
            setup += setupBefore(task);
            idle -= working;
        }
        return new ImmutableMachineUse(
                schedule.problem().machines().get(machine).id(), busy, setup, Math.max(0, idle - setup));
    }
}
