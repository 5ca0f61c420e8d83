package io.github.gjsp.analysis;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.support.Ids;
import io.github.gjsp.timing.Timing;
import java.util.Arrays;

/** A feasible schedule by task index, with each task's neighbour on its machine. */
final class PlacedTasks {
    final Schedule schedule;
    final TaskGraph graph;
    final FloorRules rules;
    final Ids ids;
    final Assignment[] rows;

    final Timing timing;

    /** The node before each task on its machine. */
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
        timing = new Timing(graph);
        for (int machine = 0; machine < queues.length; machine++) {
            int before = timing.opening(machine);
            for (int task : queues[machine]) {
                timing.start[task] = rows[task].start();
                timing.end[task] = rows[task].end();
                previous[task] = before;
                before = task;
            }
        }
    }

    Assignment row(OperationId id) {
        return schedule.assignment(id.job(), id.operation());
    }

    int machineOf(int task) {
        return ids.machine(rows[task].machine());
    }

    WorkingTime openHours(int machine) {
        return rules.workingTime(machine).withoutDowntime();
    }

    long setupBefore(int task) {
        return timing.setups.length(machineOf(task), previous[task], task);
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
