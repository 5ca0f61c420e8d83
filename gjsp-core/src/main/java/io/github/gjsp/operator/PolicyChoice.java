package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Policy;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.support.PolicyAccess;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** Gets one thread its instance of the operator that a policy chooses. */
final class PolicyChoice<T> {
    /** A policy may make a new operator for each child. */
    private static final int MOST_KEPT = 256;

    private final Supplier<? extends Policy<T>> policy;
    private final UnaryOperator<T> forWorker;
    private final IdentityHashMap<T, T> instances = new IdentityHashMap<>();

    PolicyChoice(Supplier<? extends Policy<T>> policy, UnaryOperator<T> forWorker) {
        this.policy = policy;
        this.forWorker = forWorker;
    }

    T next(Chromosome parent, Chromosome mate, UniformRandomProvider random) {
        T chosen = random instanceof PolicyAccess run
                ? run.choose(policy)
                : policy.get().choose(new LoneMating(priced(parent), priced(mate)), random);
        if (instances.size() > MOST_KEPT) {
            instances.clear();
        }
        return instances.computeIfAbsent(chosen, forWorker);
    }

    private static Individual priced(Chromosome chromosome) {
        return new Individual(chromosome, Evaluation.of(chromosome.graph()).cost(chromosome));
    }

    private record LoneMating(Individual parent, Individual mate) implements Mating {
        @Override
        public Population population() {
            return Population.of(List.of(parent, mate), 0);
        }

        @Override
        public long childCost() {
            return parent.cost();
        }
    }
}
