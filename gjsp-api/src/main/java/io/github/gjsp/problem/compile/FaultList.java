package io.github.gjsp.problem.compile;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.InvalidProblemException;
import java.util.LinkedHashSet;
import java.util.Set;

/** The faults that are found in a problem, so that all can be told at once. */
final class FaultList {
    private static final int MOST_FAULTS = 200;

    private final Set<Message> faults = new LinkedHashSet<>();

    void add(Message fault) {
        faults.add(fault);
        if (faults.size() >= MOST_FAULTS) {
            throwIfAny();
        }
    }

    /** Notes what a step refuses, and returns whether it went through. */
    boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (InvalidProblemException e) {
            e.messages().forEach(this::add);
            return false;
        }
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidProblemException(faults.toArray(Message[]::new));
        }
    }
}
