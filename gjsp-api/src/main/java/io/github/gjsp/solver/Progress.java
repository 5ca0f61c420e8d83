package io.github.gjsp.solver;

import io.github.gjsp.genetic.Population;
import io.github.gjsp.schedule.Schedule;
import java.time.Duration;
import java.util.Optional;

/** A snapshot of a run, for a {@link Listener} or a {@link Termination}. Solvers implement it; later methods will have defaults. */
public interface Progress {
    /** The time since the solve began. */
    Duration elapsed();

    /** The objective of the best schedule so far. */
    long objective();

    /** A proven bound: no schedule has a smaller objective. */
    long lowerBound();

    /** The best schedule so far, checked. It is built on demand, in time linear in the size of the problem. */
    Schedule schedule();

    /** The share of the objective that might still be saved, from 0 to 1. */
    default double gap() {
        return ImmutableResult.gap(objective(), lowerBound());
    }

    /** The generation, where the initial population is 0. Always 0 for a solver that has none. */
    default long generation() {
        return 0;
    }

    /** The {@linkplain Result#evaluations() evaluations} so far. */
    default long evaluations() {
        return 0;
    }

    /** The generations since the one that found the best schedule. */
    default long stagnation() {
        return 0;
    }

    /** The generation with its statistics: present for generation listeners and termination rules. */
    default Optional<Population> population() {
        return Optional.empty();
    }
}
