package io.github.gjsp.solver;

import java.time.Duration;

/** A point of a run's convergence curve: a new best schedule, and when it was found. */
public sealed interface Improvement permits ImmutableResult.Point {
    /** The point that a run has reached. */
    static Improvement of(Duration elapsed, long generation, long objective) {
        return new ImmutableResult.Point(elapsed, generation, objective);
    }

    /** The time since the solve began. */
    Duration elapsed();

    /** The generation that found it. */
    long generation();

    /** The new best objective. */
    long objective();
}
