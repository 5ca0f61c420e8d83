package io.github.gjsp.check;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Machine;
import java.util.List;
import java.util.Objects;

/** The rules between the tasks of one batch. */
record BatchRules(Wording words, List<Violation> violations) {
    void check(Machine machine, Booking batch) {
        if (batch.isFixed()) {
            checkEnds(batch);
            return;
        }
        Slot first = batch.first();
        long sizes = 0;
        for (Slot slot : batch.slots) {
            sizes = Slot.sumOfSizes(sizes, slot.size());
            if (!Objects.equals(slot.family(), first.family())) {
                violations.add(slot.violation(
                        Violation.Kind.BATCH,
                        Message.of("violation.batchFamily")
                                .with("family", family(slot))
                                .with("other", words.row(first.row()))
                                .with("otherFamily", family(first))));
            }
        }
        long room = machine.batch().orElseThrow();
        if (sizes > room) {
            violations.add(first.violation(
                    Violation.Kind.BATCH,
                    Message.of("violation.batchRoom")
                            .with(
                                    "verb",
                                    batch.slots.size() == 1
                                            ? Message.of("violation.takes")
                                            : Message.of("violation.batchTakes")
                                                    .with("count", batch.slots.size())
                                                    .with("start", words.moment(batch.start())))
                            .with("size", sizes)
                            .with("machine", machine.id())
                            .with("room", room)));
        }
    }

    private static Message family(Slot slot) {
        return slot.family() == null
                ? Message.of("violation.noFamily")
                : Message.of("violation.family").with("family", slot.family());
    }

    private void checkEnds(Booking batch) {
        long end = batch.statedEnd().orElse(batch.end());
        for (Slot slot : batch.slots) {
            if (slot.row().end() != end && requireNonNull(slot.fixed()).end().isEmpty()) {
                violations.add(slot.violation(
                        Violation.Kind.BATCH,
                        Message.of("violation.fixedBatchEnd")
                                .with("end", words.moment(slot.row().end()))
                                .with("machine", slot.row().machine())
                                .with("batchEnd", words.moment(end))));
            }
        }
    }
}
