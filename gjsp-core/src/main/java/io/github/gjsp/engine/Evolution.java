package io.github.gjsp.engine;

import io.github.gjsp.engine.threads.WorkerPool;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.solver.Result;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The loop of the paper's flow chart. Every preset runs this one. */
final class Evolution {
    private final Run run;
    private final Parts parts;
    private final ParallelBreeder breeder;
    private @Nullable Evaluator ofNewcomers;

    Evolution(Run run, WorkerPool pool) {
        this.run = run;
        this.parts = run.parts;
        this.breeder = new ParallelBreeder(run, pool);
    }

    Result run() {
        if (run.graph.taskCount() == 0) {
            return run.resultOfEmptyProblem();
        }
        Consumer<SearchRun> algorithm = parts.algorithm();
        if (algorithm == null) {
            evolve();
        } else {
            SearchRun.search(run, algorithm);
        }
        run.tidy();
        return run.result();
    }

    private void evolve() {
        SearchSize size = parts.sizing().size(run.problem, run.settings);
        List<Individual> founders = breeder.initialize(size.population());
        run.enumerateIfSmall();
        List<Individual> first = breeder.improve(founders, size);
        Population population = Population.of(first, run.progress(), this::cost);
        breeder.teach(first, population);
        while (run.startNextGeneration(population)) {
            List<Individual> parents = select(population, size.children());
            List<Individual> children = breeder.improve(breeder.breed(population, parents, size.children()), size);
            population = survive(population, children);
            breeder.teach(children, population);
        }
    }

    private List<Individual> select(Population population, int children) {
        int count = children + children % 2;
        List<Individual> parents = parts.selection().select(population, count, run.random(Streams.Stage.SELECTION, 0));
        return admitted(
                Message.of("part.selection"),
                parts.selection(),
                Faults.checkedList(Message.of("part.selection"), parts.selection(), parents, count, count));
    }

    private Population survive(Population parents, List<Individual> children) {
        List<Individual> survivors =
                parts.replacement().survivors(parents, children, run.random(Streams.Stage.SURVIVAL, 0));
        return Population.of(
                admitted(
                        Message.of("part.replacement"),
                        parts.replacement(),
                        Faults.checkedList(
                                Message.of("part.replacement"), parts.replacement(), survivors, 1, Integer.MAX_VALUE)),
                run.progress(),
                this::cost);
    }

    /** A population may be kept, and asked from any thread. */
    private synchronized long cost(Chromosome chromosome) {
        if (!chromosome.graph().equals(run.graph)) {
            throw new BadArgument(Message.of("solver.foreignChromosome"));
        }
        ofNewcomers = ofNewcomers == null ? new Evaluator(run.problem, parts) : ofNewcomers;
        run.countEvaluations(1);
        return ofNewcomers.cost(chromosome);
    }

    /** A part may add individuals of its own. One that claims to be the best so far is costed again, and then counts. */
    private List<Individual> admitted(Message role, Object part, List<Individual> individuals) {
        if (!individuals.stream().allMatch(each -> each.chromosome().graph().equals(run.graph))) {
            throw Faults.of(role, part, Message.of("part.foreignChromosome"), null);
        }
        Individual best = Collections.min(individuals, Comparator.comparingLong(Individual::cost));
        if (run.isBeatenBy(best.cost())) {
            Evaluator evaluator = new Evaluator(run.problem, parts);
            long cost = evaluator.cost(best.chromosome());
            if (cost != best.cost()) {
                throw Faults.of(
                        role,
                        part,
                        Message.of("part.wrongCost").with("stated", best.cost()).with("actual", cost),
                        null);
            }
            run.remember(best, evaluator::decoded, evaluator.starts());
            run.offer(best);
        }
        return individuals;
    }
}
