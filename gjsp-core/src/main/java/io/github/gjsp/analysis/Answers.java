package io.github.gjsp.analysis;

import io.github.gjsp.schedule.Assignment;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** The values behind the analysis's interfaces, which are hidden so that they can gain fields. */
final class Answers {
    private Answers() {}

    record OfJob(String job, long completion, OptionalLong lateness) implements JobOutcome {
        @Override
        public String toString() {
            return job + " ends at " + completion + (isLate() ? ", late by " + lateness.getAsLong() : "");
        }
    }

    record OfMachine(String machine, long busy, long setup, long idle) implements MachineUse {
        @Override
        public String toString() {
            return machine + ": busy " + busy + ", setup " + setup + ", idle " + idle;
        }
    }

    record OfWait(Assignment operation, Wait.Cause cause, Optional<Assignment> after, long setup) implements Wait {
        @Override
        public String toString() {
            return operation + ": " + cause.name().toLowerCase(Locale.ROOT)
                    + after.map(row -> ", after " + row.id()).orElse("");
        }
    }
}
