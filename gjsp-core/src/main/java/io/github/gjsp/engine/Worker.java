package io.github.gjsp.engine;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.genetic.RateControl;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.support.Teamwork;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** One thread's instances of the parts. It names any part that breaks its contract. */
final class Worker {
    /** Those that the run has not been told of yet. */
    long evaluations;

    private final Run run;
    private final Parts parts;
    private final Evaluator evaluator;
    private final Crossover crossover;
    private final Mutation mutation;
    // These two are made when they are first needed, since that takes long in a large shop.
    private @Nullable Initializer initializer;
    private @Nullable Improver improver;

    Worker(Run run) {
        this.run = run;
        parts = run.parts;
        evaluator = new Evaluator(run.problem, parts);
        crossover = parts.crossover().forWorker(run.graph);
        mutation = parts.mutation().forWorker(run.graph);
    }

    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    Individual create(int index, UniformRandomProvider random) {
        if (run.warmStart != null && index == 0) {
            return run.warmStart;
        }
        int turn = run.warmStart == null ? index : index - 1;
        boolean founder = turn < parts.founders().size();
        Initializer part = founder ? parts.founders().get(turn) : parts.initializer();
        Initializer own = founder || initializer == null ? part.forWorker(run.graph) : initializer;
        initializer = founder ? initializer : own;
        return evaluated(chromosomeFrom("initializer", part, () -> own.create(run.graph, random)));
    }

    Individual[] breed(Population population, Individual first, Individual second, UniformRandomProvider random) {
        Child firstChild = new Child(population, first, second);
        Child secondChild = new Child(population, second, first);
        if (happens("crossover rate", parts.crossoverRate(), firstChild, random)) {
            Children children = Faults.call(
                    "crossover",
                    parts.crossover(),
                    () -> crossover.cross(first.chromosome(), second.chromosome(), random));
            firstChild.become(chromosomeFrom("crossover", parts.crossover(), children::first));
            secondChild.become(chromosomeFrom("crossover", parts.crossover(), children::second));
        }
        return new Individual[] {mutated(firstChild, random), mutated(secondChild, random)};
    }

    private Individual mutated(Child child, UniformRandomProvider random) {
        if (happens("mutation rate", parts.mutationRate(), child, random)) {
            child.become(chromosomeFrom("mutation", parts.mutation(), () -> mutation.mutate(child.chromosome, random)));
        }
        return child.individual();
    }

    Individual improve(
            Individual start, long steps, BooleanSupplier stop, Teamwork team, UniformRandomProvider random) {
        Improver part = requireNonNull(parts.improver());
        Improver own = improver == null ? part.forWorker(run.graph) : improver;
        improver = own;
        Search search = new Search(start, steps, stop, team);
        Individual improved = search.individualOf(
                chromosomeFrom("improver", part, () -> own.improve(start.chromosome(), search, random)));
        return improved.cost() <= start.cost() ? improved : start;
    }

    private static boolean happens(String role, RateControl control, Mating mating, UniformRandomProvider random) {
        double rate = control.rate(mating);
        if (!(rate >= 0 && rate <= 1)) {
            throw Faults.of(role, control, "returned " + rate + ", which is no probability from 0 to 1", null);
        }
        return random.nextDouble() < rate;
    }

    private Chromosome chromosomeFrom(String role, Object part, Supplier<Chromosome> call) {
        Chromosome chromosome = Faults.call(role, part, call);
        if (!chromosome.graph().equals(run.graph)) {
            throw Faults.of(role, part, "returned a chromosome of another problem", null);
        }
        return chromosome;
    }

    private Individual evaluated(Chromosome chromosome) {
        evaluations++;
        Individual individual = new Individual(chromosome, evaluator.cost(chromosome));
        if (evaluator.mayBeSlow()) {
            run.remember(individual, evaluator::decoded, evaluator.starts());
        }
        return individual;
    }

