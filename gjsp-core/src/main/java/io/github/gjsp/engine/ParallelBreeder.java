package io.github.gjsp.engine;

import io.github.gjsp.engine.threads.WorkerPool;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.support.Teamwork;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Makes a generation's individuals in parallel, in such a way that the threads do not affect the outcome. */
final class ParallelBreeder {
    private final Run run;
    private final WorkerPool pool;
    private final @Nullable Worker[] workers;

    /** How each individual of the latest generation came about. */
    private @Nullable Child[] born = {};

    ParallelBreeder(Run run, WorkerPool pool) {
        this.run = run;
        this.pool = pool;
        this.workers = new Worker[run.settings.threads()];
    }

    List<Individual> initialize(int population) {
        int count = Math.max(population, run.parts.founders().size() + (run.warmStart == null ? 0 : 1));
        OffspringCollector offspring = new OffspringCollector(run, count);
        AtomicLong longestNanos = new AtomicLong();
        inParallel(count, (worker, index) -> {
            // A run must return a schedule, so the first is made whatever the clock says. An initializer cannot be
            // stopped halfway, so no other is begun unless there is time to finish it.
            if (index == 0 || (offspring.wants(index) && run.stop.leavesTimeFor(longestNanos.get()))) {
                long began = run.stop.elapsedNanos();
                Individual made = worker.create(index, run.random(Streams.Stage.BIRTH, index));
                longestNanos.accumulateAndGet(run.stop.elapsedNanos() - began, Math::max);
                offspring.put(index, made, worker.takeEvaluations());
            }
        });
        List<Individual> made = offspring.close();
        return made.size() <= population
                ? made
                : made.stream()
                        .sorted(Comparator.comparingLong(Individual::cost))
                        .limit(population)
                        .toList();
    }

    List<Individual> breed(Population population, List<Individual> parents, int count) {
        OffspringCollector offspring = new OffspringCollector(run, count);
        born = new Child[count];
        inParallel(parents.size() / 2, (worker, pair) -> {
            int index = 2 * pair;
            if (offspring.wants(index)) {
                List<Child> twins = worker.breed(
                        population, parents.get(index), parents.get(index + 1), run.random(Streams.Stage.BIRTH, pair));
                for (int twin = 0; twin < 2 && index + twin < count; twin++) {
                    born[index + twin] = twins.get(twin);
                    offspring.put(index + twin, twins.get(twin).individual(), worker.takeEvaluations());
                }
            }
        });
        return offspring.close();
    }

    List<Individual> improve(List<Individual> starts, SearchSize size) {
        if (run.parts.improver() == null || run.reachedGoal() || run.evaluationsLeft() <= 0) {
            return starts;
        }
        OffspringCollector offspring = new OffspringCollector(run, starts.size());
        Teamwork team = new Team(run, starts, size.population());
        long share = (run.evaluationsLeft() - 1) / Math.max(1, starts.size()) + 1;
        Population founders = run.generation == 0 ? Population.of(starts, run.progress()) : null;
        born = founders == null ? born : new Child[starts.size()];
        inParallel(starts.size(), (worker, index) -> {
            Individual start = starts.get(index);
            if (founders != null) {
                born[index] = new Child(worker, founders, start, start);
            }

            Individual improved = offspring.wants(index)
                    ? worker.improve(
                            start, size.steps(), share, () -> !offspring.wants(index), team, streamToImprove(index))
                    : start;
            offspring.put(index, improved, worker.takeEvaluations());
        });
        return offspring.close();
    }

    private RunStream streamToImprove(int index) {
        RunStream random = run.random(Streams.Stage.IMPROVEMENT, index);
        Child child = born[index];
        return child == null ? random : random.serving(run.learning, List.of(child));
    }

    /** Tells the policies how the latest generation's individuals did. */
    void teach(List<Individual> finished, Population survivors) {
        run.learning.teach(born, finished, survivors);
    }

    private void inParallel(int count, ObjIntConsumer<Worker> action) {
        pool.forEach(count, run.stop, (slot, index) -> action.accept(workerAt(slot), index));
    }

    /** Made by the thread that first needs it, so that large buffers are filled in parallel. */
    private Worker workerAt(int slot) {
        Worker worker = workers[slot];
        if (worker == null) {
            worker = new Worker(run);
            workers[slot] = worker;
        }
        return worker;
    }
}
