package io.github.gjsp.check;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;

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
            List<Slot> slots = Slot.allOf(problem, index);
            slots.forEach(slot -> SlotRules.check(slot, violations));
            RouteRules.check(index, violations);
            MachineRules.check(slots, violations);
        }
        return List.copyOf(violations);
    }
}
