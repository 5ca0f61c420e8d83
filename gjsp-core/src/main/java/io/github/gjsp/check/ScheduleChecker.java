package io.github.gjsp.check;

import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Checks a schedule against every rule of its problem.
 *
 * <pre>{@code
 * for (Violation violation : ScheduleChecker.check(problem, rowsFromAnotherSystem)) {
 *     System.out.println(violation.message());
 * }
 * }</pre>
 */
public final class ScheduleChecker {
    private ScheduleChecker() {}

    /** All the violations of a schedule: none if it is feasible. */
    public static List<Violation> check(Schedule schedule) {
        return check(schedule.problem(), schedule.assignments());
    }

    /** All the violations of rows from any source. If they do not match the problem's operations, only that is told. */
    public static List<Violation> check(Problem problem, List<Assignment> rows) {
        List<Violation> violations = new ArrayList<>();
        RowIndex index = new RowIndex(problem, rows, violations);
        if (violations.isEmpty()) {
            Map<String, List<Slot>> queues = Slot.allOf(problem, index).stream()
                    .collect(Collectors.groupingBy(
                            slot -> slot.row().machine(), Collectors.toCollection(ArrayList::new)));
            Wording words = new Wording(new TimeWording(problem.clock()));
            new RouteRules(words, violations).check(index);
            SlotRules slotRules = new SlotRules(problem.now(), words, violations);
            MachineRules machineRules = new MachineRules(problem.now(), words, violations);
            for (Machine machine : problem.machines()) {
                Timetable timetable = new Timetable(machine, problem.clock());
                List<Slot> queue = queues.getOrDefault(machine.id(), new ArrayList<>());
                queue.forEach(slot -> slotRules.check(slot, timetable));
                machineRules.check(machine, timetable, queue);
            }
        }
        return List.copyOf(violations);
    }
}
