package io.github.gjsp.engine;

import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** The best individual at some point of a run. Its schedule is built when someone first asks, from any thread. */
final class Incumbent {
    final long generation;

    private final Problem problem;
    private final Decoder decoder;
    private final Individual individual;
    private @Nullable Schedule schedule;

    Incumbent(Problem problem, Decoder decoder, Individual individual, long generation) {
        this.problem = problem;
        this.decoder = decoder;
        this.individual = individual;
        this.generation = generation;
    }

    long cost() {
        return individual.cost();
    }

    synchronized Schedule schedule() {
        if (schedule == null) {
            schedule = new Evaluator(problem, decoder).checkedSchedule(individual);
        }
        return schedule;
    }
}
