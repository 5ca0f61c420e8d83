package io.github.gjsp.engine;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.schedule.Schedule;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The best of a run at some point. Its schedule is built when someone first asks, from any thread. */
final class Incumbent {
    final long cost;
    final long generation;

    /** Null for the schedule that the run was started from. */
    final @Nullable Individual individual;

    private final Supplier<Schedule> source;
    private @Nullable Schedule schedule;

    Incumbent(Individual individual, long generation, Supplier<Schedule> source) {
        this.cost = individual.cost();
        this.generation = generation;
        this.individual = individual;
        this.source = source;
    }

    Incumbent(Schedule checked, long cost) {
        this.cost = cost;
        this.generation = 0;
        this.individual = null;
        this.source = () -> checked;
    }

    synchronized Schedule schedule() {
        if (schedule == null) {
            schedule = source.get();
        }
        return schedule;
    }
}
