package io.github.gjsp.solver;

import java.time.Duration;

/** A point of a run's convergence curve: a new best schedule, and when it was found. */
public sealed interface Improvement permits ImmutableResult.Point {
    /** The point that a run has reached. */
    static Improvement of(Duration elapsed, long generation, long objective) {
        return of(elapsed, generation, 0, objective);
    }

    /** The same for a run that counts its evaluations. */
    static Improvement of(Duration elapsed, long generation, long evaluations, long objective) {
        return new ImmutableResult.Point(elapsed, generation, evaluations, objective);
    }

    /** The time since the solve began. */
    Duration elapsed();

    /** The generation that found it. */
    long generation();

    /** The evaluations up to then, or 0 if they were not counted. */
    long evaluations();

    /** The new best objective. */
    long objective();
}
