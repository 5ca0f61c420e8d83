package io.github.gjsp.check;

import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules between neighbours on a machine. */
final class MachineRules {
    private static final Comparator<Slot> RUNNING_ORDER = Comparator.<Slot>comparingLong(
                    slot -> slot.row().start())
            .thenComparingLong(slot -> slot.row().end())
            .thenComparingInt(slot -> slot.members().get(0).listedAt);

    private MachineRules() {}

    static void check(List<Slot> slots, List<Violation> violations) {
        Map<String, List<Slot>> queues = new LinkedHashMap<>();
        slots.forEach(slot -> queues.computeIfAbsent(slot.row().machine(), machine -> new ArrayList<>())
                .add(slot));
        for (List<Slot> queue : queues.values()) {
            queue.sort(RUNNING_ORDER);
            Assignment lastToEnd = null;
            for (Slot slot : queue) {
                if (lastToEnd != null && slot.row().start() < lastToEnd.end()) {
                    violations.add(slot.violation(
                            Violation.Kind.OVERLAP,
                            "starts at " + slot.row().start() + " and so overlaps " + lastToEnd));
                }
                if (lastToEnd == null || slot.row().end() > lastToEnd.end()) {
                    lastToEnd = slot.row();
                }
            }
        }
    }
}
