package io.github.gjsp.analysis;

import io.github.gjsp.schedule.Assignment;
import java.util.Locale;
import java.util.Optional;

record ImmutableWait(Assignment operation, Wait.Cause cause, Optional<Assignment> after, long setup, boolean isDowntime)
        implements Wait {
    ImmutableWait(Assignment operation, Wait.Cause cause, Optional<Assignment> after, long setup) {
        this(operation, cause, after, setup, false);
    }

    @Override
    public String toString() {
        return operation + ": " + cause.name().toLowerCase(Locale.ROOT)
                + after.map(row -> ", after " + row.id()).orElse("");
    }
}
