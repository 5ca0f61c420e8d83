package io.github.gjsp.replan;

import io.github.gjsp.problem.OperationId;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What differs between two plans, by operation id. Immutable. */
public final class PlanChanges {
    /**
     * An operation that is in both plans, on another machine or at another time.
     *
     * @param before its row in the earlier plan
     * @param after its row in the later plan
     */
    public record Move(Assignment before, Assignment after) {
        /** Whether it runs on another machine. */
        public boolean changesMachine() {
            return !before.machine().equals(after.machine());
        }

        /** By how much it starts later; negative if it starts earlier. */
        public long shift() {
            return after.start() - before.start();
        }

        @Override
        public String toString() {
            return after.id() + ": from " + before.machine() + " at " + before.start() + " to " + after.machine()
                    + " at " + after.start();
        }
    }

    private final List<Move> moved = new ArrayList<>();
    private final List<Assignment> added = new ArrayList<>();
    private final List<Assignment> removed;
    private final int unchanged;

    private PlanChanges(List<Assignment> earlier, Schedule later) {
        Map<OperationId, Assignment> unmatched = new LinkedHashMap<>();
        earlier.forEach(row -> unmatched.put(row.id(), row));
        for (Assignment row : later.assignments()) {
            Assignment before = unmatched.remove(row.id());
            if (before == null) {
                added.add(row);
            } else if (!before.equals(row)) {
                moved.add(new Move(before, row));
            }
        }
        removed = List.copyOf(unmatched.values());
        unchanged = later.assignments().size() - moved.size() - added.size();
    }

    /** Compares two plans. */
    public static PlanChanges between(Schedule earlier, Schedule later) {
        return between(earlier.assignments(), later);
    }

    /** Compares the rows of an earlier plan with a later one. */
    public static PlanChanges between(List<Assignment> earlier, Schedule later) {
        return new PlanChanges(earlier, later);
    }

    /** The operations with another machine, start or end, by their new start. */
    public List<Move> moved() {
        return Collections.unmodifiableList(moved);
    }

    /** The rows that only the later plan has. */
    public List<Assignment> added() {
        return Collections.unmodifiableList(added);
    }

    /** The rows that only the earlier plan has. */
    public List<Assignment> removed() {
        return removed;
    }

    /** The number of operations that stay as they were. */
    public int unchanged() {
        return unchanged;
    }

    @Override
    public String toString() {
        return moved.size() + " moved ("
                + moved.stream().filter(Move::changesMachine).count() + " to another machine), " + unchanged
                + " unchanged, " + added.size() + " new, " + removed.size() + " gone";
    }
}
