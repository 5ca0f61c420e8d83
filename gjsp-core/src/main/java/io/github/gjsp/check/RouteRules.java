package io.github.gjsp.check;

import io.github.gjsp.message.Message;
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
                    Message.of("violation.precedence")
                            .with("start", words.moment(after.row.start()))
                            .with("predecessor", before.row.id())
                            .with("end", words.moment(before.row.end()))
                            .with(
                                    "lag",
                                    lag > 0 ? Message.of("violation.andLag").with("lag", words.length(lag)) : "")));
        }
    }
}
