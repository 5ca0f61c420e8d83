package io.github.gjsp.analysis;

import java.util.OptionalLong;

record ImmutableJobOutcome(String job, long completion, OptionalLong lateness) implements JobOutcome {
    @Override
    public String toString() {
        return job + " ends at " + completion + (isLate() ? ", late by " + lateness.getAsLong() : "");
    }
}
