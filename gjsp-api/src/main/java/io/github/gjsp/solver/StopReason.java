package io.github.gjsp.solver;

/** Why a run ended. Later releases may add reasons. */
public enum StopReason {
    /** The schedule is proven optimal. */
    OPTIMAL,
    /** The objective reached the target. */
    TARGET,
    /** The time ran out. */
    TIME_LIMIT,
    /** The last generation was bred. */
    GENERATION_LIMIT,
    /** Too many generations found nothing better. */
    STAGNATION,
    /** The caller's {@link Termination} said so. */
    TERMINATION,
    /** The calling thread was interrupted. */
    INTERRUPTED,
    /** The caller's stop signal was raised. */
    STOPPED,
    /** An exact solver ended its search, but its rounding errors leave the optimum unproven. */
    PRECISION,
    /** The evaluations were used up. */
    EVALUATION_LIMIT
}
