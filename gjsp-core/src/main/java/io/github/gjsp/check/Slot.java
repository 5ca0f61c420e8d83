package io.github.gjsp.check;

import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What takes one turn on a machine: a plain operation, or all the members of a combined one. */
record Slot(List<RowIndex.Entry> members, @Nullable CombinedOperation group, Assignment row) {
    /** The first member's row stands for the whole. */
    private Slot(List<RowIndex.Entry> members, @Nullable CombinedOperation group) {
        this(members, group, members.get(0).row);
    }

    static List<Slot> allOf(Problem problem, RowIndex index) {
        problem.fixed().forEach(row -> index.get(row.id()).fixed = moreComplete(index.get(row.id()).fixed, row));
        List<Slot> slots = new ArrayList<>();
        for (CombinedOperation group : problem.combinedOperations()) {
            List<RowIndex.Entry> members =
                    group.members().stream().map(index::get).toList();
            members.forEach(member -> member.combined = true);
            FixedOperation fixed = members.stream()
                    .map(member -> member.fixed)
                    .filter(Objects::nonNull)
                    .reduce(Slot::moreComplete)
                    .orElse(null);
            members.forEach(member -> member.fixed = fixed);
            slots.add(new Slot(members, group));
        }
        for (RowIndex.Entry entry : index.entries()) {
            if (!entry.combined) {
                slots.add(new Slot(List.of(entry), null));
            }
        }
        return slots;
    }

    /** The duration on the row's machine, or null if that machine is not eligible. */
    @Nullable
    Long duration() {
        if (group != null && !group.durations().isEmpty()) {
            return group.durations().get(row().machine());
        }
        long longest = 0;
        for (RowIndex.Entry member : members) {
            Long own = member.operation.durations().get(row().machine());
            if (own == null) {
                return null;
            }
            longest = Math.max(longest, own);
        }
        return longest;
    }

    private static FixedOperation moreComplete(@Nullable FixedOperation one, FixedOperation other) {
        return one != null && one.end().isPresent() ? one : other;
    }

    @Nullable
    FixedOperation fixed() {
        return members.get(0).fixed;
    }

    @Nullable
    String family() {
        if (group == null) {
            return members.get(0).operation.family().orElse(null);
        }
        return group.family()
                .or(() -> members.stream()
                        .flatMap(member -> member.operation.family().stream())
                        .findFirst())
                .orElse(null);
    }

    boolean pausable() {
        if (group == null) {
            return members.get(0).operation.pausable();
        }
        return group.pausable().orElse(members.stream().allMatch(member -> member.operation.pausable()));
    }

    Violation violation(Violation.Kind kind, String fault) {
        return new Violation(kind, row().id(), fault);
    }
}
