package io.github.gjsp.problem;

import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What a builder found wrong in the parts that it was given. Until it is switched on, it lets them throw. */
final class DeferredFaults {
    /** What only follows from a part's being left unfinished. */
    private static final Set<String> OF_UNFINISHED_PARTS = Set.of(
            "problem.emptyJob", "problem.noDurations", "problem.tooFewMembers", "problem.memberWithoutDurations");

    private final List<Message> faults = new ArrayList<>();
    boolean isOn;

    void attempt(Runnable step) {
        try {
            step.run();
        } catch (InvalidProblemException e) {
            if (!isOn) {
                throw e;
            }
            e.messages().stream().filter(this::isNews).forEach(faults::add);
        }
    }

    private boolean isNews(Message fault) {
        Object missingJob = fault.arguments().get(fault.code().equals("problem.unknownJob") ? "missing" : "otherJob");
        return faults.stream()
                .noneMatch(earlier -> OF_UNFINISHED_PARTS.contains(fault.code())
                        ? earlier.about().entrySet().containsAll(fault.about().entrySet())
                        : missingJob != null
                                && missingJob.equals(earlier.about().get("job"))
                                && !earlier.about().containsKey("operation"));
    }

    /** Makes something of the parts, unless they have faults. */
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
            e.messages().stream().filter(this::isNews).forEach(all::add);
        }
        throw new InvalidProblemException(all.toArray(Message[]::new));
    }
}
