package io.github.gjsp.check;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.schedule.Assignment;
import java.util.List;

/** The rules that one slot keeps by itself. */
record SlotRules(long now, Wording words, List<Violation> violations) {
    void check(Slot slot, Timetable timetable) {
        if (slot.group() != null) {
            checkTogether(slot);
        }
        Assignment row = slot.row();
        FixedOperation fixed = slot.fixed();
        if (fixed == null) {
            long earliest = now;
            for (RowIndex.Entry member : slot.members()) {
                earliest = Math.max(earliest, member.job.release());
            }
            if (row.start() < earliest) {
                violations.add(slot.violation(
                        Violation.Kind.EARLY,
                        "starts at " + words.moment(row.start()) + ", before " + words.moment(earliest)));
            }
        } else if (!fixed.machine().equals(row.machine())
                || fixed.start() != row.start()
                || fixed.end().orElse(row.end()) != row.end()) {
            violations.add(slot.violation(
                    Violation.Kind.FIXED,
                    "is fixed on " + fixed.machine() + " from " + words.moment(fixed.start())
                            + (fixed.end().isPresent()
                                    ? " to " + words.moment(fixed.end().getAsLong())
                                    : "") + ", but has moved"));
            return;
        }
        Long duration = slot.duration();
        if (fixed != null && fixed.end().isPresent()) {
            return;
        }
        if (duration == null) {
            violations.add(slot.violation(Violation.Kind.MACHINE, "cannot run on " + row.machine()));
        } else {
            checkLength(slot, duration, timetable);
        }
    }

    private void checkLength(Slot slot, long duration, Timetable timetable) {
        long start = slot.row().start();
        long end = slot.row().end();
        boolean pauses = slot.pausable() && duration > 0;
        boolean rightLength = pauses
                ? timetable.workingTime(start, end) == duration && timetable.workingTime(end - 1, end) == 1
                : end >= start && end - start == duration;
        long mustWorkFor = pauses ? 1 : duration;
        if (!rightLength) {
            violations.add(slot.violation(
                    Violation.Kind.DURATION,
                    "runs " + words.span(start, end) + ", but takes " + words.length(duration)
                            + (pauses ? " of working time" : "") + " on "
                            + slot.row().machine()));
        } else if (slot.fixed() == null && timetable.workingTime(start, start + mustWorkFor) < mustWorkFor) {
            violations.add(slot.violation(
                    Violation.Kind.CALENDAR,
                    (pauses ? "starts at " + words.moment(start) : "runs " + words.span(start, end))
                            + ", outside the working time of " + slot.row().machine()));
        }
    }

    private void checkTogether(Slot slot) {
        Assignment first = slot.row();
        for (RowIndex.Entry member : slot.members()) {
            Assignment row = member.row;
            if (row.start() != first.start()
                    || row.end() != first.end()
                    || !row.machine().equals(first.machine())) {
                violations.add(new Violation(
                        Violation.Kind.SPLIT,
                        row.id(),
                        "must share its machine, start and end with " + words.row(first) + ", as both are in "
                                + requireNonNull(slot.group()).id()));
            }
        }
    }
}
