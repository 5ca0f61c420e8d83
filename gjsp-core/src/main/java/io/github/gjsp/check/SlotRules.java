package io.github.gjsp.check;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.schedule.Assignment;
import java.util.List;

/** The rules that one slot keeps by itself. */
final class SlotRules {
    private SlotRules() {}

    static void check(Slot slot, List<Violation> violations) {
        checkTogether(slot, violations);
        Assignment row = slot.row();
        if (row.start() < 0) {
            violations.add(slot.violation(Violation.Kind.EARLY, "starts at " + row.start() + ", before 0"));
        }
        Long duration = slot.duration();
        if (duration == null) {
            violations.add(slot.violation(Violation.Kind.MACHINE, "cannot run on " + row.machine()));
        } else if (row.end() < row.start() || row.end() - row.start() != duration) {
            violations.add(slot.violation(
                    Violation.Kind.DURATION,
                    "runs from " + row.start() + " to " + row.end() + ", but takes " + duration + " on "
                            + row.machine()));
        }
    }

    private static void checkTogether(Slot slot, List<Violation> violations) {
        Assignment first = slot.row();
        for (RowIndex.Entry member : slot.members()) {
            Assignment row = member.row;
            if (row.start() != first.start()
                    || row.end() != first.end()
                    || !row.machine().equals(first.machine())) {
                violations.add(new Violation(
                        Violation.Kind.SPLIT,
                        row.id(),
                        "must share its machine, start and end with " + first + ", as both are in "
                                + requireNonNull(slot.group()).id()));
            }
        }
    }
}
