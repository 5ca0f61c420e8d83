package io.github.gjsp.engine;

import io.github.gjsp.genetic.Individual;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Collects one batch of individuals by index, and passes them on to the incumbent.
 *
 * <p>Under a time limit they are passed on as they come, and the first to reach the goal ends the batch. Otherwise they
 * are passed on in index order, and one that reaches the goal ends only those after it: so the lowest index wins,
 * whichever thread is faster.
 */
final class OffspringCollector {
    private final Run run;
    private final boolean racing;
    private final @Nullable Individual[] individuals;
    private final long[] uncounted;
    private final AtomicInteger lastWanted = new AtomicInteger(Integer.MAX_VALUE);

    OffspringCollector(Run run, int count) {
        this.run = run;
        this.racing = run.settings.timeLimit().isPresent();
        this.individuals = new Individual[count];
        this.uncounted = new long[count];
    }

    boolean wants(int index) {
        return index <= lastWanted.get() && !run.stop.isRaised();
    }

    void put(int index, Individual individual, long evaluations) {
        individuals[index] = individual;
        if (individual.cost() <= run.goal) {
            lastWanted.accumulateAndGet(racing ? -1 : index, Math::min);
        }
        if (racing) {
            run.countEvaluations(evaluations);
            run.offer(individual);
        } else {
            uncounted[index] = evaluations;
        }
    }

    List<Individual> close() {
        List<Individual> made = new ArrayList<>(individuals.length);
        for (int index = 0; index < individuals.length; index++) {
            Individual individual = individuals[index];
            if (individual != null) {
                made.add(individual);
                run.countEvaluations(uncounted[index]);
                run.offer(individual);
                if (individual.cost() <= run.goal) {
                    break;
                }
            }
        }
        return made;
    }
}
