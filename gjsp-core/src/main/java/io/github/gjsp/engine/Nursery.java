package io.github.gjsp.engine;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Population;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Makes a generation's individuals in parallel, in such a way that the threads do not affect the outcome. */
final class Nursery {
    private final Run run;
    private final Crew crew;
    private final @Nullable Worker[] workers;

    Nursery(Run run, Crew crew) {
        this.run = run;
        this.crew = crew;
        this.workers = new Worker[run.settings.threads()];
    }

    List<Individual> initialize(int population) {
        int count = Math.max(population, run.parts.founders().size() + (run.warmStart == null ? 0 : 1));
        Brood brood = new Brood(run, count);
        AtomicLong longestNanos = new AtomicLong();
        inParallel(count, (worker, index) -> {
            // A run must return a schedule, so the first is made whatever the clock says. An initializer cannot be
            // stopped halfway, so no other is begun unless there is time to finish it.
            long began = run.stop.elapsedNanos();
            if (index == 0 || (brood.wants(index) && run.stop.leavesTimeFor(longestNanos.get()))) {
                brood.put(index, worker.create(index, run.random(Streams.Stage.BIRTH, index)));
                longestNanos.accumulateAndGet(run.stop.elapsedNanos() - began, Math::max);
            }
        });
        List<Individual> made = brood.close();
        return made.size() <= population
                ? made
                : made.stream()
                        .sorted(Comparator.comparingLong(Individual::cost))
                        .limit(population)
                        .toList();
    }

    List<Individual> breed(Population population, List<Individual> parents, int count) {
        Brood brood = new Brood(run, count);
        inParallel(parents.size() / 2, (worker, pair) -> {
            int index = 2 * pair;
            if (brood.wants(index)) {
                Individual[] twins = worker.breed(
                        population, parents.get(index), parents.get(index + 1), run.random(Streams.Stage.BIRTH, pair));
                for (int twin = 0; twin < 2 && index + twin < count; twin++) {
                    brood.put(index + twin, twins[twin]);
                }
            }
        });
        return brood.close();
    }

    List<Individual> improve(List<Individual> starts, long steps) {
        if (run.parts.improver() == null || run.reachedGoal()) {
            return starts;
        }
        Brood brood = new Brood(run, starts.size());
        inParallel(starts.size(), (worker, index) -> {
            Individual start = starts.get(index);
            brood.put(
                    index,
                    brood.wants(index)
                            ? worker.improve(
                                    start,
                                    steps,
                                    () -> !brood.wants(index),
                                    run.random(Streams.Stage.IMPROVEMENT, index))
                            : start);
        });
        return brood.close();
    }

    private void inParallel(int count, ObjIntConsumer<Worker> action) {
        crew.forEach(count, run.stop, (seat, index) -> action.accept(workerAt(seat), index));
    }

    /** Made by the thread that first needs it, so that large buffers are filled in parallel. */
    private Worker workerAt(int seat) {
        Worker worker = workers[seat];
        if (worker == null) {
            worker = new Worker(run);
            workers[seat] = worker;
        }
        return worker;
    }
}
