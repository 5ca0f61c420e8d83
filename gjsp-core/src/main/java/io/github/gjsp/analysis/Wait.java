package io.github.gjsp.analysis;

import io.github.gjsp.schedule.Assignment;
import java.util.Optional;

/** Why an operation starts when it does, and no earlier. */
public sealed interface Wait permits ImmutableWait {
    /** The last thing that an operation waited for. Later releases may add causes. */
    enum Cause {
        /** It starts at tick 0, or later than anything requires. */
        NOTHING,
        /** Its predecessor in its job or assembly, with any lag. */
        PREDECESSOR,
        /** The job of a partner in its combined operation. */
        PARTNER,
        /** The task before it on its machine. */
        MACHINE,
        /** The changeover of its machine. */
        SETUP,
        /** A shift, or the end of a downtime; {@link Wait#isDowntime} tells which. */
        CALENDAR,
        /** Its job's release, or the time now. */
        RELEASE,
        /** It is fixed. */
        FIXED
    }

    /** The operation that waited. */
    Assignment operation();

    /** What it waited for. */
    Cause cause();

    /** Whether the cause is the calendar through a downtime, such as a breakdown, and not through the shifts alone. */
    boolean isDowntime();

    /** The operation whose end it waited for, directly or through a setup or a break. */
    Optional<Assignment> after();

    /** The working time of the setup before it, whether or not that held it up. */
    long setup();
}
