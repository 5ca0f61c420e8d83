package io.github.gjsp.io.overview;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * One line in a list of what differs from an earlier plan.
 *
 * @param kind what became of the operation
 * @param before its earlier row, unless it is new
 * @param after its row now, unless it is gone
 */
public record Change(Kind kind, Optional<Assignment> before, Optional<Assignment> after) {
    /** In the order of a list: what the shop must act on comes first. */
    public enum Kind {
        CHANGED,
        PINNED,
        NEW,
        GONE,
        SLID;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Lists the changes that led to a schedule.
     *
     * @throws IllegalArgumentException if they led to another one
     */
    public static List<Change> listOf(PlanChanges changes, Schedule schedule) {
        Set<Assignment> rows = new HashSet<>(schedule.assignments());
        if (changes.moved().size() + changes.added().size() + changes.unchanged() != rows.size()
                || !rows.containsAll(changes.added())
                || !changes.moved().stream().allMatch(move -> rows.contains(move.after()))) {
            throw new BadArgument(Message.of("replan.foreignChanges").with("changes", changes));
        }
        List<Change> list = new ArrayList<>();
        changes.changed().forEach(move -> list.add(of(Kind.CHANGED, move)));
        changes.pinned().forEach(move -> list.add(of(Kind.PINNED, move)));
        changes.added().forEach(row -> list.add(new Change(Kind.NEW, Optional.empty(), Optional.of(row))));
        changes.removed().forEach(row -> list.add(new Change(Kind.GONE, Optional.of(row), Optional.empty())));
        changes.slid().forEach(move -> list.add(of(Kind.SLID, move)));
        return List.copyOf(list);
    }

    private static Change of(Kind kind, PlanChanges.Move move) {
        return new Change(kind, Optional.of(move.before()), Optional.of(move.after()));
    }

    public OperationId id() {
        return after.or(() -> before).orElseThrow().id();
    }

    /** By how much it starts later, if it is in both plans. */
    public Optional<Long> shift() {
        return before.flatMap(old -> after.map(row -> row.start() - old.start()));
    }
}
