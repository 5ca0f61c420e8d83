package io.github.gjsp.check;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.schedule.Assignment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules between neighbours on a machine. */
record MachineRules(long now, Wording words, List<Violation> violations) {
    private static int inRunningOrder(Booking one, Booking other) {
        int order = Long.compare(one.row().start(), other.row().start());
        order = order != 0 ? order : Long.compare(one.row().end(), other.row().end());
        return order != 0
                ? order
                : one.first().members().get(0).listedAt
                        - other.first().members().get(0).listedAt;
    }

    void check(Machine machine, Roster hours, List<Booking> queue) {
        queue.sort(MachineRules::inRunningOrder);
        Assignment lastToEnd = null;
        String family = machine.initialFamily().orElse(null);
        boolean afterFact = true;
        for (Booking booking : queue) {
            Slot slot = booking.first();
            long free = lastToEnd == null ? 0 : lastToEnd.end();
            long setup = afterFact && slot.fixed() != null ? 0 : setup(machine, family, slot.family());
            long since = machine.preparing().equals(Optional.ofNullable(slot.family())) ? free : Math.max(free, now);
            if (lastToEnd != null && slot.row().start() < free) {
                violations.add(slot.violation(
                        Violation.Kind.OVERLAP,
                        Message.of("violation.overlap")
                                .with("start", words.moment(slot.row().start()))
                                .with("other", words.row(lastToEnd))));
            } else if (setup > 0
                    && Roster.timeTogether(List.of(hours), since, slot.row().start()) < setup) {
                violations.add(slot.violation(
                        Violation.Kind.SETUP,
                        Message.of("violation.setup")
                                .with("start", words.moment(slot.row().start()))
                                .with("machine", machine.id())
                                .with("setup", words.length(setup))
                                .with("since", words.moment(since))
                                .with("fromFamily", family)
                                .with("toFamily", slot.family())));
            }
            if (lastToEnd == null || booking.end() > free) {
                lastToEnd = booking.row();
            }
            family = slot.family();
            afterFact = slot.fixed() != null;
        }
    }

    private static long setup(Machine machine, @Nullable String from, @Nullable String to) {
        if (from == null || to == null) {
            return 0;
        }
        return machine.setups()
                .getOrDefault(from, Map.of())
                .getOrDefault(to, from.equals(to) ? 0 : machine.defaultSetup());
    }
}
