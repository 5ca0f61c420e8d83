package io.github.gjsp.check;

import io.github.gjsp.problem.OperationId;
import java.util.List;

/** The rules between an operation and its predecessors. */
record RouteRules(Wording words, List<Violation> violations) {
    void check(RowIndex index) {
        for (RowIndex.Entry entry : index.entries()) {
            if (entry.previousInJob != null) {
                checkOrder(entry.previousInJob, entry);
            }
            for (OperationId part : entry.operation.after()) {
                checkOrder(index.get(part), entry);
            }
        }
    }

    private void checkOrder(RowIndex.Entry before, RowIndex.Entry after) {
        long lag = after.fixed == null ? before.operation.lag() : 0;
        if (after.row.start() < before.row.end() || after.row.start() - before.row.end() < lag) {
            violations.add(new Violation(
                    Violation.Kind.PRECEDENCE,
                    after.row.id(),
                    "starts at " + words.moment(after.row.start()) + ", but " + before.row.id() + " ends at "
                            + words.moment(before.row.end())
                            + (lag > 0 ? " and has a lag of " + words.length(lag) : "")));
        }
    }
}
