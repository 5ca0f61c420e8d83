package io.github.gjsp.engine;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import io.github.gjsp.problem.TaskGraph;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One solve, as an algorithm that is no genetic one sees it. It keeps the best of all that is evaluated, and sees to the limits,
 * the curve, the listeners and the result.
 *
 * <pre>{@code
 * Solver climber = Solvers.of("climber", run -> {
 *     Mutation drag = Mutations.drag().forWorker(run.graph());
 *     while (run.nextGeneration()) {
 *         run.evaluate(drag.mutate(run.best().chromosome(), run.random()));
 *     }
 * }).timeLimit(Duration.ofSeconds(1)).build();
 * }</pre>
 *
 * <p>Use it only from the thread that is handed it, and only during that call.
 */
public final class SearchRun {
    private final Run run;
    private final Worker worker;
    private final UniformRandomProvider random;
    private Individual best;
    private boolean isOver;

    private SearchRun(Run run) {
        this.run = run;
        worker = new Worker(run);
        random = run.random(Streams.Stage.BIRTH, 1);
        best = worker.create(0, run.random(Streams.Stage.BIRTH, 0));
        offer(best);
    }

    static void search(Run run, Consumer<SearchRun> algorithm) {
        SearchRun search = new SearchRun(run);
        Faults.call(Message.of("part.algorithm"), run.parts.name(), () -> {
            algorithm.accept(search);
            return search;
        });
        if (!search.isOver) {
            run.endEarly();
        }
    }

    /** The graph of the problem. */
    public TaskGraph graph() {
        return run.graph;
    }

    /** The random stream that the run's seed fixes. */
    public UniformRandomProvider random() {
        return random;
    }

    /** The first individual of least cost so far. At first it is the initializer's, or that of the schedule to start from. */
    public Individual best() {
        return best;
    }

    /** Decodes and prices a chromosome with the run's decoder and objective, which is one evaluation. */
    public Individual evaluate(Chromosome chromosome) {
        return offer(worker.evaluated(
                worker.chromosomeFrom(Message.of("part.algorithm"), run.parts.name(), () -> chromosome)));
    }

    /** Evaluates a chromosome, and returns its times. They are valid until the next call to this run. */
    public TaskTimes times(Chromosome chromosome) {
        evaluate(chromosome);
        return worker.times();
    }

    /**
     * Runs the solver's improver for so many steps, or for as many as the limit on evaluations leaves.
     *
     * @throws IllegalStateException if the solver has none
     */
    public Individual improve(Individual start, long steps) {
        if (run.parts.improver() == null) {
            throw new BadState(Message.of("solver.noImprover").with("solver", run.parts.name()));
        }

        Individual improved = worker.improve(
                start, steps, run.evaluationsLeft(), run.stop::isRaised, new Team(run, List.of(start), 1), random);
        // The start's cost is the caller's word.
        return improved.equals(start) && start.cost() < best.cost() ? evaluate(start.chromosome()) : offer(improved);
    }

    /** Counts schedules that the algorithm has timed by itself. */
    public void countEvaluations(long count) {
        worker.countEvaluations(count);
        offer(best);
    }

    private Individual offer(Individual individual) {
        run.countEvaluations(worker.takeEvaluations());
        run.offer(individual);
        best = individual.cost() < best.cost() ? individual : best;
        return individual;
    }

    /** How much of the run's time, generations or evaluations is spent, from 0 to 1. */
    public double progress() {
        return run.progress();
    }

    /** Ends one round of the algorithm, tells the listeners, and says whether the limits allow another. */
    public boolean nextGeneration() {
        isOver = isOver || !run.startNextGeneration(Population.of(List.of(best), run.progress()));
        return !isOver;
    }

    /** Whether to return at once, for a long round: the time or the evaluations are used up, the goal is reached, or the caller has asked. */
    public boolean shouldStop() {
        return isOver || run.reachedGoal() || run.evaluationsLeft() <= 0 || run.stop.isRaised();
    }
}
