package io.github.gjsp.problem;

import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What a builder's own methods found wrong. Until it is switched on, it lets them throw. */
final class DeferredFaults {
    private final List<Message> faults = new ArrayList<>();
    boolean isOn;

    void attempt(Runnable step) {
        try {
            step.run();
        } catch (InvalidProblemException e) {
            if (!isOn) {
                throw e;
            }
            faults.addAll(e.messages());
        }
    }

    /** Makes something of the parts, unless they have faults. One that is about nothing more than an earlier one most likely follows from that. */
    <T> T unlessFaulty(Supplier<T> making) {
        List<Message> all = new ArrayList<>(faults);
        try {
            T made = making.get();
            if (all.isEmpty()) {
                return made;
            }
        } catch (InvalidProblemException e) {
            if (all.isEmpty()) {
                throw e;
            }
            e.messages().stream()
                    .filter(later -> later.about().isEmpty()
                            || faults.stream()
                                    .noneMatch(earlier -> earlier.about()
                                            .entrySet()
                                            .containsAll(later.about().entrySet())))
                    .forEach(all::add);
        }
        throw new InvalidProblemException(all.toArray(Message[]::new));
    }
}
