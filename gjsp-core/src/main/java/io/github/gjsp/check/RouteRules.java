package io.github.gjsp.check;

import java.util.List;

/** The rules between an operation and its predecessors. */
final class RouteRules {
    private RouteRules() {}

    static void check(RowIndex index, List<Violation> violations) {
        for (RowIndex.Entry entry : index.entries()) {
            RowIndex.Entry before = entry.previousInJob;
            if (before != null && entry.row.start() < before.row.end()) {
                violations.add(new Violation(
                        Violation.Kind.PRECEDENCE,
                        entry.row.id(),
                        "starts at " + entry.row.start() + ", before " + before.row.id() + " ends at "
                                + before.row.end()));
            }
        }
    }
}
