package io.github.gjsp.analysis;

import java.util.OptionalLong;

/** How one job fares. */
public sealed interface JobOutcome permits ImmutableJobOutcome {
    /** The job's id. */
    String job();

    /** The end of its last operation. */
    long completion();

    /** Its completion less its due time, so negative if it is early; nothing if it has no due time. */
    OptionalLong lateness();

    /** Whether it is complete only after its due time. */
    default boolean isLate() {
        return lateness().orElse(0) > 0;
    }
}