    /** It remembers the start's cost, the least and the last one asked for, which most improvers compare before they return. */
    private final class Search implements SearchContext, Teamwork {
        private final Teamwork team;
        private final Individual start;
        private final long steps;
        private final BooleanSupplier stop;
        private final double progress = run.progress();
        private Individual last;
        private Individual least;

        Search(Individual start, long steps, BooleanSupplier stop, Teamwork team) {
            this.team = team;
            this.start = start;
            this.steps = steps;
            this.stop = stop;
            last = start;
            least = start;
        }

        Individual individualOf(Chromosome chromosome) {
            if (has(start, chromosome)) {
                return start;
            }
            if (has(least, chromosome)) {
                return least;
            }
            last = has(last, chromosome) ? last : evaluated(chromosome);
            least = last.cost() <= least.cost() ? last : least;
            return last;
        }

        @SuppressWarnings("ReferenceEquality") // Comparing the genes costs about as much as a built-in decode.
        private boolean has(Individual known, Chromosome chromosome) {
            return chromosome == known.chromosome() || (evaluator.mayBeSlow() && chromosome.equals(known.chromosome()));
        }

        @Override
        public long steps() {
            return steps;
        }

        @Override
        public double progress() {
            return progress;
        }

        @Override
        public void report(Chromosome bestSoFar) {
            // Which thread reports first is chance, and only a run against the clock may depend on that.
            if (run.settings.timeLimit().isPresent()) {
                run.offer(individualOf(chromosomeFrom("improver", requireNonNull(parts.improver()), () -> bestSoFar)));
            }
        }

        @Override
        public long goal() {
            return run.goal;
        }

        @Override
        public double timeSpent() {
            return Math.min(1, run.stop.shareOfTimeSpent());
        }

        @Override
        public boolean hasOwnObjective() {
            return run.parts.objective() != null;
        }

        @Override
        public boolean hasOwnDecoder() {
            return !evaluator.hasBuiltInDecoder();
        }

        @Override
        public <T> Optional<T> shared(Class<T> type, Function<Chromosome, T> make) {
            return team.shared(type, make);
        }

        @Override
        public boolean beginsAfresh() {
            return team.beginsAfresh();
        }

        @Override
        public Optional<FlatObjective> flatObjective() {
            return evaluator.flatObjective();
        }

        @Override
        public boolean shouldStop() {
            return stop.getAsBoolean();
        }

        @Override
        public long cost(Chromosome chromosome) {
            return individualOf(chromosome).cost();
        }

        @Override
        public TaskTimes times(Chromosome chromosome) {
            last = evaluated(chromosomeFrom("improver", requireNonNull(parts.improver()), () -> chromosome));
            least = last.cost() <= least.cost() ? last : least;
            return evaluator.times();
        }

        @Override
        public void countEvaluations(long count) {
            if (count < 0) {
                throw new IllegalArgumentException("the evaluations to count are " + count + "; use 0 or more");
            }
            evaluations += count;
        }
    }

    /** A child in the making, which is decoded only when it has changed and its cost is asked for. */
    private final class Child implements Mating {
        private final Population population;
        private final Individual parent;
        private final Individual mate;
        private Chromosome chromosome;
        private @Nullable Individual individual;

        Child(Population population, Individual parent, Individual mate) {
            this.population = population;
            this.parent = parent;
            this.mate = mate;
            this.chromosome = parent.chromosome();
            this.individual = parent;
        }

        void become(Chromosome changed) {
            chromosome = changed;
            individual = null;
        }

        Individual individual() {
            if (individual == null) {
                individual = evaluator.mayBeSlow() && run.stop.isRaised() ? parent : evaluated(chromosome);
            }
            return individual;
        }

        @Override
        public Population population() {
            return population;
        }

        @Override
        public Individual parent() {
            return parent;
        }

        @Override
        public Individual mate() {
            return mate;
        }

        @Override
        public long childCost() {
            return individual().cost();
        }
    }
}
