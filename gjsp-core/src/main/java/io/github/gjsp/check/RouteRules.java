package io.github.gjsp.check;

import io.github.gjsp.problem.OperationId;
import java.util.List;

/** The rules between an operation and its predecessors. */
final class RouteRules {
    private RouteRules() {}

    static void check(RowIndex index, List<Violation> violations) {
        for (RowIndex.Entry entry : index.entries()) {
            if (entry.previousInJob != null) {
                checkOrder(entry.previousInJob, entry, violations);
            }
            for (OperationId part : entry.operation.after()) {
                checkOrder(index.get(part), entry, violations);
            }
        }
    }

    private static void checkOrder(RowIndex.Entry before, RowIndex.Entry after, List<Violation> violations) {
        long lag = after.fixed == null ? before.operation.lag() : 0;
        if (after.row.start() < before.row.end() || after.row.start() - before.row.end() < lag) {
            violations.add(new Violation(
                    Violation.Kind.PRECEDENCE,
                    after.row.id(),
                    "starts at " + after.row.start() + ", but " + before.row.id() + " ends at " + before.row.end()
                            + (lag > 0 ? " and has a lag of " + lag : "")));
        }
    }
}
