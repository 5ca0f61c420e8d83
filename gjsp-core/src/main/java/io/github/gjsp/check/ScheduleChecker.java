package io.github.gjsp.check;

import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

    /** All the violations of a schedule: none if it is feasible and keeps every limit. */
    public static List<Violation> check(Schedule schedule) {
        return check(schedule.problem(), schedule.assignments());
    }

    /** All the violations of rows from any source. If they do not match the problem's operations, only that is told. */
    public static List<Violation> check(Problem problem, List<Assignment> rows) {
        List<Violation> violations = new ArrayList<>();
        RowIndex index = new RowIndex(problem, rows, violations);
        if (violations.isEmpty()) {
            checkRules(problem, index, violations);
        }
        return List.copyOf(violations);
    }

    /** Those that make rows infeasible: all but the broken limits, which a solver's schedule may have too. */
    public static List<Violation> faults(Problem problem, List<Assignment> rows) {
        return check(problem, rows).stream()
                .filter(violation -> violation.amount() == 0)
                .toList();
    }

    private static void checkRules(Problem problem, RowIndex index, List<Violation> violations) {
        Map<String, List<Slot>> queues = Slot.allOf(problem, index).stream()
                .collect(Collectors.groupingBy(slot -> slot.row().machine()));
        Map<String, Roster> rosters = new LinkedHashMap<>();
        problem.resources().forEach(resource -> rosters.put(resource.id(), new Roster(resource, problem.clock())));
        Wording words = new Wording(problem.clock());
        RouteRules routeRules = new RouteRules(
                problem,
                problem.machines().stream().collect(Collectors.toMap(Machine::id, machine -> machine)),
                words,
                violations);
        routeRules.check(index);
        new LimitRules(problem, routeRules, words, violations).check(index);
        boolean blocksAny = index.entries().stream().anyMatch(entry -> entry.blocksFor != null);
        SlotRules slotRules = new SlotRules(problem.now(), words, violations);
        BatchRules batchRules = new BatchRules(words, violations);
        MachineRules machineRules = new MachineRules(problem.now(), rosters, words, violations);
        CapacityRules capacityRules = new CapacityRules(words, violations);
        for (Machine machine : problem.machines()) {
            Roster hours = new Roster(machine, problem.clock());
            NeedRules needRules = new NeedRules(machine, violations);
            TimeRules timeRules = new TimeRules(machine, rosters, words, violations);
            HandoverRules handoverRules = new HandoverRules(hours, rosters, words, violations);
            List<Booking> queue = Booking.allOf(machine, queues.getOrDefault(machine.id(), List.of()));
            for (Booking booking : queue) {
                boolean inPlace = true;
                for (Slot slot : booking.slots) {
                    inPlace &= slotRules.check(slot);
                }
                if (inPlace && machine.batch().isPresent()) {
                    batchRules.check(machine, booking);
                }
                // What a faulty row holds is not known, and would only put the blame on others.
                if (inPlace && needRules.settle(booking) && handoverRules.settle(booking) && timeRules.check(booking)) {
                    capacityRules.add(machine, booking);
                    booking.first().members().forEach(member -> member.booking = booking);
                }
            }
            machineRules.check(machine, hours, queue, blocksAny);
        }
        routeRules.checkLots(index);
        rosters.values().forEach(capacityRules::check);
    }
}
